// Edits that add a line, in the manner of the text around them.
import { type Edit, insert, remove } from './fix.js';
import type { Span } from './source-file.js';

export function lineEndAfter(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && text[end] !== '\n' && text[end] !== '\r') end++;
  return end;
}

function lineUpTo(text: string, offset: number): string {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return text.slice(start, offset);
}

/** A line end, and the indentation of the line that has the offset. */
function lineBreakLike(text: string, offset: number): string {
  return (/\r\n|\r|\n/.exec(text)?.[0] ?? '\n') + (/^[ \t]*/.exec(lineUpTo(text, offset))?.[0] ?? '');
}

/** Code that follows what ends at `offset`, indented like the line of `model`. It shares a line that goes on. */
export function insertLineAfter(text: string, offset: number, code: string, model: number): Edit {
  const end = lineEndAfter(text, offset);
  const endsLine = /^\s*(?:\/\/|$)/.test(text.slice(offset, end));
  return endsLine ? insert(end, lineBreakLike(text, model) + code) : insert(offset, ` ${code}`);
}

export function insertLineBefore(text: string, offset: number, code: string): Edit {
  return insert(offset, code + (lineUpTo(text, offset).trim() === '' ? lineBreakLike(text, offset) : ' '));
}

/** A word, with the spaces after it. */
export function removeWord(text: string, { start, end }: Span): Edit {
  let after = end;
  while (text[after] === ' ') after++;
  return remove({ start, end: after });
}
