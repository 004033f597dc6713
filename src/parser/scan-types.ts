// Finds where a type would end without parsing it, for the gates that tell types from expressions.
import { T, type Token } from '../lexer/tokens.js';
import type { Grammar } from './grammar.js';
import { MAX_NESTING, tooDeep } from './limits.js';

const NO_TYPE = -1;

/** After a dot left at the end of a line, `var x` starts a new statement and names no member. */
export function isMemberName(g: Grammar, token: Token): boolean {
  if (token.tokenType !== T.Identifier) return false;
  return !(token.startsLine && token.image === 'var' && g.tokenAt(token.index + 1).tokenType === T.Identifier);
}

/** `[]` or `[,]`, as opposed to an index or a size. */
export function isRankAt(g: Grammar, index: number): boolean {
  const inside = g.tokenAt(index + 1).tokenType;
  return g.tokenAt(index).tokenType === T.OpenBracket && (inside === T.CloseBracket || inside === T.Comma);
}

/** Whether the brackets that `open` starts hold just types: named ones and at least two, for a tuple. */
export function holdsTypes(g: Grammar, open: Token, depth = 0): boolean {
  if (open.partner < 0) return false;
  const isTuple = open.tokenType === T.OpenParen;
  let index = open.index;
  let count = 0;
  do {
    index = typeEnd(g, index + 1, depth + 1);
    if (index === NO_TYPE) return false;
    if (isTuple && g.tokenAt(index).tokenType === T.Identifier) index++;
    count++;
  } while (g.tokenAt(index).tokenType === T.Comma);
  return index === open.partner && (!isTuple || count > 1);
}

function elementEnd(g: Grammar, start: number, depth: number): number {
  const first = g.tokenAt(start);
  if (first.tokenType === T.TypeWord) return start + 1;
  if (first.tokenType === T.OpenParen) return holdsTypes(g, first, depth) ? first.partner + 1 : NO_TYPE;
  if (first.tokenType !== T.Identifier) return NO_TYPE;
  for (let index = start + 1; ; index += 2) {
    const after = g.tokenAt(index);
    if (after.tokenType === T.Less && holdsTypes(g, after, depth)) index = after.partner + 1;
    if (g.tokenAt(index).tokenType !== T.Dot || !isMemberName(g, g.tokenAt(index + 1))) return index;
  }
}

/** The index after the type that starts at `start`. Each start is scanned once, which keeps parsing linear. */
export function typeEnd(g: Grammar, start: number, depth = 0): number {
  const known = g.state.typeEnds.get(start);
  if (known !== undefined) return known;
  if (depth > MAX_NESTING) throw tooDeep(g.tokenAt(start).span);
  let index = elementEnd(g, start, depth);
  while (index !== NO_TYPE) {
    const token = g.tokenAt(index);
    if (token.tokenType === T.Question && g.tokenAt(index - 1).tokenType !== T.Question) index++;
    else if (isRankAt(g, index) && token.partner >= 0) index = token.partner + 1;
    else break;
  }
  g.state.typeEnds.set(start, index);
  return index;
}

/** The token after the type that starts at `start`, if one does. */
export function tokenAfterType(g: Grammar, start = g.next.index): Token | undefined {
  const end = typeEnd(g, start);
  return end === NO_TYPE ? undefined : g.tokenAt(end);
}

/** The token after the bracket that closes `open`, if one does. */
export function tokenAfterGroup(g: Grammar, open: Token): Token | undefined {
  return open.partner < 0 ? undefined : g.tokenAt(open.partner + 1);
}

/** The first token from an index on that is in no section of attributes. */
export function tokenAfterAttributes(g: Grammar, index: number): Token {
  let token = g.tokenAt(index);
  while (token.tokenType === T.OpenBracket && token.partner >= 0) token = g.tokenAt(token.partner + 1);
  return token;
}
