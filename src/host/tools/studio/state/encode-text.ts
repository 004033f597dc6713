// Writes edited text the way its file was written, so that a save changes only what the streamer changed.
import { decodeText } from '../../../base/files/decode-text.js';
import { encodeLike } from '../../../base/files/encode-like.js';

const LINE_END = /\r\n|\r|\n/g;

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

export function encodeEdit(original: Buffer, edited: string, name: string): Buffer {
  return encodeLike(original, withLineEndsOf(decodeText(original), edited), name);
}
