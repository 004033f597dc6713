import type { TokenType } from 'chevrotain';
import { T, type Token } from '../lexer/tokens.js';

const OPENER_OF = new Map([
  [T.CloseParen, T.OpenParen],
  [T.CloseBracket, T.OpenBracket],
  [T.CloseBrace, T.OpenBrace],
  [T.TextTail, T.TextHead],
]);
const OPENERS = new Set(OPENER_OF.values());

const WITHIN_TYPES = new Set([
  ...[T.Identifier, T.TypeWord, T.Dot, T.Comma, T.Question],
  ...[T.OpenParen, T.CloseParen, T.OpenBracket, T.CloseBracket],
]);

export function isCloser(token: Token): boolean {
  return OPENER_OF.has(token.tokenType) || token.tokenType === T.TextMiddle || token.tokenType === T.End;
}

/** The index after a token, or after all that it encloses if it is an opening bracket. */
export function indexPast(token: Token): number {
  return token.partner >= 0 && token.tokenType !== T.Less ? token.partner + 1 : token.index + 1;
}

/**
 * Numbers the tokens and pairs their brackets, so that looking past a bracket takes one step.
 * Returns the index of the last `}` that closes nothing, or -1.
 */
export function pairBrackets(tokens: readonly Token[]): number {
  let lastSpareBrace = -1;
  const brackets: Token[] = [];
  const angles: Token[] = [];
  const openCounts = new Map<TokenType, number>();

  function count(type: TokenType, change: number): void {
    openCounts.set(type, (openCounts.get(type) ?? 0) + change);
  }

  function close(opener: TokenType, index: number): void {
    if (!openCounts.get(opener)) {
      if (opener === T.OpenBrace) lastSpareBrace = index;
      return;
    }
    // A brace or a string's end also ends the brackets left open within it; a `)` or a `]` does not.
    const isStrong = opener === T.OpenBrace || opener === T.TextHead;
    if (!isStrong && brackets[brackets.length - 1].tokenType !== opener) return;
    for (let top = brackets.pop(); top; top = brackets.pop()) {
      count(top.tokenType, -1);
      if (top.tokenType === opener) {
        top.partner = index;
        return;
      }
    }
  }

  tokens.forEach((token, index) => {
    token.index = index;
    const type = token.tokenType;
    const opener = OPENER_OF.get(type);
    if (opener) {
      close(opener, index);
    } else if (OPENERS.has(type)) {
      brackets.push(token);
      count(type, 1);
    }

    if (type === T.Less) angles.push(token);
    else if (angles.length === 0) return;
    else if (type === T.Greater) (angles.pop() as Token).partner = index;
    else if (!WITHIN_TYPES.has(type)) angles.length = 0;
  });
  return lastSpareBrace;
}
