// `%20` and its like.
import { meter } from '../../runtime/meter.js';
import { type Encoding, UTF8 } from '../bytes/encoding.js';

const TAIL = '(?:%[89ab][0-9a-f])';
/** The escapes of one character, by the rules of UTF-8: no overlong form, no surrogate, nothing past U+10FFFF. */
const ESCAPED_CHARACTER = [
  '%[0-7][0-9a-f]',
  `%(?!c[01])[cd][0-9a-f]${TAIL}`,
  `%(?!e0%[89]|ed%[ab])e[0-9a-f]${TAIL}{2}`,
  `%(?!f0%8|f4%[9ab])f[0-4]${TAIL}{3}`,
].join('|');

/** `String.replace`, held to the run's limits. */
export function replaceEach(text: string, pattern: RegExp, replacementOf: (found: string) => string): string {
  meter.tick(text.length >> 4);
  meter.allocateString(text.length);
  let length = text.length;
  return text.replace(pattern, (found) => {
    meter.tick();
    const replacement = replacementOf(found);
    length += replacement.length - found.length;
    meter.allocateString(length, replacement.length);
    return replacement;
  });
}

export function escapesOf(character: string, encoding: Encoding = UTF8): string {
  const escapeOf = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  return Array.from(encoding.encode(character), escapeOf).join('');
}

export const escapeData = (text: string): string => replaceEach(text, /[^\w.~-]/gu, escapesOf);

/** Escapes that are no character stay, and so do those of the characters in `kept`. */
export function unescapeData(text: string, kept?: RegExp): string {
  return replaceEach(text, new RegExp(ESCAPED_CHARACTER, 'gi'), (escapes) => {
    const character = decodeURIComponent(escapes);
    return kept?.test(character) ? escapes : character;
  });
}

/** As a form sends it, with `+` for a space. */
export function escapeForm(text: string, escape: (character: string) => string = escapesOf): string {
  return replaceEach(text, /[^\w.!*()-]/gu, (character) => (character === ' ' ? '+' : escape(character)));
}

/** `HttpUtility` writes its hex digits in small letters. */
export function escapeFormInSmall(text: string, encoding: Encoding = UTF8): string {
  return escapeForm(text, (character) => escapesOf(character, encoding).toLowerCase());
}

export function unescapeForm(text: string, encoding: Encoding = UTF8): string {
  return replaceEach(text, /\+|(?:%[0-9a-f]{2})+/gi, (found) => {
    if (found === '+') return ' ';
    meter.tick(found.length);
    const bytes = new Uint8Array(found.length / 3);
    return encoding.decode(bytes.map((_, index) => parseInt(found.slice(3 * index + 1, 3 * index + 3), 16)));
  });
}
