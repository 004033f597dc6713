import { failArgument } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import { defineEnum } from '../../types/define.js';
import { requireNonNegative } from '../numbers/argument-checks.js';
import { findText, findUnit } from './find.js';
import { asText, type CharOrText } from './units.js';
import { anyOfOrWhiteSpace, trim } from './white-space.js';

const OPTIONS = { None: 0, RemoveEmptyEntries: 1, TrimEntries: 2 };
const BYTES_PER_PART = 32;

export const StringSplitOptionsType = defineEnum('StringSplitOptions', OPTIONS, {
  doc: 'Whether `Split` trims its parts, and whether it leaves out empty ones. Combine them with `|`.',
  namespace: 'System',
  isFlags: true,
});

/** Finds where the next separator starts and ends. */
type Finder = (text: string, from: number) => readonly [start: number, end: number] | undefined;

function oneSeparator(value: CharOrText | null): Finder {
  const separator = asText(value ?? '');
  return (text, from) => {
    const start = separator === '' ? -1 : findText(text, separator, from);
    return start < 0 ? undefined : [start, start + separator.length];
  };
}

function anyCharacter(units: readonly number[] | null): Finder {
  const isSeparator = anyOfOrWhiteSpace(units);
  return (text, from) => {
    const start = findUnit(text, isSeparator, from);
    return start < 0 ? undefined : [start, start + 1];
  };
}

function anyText(separators: readonly (string | null)[] | null): Finder {
  if (separators === null || separators.length === 0) return anyCharacter(null);
  return (text, from) => {
    for (let start = from; start < text.length; start++) {
      for (const separator of separators) {
        meter.tick(1 + ((separator?.length ?? 0) >> 4));
        if (separator && text.startsWith(separator, start)) return [start, start + separator.length];
      }
    }
    return undefined;
  };
}

function split(text: string, findSeparator: Finder, most: number, options: number): string[] {
  requireNonNegative('count', most);
  if (options < 0 || options > (OPTIONS.RemoveEmptyEntries | OPTIONS.TrimEntries)) {
    failArgument('ArgumentException', 'options', 'Value of flags is invalid.');
  }
  const tidy = (part: string): string => (options & OPTIONS.TrimEntries ? trim(part) : part);
  const isKept = (part: string): boolean => part !== '' || !(options & OPTIONS.RemoveEmptyEntries);
  const parts: string[] = [];
  let from = 0;
  for (let found = most > 1 ? findSeparator(text, 0) : undefined; found; found = findSeparator(text, from)) {
    const part = tidy(text.slice(from, found[0]));
    if (isKept(part)) {
      // The last part takes all the rest.
      if (parts.length === most - 1) break;
      meter.allocateItems(parts.length + 1, 1, BYTES_PER_PART);
      parts.push(part);
    }
    from = found[1];
  }
  const rest = tidy(text.slice(from));
  if (most > 0 && isKept(rest)) parts.push(rest);
  return parts;
}

function splitters<S>(type: string, options: string, finderOf: (separator: S) => Finder): MemberDeclaration[] {
  return [
    method(
      `string[] Split(${type} separator, ${options})`,
      'The parts between the separators.',
      (text: string, separator: S, how: number) => split(text, finderOf(separator), Infinity, how),
    ),
    method(
      `string[] Split(${type} separator, int count, StringSplitOptions options = StringSplitOptions.None)`,
      'At most `count` parts, of which the last holds all the rest.',
      (text: string, separator: S, most: number, how: number) => split(text, finderOf(separator), most, how),
    ),
  ];
}

export function splitMembers(): MemberDeclaration[] {
  const required = 'StringSplitOptions options';
  const optional = `${required} = StringSplitOptions.None`;
  return [
    method(
      'string[] Split(params char[]? separator)',
      'The parts between any of these characters, or between white space if none is given.',
      (text: string, units: number[] | null) => split(text, anyCharacter(units), Infinity, OPTIONS.None),
    ),
    ...splitters('char', optional, oneSeparator),
    ...splitters('string?', optional, oneSeparator),
    ...splitters('char[]?', required, anyCharacter),
    ...splitters('string[]?', required, anyText),
  ];
}
