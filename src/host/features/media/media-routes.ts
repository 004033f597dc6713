import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { statsOf } from '../../base/files/file-system.js';
import { contentTypeOf } from '../../core/server/content-types.js';
import { findMedia, type MediaKind } from './find-media.js';

const KINDS: readonly MediaKind[] = ['sounds', 'images'];

/** An SVG opened as a page must not run its scripts as one of ours. */
const MEDIA_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/** Both ends count. */
interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** A browser can seek only if it may ask for a part. Any other form of range gets the whole, as HTTP allows. */
export function sendMedia(
  reply: FastifyReply,
  size: number,
  read: (range?: ByteRange) => Readable | Buffer,
): FastifyReply {
  reply.headers({ 'accept-ranges': 'bytes', 'content-security-policy': MEDIA_POLICY });
  const [, first, last] = /^bytes=(\d+)-(\d*)$/.exec(reply.request.headers.range ?? '') ?? [];
  const [start, end] = [Number(first), Math.min(last ? Number(last) : size, size - 1)];
  if (first === undefined || start > end) return reply.header('content-length', size).send(read());
  reply.code(206).headers({ 'content-length': end - start + 1, 'content-range': `bytes ${start}-${end}/${size}` });
  return reply.send(read({ start, end }));
}

export function addMediaRoutes(app: FastifyInstance, scriptsFolder: string): void {
  for (const kind of KINDS) {
    app.get<{ Querystring: { name?: unknown } }>(`/media/${kind}`, ({ query: { name } }, reply) => {
      const path = typeof name === 'string' && findMedia(scriptsFolder, kind, name);
      const stats = path && statsOf(path);
      if (!stats) return reply.callNotFound();
      return sendMedia(reply.type(contentTypeOf(path)), stats.size, (range) => createReadStream(path, range));
    });
  }
}
