import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { findMedia } from './find-media.js';
import { MEDIA_KINDS } from './media-kinds.js';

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
  for (const kind of MEDIA_KINDS) {
    const send = (name: unknown, reply: FastifyReply): FastifyReply | void => {
      const file = typeof name === 'string' && findMedia(scriptsFolder, kind, name);
      if (!file) return reply.callNotFound();
      return sendMedia(reply.type(file.type), file.size, (range) => createReadStream(file.path, range));
    };
    app.get<{ Querystring: { name?: unknown } }>(`/media/${kind}`, ({ query }, reply) => send(query.name, reply));
    // As a stylesheet names it.
    app.get<{ Params: { '*': string } }>(`/media/:edition/${kind}/*`, ({ params }, reply) => send(params['*'], reply));
  }
}
