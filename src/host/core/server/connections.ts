import type { Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

const owed = new WeakMap<Socket, ServerResponse>();

/** Keeps a request's connection until `answer` is ready, even if the server closes. The answer may be what closes it. */
export async function outlastingClose<T>(response: ServerResponse, answer: () => T | Promise<T>): Promise<T> {
  const { socket } = response.req;
  owed.set(socket, response);
  try {
    return await answer();
  } finally {
    owed.delete(socket);
  }
}

/** Gives a function that frees the port and drops the connections. One that is owed an answer ends after it. */
export function trackConnections(server: Server): () => void {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
  });
  return () => {
    server.close();
    for (const socket of sockets) {
      const response = owed.get(socket);
      if (response?.req.complete) response.setHeader('connection', 'close');
      else socket.destroy();
    }
  };
}
