import { INVARIANT_NUMBERS, type NumberFormat } from '../../runtime/cultures/number-format.js';
import { magnitude } from '../../runtime/decimal-rounding.js';
import { fail, ScriptException } from '../../runtime/failures.js';
import { numbersOf } from '../../runtime/format-providers.js';
import { meter } from '../../runtime/meter.js';
import { fitsIn } from '../../runtime/numeric-kinds.js';
import type { Value } from '../../runtime/value.js';
import { clockOf, FRACTION_DIGITS, TICKS_PER_DAY, ticksOfClock } from './calendar.js';
import { badPattern, type Field, formatFraction, padded, readFields, readFraction } from './pattern.js';
import { TextCursor } from './text-cursor.js';

/** The digits written for each part, by its letter in a format. */
type Parts = Partial<Record<'d' | 'h' | 'm' | 's' | 'f', string>>;
export type SpanOutcome = bigint | 'malformed' | 'overflow';

/** How often each letter may repeat. */
const WIDEST: Readonly<Record<string, number>> = { d: 8, h: 2, m: 2, s: 2, f: FRACTION_DIGITS, F: FRACTION_DIGITS };
const WRITTEN = /^(-?)(?:(\d+)|(?:(\d+)[.:])??(\d+):(\d+)(?::(\d+)(?:\.(\d+))?)?)$/;

function readSpanFields(format: string): Field[] {
  const fields = readFields(format);
  if (format.length === 1 || fields.some(({ symbol, text }) => symbol && text.length > (WIDEST[symbol] ?? 0))) {
    badPattern(
      String.raw`A TimeSpan's format takes d, h, m, s and f, and a backslash before anything else: @"hh\:mm\:ss".`,
    );
  }
  return fields;
}

export function formatSpan(span: bigint, format: string, provider?: Value): string {
  const days = magnitude(span) / TICKS_PER_DAY;
  const { hour, minute, second, fraction } = clockOf(magnitude(span));
  const sign = span < 0n ? '-' : '';
  const rest = `:${padded(minute, 2)}:${padded(second, 2)}`;
  const decimals = `.${padded(fraction, FRACTION_DIGITS)}`;
  const localized = (text: string): string => text.replace('.', () => numbersOf(provider).numberDecimalSeparator);
  switch (format) {
    case '':
    case 'c':
    case 't':
    case 'T':
      return `${sign}${days ? `${days}.` : ''}${padded(hour, 2)}${rest}${fraction ? decimals : ''}`;
    case 'g':
      return `${sign}${days ? `${days}:` : ''}${hour}${rest}${localized(decimals.replace(/\.?0*$/, ''))}`;
    case 'G':
      return `${sign}${days}:${padded(hour, 2)}${rest}${localized(decimals)}`;
  }
  const amounts: Readonly<Record<string, number | bigint>> = { d: days, h: hour, m: minute, s: second };
  const parts = readSpanFields(format).map(({ symbol, text }) => {
    if (!symbol) return text;
    return symbol in amounts ? padded(amounts[symbol], text.length) : formatFraction(fraction, text);
  });
  meter.allocateString(parts.reduce((length, part) => length + part.length, 0));
  return parts.join('');
}

function spanOfParts({ d = '0', h = '0', m = '0', s = '0', f = '' }: Parts, isNegative = false): SpanOutcome {
  const time = ticksOfClock({ hour: Number(h), minute: Number(m), second: Number(s), fraction: readFraction(f) });
  if (time === undefined || f.length > FRACTION_DIGITS || !fitsIn('int', Number(d))) return 'overflow';
  const size = BigInt(Number(d)) * TICKS_PER_DAY + time;
  const span = isNegative ? -size : size;
  return fitsIn('long', span) ? span : 'overflow';
}

/** Reads `d`, or `h:m` with days before it and seconds after it if need be. */
export function readSpan(text: string, numbers = INVARIANT_NUMBERS): SpanOutcome {
  meter.tick(4 + (text.length >> 4));
  const match = WRITTEN.exec(text.trim().replace(numbers.numberDecimalSeparator, '.'));
  if (!match) return 'malformed';
  const [, sign, daysAlone, d = daysAlone, h, m, s, f] = match;
  // .NET takes the first of three numbers for days once it is too large for hours.
  const startsWithDays = d === undefined && s !== undefined && f === undefined && Number(h) > 23;
  return spanOfParts(startsWithDays ? { d: h, h: m, m: s } : { d, h, m, s, f }, sign === '-');
}

export function readSpanExact(text: string, format: string, numbers: NumberFormat): SpanOutcome {
  if (/^[ctT]$/.test(format)) return readSpan(text);
  if (/^[gG]$/.test(format)) return readSpan(text, numbers);
  const cursor = new TextCursor(text);
  const parts: Parts = {};
  for (const { symbol, text: run } of readSpanFields(format)) {
    if (symbol) {
      const most = run.length === 1 && 'dhms'.includes(symbol) ? WIDEST[symbol] : run.length;
      const digits = cursor.digits(symbol === 'F' ? 0 : run.length, most);
      if (digits === undefined) return 'malformed';
      parts[symbol.toLowerCase() as keyof Parts] = digits;
    } else if (!cursor.accept(run)) {
      return 'malformed';
    }
  }
  return cursor.isAtEnd ? spanOfParts(parts) : 'malformed';
}

/** Unlike `DateTime`'s, this `TryParseExact` forgives a faulty format. */
export function tryReadSpanExact(text: string, format: string, numbers: NumberFormat): SpanOutcome {
  try {
    return readSpanExact(text, format, numbers);
  } catch (failure) {
    if (failure instanceof ScriptException) return 'malformed';
    throw failure;
  }
}

export function spanOrFail(outcome: SpanOutcome, text: string): bigint {
  if (typeof outcome === 'bigint') return outcome;
  const hint = 'Write it as hours:minutes:seconds, like 1:30:00, or use TimeSpan.TryParse.';
  if (outcome === 'malformed')
    fail('FormatException', `String '${text}' was not recognized as a valid TimeSpan.`, hint);
  const reason = 'at least one of the numeric components is out of range or contains too many digits';
  return fail('OverflowException', `The TimeSpan string '${text}' could not be parsed because ${reason}.`, hint);
}
