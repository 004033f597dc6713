// The studio's page, and the guard before all that it asks. The page of a failed start has both too.
import { randomBytes } from 'node:crypto';
import type { FastifyError, FastifyInstance, FastifyReply } from 'fastify';
import { withoutSecrets } from '../../../base/secrets.js';
import { UserError } from '../../../base/user-error.js';
import { refusalOf } from '../../../core/server/api/guard.js';
import { LOOPBACK, SAFETY_HEADERS } from '../../../core/server/api/origins.js';
import { Refusal } from '../../../core/server/api/refusal.js';
import type { Token } from '../../../core/server/api/token.js';
import { addPageRoutes } from '../../../core/server/page-routes.js';
import { PROOF_PATH, STUDIO_API_PATH, STUDIO_PATH } from './messages.js';

/** CodeMirror writes its own style sheet, previews come from the sandbox's port, and media are fetched as blobs. */
function pagePolicy(nonce: string): string {
  const common = SAFETY_HEADERS['content-security-policy']
    .replace("style-src 'self'", `style-src 'self' 'nonce-${nonce}'`)
    .replace(/(?:img|media)-src 'self'/g, '$& blob:')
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

function refuse(thrown: FastifyError, reply: FastifyReply): FastifyReply {
  const status =
    thrown instanceof Refusal ? thrown.status : thrown instanceof UserError ? 400 : (thrown.statusCode ?? 500);
  const error = status < 500 ? thrown.message : `The bot could not do this: ${thrown.message}`;
  return reply.code(status).send({ error: withoutSecrets(error) });
}

/** For `tas open` and `tas stop`, which must know that this is the bot before they send it the token. */
function addProof(app: FastifyInstance, token: Token): void {
  app.get<{ Querystring: { challenge?: unknown } }>(PROOF_PATH, ({ query, socket }) => ({
    proof: token.proofFor(String(query.challenge), socket.localPort ?? 0),
    pid: process.pid,
  }));
}

/** The page itself holds nothing. All that it shows and does is behind the token. */
export function addGuardedPage(app: FastifyInstance, token: Token, addRequests: (api: FastifyInstance) => void): void {
  addPage(app);
  addProof(app, token);
  const addRoutes = async (api: FastifyInstance): Promise<void> => {
    api.addHook('onRequest', (request, _reply, next) => next(refusalOf(request.raw, token)));
    api.setErrorHandler((thrown: FastifyError, _request, reply) => refuse(thrown, reply));
    addRequests(api);
  };
  void app.register(addRoutes, { prefix: STUDIO_API_PATH });
}
