// Reads the custom formats of dates, times and lengths of time, for both writing and parsing.
import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { FRACTION_DIGITS } from './calendar.js';

/** A run of one character, like `yyyy`, or text that was quoted or escaped, which has no `symbol`. */
export interface Field {
  readonly symbol?: string;
  readonly text: string;
}

const BYTES_PER_FIELD = 64;

export function badPattern(hint: string): never {
  return fail('FormatException', 'Input string was not in a correct format.', hint);
}

function readQuoted(pattern: string, start: number): { text: string; end: number } {
  const quote = pattern[start];
  let text = '';
  for (let index = start + 1; index < pattern.length; index++) {
    meter.tick();
    if (pattern[index] === quote) return { text, end: index + 1 };
    if (pattern[index] === '\\') index++;
    text += pattern[index];
  }
  return fail('FormatException', `Cannot find a matching quote character for the character '${quote}'.`);
}

export function readFields(pattern: string): Field[] {
  meter.allocate(pattern.length * BYTES_PER_FIELD);
  const fields: Field[] = [];
  for (let index = 0; index < pattern.length;) {
    meter.tick();
    const symbol = pattern[index];
    let end = index + 1;
    if (symbol === "'" || symbol === '"') {
      const quoted = readQuoted(pattern, index);
      fields.push({ text: quoted.text });
      end = quoted.end;
    } else if (symbol === '\\') {
      fields.push({ text: pattern[end++] ?? badPattern('A format cannot end with a backslash.') });
    } else if (symbol === '%') {
      const text = pattern[end++] ?? symbol;
      if (`%\\'"`.includes(text))
        badPattern('In a format, % goes before a lone letter. Write \\% for the sign itself.');
      fields.push({ symbol: text, text });
    } else {
      while (pattern[end] === symbol) end++;
      if ('fF'.includes(symbol) && end - index > FRACTION_DIGITS) badPattern('A second has at most seven decimals.');
      fields.push({ symbol, text: pattern.slice(index, end) });
    }
    index = end;
  }
  return fields;
}

export const padded = (value: number | bigint, width: number): string => String(value).padStart(width, '0');

/** The decimals of a second for a run of `f`, or of `F`, which leaves out final zeros. */
export function formatFraction(fraction: number, run: string): string {
  const digits = padded(fraction, FRACTION_DIGITS).slice(0, run.length);
  return run[0] === 'F' ? digits.replace(/0+$/, '') : digits;
}

/** The ticks in the decimals of a second. Further decimals are dropped. */
export function readFraction(digits = ''): number {
  return Number(digits.slice(0, FRACTION_DIGITS).padEnd(FRACTION_DIGITS, '0'));
}
