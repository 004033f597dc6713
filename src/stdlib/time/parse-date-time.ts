import type { DateFormat } from '../../runtime/cultures/date-format.js';
import { fail, failArgument } from '../../runtime/failures.js';
import { defineEnum } from '../../types/define.js';
import { type CalendarDate, dateOf, isInCalendar, TICKS_PER_DAY } from './calendar.js';
import { DateTime } from './date-time.js';
import type { Layout } from './format-date.js';
import { offsetTicks } from './local-zone.js';
import { readExact } from './read-exact.js';
import { readFreeForm } from './read-free-form.js';
import { hasDate, ticksOfWritten, type WrittenTime } from './written-time.js';

export const DateTimeStyles = {
  None: 0,
  AllowLeadingWhite: 1,
  AllowTrailingWhite: 2,
  AllowInnerWhite: 4,
  AllowWhiteSpaces: 7,
  NoCurrentDateDefault: 8,
  AdjustToUniversal: 16,
  AssumeLocal: 32,
  AssumeUniversal: 64,
  RoundtripKind: 128,
} as const;

export const DateTimeStylesType = defineEnum('DateTimeStyles', DateTimeStyles, {
  doc: 'How `DateTime.Parse` treats spaces and time zones. `RoundtripKind` keeps a UTC time in UTC.',
  namespace: 'System.Globalization',
  isFlags: true,
});

const { AdjustToUniversal, AssumeLocal, AssumeUniversal, RoundtripKind } = DateTimeStyles;
const ALL_STYLES = 2 * RoundtripKind - 1;

function checkStyles(styles: number, parameterName: string): void {
  const refuse = (message: string): never => failArgument('ArgumentException', parameterName, message);
  if (styles & ~ALL_STYLES) refuse('An undefined DateTimeStyles value is being used.');
  if (styles & AssumeLocal && styles & AssumeUniversal) refuse('AssumeLocal and AssumeUniversal do not go together.');
  if (styles & RoundtripKind && styles & (AssumeLocal | AssumeUniversal | AdjustToUniversal)) {
    refuse('RoundtripKind does not go with AssumeLocal, AssumeUniversal or AdjustToUniversal.');
  }
}

export function todayFor(written: WrittenTime, styles: number): CalendarDate {
  if (styles & DateTimeStyles.NoCurrentDateDefault && !hasDate(written)) return dateOf(0n);
  const now = DateTime.utcNow();
  return dateOf((styles & AssumeUniversal ? now : now.toLocal()).ticks);
}

/** As in .NET, a time with a zone becomes local time unless the styles say otherwise. */
export function toDateTime(written: WrittenTime | undefined, styles: number): DateTime | undefined {
  const ticks = written && ticksOfWritten(written, () => todayFor(written, styles));
  if (!written || ticks === undefined || !isInCalendar(ticks)) return undefined;
  const offset = written.offset ?? (styles & AssumeUniversal ? 0 : undefined);
  if (offset === undefined) {
    if (!(styles & AssumeLocal)) return new DateTime(ticks, 'Unspecified');
    const local = new DateTime(ticks, 'Local');
    return styles & AdjustToUniversal ? local.toUniversal() : local;
  }
  const utcTicks = ticks - offsetTicks(offset);
  const utc = new DateTime(utcTicks, 'Utc');
  const staysUtc = styles & AdjustToUniversal || (styles & RoundtripKind && written.isUtc);
  if (!staysUtc) return utc.toLocal();
  // A time on the calendar's first day wraps round, since it stands for a time of day alone.
  if (utcTicks < 0n) return utc.withTicks(utcTicks + TICKS_PER_DAY);
  return isInCalendar(utcTicks) ? utc : undefined;
}

/** Makes a value of one type from what was written, or gives undefined. */
export type Resolver<T> = (written: WrittenTime, styles: number) => T | undefined;

export function tryParseTime<T>(
  resolve: Resolver<T>,
  text: string | null,
  dates: DateFormat,
  styles: number = DateTimeStyles.None,
): T | undefined {
  checkStyles(styles, 'styles');
  const written = text === null ? undefined : readFreeForm(text, dates);
  return written && resolve(written, styles);
}

export const tryParseDateTime = (text: string | null, dates: DateFormat): DateTime | undefined =>
  tryParseTime(toDateTime, text, dates);

export function tryParseExactTime<T>(
  resolve: Resolver<T>,
  text: string | null,
  formats: readonly (string | null)[],
  layoutOf: (format: string) => Layout,
  styles: number,
): T | undefined {
  checkStyles(styles, 'style');
  const spacing = {
    leading: (styles & DateTimeStyles.AllowLeadingWhite) !== 0,
    inner: (styles & DateTimeStyles.AllowInnerWhite) !== 0,
    trailing: (styles & DateTimeStyles.AllowTrailingWhite) !== 0,
  };
  for (const format of formats) {
    const written = text && format ? readExact(text, layoutOf(format), spacing) : undefined;
    const time = written && resolve(format === 'U' ? { ...written, offset: 0, isUtc: true } : written, styles);
    if (time !== undefined) return time;
  }
  return undefined;
}

export function notADateTime(text: string): never {
  const hint = 'Write it like 2024-03-09 18:30, or use DateTime.TryParse.';
  return fail('FormatException', `String '${text}' was not recognized as a valid DateTime.`, hint);
}
