// How parsing goes on after a mistake: what is assumed, and what is passed over.
import type { TokenType } from 'chevrotain';
import { certainFix, insert, likelyFix, remove, replace, rewrite } from '../diagnostics/fix.js';
import { adviseName } from '../diagnostics/suggest.js';
import { K, T, type Token } from '../lexer/tokens.js';
import { RESERVED_WORDS } from '../lexer/words.js';
import { indexPast, isCloser } from './brackets.js';
import type { Grammar } from './grammar.js';
import { intendedWord } from './habits.js';
import { describe, endOf, withAddition } from './reporter.js';
import type { Invalid } from './syntax.js';

const BLOCK_SEQUELS = new Set([K.else, K.catch, K.finally, T.Semicolon, T.Assign, T.Dot, T.Comma, T.CloseParen]);

export function isWord(token: Token): boolean {
  return token.tokenType === T.Identifier || RESERVED_WORDS.has(token.image);
}

export function endsBlock(g: Grammar): boolean {
  return g.at(T.CloseBrace) || g.at(T.End);
}

function startsLineOfCode(g: Grammar): boolean {
  const { next, previous } = g;
  if (!next.startsLine || !(isWord(next) || g.at(T.OpenBracket))) return false;
  const continues = [T.Comma, T.Dot, T.Infix, T.Sign, T.Arrow, T.Question].includes(previous.tokenType);
  return !continues || next.tokenType !== T.Identifier;
}

/** Passes over the rest of a broken statement: to its `;`, the end of its block, or the next line of code. */
export function skipRestOfStatement(g: Grammar): void {
  while (!endsBlock(g) && !startsLineOfCode(g) && !(g.at(K.else) && g.previous.tokenType !== T.CloseBrace)) {
    const token = g.next;
    g.skipTo(indexPast(token));
    if (token.tokenType === T.Semicolon) return;
    if (token.tokenType === T.OpenBrace && !BLOCK_SEQUELS.has(g.next.tokenType)) return;
  }
}

/** Passes over a statement or declaration that is sound C#, however it is laid out. */
export function skipConstruct(g: Grammar): Invalid {
  const first = g.next;
  while (!endsBlock(g)) {
    const token = g.next;
    g.skipTo(indexPast(token));
    if (token.tokenType === T.Semicolon) break;
    if (token.tokenType === T.OpenBrace && !BLOCK_SEQUELS.has(g.next.tokenType)) break;
  }
  return g.invalidFrom(first);
}

export function skipRestOfExpression(g: Grammar, stopsAtComma: boolean): void {
  while (!isCloser(g.next) && !g.at(T.Semicolon) && !(stopsAtComma && g.at(T.Comma))) g.skipTo(indexPast(g.next));
}

/** Takes the `;` of the statement that began with `first`. */
export function endStatement(g: Grammar, first: Token): void {
  if (g.RECORDING_PHASE || g.at(T.Semicolon)) return void g.take(T.Semicolon);
  if (g.at(T.End) && g.state.isInteractive) return;
  const { next, previous } = g;
  const intended = intendedWord(first);
  const isAtLineEnd = endsBlock(g) || g.at(K.else) || (next.startsLine && !isCloser(next));
  if (intended && (!isAtLineEnd || g.at(T.OpenBrace))) {
    const message = `${describe(first)} does not start a statement.`;
    g.report.mistake('unexpected', first.span, message, adviseName({ text: first.image, span: first.span }, intended));
  } else if (g.at(T.OpenBrace) && g.tokenAt(first.index - 1).tokenType === K.else) {
    const gap = { start: g.tokenAt(first.index - 1).span.end, end: first.span.start };
    const fix = first.tokenType === T.OpenParen ? certainFix('Add `if`', replace(gap, ' if ')) : undefined;
    g.report.mistake('unexpected', g.spanFrom(first), 'An `else` has no condition.', {
      hint: 'Write `else if (…)`.',
      fix,
    });
  } else if (isAtLineEnd) {
    const message = 'A `;` is missing at the end of this statement.';
    // Before a `{`, a `;` would cut a misspelt header off from its block. Before a value, an operator may be missing.
    const isCertain = isWord(next) || endsBlock(g) || g.at(T.OpenBracket);
    const fix = { title: 'Add `;`', edits: [insert(previous.span.end, ';')], isCertain };
    g.report.at(next, 'missing-semicolon', endOf(previous), message, {
      hint: `Add \`;\` after ${describe(previous)}.`,
      fix,
    });
  } else if (g.at(T.CloseParen) || g.at(T.CloseBracket)) {
    reportStray(g);
  } else {
    const hint = 'Add `;` if the statement ends before it, or an operator such as `+`.';
    const follower = g.peek(1);
    const startsStatement = isWord(next) && (isWord(follower) || /^(?:[-+*/]?=|[(.]|\+\+|--)$/.test(follower.image));
    g.report.missing('`;`', previous, next, startsStatement ? withAddition(hint, '`;`', previous) : hint);
  }
  skipRestOfStatement(g);
}

/** Takes the bracket that closes `open`. Whatever stands before it is reported and passed over. */
export function closeBracket(g: Grammar, open: Token, closer: TokenType): void {
  if (g.RECORDING_PHASE) return void g.take(closer);
  // Where the `{` was missing, a `}` belongs to the block around.
  if (open.image === '' && closer === T.CloseBrace) return;
  if (g.at(closer)) return void g.take(closer);
  const { next, previous } = g;
  const wanted = closer.LABEL ?? closer.name;
  const isClosedLater = open.partner > next.index;
  // An empty `}` was put in for a missing one, which has its own message.
  if (isClosedLater && g.tokenAt(open.partner).image === '') g.report.isRecovering = true;
  const looksForgotten = next.startsLine || isCloser(next) || g.at(T.Semicolon) || g.at(T.OpenBrace);
  if (!isClosedLater && looksForgotten) {
    const message = `This ${describe(open)} is never closed.`;
    const advice = withAddition(`Add ${wanted} after ${describe(previous)}.`, wanted, previous);
    g.report.at(next, 'unclosed-bracket', open.span, message, advice);
  } else if (g.at(T.Semicolon)) {
    const isLast = open.partner === next.index + 1;
    const fix = isLast ? certainFix('Remove the `;`', remove(next.span)) : rewrite(next.span, ',', false);
    g.report.at(next, 'unexpected', next.span, 'A `;` does not belong here.', {
      hint: 'Put `,` between items, or remove it.',
      fix,
    });
  } else {
    g.report.missing(wanted, previous, next);
  }
  if (isClosedLater) g.skipTo(open.partner + 1);
}

const STRAY_HINTS = new Map([
  [K.else, 'It must come right after the statement or block of an `if`. Look for a `;` too many, or missing braces.'],
  [K.catch, 'It must come right after the block of a `try`.'],
  [K.finally, 'It must come right after the blocks of a `try`.'],
  [K.case, 'It belongs directly inside a `switch`.'],
  [K.namespace, 'It belongs at the top of the script, and can be left out.'],
]);

function reportStray(g: Grammar): void {
  const { next } = g;
  const opener = { ')': '(', ']': '[', '}': '{' }[next.image];
  if (isCloser(next) && opener) {
    const hint = `Remove it, or add the \`${opener}\` that belongs with it.`;
    const fix = likelyFix(`Remove the ${describe(next)}`, remove(next.span));
    g.report.at(next, 'unexpected', next.span, `This ${describe(next)} has no \`${opener}\` to close.`, { hint, fix });
  } else {
    const hint = STRAY_HINTS.get(next.tokenType) ?? 'Remove it, or check the end of the line before.';
    g.report.at(next, 'unexpected', next.span, `${describe(next)} does not belong here.`, hint);
  }
}

/** Reports a token that can start nothing, and passes over it and the rest of its statement. */
export function skipStray(g: Grammar): Invalid {
  const first = g.next;
  reportStray(g);
  g.skipTo(indexPast(first));
  if (first.tokenType !== T.CloseBrace && first.tokenType !== T.OpenBrace) skipRestOfStatement(g);
  return g.invalidFrom(first);
}
