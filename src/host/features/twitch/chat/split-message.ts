import { meter } from '../../../../runtime/meter.js';
import { wholeCharactersIn } from '../../../base/whole-characters.js';

/** Twitch's limit, in UTF-16 units. */
export const LONGEST_MESSAGE = 500;
/** Leaves room for the marks around a `/me`. */
export const LONGEST_ACTION = 490;
const PIECE_LENGTH = 4096;
const LINE_BREAK = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/g;

/** A piece at a time, so that the limits can stop a huge text. No piece ends inside a `\r\n`. */
function* onOneLine(text: string): Generator<string> {
  for (let start = 0; start < text.length;) {
    if (start > 0) meter.tick(PIECE_LENGTH >> 4);
    const end = start + PIECE_LENGTH + Number(text.startsWith('\r\n', start + PIECE_LENGTH - 1));
    yield text.slice(start, end).replace(LINE_BREAK, ' ');
    start = end;
  }
}

/** Gives what is left once that is no longer than `mostLeft`. */
function* cutOff(text: string, longest: number, mostLeft: number): Generator<string, string> {
  let rest = text;
  while (rest.length > mostLeft) {
    const space = rest.slice(0, longest + 1).lastIndexOf(' ');
    const end = space > 0 ? space : wholeCharactersIn(rest, longest);
    const message = rest.slice(0, end);
    if (message.trim() !== '') yield message;
    rest = rest.slice(space > 0 ? end + 1 : end);
  }
  return rest;
}

/** Text as the messages that carry it: each on one line, short enough for Twitch, and not blank. */
export function* splitMessage(text: string, longest = LONGEST_MESSAGE): Generator<string> {
  let rest = '';
  for (const piece of onOneLine(text)) rest = (yield* cutOff(rest, longest, PIECE_LENGTH)) + piece;
  rest = yield* cutOff(rest, longest, longest);
  if (rest.trim() !== '') yield rest;
}
