// `Intl` shows a culture's names and patterns only in use, so these are read off sample dates.
import { DateFormat } from '../../runtime/cultures/date-format.js';
import { hasFourDayWeeks } from './regions.js';
import { WEEK_RULES } from './weeks.js';

type Options = Intl.DateTimeFormatOptions;

/** Each of its parts has one digit, which shows whether the culture pads it. */
const SAMPLE = Date.UTC(2031, 2, 4, 9, 6, 7);
const AFTERNOON = Date.UTC(2031, 2, 4, 15);
const MONTHS = Array.from({ length: 12 }, (_, month) => Date.UTC(2031, month, 4));
/** From a Sunday on. */
const DAYS = Array.from({ length: 7 }, (_, day) => Date.UTC(2031, 2, 2 + day));
/** Thailand counts years from the Buddha. */
const BUDDHIST_YEARS_AHEAD = 543;

interface WeekInfo {
  /** 1 is Monday, and 7 is Sunday. */
  readonly firstDay: number;
}

function weekInfoOf(locale: Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?(): WeekInfo }): WeekInfo | undefined {
  return locale.getWeekInfo?.() ?? locale.weekInfo;
}

/** Letters that could pass for parts of a date go in quotes. */
const quoted = (literal: string): string => literal.replace(/[\p{sc=Latin}\p{sc=Cyrillic}]+/gu, "'$&'");

class Sampler {
  constructor(
    readonly name: string,
    readonly calendar: string,
  ) {}

  #format(options: Options): Intl.DateTimeFormat {
    return new Intl.DateTimeFormat(this.name, {
      ...options,
      calendar: this.calendar,
      numberingSystem: 'latn',
      timeZone: 'UTC',
    });
  }

  /** One part of each of these times, in a format that may have others. */
  parts(type: string, times: readonly number[], options: Options): string[] {
    const format = this.#format(options);
    return times.map((time) => format.formatToParts(time).find((part) => part.type === type)?.value ?? '');
  }

  monthsAlone(month: 'long' | 'short'): string[] {
    const format = this.#format({ month });
    // For Greek, `Intl` gives the form that stands alone only beside a year.
    const isGreek = this.name.startsWith('el');
    const names = isGreek ? this.parts('month', MONTHS, { month, year: 'numeric' }) : MONTHS.map(format.format);
    return [...names, ''];
  }

  monthsBesideDay(month: 'long' | 'short'): string[] {
    const names = this.parts('month', MONTHS, { month, day: 'numeric' });
    return /^\d+$/.test(names[0]) ? this.monthsAlone(month) : [...names, ''];
  }

  pattern(options: Options): string {
    const format = this.#format(options);
    const hourLetter = format.resolvedOptions().hour12 ? 'h' : 'H';
    const letters: Readonly<Record<string, string>> = {
      month: 'M',
      day: 'd',
      hour: hourLetter,
      minute: 'm',
      second: 's',
    };
    const fixed: Readonly<Record<string, string>> = { year: 'yyyy', weekday: 'dddd', dayPeriod: 'tt', era: 'g' };
    const fields = format.formatToParts(SAMPLE).map(({ type, value }) => {
      if (type === 'month' && !/^\d+$/.test(value)) return 'MMMM';
      return fixed[type] ?? letters[type]?.repeat(value.length) ?? quoted(value);
    });
    return fields.join('');
  }
}

/** What stands between the first two of these parts. */
function separatorIn(pattern: string, letters: string): string | undefined {
  return new RegExp(`[${letters}]+([^${letters}]+)[${letters}]`).exec(pattern)?.[1];
}

export function dateFormatFor(locale: Intl.Locale): DateFormat {
  const likely = locale.maximize();
  const isBuddhist = likely.language === 'th';
  const sampler = new Sampler(locale.baseName, isBuddhist ? 'buddhist' : 'gregory');
  const dates = new DateFormat();
  dates.dayNames = sampler.parts('weekday', DAYS, { weekday: 'long', day: 'numeric', month: 'long' });
  dates.abbreviatedDayNames = sampler.parts('weekday', DAYS, { weekday: 'short' });
  dates.shortestDayNames = dates.abbreviatedDayNames.map((name) =>
    likely.language === 'en' ? name.slice(0, 2) : name,
  );
  dates.monthNames = sampler.monthsAlone('long');
  dates.abbreviatedMonthNames = sampler.monthsAlone('short');
  dates.monthGenitiveNames = sampler.monthsBesideDay('long');
  dates.abbreviatedMonthGenitiveNames = sampler.monthsBesideDay('short');
  [dates.amDesignator, dates.pmDesignator] = sampler.parts('dayPeriod', [SAMPLE, AFTERNOON], {
    timeStyle: 'short',
    hour12: true,
  });
  [dates.eraName] = sampler.parts('era', [SAMPLE], { era: 'short', year: 'numeric' });
  dates.yearsAhead = isBuddhist ? BUDDHIST_YEARS_AHEAD : 0;

  dates.shortDatePattern = sampler.pattern({ dateStyle: 'short' });
  dates.longDatePattern = sampler.pattern({ dateStyle: 'full' });
  dates.shortTimePattern = sampler.pattern({ timeStyle: 'short' });
  dates.longTimePattern = sampler.pattern({ timeStyle: 'medium' });
  dates.monthDayPattern = sampler.pattern({ month: 'long', day: 'numeric' });
  dates.yearMonthPattern = sampler.pattern({ year: 'numeric', month: 'long' });
  dates.dateSeparator = separatorIn(dates.shortDatePattern, 'dMy') ?? '/';
  dates.timeSeparator = separatorIn(dates.longTimePattern, 'Hhms') === '.' ? '.' : ':';
  // In a pattern, `/` stands for the whole separator.
  dates.shortDatePattern = dates.shortDatePattern.replaceAll('\u200f/', '/');

  dates.firstDayOfWeek = (weekInfoOf(likely)?.firstDay ?? 7) % 7;
  dates.calendarWeekRule = WEEK_RULES.indexOf(hasFourDayWeeks(likely.region ?? '?') ? 'FirstFourDayWeek' : 'FirstDay');
  return dates.copy(true);
}
