import type { WebSocket } from 'ws';
import * as z from 'zod';
import { parseAs } from '../../../base/parse-as.js';
import type { Overlay } from './audience.js';
import { type PageMessage, PLACES } from './overlay-messages.js';
import type { Stage } from './stage.js';
import { watchStylesheet } from './stylesheet.js';

const PLACE = z.enum(PLACES);
const PAGE_MESSAGE: z.ZodType<PageMessage> = z.union([
  z.object({ type: z.literal('done'), id: z.string(), broken: z.array(z.string()) }),
  z.object({ type: z.literal('moved'), place: PLACE }),
  z.object({ type: z.literal('broken'), id: z.number() }),
]);

export function serveOverlay(socket: WebSocket, query: URLSearchParams, stage: Stage, scriptsFolder: string): void {
  const overlay: Overlay = { send: (message) => socket.send(JSON.stringify(message)) };
  const stopWatching = watchStylesheet(scriptsFolder, () => overlay.send({ type: 'restyle' }));
  socket.on('message', (data) => {
    const message = parseAs(PAGE_MESSAGE, String(data));
    if (message?.type === 'done') stage.finish(overlay, message);
    else if (message?.type === 'moved') stage.move(overlay, message.place);
    else if (message?.type === 'broken') stage.reportBrokenExtra(message.id);
  });
  socket.on('close', () => {
    stopWatching();
    stage.disconnect(overlay);
  });
  stage.connect(overlay, PLACE.safeParse(query.get('place')).data);
}
