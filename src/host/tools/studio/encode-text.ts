// Writes edited text the way its file was written, so that a save changes only what the streamer changed.
import { decodeText, utf16KindOf } from '../../base/files/decode-text.js';

const LINE_END = /\r\n|\r|\n/g;
const BYTE_ORDER_MARK = '\uFEFF';
const MARKS = ['efbbbf', 'fffe', 'feff'];
const FIRST_HIGH_BYTE = 0x80;

const WINDOWS_1252_BYTES = new Map(
  Array.from({ length: 0x80 }, (_, index) => FIRST_HIGH_BYTE + index).map((byte) => [
    decodeText(Uint8Array.of(byte)),
    byte,
  ]),
);

export const withLineFeeds = (text: string): string => text.replace(LINE_END, '\n');

function commonest(ends: readonly string[]): string {
  const countOf = (end: string): number => ends.filter((one) => one === end).length;
  return ['\n', '\r\n', '\r'].sort((a, b) => countOf(b) - countOf(a))[0];
}

/** The lines above and below the edit keep their own ends, and the rest get the file's commonest. */
function withLineEndsOf(original: string, text: string): string {
  const ends = original.match(LINE_END) ?? [];
  const [before, after] = [original.split(LINE_END), text.split(LINE_END)];
  const shorter = Math.min(before.length, after.length);
  let [above, below] = [0, 0];
  while (above < shorter && before[above] === after[above]) above++;
  while (above + below < shorter && before.at(-1 - below) === after.at(-1 - below)) below++;

  const usual = commonest(ends);
  const endOf = (line: number): string | undefined => {
    if (line < above) return ends[line];
    return line >= after.length - below ? ends[line + before.length - after.length] : undefined;
  };
  const joined = (end: (line: number) => string): string =>
    after.map((line, index) => (index === after.length - 1 ? line : line + end(index))).join('');
  const kept = joined((line) => endOf(line) ?? usual);
  // A lone CR that comes to stand before an empty line's LF would read as one line end.
  return withLineFeeds(kept) === withLineFeeds(text) ? kept : joined(() => usual);
}

function asWindows1252(text: string): Buffer {
  return Buffer.from([...text].map((character) => WINDOWS_1252_BYTES.get(character) ?? character.charCodeAt(0)));
}

function inEncodingOf(original: Buffer, text: string): Buffer {
  const start = original.toString('hex', 0, 3);
  const marked = MARKS.some((mark) => start.startsWith(mark)) ? BYTE_ORDER_MARK + text : text;
  const utf16 = utf16KindOf(original);
  if (utf16 === 'utf-16le') return Buffer.from(marked, 'utf16le');
  if (utf16 === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16();
  const isUtf8 = marked !== text || Buffer.from(original.toString()).equals(original);
  return isUtf8 ? Buffer.from(marked) : asWindows1252(text);
}

/** Text that the original's encoding cannot hold, such as an emoji in Windows-1252, is written as UTF-8. */
export function encodeLike(original: Buffer, edited: string): Buffer {
  const text = withLineEndsOf(decodeText(original), edited);
  const bytes = inEncodingOf(original, text);
  return decodeText(bytes) === text ? bytes : Buffer.from(text);
}
