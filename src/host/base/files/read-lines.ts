import { decodeText, utf16KindOf } from './decode-text.js';

const LINE_END = /\r\n|\r|\n/;
const LINE_FEED = 0x0a;

/** Decodes a stream in pieces, none of which ends inside a character. */
async function* decodePieces(chunks: AsyncIterable<Buffer>, origin?: string): AsyncGenerator<string> {
  let held: Buffer[] = [];
  let utf16: InstanceType<typeof TextDecoder> | undefined;
  let isFirst = true;
  for await (const chunk of chunks) {
    const kind = isFirst ? utf16KindOf(chunk) : undefined;
    if (kind) utf16 = new TextDecoder(kind);
    isFirst = false;
    const end = chunk.lastIndexOf(LINE_FEED) + 1;
    if (utf16) yield utf16.decode(chunk, { stream: true });
    else if (end === 0) held.push(chunk);
    else {
      yield decodeText(Buffer.concat([...held, chunk.subarray(0, end)]), origin);
      held = [chunk.subarray(end)];
    }
  }
  yield utf16 ? utf16.decode() : decodeText(Buffer.concat(held), origin);
}

/** The lines of a stream in any encoding that `decodeText` knows, in batches as they arrive. */
export async function* readLines(chunks: AsyncIterable<Buffer>, origin?: string): AsyncGenerator<string[]> {
  let unfinished = '';
  let followsReturn = false;
  for await (const piece of decodePieces(chunks, origin)) {
    if (piece === '') continue;
    const lines = (followsReturn ? piece.replace(/^\n/, '') : piece).split(LINE_END);
    followsReturn = piece.endsWith('\r');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    yield lines;
  }
  if (unfinished !== '') yield [unfinished];
}
