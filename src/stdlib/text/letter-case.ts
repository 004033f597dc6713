// .NET maps case one character at a time and never changes the length. JavaScript turns ß into SS, and looks at context.
import { type Culture, INVARIANT_CULTURE } from '../../runtime/cultures/culture.js';
import { meter } from '../../runtime/meter.js';
import { TextBuilder } from './text-builder.js';

const NON_ASCII = /[\x80-\uffff]/;
const PIECE = /[ -~]{1,1024}|[^]/gu;
const DOTLESS_I = 'ı';
const LONG_S = 'ſ';

function upperOf(piece: string): string {
  if (piece === DOTLESS_I) return piece;
  const upper = piece.toUpperCase();
  if (upper.length === piece.length) return upper;
  // Greek letters with a subscript iota have a one-character capital, 8 or 9 places on.
  const code = piece.charCodeAt(0);
  const capitals = [code + 8, code + 9].map((candidate) => String.fromCharCode(candidate));
  return capitals.find((capital) => capital.toLowerCase() === piece) ?? piece;
}

function lowerOf(piece: string): string {
  const lower = piece.toLowerCase();
  return lower.length === piece.length ? lower : piece;
}

function mapPieces(text: string, map: (piece: string) => string): string {
  if (!NON_ASCII.test(text)) {
    meter.tick(text.length >> 4);
    meter.allocateString(text.length);
    return map(text);
  }
  const mapped = new TextBuilder();
  for (const [piece] of text.matchAll(PIECE)) mapped.append(map(piece));
  return mapped.toString();
}

export const toUpper = (text: string): string => mapPieces(text, upperOf);

export const toLower = (text: string): string => mapPieces(text, lowerOf);

/** These languages pair `i` with `İ`, and `ı` with `I`. */
function hasDotlessI(culture: Culture): boolean {
  return ['tr', 'az'].includes(culture.language);
}

export function toUpperIn(text: string, culture: Culture): string {
  if (culture === INVARIANT_CULTURE) return toUpper(text);
  return toUpper(hasDotlessI(culture) ? text.replaceAll('i', 'İ') : text).replaceAll(DOTLESS_I, 'I');
}

export function toLowerIn(text: string, culture: Culture): string {
  if (culture === INVARIANT_CULTURE) return toLower(text);
  return toLower(hasDotlessI(culture) ? text.replaceAll('I', DOTLESS_I) : text).replaceAll('İ', 'i');
}

export type CaseChange = typeof toUpperIn;

/** The same text, of the same length, exactly for strings that `OrdinalIgnoreCase` finds equal. */
export function foldCase(text: string): string {
  return mapPieces(text, (piece) => (piece === LONG_S ? piece : upperOf(piece)));
}
