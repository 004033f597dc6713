// Habits from other languages, and what to write here.
import type { Advice, Hint } from '../diagnostics/diagnostic.js';
import { certainFix, type Fix, insert, likelyFix, remove, replace, rewrite, surround } from '../diagnostics/fix.js';
import { spanning } from '../diagnostics/source-file.js';
import { closestName } from '../diagnostics/suggest.js';
import { T, type Token } from '../lexer/tokens.js';
import { RESERVED_WORDS } from '../lexer/words.js';
import { indexPast } from './brackets.js';

export const FUNCTION_WORDS: ReadonlySet<string> = new Set(['function', 'func', 'def', 'fn', 'fun']);
export const VARIABLE_WORDS: ReadonlySet<string> = new Set(['let', 'local', 'dim', 'auto', 'val']);
export const ELSE_IF_WORDS: ReadonlySet<string> = new Set(['elseif', 'elif', 'elsif', 'elseIf', 'ElseIf']);

const FOUND_HINTS = new Map([
  ['and', 'Write `&&` for "and".'],
  ['or', 'Write `||` for "or".'],
  ['mod', 'Write `%` for the remainder.'],
  ['instanceof', 'Write `is` to test a type.'],
  ['then', 'There is no `then`. Write `if (condition) { … }`.'],
  ['of', 'To go through a list, write `foreach (var item in items)`.'],
  ['in', 'To go through a list, write `foreach (var item in items)`; to search one, `items.Contains(item)`.'],
  [':', 'To declare a variable, write its type first: `int count = 0;`.'],
  ['=>', '`=>` starts a short function. For "at least", write `>=`.'],
]);

const STATEMENT_WORDS = ['if', 'else', 'for', 'foreach', 'while', 'switch', 'return', 'try', 'catch', 'do'];

/** Words that stand for just one thing here. */
const OPERATOR_WORDS = new Map([
  ['and', '&&'],
  ['or', '||'],
  ['mod', '%'],
  ['instanceof', 'is'],
]);

function adviceForPair(previous: Token, found: Token): Hint | undefined {
  const both = spanning(previous.span, found.span);
  if (previous.image === 'New') return { hint: 'Write `new`, in small letters.', fix: rewrite(previous.span, 'new') };
  if (previous.image === 'not') {
    const upToOperand = { start: previous.span.start, end: found.span.start };
    return { hint: 'Write `!` for "not".', fix: rewrite(upToOperand, '!', false) };
  }
  if (previous.image === '-' && found.image === '>')
    return { hint: 'Write `.` to reach a member, or `=>` for a short function.', fix: rewrite(both, '.', false) };
  if (previous.image === '<' && found.image === '>')
    return { hint: 'Write `!=` for "is not equal to".', fix: rewrite(both, '!=', false) };
  if (previous.image === ',' && /^\d{3}$/.test(found.image)) {
    const fix = likelyFix('Remove the comma', replace(both, found.image));
    return { hint: 'Write a number without commas: `1000`.', fix };
  }
  if (previous.tokenType === T.String && found.image === ':') {
    const fix = likelyFix('Write `["key"] =`', replace(both, `[${previous.image}] =`));
    return { hint: 'An entry of a dictionary is written `["key"] = value`.', fix };
  }
  if (previous.image === 'f' && found.tokenType === T.String) {
    const fix = found.image[0] === '"' ? rewrite({ start: both.start, end: found.span.start }, '$') : undefined;
    return { hint: 'To put values in text, write $"Hello {name}".', fix };
  }
  const touchesText = previous.tokenType === T.String && previous.span.end === found.span.start;
  return touchesText && found.tokenType === T.Identifier ? 'To put a quote inside text, write `\\"`.' : undefined;
}

function adviceForWord(wanted: string, previous: Token, { image, span }: Token): Hint | undefined {
  const word = image.toLowerCase();
  const hint = FOUND_HINTS.get(word);
  const between = { start: previous.span.end, end: span.end };
  if (wanted === '`in`' && (word === 'of' || word === ':'))
    return { hint: FOUND_HINTS.get('of'), fix: certainFix('Write `in`', replace(between, ' in')) };
  if (word === '=>' && wanted === '`)`') return { hint, fix: rewrite(span, '>=', false) };
  const operator = OPERATOR_WORDS.get(word);
  return operator ? { hint, fix: rewrite(span, operator) } : hint;
}

export function adviceForHabit(wanted: string, previous: Token, found: Token): Hint | undefined {
  return adviceForPair(previous, found) ?? adviceForWord(wanted, previous, found);
}

/** The reserved word that the first word of a broken statement may have been meant as: `If`, `whiel`. */
export function intendedWord({ tokenType, image }: Token): string | undefined {
  if (tokenType !== T.Identifier) return undefined;
  const lowered = image.toLowerCase();
  if (STATEMENT_WORDS.includes(lowered) || lowered === 'new') return lowered;
  return RESERVED_WORDS.has(lowered) || image.length < 5 ? undefined : closestName(image, STATEMENT_WORDS);
}

/** For `const limit = 5;`, which needs no type in JavaScript. */
export function typeOfLiteral({ tokenType, image }: Token): string | undefined {
  if (tokenType === T.String) return 'string';
  if (image === 'true' || image === 'false') return 'bool';
  if (/^\d{1,9}$/.test(image)) return 'int';
  return /^\d*\.\d+$/.test(image) ? 'double' : undefined;
}

export function spareSemicolon({ span }: Token): Advice {
  return { hint: 'Remove the `;`.', fix: certainFix('Remove the `;`', remove(span)) };
}

/** Makes a `foreach` of `for (let item of items)` and its kin. `head` is the four tokens after `for`. */
export function foreachFix(keyword: Token, [open, ...head]: readonly Token[]): Fix | undefined {
  const at = head.findIndex(({ image }) => ['in', 'of', ':'].includes(image));
  if (open.tokenType !== T.OpenParen || at < 1) return undefined;
  const edits = [replace(keyword.span, 'foreach'), replace({ ...head[at].span, start: head[at - 1].span.end }, ' in')];
  if (at === 1) edits.push(insert(head[0].span.start, 'var '));
  else if (head[0].image === 'const' || VARIABLE_WORDS.has(head[0].image)) edits.push(replace(head[0].span, 'var'));
  return certainFix('Write `foreach`', ...edits);
}

/** Puts brackets around the condition of `if score > 5 {`, where the `{` shows its end. */
export function conditionFix(tokens: readonly Token[], first: Token): Fix | undefined {
  let end = first.index;
  const goesOn = ({ tokenType, startsLine }: Token): boolean =>
    !startsLine && ![T.OpenBrace, T.Semicolon, T.CloseParen, T.End].includes(tokenType);
  while (goesOn(tokens[end])) end = indexPast(tokens[end]);
  if (end === first.index || tokens[end].tokenType !== T.OpenBrace) return undefined;
  return certainFix('Add round brackets', ...surround(spanning(first.span, tokens[end - 1].span), '(', ')'));
}

/** For `1.`, where the token at the index is the point. */
export function barePointFix(tokens: readonly Token[], index: number): Fix | undefined {
  const [number, point, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (point.tokenType !== T.Dot || !/^\d+$/.test(number?.image ?? '') || number.span.end !== point.span.start)
    return undefined;
  const isMember = next.tokenType === T.Identifier && !/^[fdm]$/i.test(next.image);
  return isMember ? undefined : certainFix(`Write \`${number.image}.0\``, insert(point.span.end, '0'));
}
