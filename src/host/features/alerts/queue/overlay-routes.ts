import type { Surroundings } from '../../../core/runs/surroundings.js';
import { addPageRoutes } from '../../../core/server/page-routes.js';
import type { Site } from '../../../core/server/server.js';
import { sendMedia } from '../../media/media-routes.js';
import { addReadyRoutes } from '../overlay/overlay-file.js';
import { OVERLAY_PATH, OVERLAY_SOCKET_PATH, SPEECH_PATH } from '../overlay/overlay-messages.js';
import { serveOverlay } from '../overlay/overlay-socket.js';
import { addStylesheetRoute } from '../overlay/stylesheet.js';
import type { AlertQueue } from './alert-queue.js';

export function addOverlayRoutes(
  site: Site,
  { stage, renderings }: AlertQueue,
  { scriptsFolder, log }: Pick<Surroundings, 'scriptsFolder' | 'log'>,
): void {
  const { app, sockets } = site;
  addPageRoutes(app, OVERLAY_PATH, { isSource: true });
  addReadyRoutes(site);
  addStylesheetRoute(app, scriptsFolder, log);
  app.get<{ Querystring: { alert?: unknown; step?: unknown } }>(SPEECH_PATH, ({ query }, reply) => {
    const clip = renderings.clipOf(String(query.alert), Number(query.step));
    if (!clip) return reply.callNotFound();
    return sendMedia(reply.type('audio/wav'), clip.length, (range) =>
      range ? clip.subarray(range.start, range.end + 1) : clip,
    );
  });
  sockets.set(OVERLAY_SOCKET_PATH, (socket, query) => serveOverlay(socket, query, stage, scriptsFolder));
}
