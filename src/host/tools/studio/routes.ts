import { PassThrough } from 'node:stream';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Token } from '../../core/server/api/token.js';
import { addRequest } from './answer-request.js';
import { REQUESTS } from './requests.js';
import { addGuardedPage } from './state/guarded-page.js';
import { UPDATES_PATH, UPLOAD_TYPE } from './state/messages.js';
import type { Request } from './state/request.js';
import type { Studio } from './state/studio.js';

/** A page that has stopped reading is dropped, and starts anew when it wakes. */
const MOST_UNREAD_BYTES = 8 * 2 ** 20;

function streamUpdates(studio: Studio, reply: FastifyReply): FastifyReply {
  const stream = new PassThrough();
  const stop = studio.watch((update) => {
    if (stream.writableLength > MOST_UNREAD_BYTES) reply.raw.destroy();
    else stream.write(`${JSON.stringify(update)}\n`);
  });
  reply.raw.once('close', stop);
  return reply.type('application/x-ndjson').send(stream);
}

export function addStudio(app: FastifyInstance, studio: Studio, token: Token): void {
  addGuardedPage(app, token, (api) => {
    api.get(UPDATES_PATH, { exposeHeadRoute: false }, (_request, reply) => streamUpdates(studio, reply));
    // An upload's answer reads the body itself.
    api.addContentTypeParser(UPLOAD_TYPE, (_request, _body, done) => done(null));
    for (const [name, request] of Object.entries<Request<unknown, unknown>>(REQUESTS)) {
      addRequest(api, name, request, studio);
    }
  });
}
