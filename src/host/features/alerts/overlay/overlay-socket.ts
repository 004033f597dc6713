import type { WebSocket } from 'ws';
import * as z from 'zod';
import { parseAs } from '../../../base/parse-as.js';
import type { Overlay, Stage } from './stage.js';

const DONE = z.object({ type: z.literal('done'), id: z.string(), broken: z.array(z.string()) });

export function serveOverlay(socket: WebSocket, stage: Stage): void {
  const overlay: Overlay = { send: (message) => socket.send(JSON.stringify(message)) };
  socket.on('message', (data) => {
    const done = parseAs(DONE, String(data));
    if (done) stage.finish(overlay, done);
  });
  socket.on('close', () => stage.disconnect(overlay));
  stage.connect(overlay);
}
