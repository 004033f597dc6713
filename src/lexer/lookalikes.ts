import type { TokenType } from 'chevrotain';
import { T } from './tokens.js';

/** A symbol from another language or from a word processor, and the token that parsing goes on with. */
export interface Lookalike {
  readonly type: TokenType;
  readonly meant: string;
  readonly hint: string;
}

function writtenFor(meant: string, type: TokenType): Lookalike {
  return { type, meant, hint: `Write \`${meant}\` instead.` };
}

export const LOOKALIKES: ReadonlyMap<string, Lookalike> = new Map([
  ['===', writtenFor('==', T.Infix)],
  ['!==', writtenFor('!=', T.Infix)],
  ['=<', writtenFor('<=', T.OrEqual)],
  [':=', writtenFor('=', T.Assign)],
  ['::', writtenFor('.', T.Dot)],
  ['**', { type: T.Infix, meant: '*', hint: 'For a power, write `Math.Pow(x, y)`.' }],
  ['\u2260', writtenFor('!=', T.Infix)],
  ['\u2264', writtenFor('<=', T.OrEqual)],
  ['\u2265', writtenFor('>=', T.OrEqual)],
  ['\u00d7', writtenFor('*', T.Infix)],
  ['\u00f7', writtenFor('/', T.Infix)],
  ['\u2013', writtenFor('-', T.Sign)],
  ['\u2014', writtenFor('-', T.Sign)],
  ['\u2212', writtenFor('-', T.Sign)],
  ['\u037e', writtenFor(';', T.Semicolon)],
  ['\uff1b', writtenFor(';', T.Semicolon)],
  ['\uff0c', writtenFor(',', T.Comma)],
  ['\uff08', writtenFor('(', T.OpenParen)],
  ['\uff09', writtenFor(')', T.CloseParen)],
]);
