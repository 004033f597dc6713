// Habits from other languages, and what to write here.
import { closestName } from '../diagnostics/suggest.js';
import { T, type Token } from '../lexer/tokens.js';
import { RESERVED_WORDS } from '../lexer/words.js';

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

export function hintForHabit(previous: Token, found: Token): string | undefined {
  if (previous.image === 'New') return 'Write `new`, in small letters.';
  if (previous.image === 'not') return 'Write `!` for "not".';
  if (previous.image === '-' && found.image === '>')
    return 'Write `.` to reach a member, or `=>` for a short function.';
  if (previous.image === '<' && found.image === '>') return 'Write `!=` for "is not equal to".';
  if (previous.image === ',' && /^\d{3}$/.test(found.image)) return 'Write a number without commas: `1000`.';
  if (previous.tokenType === T.String && found.image === ':')
    return 'An entry of a dictionary is written `["key"] = value`.';
  if (previous.image === 'f' && found.tokenType === T.String) return 'To put values in text, write $"Hello {name}".';
  const touchesText = previous.tokenType === T.String && previous.span.end === found.span.start;
  if (touchesText && found.tokenType === T.Identifier) return 'To put a quote inside text, write `\\"`.';
  return FOUND_HINTS.get(found.image.toLowerCase());
}

/** The reserved word that the first word of a broken statement may have been meant as: `If`, `whiel`. */
export function intendedWord({ tokenType, image }: Token): string | undefined {
  if (tokenType !== T.Identifier) return undefined;
  const lowered = image.toLowerCase();
  if (STATEMENT_WORDS.includes(lowered) || lowered === 'new') return lowered;
  return RESERVED_WORDS.has(lowered) || image.length < 5 ? undefined : closestName(image, STATEMENT_WORDS);
}
