import { didYouMean } from '../../../../diagnostics/suggest.js';
import { fail } from '../../../../runtime/failures.js';

const LONGEST_QUOTE = 60;
const LONGEST_SETTING = 500;

export function quoted(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

/** A browser ignores a word that it does not know, which leaves the writer guessing. */
export function oneOf<Choice extends string>(name: string, written: string | null, choices: readonly Choice[]): Choice {
  const text = settingText(name, written).toLowerCase();
  if (choices.includes(text as Choice)) return text as Choice;
  const message = `${name} cannot be ${quoted(written ?? '')}. The choices are ${choices.map(quoted).join(', ')}.`;
  return fail('ArgumentException', message, didYouMean(text, choices));
}

/** Short enough for Skia's parsers and their caches. */
export function settingText(name: string, written: string | null): string {
  if (written === null) fail('ArgumentNullException', `${name} cannot be null.`);
  if (written.length > LONGEST_SETTING) {
    fail('ArgumentException', `${name} can have at most ${LONGEST_SETTING} characters, and has ${written.length}.`);
  }
  return written.trim();
}

export const FILL_RULES = ['nonzero', 'evenodd'] as const;
export type FillRule = (typeof FILL_RULES)[number];
