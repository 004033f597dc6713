import type { FastifyInstance } from 'fastify';
import { sendMedia } from '../media/media-routes.js';
import { PICTURES_PATH } from './addresses.js';
import type { Pictures } from './pictures.js';

/** It never waits for a download, since all of OBS's browser sources share six connections to the bot. */
export function addPictureRoutes(app: FastifyInstance, pictures: Pictures): void {
  app.get<{ Querystring: { name?: unknown } }>(PICTURES_PATH, ({ query }, reply) => {
    const file = pictures.held(String(query.name));
    if (!file) return reply.callNotFound();
    const { type, bytes } = file;
    return sendMedia(reply.type(type), bytes.length, (range) => bytes.subarray(range?.start, range && range.end + 1));
  });
}
