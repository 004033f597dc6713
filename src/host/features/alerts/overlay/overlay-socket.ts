import type { Server } from 'node:http';
import { type WebSocket, WebSocketServer } from 'ws';
import * as z from 'zod';
import type { Overlay, Stage } from './stage.js';
import { ICONS_PATH } from '../../canvas/icons/addresses.js';
import { isFromOwnPage } from '../../../core/server/api/origins.js';
import { type DoneMessage, OVERLAY_SOCKET_PATH } from './overlay-messages.js';

const LARGEST_MESSAGE_BYTES = 64 * 1024;

const DONE = z.object({ type: z.literal('done'), id: z.string(), broken: z.array(z.string()) });

function readDone(text: string): DoneMessage | undefined {
  try {
    return DONE.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

function serveOverlay(socket: WebSocket, stage: Stage): void {
  const overlay: Overlay = { send: (message) => socket.send(JSON.stringify(message)) };
  socket.on('message', (data) => {
    const done = readDone(String(data));
    if (done) stage.finish(overlay, done);
  });
  socket.on('error', () => socket.terminate());
  socket.on('close', () => stage.disconnect(overlay));
  stage.connect(overlay);
}

/** Connects overlay pages to the stage. The returned function drops them all. */
export function addOverlaySocket(server: Server, stage: Stage): () => void {
  const sockets = new WebSocketServer({ noServer: true, path: OVERLAY_SOCKET_PATH, maxPayload: LARGEST_MESSAGE_BYTES });
  server.on('upgrade', (request, connection, head) => {
    if (!isFromOwnPage(request)) {
      connection.on('error', () => connection.destroy());
      connection.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => connection.destroy());
      return;
    }
    // Icons have a listener of their own.
    if (request.url?.startsWith(ICONS_PATH) && server.listenerCount('upgrade') > 1) return;
    sockets.handleUpgrade(request, connection, head, (socket) => serveOverlay(socket, stage));
  });
  return () => {
    for (const socket of sockets.clients) socket.terminate();
    sockets.close();
  };
}
