import { type DateFormat, INVARIANT_DATES } from '../../runtime/cultures/date-format.js';
import { meter } from '../../runtime/meter.js';
import { type CalendarDate, clockOf, type ClockTime, dateOf, dayOfWeek } from './calendar.js';
import { badPattern, type Field, formatFraction, padded, readFields } from './pattern.js';

/** All that a format can show, whichever type holds it. */
export interface Moment {
  readonly ticks: bigint;
  /** Minutes ahead of UTC. */
  readonly offset: number;
  /** `K` shows a `Local` moment's offset, Z for `Utc`, and nothing otherwise. */
  readonly kind: 'Unspecified' | 'Utc' | 'Local';
}

/** These are for programs to read, and so the same in every culture. */
const FIXED_PATTERNS: Readonly<Record<string, string>> = {
  o: "yyyy-MM-dd'T'HH:mm:ss.fffffffK",
  r: "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
  s: "yyyy-MM-dd'T'HH:mm:ss",
  u: "yyyy-MM-dd HH:mm:ss'Z'",
};

const CULTURE_PATTERNS: Readonly<Record<string, (dates: DateFormat) => string>> = {
  d: (dates) => dates.shortDatePattern,
  D: (dates) => dates.longDatePattern,
  f: (dates) => `${dates.longDatePattern} ${dates.shortTimePattern}`,
  F: (dates) => dates.fullDateTimePattern,
  g: (dates) => `${dates.shortDatePattern} ${dates.shortTimePattern}`,
  G: (dates) => `${dates.shortDatePattern} ${dates.longTimePattern}`,
  m: (dates) => dates.monthDayPattern,
  t: (dates) => dates.shortTimePattern,
  T: (dates) => dates.longTimePattern,
  U: (dates) => dates.fullDateTimePattern,
  y: (dates) => dates.yearMonthPattern,
};

/** A custom format, and the culture in which it is meant. */
export interface Layout {
  readonly pattern: string;
  readonly dates: DateFormat;
}

export type Expander = (format: string, dates: DateFormat) => Layout;

/** What a one-letter format stands for. Any longer format is itself. */
export function expandFormat(format: string, dates: DateFormat): Layout {
  if (format.length > 1) return { pattern: format, dates };
  const letter = 'MORY'.includes(format) ? format.toLowerCase() : format;
  if (letter in FIXED_PATTERNS) return { pattern: FIXED_PATTERNS[letter], dates: INVARIANT_DATES };
  if (letter in CULTURE_PATTERNS) return { pattern: CULTURE_PATTERNS[letter](dates), dates };
  return badPattern(`"${format}" is no format for a date. Try "yyyy-MM-dd HH:mm", or "%d" for one part alone.`);
}

export function formatOffset(offset: number, count: number): string {
  const size = Math.abs(offset);
  const hours = (offset < 0 ? '-' : '+') + padded(Math.floor(size / 60), Math.min(count, 2));
  return count > 2 ? `${hours}:${padded(size % 60, 2)}` : hours;
}

/** A month's name takes another form in some languages, where the nearest `d` on either side is a day's number. */
function isBesideDay(fields: readonly Field[], index: number): boolean {
  const isDayNumberTowards = (step: number): boolean => {
    let at = index;
    for (; fields[at] && fields[at].symbol !== 'd'; at += step) meter.tick();
    return fields[at]?.text.length <= 2;
  };
  return isDayNumberTowards(-1) || isDayNumberTowards(1);
}

function monthNamesFor(fields: readonly Field[], index: number, dates: DateFormat): readonly string[] {
  const isShort = fields[index].text.length === 3;
  if (isBesideDay(fields, index)) return isShort ? dates.abbreviatedMonthGenitiveNames : dates.monthGenitiveNames;
  return isShort ? dates.abbreviatedMonthNames : dates.monthNames;
}

function repeated(text: string, count: number): string {
  if (count === 1) return text;
  meter.allocateString(text.length * count);
  return text.repeat(count);
}

function formatRun(run: string, moment: Moment, date: CalendarDate, clock: ClockTime, dates: DateFormat): string {
  const count = run.length;
  const short = (value: number): string => padded(value, Math.min(count, 2));
  switch (run[0]) {
    case 'y': {
      const year = date.year + dates.yearsAhead;
      return padded(count > 2 ? year : year % 100, count);
    }
    case 'M':
      return short(date.month);
    case 'd':
      if (count <= 2) return short(date.day);
      return (count === 3 ? dates.abbreviatedDayNames : dates.dayNames)[dayOfWeek(moment.ticks)];
    case '/':
      return repeated(dates.dateSeparator, count);
    case ':':
      return repeated(dates.timeSeparator, count);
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
      return (clock.hour < 12 ? dates.amDesignator : dates.pmDesignator).slice(0, count > 1 ? undefined : 1);
    case 'g':
      return dates.eraName;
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
export function formatMoment(moment: Moment, format: string, dates = INVARIANT_DATES): string {
  return layOutMoment(moment, expandFormat(format || 'G', dates));
}

export function layOutMoment(moment: Moment, { pattern, dates }: Layout): string {
  const date = dateOf(moment.ticks);
  const clock = clockOf(moment.ticks);
  const parts: string[] = [];
  const fields = readFields(pattern);
  for (let index = 0; index < fields.length; index++) {
    meter.tick();
    const { symbol, text } = fields[index];
    let part = text;
    if (symbol === 'M' && text.length > 2) part = monthNamesFor(fields, index, dates)[date.month - 1];
    else if (symbol) part = formatRun(text, moment, date, clock, dates);
    if (part !== '') parts.push(part);
    // A fraction that is left out takes its point with it.
    else if (symbol === 'F') parts.push((parts.pop() ?? '').replace(/\.$/, ''));
  }
  meter.allocateString(parts.reduce((length, part) => length + part.length, 0));
  return parts.join('');
}
