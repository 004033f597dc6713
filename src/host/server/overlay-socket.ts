import type { Server } from 'node:http';
import { type WebSocket, WebSocketServer } from 'ws';
import { z } from 'zod';
import type { Log } from '../live/log.js';
import type { AlertQueue, Overlay } from './alert-queue.js';
import { isFromOwnPage } from './guards.js';
import { type DoneMessage, OVERLAY_SOCKET_PATH } from './overlay-messages.js';

const LARGEST_MESSAGE_BYTES = 64 * 1024;

const DONE = z.object({ type: z.literal('done'), id: z.number(), broken: z.array(z.string()) });

function readDone(text: string): DoneMessage | undefined {
  try {
    return DONE.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

function serveOverlay(socket: WebSocket, alerts: AlertQueue): void {
  const overlay: Overlay = { send: (message) => socket.send(JSON.stringify(message)) };
  socket.on('message', (data) => {
    const done = readDone(String(data));
    if (done) alerts.finish(overlay, done);
  });
  socket.on('error', () => socket.terminate());
  socket.on('close', () => alerts.disconnect(overlay));
  alerts.connect(overlay);
}

/** Connects overlay pages to the queue. The returned function drops them all. */
export function addOverlaySocket(server: Server, alerts: AlertQueue, log: Log): () => void {
  const sockets = new WebSocketServer({ noServer: true, path: OVERLAY_SOCKET_PATH, maxPayload: LARGEST_MESSAGE_BYTES });
  server.on('upgrade', (request, connection, head) => {
    if (!isFromOwnPage(request)) {
      connection.on('error', () => connection.destroy());
      connection.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => connection.destroy());
      return;
    }
    sockets.handleUpgrade(request, connection, head, (socket) => {
      const count = sockets.clients.size;
      log('info', count === 1 ? 'The overlay is connected.' : `${count} overlays are connected, and each plays sound.`);
      serveOverlay(socket, alerts);
    });
  });
  return () => {
    for (const socket of sockets.clients) socket.terminate();
    sockets.close();
  };
}
