// C#'s rules for telling apart what starts alike in an expression. They look at tokens and consume none.
import { K, T, type Token } from '../../lexer/tokens.js';
import type { Grammar } from '../grammar.js';
import { holdsTypes, tokenAfterAttributes, tokenAfterGroup, tokenAfterType, typeEnd } from '../scan-types.js';
import { expression } from './expressions.js';

const AFTER_TYPE_ARGUMENTS = new Set([
  ...['(', ')', ']', '}', ':', ';', ',', '.', '?', '?.', '??', '==', '!=', '|', '^', '&&', '||', '&', '['],
  ...['is', 'as', '=>', ''],
]);

/** After `(name)`, these continue an expression rather than start the operand of a cast. */
const NOT_AFTER_CAST = new Set([T.Sign, T.Step, T.OpenBracket, T.DotDot, T.Modifier, T.Unreadable]);

export function touches(left: Token, right: Token): boolean {
  return left.span.end === right.span.start;
}

export function isTypeArgumentsAhead(g: Grammar): boolean {
  if (!g.at(T.Less) || !holdsTypes(g, g.next)) return false;
  const follower = g.tokenAt(g.next.partner + 1);
  return AFTER_TYPE_ARGUMENTS.has(follower.image) || [T.TextMiddle, T.TextTail].includes(follower.tokenType);
}

const VALUE_STARTS = new Set([T.Identifier, T.TypeWord, K.new, K.this, K.base, K.default]);

/** `await` is a legal name too. */
export function isAwaitAhead(g: Grammar): boolean {
  if (!g.atWord('await')) return false;
  const second = g.peek(1).tokenType;
  return VALUE_STARTS.has(second) || (second === T.OpenParen && (g.state.hasMetAsync || g.state.isInteractive));
}

/** Before a lambda or an anonymous method, where it is not itself the parameter. */
export const isAsyncWord = (g: Grammar, token: Token): boolean =>
  token.image === 'async' && g.tokenAt(token.index + 1).tokenType !== T.Arrow;

/** The `int` of `int (string text) => …`. */
export function isLambdaResultAt(g: Grammar, first: Token): boolean {
  const open = tokenAfterType(g, first.index);
  if (open?.tokenType !== T.OpenParen || tokenAfterGroup(g, open)?.tokenType !== T.Arrow) return false;
  // `a ? (x) => 1 : …` is a choice.
  return g.tokenAt(open.index - 1).tokenType !== T.Question || g.tokenAt(open.index - 2).tokenType !== T.Identifier;
}

export function isLambdaAhead(g: Grammar): boolean {
  let first = tokenAfterAttributes(g, g.next.index);
  if (first.image === 'static') first = g.tokenAt(first.index + 1);
  if (isAsyncWord(g, first)) {
    first = g.tokenAt(first.index + 1);
    if (first.tokenType === K.delegate) return true;
  }
  // At the start of a statement, `Name(x) => …` is a function that lacks its type.
  const startsStatement = g.next.index === 0 || [T.Semicolon, T.OpenBrace, T.CloseBrace].includes(g.previous.tokenType);
  if (!startsStatement && isLambdaResultAt(g, first)) return true;
  if (first.tokenType === K.delegate) return first !== g.next;
  if (first.tokenType === T.Identifier) return g.tokenAt(first.index + 1).tokenType === T.Arrow;
  return first.tokenType === T.OpenParen && tokenAfterGroup(g, first)?.tokenType === T.Arrow;
}

export function isCastAhead(g: Grammar): boolean {
  const open = g.next;
  if (!g.at(T.OpenParen) || open.partner < 0 || typeEnd(g, open.index + 1) !== open.partner) return false;
  const last = g.tokenAt(open.partner - 1).tokenType;
  if (last !== T.Identifier && last !== T.CloseParen) return true;

  const follower = g.tokenAt(open.partner + 1);
  const second = g.tokenAt(open.partner + 2);
  if (g.isQueryWord(follower)) return false;
  if (follower.tokenType === T.Bang) return g.canStart(expression, second);
  if (follower.image === 'with' && second.tokenType === T.OpenBrace) return false;
  if (['and', 'or', 'when'].includes(follower.image) && g.canStart(expression, second)) return false;
  return g.canStart(expression, follower) && !NOT_AFTER_CAST.has(follower.tokenType);
}

/** `a?[0]`, as opposed to the conditional `a ? [0] : [1]`. */
export function isConditionalIndexAhead(g: Grammar): boolean {
  const open = g.peek(1);
  if (open.tokenType !== T.OpenBracket) return false;
  if (tokenAfterGroup(g, open)?.tokenType !== T.Colon) return true;
  return touches(g.next, open) && g.state.awaitedColons > 0;
}

/** After a forgotten `;`, a line that starts `++count` or `[Command] void` does not go on from the last. */
export function startsNextStatement(g: Grammar): boolean {
  if (!g.next.startsLine || g.peek(1).tokenType !== T.Identifier) return false;
  if (g.at(T.Step)) return true;
  const follower = g.at(T.OpenBracket) ? tokenAfterGroup(g, g.next) : undefined;
  if (!follower || follower.image === 'with') return false;
  return [T.Identifier, T.TypeWord, T.Modifier].includes(follower.tokenType);
}

/** Whether the brackets that `open` starts are given values, by `=` or by `foreach`. */
export function isDeconstructed(g: Grammar, open: Token): boolean {
  const follower = open.tokenType === T.OpenParen ? tokenAfterGroup(g, open)?.tokenType : undefined;
  return follower === T.Assign || follower === K.in;
}
