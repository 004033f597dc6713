import { readSync } from 'node:fs';
import { decodeText, utf16KindOf } from './decode-text.js';

const CHUNK_BYTES = 64 * 1024;
/** No encoding but UTF-16 has a byte below this inside a longer character. */
const LOWEST_TRAILING_BYTE = 0x30;

/** Each but the last is full, even from a pipe. */
function* chunksOf(file: number): Generator<Buffer> {
  for (let isAtEnd = false; !isAtEnd;) {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    let length = 0;
    while (length < CHUNK_BYTES && !isAtEnd) {
      const added = readSync(file, chunk, length, CHUNK_BYTES - length, null);
      length += added;
      isAtEnd = added === 0;
    }
    yield chunk.subarray(0, length);
  }
}

function* fromUtf16(first: Buffer, rest: Iterable<Buffer>, kind: string): Generator<string> {
  const decoder = new TextDecoder(kind);
  yield decoder.decode(first, { stream: true });
  for (const chunk of rest) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

function* cutBetweenCharacters(first: Buffer, rest: Iterable<Buffer>): Generator<Buffer> {
  let held = [first];
  for (const chunk of rest) {
    const cut = chunk.findIndex((byte) => byte < LOWEST_TRAILING_BYTE);
    if (cut < 0) {
      held.push(chunk);
      continue;
    }
    yield Buffer.concat([...held, chunk.subarray(0, cut)]);
    held = [chunk.subarray(cut)];
  }
  yield Buffer.concat(held);
}

/** The text of an open file of any size, a piece at a time, in the encodings that `decodeText` knows. */
export function* readPieces(file: number, origin?: string): Generator<string> {
  const chunks = chunksOf(file);
  const first = chunks.next().value as Buffer;
  const utf16 = utf16KindOf(first);
  if (utf16) return yield* fromUtf16(first, chunks, utf16);
  for (const piece of cutBetweenCharacters(first, chunks)) yield decodeText(piece, origin);
}
