import type { AddressInfo } from 'node:net';
import fastify, { type FastifyInstance, type FastifyReply } from 'fastify';
import { messageOf, UserError } from '../../base/user-error.js';
import { addApi, type ApiOptions, type ApiRoutes } from './api/api.js';
import { FOREIGN_PAGE, isFromOwnPage, LOOPBACK, SAFETY_HEADERS, safetyHeadersFramedBy } from './api/origins.js';
import { trackConnections } from './connections.js';
import { addSockets, type SocketRoute } from './sockets.js';

/** What routes are added to. */
export interface Site {
  readonly app: FastifyInstance;
  readonly sockets: Map<string, SocketRoute>;
  readonly api: ApiRoutes[];
}

export interface ServerOptions {
  /** 0 for any that is free. */
  readonly port: number;
  readonly api?: ApiOptions;
  /** The port of the studio, if this server's pages are its previews. */
  readonly framedBy?: number;
  /** Said to whoever asks for a page that is not there. */
  readonly directions: string;
  addRoutes(site: Site): void;
}

export interface RunningServer {
  readonly port: number;
  readonly origin: string;
  /** Has the overlays and icons that are open go to another port. */
  sendPagesTo(port: number): void;
  close(): Promise<void>;
}

export class PortUnusable extends UserError {
  readonly isTaken: boolean;

  constructor(
    readonly port: number,
    thrown: unknown,
  ) {
    const isTaken = (thrown as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const state = isTaken
      ? 'is taken. The bot may be running in another window already'
      : `cannot be used (${messageOf(thrown)})`;
    super(`Port ${port} ${state}. Choose another port with --port, or with \`port\` under [server] in tas.toml.`);
    this.isTaken = isTaken;
  }
}

/** No route has a schema, and Fastify's own compilers are slow to load. */
function refuseSchemas(): never {
  throw new Error('The server has no compiler for schemas.');
}

/** Fastify's own answer would repeat the address, and with it any token. */
function refuseAddress(_error: unknown, _request: unknown, reply: FastifyReply): void {
  void reply.headers(SAFETY_HEADERS).code(400).send({ error: 'The address is not valid. Write % as %25 in it.' });
}

/** Serves pages and the API to this computer alone. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { port, api, framedBy, directions, addRoutes } = options;
  const headers = framedBy === undefined ? SAFETY_HEADERS : safetyHeadersFramedBy(framedBy);
  const app = fastify({
    forceCloseConnections: false,
    routerOptions: { ignoreTrailingSlash: true },
    frameworkErrors: refuseAddress,
    schemaController: { compilersFactory: { buildValidator: refuseSchemas, buildSerializer: refuseSchemas } },
  });
  app.addHook('onRequest', (request, reply, next) => {
    reply.headers(headers);
    if (isFromOwnPage(request.raw)) next();
    else reply.code(403).send({ error: FOREIGN_PAGE });
  });
  app.setNotFoundHandler((_request, reply) => reply.code(404).send(`Nothing is here. ${directions}`));
  app.setErrorHandler((_error, _request, reply) => reply.code(500).type('text/plain').send('This cannot be served.'));
  const site: Site = { app, sockets: new Map(), api: [] };
  addRoutes(site);
  if (api) addApi(app, api, site.api);
  const sockets = addSockets(app.server, site.sockets);
  const closeConnections = trackConnections(app.server);

  try {
    await app.listen({ host: LOOPBACK, port });
  } catch (thrown) {
    throw new PortUnusable(port, thrown);
  }
  const { port: takenPort } = app.server.address() as AddressInfo;
  return {
    port: takenPort,
    origin: `http://${LOOPBACK}:${takenPort}`,
    sendPagesTo: sockets.sendTo,
    async close() {
      sockets.dropAll();
      closeConnections();
      // Not awaited, since it waits for the answers that are still owed.
      void app.close();
    },
  };
}
