import { meter } from '../../runtime/meter.js';
import {
  abbreviate,
  type CalendarDate,
  clockOf,
  type ClockTime,
  dateOf,
  DAY_NAMES,
  dayOfWeek,
  MONTH_NAMES,
} from './calendar.js';
import { badPattern, formatFraction, padded, readFields } from './pattern.js';

/** All that a format can show, whichever type holds it. */
export interface Moment {
  readonly ticks: bigint;
  /** Minutes ahead of UTC. */
  readonly offset: number;
  /** `K` shows a `Local` moment's offset, Z for `Utc`, and nothing otherwise. */
  readonly kind: 'Unspecified' | 'Utc' | 'Local';
}

const STANDARD_PATTERNS: Readonly<Record<string, string>> = {
  d: 'MM/dd/yyyy',
  D: 'dddd, dd MMMM yyyy',
  f: 'dddd, dd MMMM yyyy HH:mm',
  F: 'dddd, dd MMMM yyyy HH:mm:ss',
  g: 'MM/dd/yyyy HH:mm',
  G: 'MM/dd/yyyy HH:mm:ss',
  m: 'MMMM dd',
  o: "yyyy-MM-dd'T'HH:mm:ss.fffffffK",
  r: "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
  s: "yyyy-MM-dd'T'HH:mm:ss",
  t: 'HH:mm',
  T: 'HH:mm:ss',
  u: "yyyy-MM-dd HH:mm:ss'Z'",
  U: 'dddd, dd MMMM yyyy HH:mm:ss',
  y: 'yyyy MMMM',
};

export const ERA = 'A.D.';

/** The custom format that a one-letter format stands for. Any longer format is itself. */
export function expandFormat(format: string): string {
  if (format.length > 1) return format;
  const pattern = STANDARD_PATTERNS['MORY'.includes(format) ? format.toLowerCase() : format];
  return (
    pattern ?? badPattern(`"${format}" is no format for a date. Try "yyyy-MM-dd HH:mm", or "%d" for one part alone.`)
  );
}

function formatOffset(offset: number, count: number): string {
  const size = Math.abs(offset);
  const hours = (offset < 0 ? '-' : '+') + padded(Math.floor(size / 60), Math.min(count, 2));
  return count > 2 ? `${hours}:${padded(size % 60, 2)}` : hours;
}

function formatRun(run: string, moment: Moment, date: CalendarDate, clock: ClockTime): string {
  const count = run.length;
  const short = (value: number): string => padded(value, Math.min(count, 2));
  const named = (name: string): string => (count === 3 ? abbreviate(name) : name);
  switch (run[0]) {
    case 'y':
      return padded(count > 2 ? date.year : date.year % 100, count);
    case 'M':
      return count > 2 ? named(MONTH_NAMES[date.month - 1]) : short(date.month);
    case 'd':
      return count > 2 ? named(DAY_NAMES[dayOfWeek(moment.ticks)]) : short(date.day);
    case 'H':
      return short(clock.hour);
    case 'h':
      return short(clock.hour % 12 || 12);
    case 'm':
      return short(clock.minute);
    case 's':
      return short(clock.second);
    case 'f':
    case 'F':
      return formatFraction(clock.fraction, run);
    case 't':
      return (clock.hour < 12 ? 'AM' : 'PM').slice(0, count);
    case 'g':
      return ERA;
    case 'z':
      return formatOffset(moment.offset, count);
    case 'K':
      if (moment.kind === 'Unspecified') return '';
      return (moment.kind === 'Utc' ? 'Z' : formatOffset(moment.offset, 3)).repeat(count);
    default:
      return run;
  }
}

/** Writes a moment in a standard or custom format. */
export function formatMoment(moment: Moment, format: string): string {
  const date = dateOf(moment.ticks);
  const clock = clockOf(moment.ticks);
  const parts: string[] = [];
  for (const { symbol, text } of readFields(expandFormat(format || 'G'))) {
    meter.tick();
    const part = symbol ? formatRun(text, moment, date, clock) : text;
    if (part !== '') parts.push(part);
    // A fraction that is left out takes its point with it.
    else if (symbol === 'F') parts.push((parts.pop() ?? '').replace(/\.$/, ''));
  }
  meter.allocateString(parts.reduce((length, part) => length + part.length, 0));
  return parts.join('');
}
