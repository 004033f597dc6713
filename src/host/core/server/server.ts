import type { AddressInfo } from 'node:net';
import fastify, { type FastifyInstance, type FastifyReply } from 'fastify';
import type { AlertQueue } from '../../features/alerts/queue/alert-queue.js';
import type { IconBoard } from '../../features/canvas/icons/icon-board.js';
import { addIconRoutes } from '../../features/canvas/icons/icon-routes.js';
import { messageOf, UserError } from '../../base/user-error.js';
import { addApi, type ApiOptions } from './api/api.js';
import { FOREIGN_PAGE, isFromOwnPage, LOOPBACK, SAFETY_HEADERS, safetyHeadersFramedBy } from './api/origins.js';
import { addMediaRoutes, addSpeechRoute } from '../../features/media/media-routes.js';
import { addReadyRoute } from '../../features/alerts/overlay/overlay-file.js';
import { OVERLAY_PATH } from '../../features/alerts/overlay/overlay-messages.js';
import { addOverlaySocket } from '../../features/alerts/overlay/overlay-socket.js';
import { addPageRoutes } from './page-routes.js';

export interface ServerOptions {
  /** 0 for any that is free. */
  readonly port: number;
  readonly scriptsFolder: string;
  readonly alerts: AlertQueue;
  readonly api?: ApiOptions;
  readonly icons?: IconBoard;
  /** The port of the studio, if this server's pages are its previews. */
  readonly framedBy?: number;
  readonly addRoutes?: (app: FastifyInstance) => void;
}

export interface RunningServer {
  readonly port: number;
  readonly overlayUrl: string;
  close(): Promise<void>;
}

function listenFailure(thrown: unknown, port: number): UserError {
  const advice = 'Choose another port with --port, or with `port` under [server] in tas.toml.';
  if ((thrown as NodeJS.ErrnoException).code === 'EADDRINUSE') {
    return new UserError(`Port ${port} is taken. The bot may be running in another window already. ${advice}`);
  }
  return new UserError(`Port ${port} cannot be used (${messageOf(thrown)}). ${advice}`);
}

/** Fastify's own answer would repeat the address, and with it any token. */
function refuseAddress(_error: unknown, _request: unknown, reply: FastifyReply): void {
  void reply.headers(SAFETY_HEADERS).code(400).send({ error: 'The address is not valid. Write % as %25 in it.' });
}

/** Serves the overlay and the API to this computer alone. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { port, scriptsFolder, alerts, api, icons, framedBy, addRoutes } = options;
  const headers = framedBy === undefined ? SAFETY_HEADERS : safetyHeadersFramedBy(framedBy);
  const app = fastify({
    forceCloseConnections: true,
    routerOptions: { ignoreTrailingSlash: true },
    frameworkErrors: refuseAddress,
  });
  app.addHook('onRequest', (request, reply, next) => {
    reply.headers(headers);
    if (isFromOwnPage(request.raw)) next();
    else reply.code(403).send({ error: FOREIGN_PAGE });
  });
  app.setNotFoundHandler((_request, reply) =>
    reply.code(404).send(`Nothing is here. The overlay is at ${OVERLAY_PATH}.`),
  );
  app.setErrorHandler((_error, _request, reply) => reply.code(500).type('text/plain').send('This cannot be served.'));
  addPageRoutes(app, OVERLAY_PATH);
  addReadyRoute(app);
  addMediaRoutes(app, scriptsFolder);
  addSpeechRoute(app, (id, step) => alerts.renderings.clipOf(id, step));
  if (api) addApi(app, api, icons);
  addRoutes?.(app);
  const closeIcons = icons && addIconRoutes(app, icons);
  const closeOverlays = addOverlaySocket(app.server, alerts.stage);

  try {
    await app.listen({ host: LOOPBACK, port });
  } catch (thrown) {
    throw listenFailure(thrown, port);
  }
  const { port: takenPort } = app.server.address() as AddressInfo;
  return {
    port: takenPort,
    overlayUrl: `http://${LOOPBACK}:${takenPort}${OVERLAY_PATH}`,
    async close() {
      closeOverlays();
      closeIcons?.();
      await app.close();
    },
  };
}
