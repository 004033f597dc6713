import type { Server } from 'node:http';
import { type WebSocket, WebSocketServer } from 'ws';
import { isForOwnHost, isFromOwnPage } from './api/origins.js';
import { MOVED } from './moved.js';

const LARGEST_MESSAGE_BYTES = 64 * 1024;

export type SocketRoute = (socket: WebSocket, query: URLSearchParams) => void;

/** The one route that any page may open. It learns that the bot is up, and is not listened to. */
export const SIGN_OF_LIFE: SocketRoute = (socket) => socket.close();

export interface Sockets {
  /** Tells each page the port that the server has moved to. */
  sendTo(port: number): void;
  dropAll(): void;
}

/** Serves sockets by path, to the bot's own pages. */
export function addSockets(server: Server, routes: ReadonlyMap<string, SocketRoute>): Sockets {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_MESSAGE_BYTES });
  server.on('upgrade', (request, connection, head) => {
    const [path, query] = (request.url ?? '').split('?');
    const serve = routes.get(path);
    const isWelcome = serve === SIGN_OF_LIFE ? isForOwnHost(request) : isFromOwnPage(request);
    if (!serve || !isWelcome) {
      const status = isWelcome ? '400 Bad Request' : '403 Forbidden';
      connection.on('error', () => connection.destroy());
      connection.end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`, () => connection.destroy());
      return;
    }
    sockets.handleUpgrade(request, connection, head, (socket) => {
      socket.on('error', () => socket.terminate());
      serve(socket, new URLSearchParams(query));
    });
  });
  return {
    sendTo(port) {
      for (const socket of sockets.clients) socket.close(MOVED, String(port));
    },
    dropAll() {
      for (const socket of sockets.clients) socket.terminate();
      sockets.close();
    },
  };
}
