import type { WebSocket } from 'ws';
import * as z from 'zod';
import type { DoneMessage } from './overlay-messages.js';
import type { Overlay, Stage } from './stage.js';

const DONE = z.object({ type: z.literal('done'), id: z.string(), broken: z.array(z.string()) });

function readDone(text: string): DoneMessage | undefined {
  try {
    return DONE.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

export function serveOverlay(socket: WebSocket, stage: Stage): void {
  const overlay: Overlay = { send: (message) => socket.send(JSON.stringify(message)) };
  socket.on('message', (data) => {
    const done = readDone(String(data));
    if (done) stage.finish(overlay, done);
  });
  socket.on('close', () => stage.disconnect(overlay));
  stage.connect(overlay);
}
