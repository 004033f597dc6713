import { createReadStream } from 'node:fs';
import type { FastifyInstance } from 'fastify';
import { statsOf } from '../files/file-system.js';
import { findMedia, type MediaKind } from '../media/find-media.js';
import { contentTypeOf } from './content-types.js';

const KINDS: readonly MediaKind[] = ['sounds', 'images'];

/** An SVG opened as a page must not run its scripts as one of ours. */
const MEDIA_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:";

export function mediaUrl(kind: MediaKind, name: string): string {
  return `/media/${kind}?${new URLSearchParams({ name })}`;
}

export function addMediaRoutes(app: FastifyInstance, scriptsFolder: string): void {
  for (const kind of KINDS) {
    app.get<{ Querystring: { name?: unknown } }>(`/media/${kind}`, ({ query: { name } }, reply) => {
      const path = typeof name === 'string' && findMedia(scriptsFolder, kind, name);
      const stats = path && statsOf(path);
      if (!stats) return reply.callNotFound();
      return reply
        .type(contentTypeOf(path))
        .headers({ 'content-length': stats.size, 'content-security-policy': MEDIA_POLICY })
        .send(createReadStream(path));
    });
  }
}
