import { randomBytes } from 'node:crypto';
import { PassThrough } from 'node:stream';
import type { FastifyError, FastifyInstance, FastifyReply } from 'fastify';
import { readText } from '../../base/files/read-text.js';
import { withoutSecrets } from '../../base/secrets.js';
import { UserError } from '../../base/user-error.js';
import { refusalOf } from '../../core/server/api/guard.js';
import { LOOPBACK, SAFETY_HEADERS } from '../../core/server/api/origins.js';
import { Refusal } from '../../core/server/api/refusal.js';
import type { Token } from '../../core/server/api/token.js';
import { addPageRoutes } from '../../core/server/page-routes.js';
import { addRequest } from './answer-request.js';
import { REQUESTS } from './requests.js';
import { STUDIO_API_PATH, STUDIO_PATH, UPDATES_PATH, UPLOAD_TYPE } from './state/messages.js';
import type { Request } from './state/request.js';
import type { Studio } from './state/studio.js';

/** A page that has stopped reading is dropped, and starts anew when it wakes. */
const MOST_UNREAD_BYTES = 8 * 2 ** 20;

/** A browser keeps the fragment to itself, so the token is in no request for the page. */
export function studioUrlOf(overlayUrl: string, token: Token): string {
  return `${new URL(STUDIO_PATH, overlayUrl).href}#${readText(token.path).trim()}`;
}

/** CodeMirror writes its own style sheet, and the previews come from the sandbox's port. */
function pagePolicy(nonce: string): string {
  const common = SAFETY_HEADERS['content-security-policy']
    .replace("style-src 'self'", `style-src 'self' 'nonce-${nonce}'`)
    .replace("frame-ancestors 'self'", "frame-ancestors 'none'");
  return `${common}; frame-src 'self' http://${LOOPBACK}:*`;
}

function addPage(app: FastifyInstance): void {
  addPageRoutes(app, STUDIO_PATH);
  app.addHook('onSend', (request, reply, page, next) => {
    if (request.routeOptions.url !== STUDIO_PATH || !Buffer.isBuffer(page)) return next(null, page);
    const nonce = randomBytes(16).toString('hex');
    reply.header('content-security-policy', pagePolicy(nonce));
    next(null, page.toString().replace('STYLE_NONCE', nonce));
  });
}

function streamUpdates(studio: Studio, reply: FastifyReply): FastifyReply {
  const stream = new PassThrough();
  const stop = studio.watch((update) => {
    if (stream.writableLength > MOST_UNREAD_BYTES) reply.raw.destroy();
    else stream.write(`${JSON.stringify(update)}\n`);
  });
  reply.raw.once('close', stop);
  return reply.type('application/x-ndjson').send(stream);
}

function refuse(thrown: FastifyError, reply: FastifyReply): FastifyReply {
  const status =
    thrown instanceof Refusal ? thrown.status : thrown instanceof UserError ? 400 : (thrown.statusCode ?? 500);
  const error = status < 500 ? thrown.message : `The bot could not do this: ${thrown.message}`;
  return reply.code(status).send({ error: withoutSecrets(error) });
}

/** The page itself holds nothing. All that it shows and does is behind the token. */
export function addStudio(app: FastifyInstance, studio: Studio, token: Token): void {
  addPage(app);
  const addRoutes = async (api: FastifyInstance): Promise<void> => {
    api.addHook('onRequest', (request, _reply, next) => next(refusalOf(request.raw, token)));
    api.setErrorHandler((thrown: FastifyError, _request, reply) => refuse(thrown, reply));
    api.get(UPDATES_PATH, { exposeHeadRoute: false }, (_request, reply) => streamUpdates(studio, reply));
    // An upload's answer reads the body itself.
    api.addContentTypeParser(UPLOAD_TYPE, (_request, _body, done) => done(null));
    for (const [name, request] of Object.entries<Request<unknown, unknown>>(REQUESTS)) {
      addRequest(api, name, request, studio);
    }
  };
  void app.register(addRoutes, { prefix: STUDIO_API_PATH });
}
