// Reads dates and times as people and programs commonly write them. Where the order is in doubt, the culture decides.
import { type DateFormat, DAY_NAMES, INVARIANT_DATES } from '../../runtime/cultures/date-format.js';
import { meter } from '../../runtime/meter.js';
import { TICKS_PER_SECOND } from './calendar.js';
import { inEnglish } from './in-english.js';
import { expandYear, hasDate, readOffset, type WrittenTime } from './written-time.js';

/** No date is this long, and the patterns below search. */
const MAX_LENGTH = 200;
const LAST_DAY = 31;
const CLOCK =
  /(?:(?<=\d ?)t ?|(?<![\d:+]))(\d\d?)(?: ?: ?(\d\d?)(?: ?: ?(\d\d?)(?:[.,](\d+))?)?(?![\d:])|(?= ?[ap]m\b))/;
const ISO_START = /^\d{4}-\d\d-\d\dt\d/;
const HALF_OF_DAY = /(?<![a-z])([ap])m\b/;
const UTC = /(?<![a-z])(?:z|gmt)(?![a-z])/;
const OFFSET = /^ ?([-+])(\d\d?)(?::(\d\d?)|(\d\d))?(?![\d:])/;
/** A date that has an offset but no time. A minus counts only where it cannot be one of the date's hyphens. */
const DATE_WITH_OFFSET = /^([^:]+?)(?= ?\+| -\d\d:?\d\d ?$|-\d\d:\d\d ?$)/;
const DATE_PART = /(\d+|[a-z]+)(?: ?[-/.])?[ ,]*/y;

type DateOrders = Readonly<Record<string, readonly ('year' | 'month' | 'day')[]>>;

/** What each part means, by the shape of them all: `N` is a short number, `Y` a long one, and `M` a month's name. */
const DATE_ORDERS: DateOrders = {
  '': [],
  NN: ['month', 'day'],
  MN: ['month', 'day'],
  NM: ['day', 'month'],
  YN: ['year', 'month'],
  YM: ['year', 'month'],
  NY: ['month', 'year'],
  MY: ['month', 'year'],
  NNN: ['month', 'day', 'year'],
  NNY: ['month', 'day', 'year'],
  MNN: ['month', 'day', 'year'],
  MNY: ['month', 'day', 'year'],
  NMN: ['day', 'month', 'year'],
  NMY: ['day', 'month', 'year'],
  YNN: ['year', 'month', 'day'],
  YMN: ['year', 'month', 'day'],
  YNM: ['year', 'day', 'month'],
  MYN: ['month', 'year', 'day'],
  NYM: ['day', 'year', 'month'],
};

const DAY_FIRST_ORDERS: DateOrders = {
  ...DATE_ORDERS,
  NN: ['day', 'month'],
  NNN: ['day', 'month', 'year'],
  NNY: ['day', 'month', 'year'],
};

const YEAR_FIRST_ORDERS: DateOrders = { ...DATE_ORDERS, NNN: ['year', 'month', 'day'], NMN: ['year', 'month', 'day'] };

function ordersOf({ shortDatePattern }: DateFormat): DateOrders {
  const first = /[dMy]/.exec(shortDatePattern)?.[0];
  if (first === 'y') return YEAR_FIRST_ORDERS;
  return first === 'd' ? DAY_FIRST_ORDERS : DATE_ORDERS;
}

function indexOfName(names: readonly string[], word: string): number {
  return names.findIndex((name) => word === name.toLowerCase() || word === name.slice(0, 3).toLowerCase());
}

/** Fills in the date from what is left of the text, and says whether all of that made sense. */
function readDate(text: string, written: WrittenTime, dates: DateFormat): boolean {
  const values: number[] = [];
  let shape = '';
  for (DATE_PART.lastIndex = 0; DATE_PART.lastIndex < text.length;) {
    const part = DATE_PART.exec(text)?.[1];
    if (part === undefined) return false;
    const month = indexOfName(INVARIANT_DATES.monthNames, part) + 1;
    const weekday = indexOfName(DAY_NAMES, part);
    if (weekday >= 0 && written.weekday === undefined) {
      written.weekday = weekday;
    } else if (month > 0 || /^\d/.test(part)) {
      shape += month > 0 ? 'M' : part.length > 2 ? 'Y' : 'N';
      values.push(month || Number(part));
    } else {
      return false;
    }
  }
  const order = ordersOf(dates)[shape === 'NMN' && values[0] > LAST_DAY ? 'YMN' : shape];
  const { yearsAhead } = dates;
  order?.forEach((name, index) => {
    const value = values[index];
    if (name !== 'year') written[name] = value;
    else written.year = shape[index] === 'N' ? expandYear(value, yearsAhead) : value - yearsAhead;
  });
  return order !== undefined;
}

/** Fills in an offset at the start of the text, if there is one, and gives the rest. */
function takeOffset(text: string, written: WrittenTime): string {
  const [whole = '', sign, hours, minutes, joinedMinutes] = OFFSET.exec(text) ?? [];
  written.offset = sign ? readOffset(sign, hours, minutes ?? joinedMinutes) : undefined;
  return written.offset === undefined ? text : text.slice(whole.length);
}

/** Fills in the time of day and the offset, and gives the rest of the text. */
function takeClock(text: string, written: WrittenTime): string {
  const date = DATE_WITH_OFFSET.exec(text)?.[0];
  if (date && !HALF_OF_DAY.test(date)) return date + takeOffset(text.slice(date.length), written);
  const clock = CLOCK.exec(text);
  if (!clock) return text;
  const [whole, hour, minute = '0', second = '0', decimals = '0'] = clock;
  written.hour = Number(hour);
  written.minute = Number(minute);
  written.second = Number(second);
  written.fraction = Math.round(Number(`0.${decimals}`) * Number(TICKS_PER_SECOND));
  const after = text.slice(clock.index + whole.length).replace(HALF_OF_DAY, (_, half: string) => {
    written.isAfternoon = half === 'p';
    return '';
  });
  return `${text.slice(0, clock.index)} ${takeOffset(after.trimStart(), written)}`;
}

export function readFreeForm(text: string, dates: DateFormat): WrittenTime | undefined {
  meter.tick(16 + (text.length >> 4));
  const trimmed = text.trim();
  if (trimmed.length > MAX_LENGTH) return undefined;
  const tidy = trimmed.replace(/\s+/g, ' ').toLowerCase();
  // ISO 8601 is the same in every culture.
  const culture = ISO_START.test(tidy) ? INVARIANT_DATES : dates;
  const written: WrittenTime = {};
  let rest = takeClock(culture === INVARIANT_DATES ? tidy : inEnglish(tidy, culture), written);
  if (written.offset === undefined && UTC.test(rest)) {
    written.offset = 0;
    written.isUtc = true;
    rest = rest.replace(UTC, ' ');
  }
  if (!readDate(rest.replace(/^[ ,]+/, ''), written, culture)) return undefined;
  return hasDate(written) || written.hour !== undefined ? written : undefined;
}
