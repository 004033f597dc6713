import type { AddressInfo } from 'node:net';
import fastify from 'fastify';
import type { Log } from '../live/log.js';
import { messageOf, UserError } from '../user-error.js';
import type { AlertQueue } from './alert-queue.js';
import { isFromOwnPage, LOOPBACK, SAFETY_HEADERS } from './guards.js';
import { addMediaRoutes } from './media-routes.js';
import { OVERLAY_PATH } from './overlay-messages.js';
import { addOverlaySocket } from './overlay-socket.js';
import { addPageRoutes } from './page-routes.js';

export interface ServerOptions {
  /** 0 for any that is free. */
  readonly port: number;
  readonly scriptsFolder: string;
  readonly alerts: AlertQueue;
  readonly log: Log;
}

export interface RunningServer {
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

/** Serves the overlay to this computer alone. */
export async function startServer({ port, scriptsFolder, alerts, log }: ServerOptions): Promise<RunningServer> {
  const app = fastify({ forceCloseConnections: true, routerOptions: { ignoreTrailingSlash: true } });
  app.addHook('onRequest', (request, reply, next) => {
    reply.headers(SAFETY_HEADERS);
    if (isFromOwnPage(request.raw)) next();
    else reply.code(403).send('Only pages of this bot, on this computer, may ask it for anything.');
  });
  app.setNotFoundHandler((_request, reply) =>
    reply.code(404).send(`Nothing is here. The overlay is at ${OVERLAY_PATH}.`),
  );
  app.setErrorHandler((_error, _request, reply) => reply.code(500).type('text/plain').send('This cannot be served.'));
  addPageRoutes(app, OVERLAY_PATH);
  addMediaRoutes(app, scriptsFolder);
  const closeOverlays = addOverlaySocket(app.server, alerts, log);

  try {
    await app.listen({ host: LOOPBACK, port });
  } catch (thrown) {
    throw listenFailure(thrown, port);
  }
  return {
    overlayUrl: `http://${LOOPBACK}:${(app.server.address() as AddressInfo).port}${OVERLAY_PATH}`,
    async close() {
      closeOverlays();
      await app.close();
    },
  };
}
