import { UserError } from '../user-error.js';
import type { CodePage } from './code-pages.js';
import { decodeText, guessFor, utf16KindOf } from './decode-text.js';

const BYTE_ORDER_MARK = '\uFEFF';
const MARKS = ['efbbbf', 'fffe', 'feff'];

/** Undefined if that would change a byte of the text that stays, or if the code page lacks a new character. */
function inCodePage(original: Buffer, text: string, { decode, encode }: CodePage): Buffer | undefined {
  const before = decode(original);
  const isAddition = text.startsWith(before);
  if (!isAddition && !encode(before).equals(original)) return undefined;
  const bytes = isAddition ? Buffer.concat([original, encode(text.slice(before.length))]) : encode(text);
  const readBack = guessFor(bytes) ? decode(bytes) : decodeText(bytes);
  return readBack === text ? bytes : undefined;
}

/** A file's new text in the encoding that it has. What was read by a guess is never converted: it may be wrong. */
export function encodeLike(original: Buffer, text: string, name: string): Buffer {
  const guess = guessFor(original);
  if (guess) {
    const bytes = inCodePage(original, text, guess);
    if (bytes) return bytes;
    throw new UserError(
      `${name} seems to be ${guess.name}, and this change cannot be written in that. ` +
        'Open it in an editor such as Notepad, save it as UTF-8, and try again.',
    );
  }
  const start = original.toString('hex', 0, 3);
  const marked = MARKS.some((mark) => start.startsWith(mark)) ? BYTE_ORDER_MARK + text : text;
  const utf16 = utf16KindOf(original);
  if (!utf16) return Buffer.from(marked);
  const inUtf16 = (whole: string): Buffer => {
    const bytes = Buffer.from(whole, 'utf16le');
    return utf16 === 'utf-16le' ? bytes : bytes.swap16();
  };
  // Without a mark, UTF-16 can be told only while it has enough ASCII.
  const bytes = inUtf16(marked);
  return decodeText(bytes) === text ? bytes : inUtf16(BYTE_ORDER_MARK + text);
}
