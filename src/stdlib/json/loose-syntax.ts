// What Newtonsoft.Json reads beyond JSON.
import { type JsonNode, JsonNumber, NAMED_NUMBERS } from './json-node.js';

export const LOOSE_WORD = /[-+.\w]+/y;
export const BARE_NAME = /[\w$\u00AA-\u1FFF\u3040-\uD7FF]+/y;
export const PLAIN_IN_SINGLE_QUOTES = /[^'\\]*/y;
/** A byte order mark is no space. */
export const LOOSE_SPACE_OR_COMMENT = /[^\S\uFEFF]+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;

const NUMBER = /^-?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;

/** Undefined for a word that is no value. */
export function readLooseWord(word: string): JsonNode | undefined {
  if (word === 'true' || word === 'false') return word === 'true';
  if (word === 'null' || word === 'undefined') return null;
  if (/^0x[\da-f]{1,16}$/i.test(word)) return new JsonNumber(String(BigInt(word)));
  if (/^0\d/.test(word)) return /^[0-7]{1,22}$/.test(word) ? new JsonNumber(String(BigInt(`0o${word}`))) : undefined;
  return NUMBER.test(word) || NAMED_NUMBERS.includes(word) ? new JsonNumber(word) : undefined;
}

const ESCAPES: Readonly<Record<string, string>> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' };

/** Undefined if it has a bad escape. */
export function unescapeLoosely(written: string): string | undefined {
  let isBad = false;
  const text = written.replace(/\\(?:u([\da-fA-F]{4})|([^]))/g, (_, code: string | undefined, letter: string) => {
    if (code) return String.fromCharCode(parseInt(code, 16));
    isBad ||= !`btnfr"'/\\`.includes(letter);
    return ESCAPES[letter] ?? letter;
  });
  return isBad ? undefined : text;
}
