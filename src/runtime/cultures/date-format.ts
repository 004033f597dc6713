export const DAY_NAMES = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'] as const;
/** .NET leaves room for calendars with a thirteenth month. */
const MONTH_NAMES = 'January,February,March,April,May,June,July,August,September,October,November,December,'.split(',');

const shortened = (names: readonly string[], length: number): string[] => names.map((name) => name.slice(0, length));

/** A `DateTimeFormatInfo`, with its names. A new one is the invariant culture's. */
export class DateFormat {
  isReadOnly = false;
  dayNames: readonly string[] = DAY_NAMES;
  abbreviatedDayNames: readonly string[] = shortened(DAY_NAMES, 3);
  shortestDayNames: readonly string[] = shortened(DAY_NAMES, 2);
  monthNames: readonly string[] = MONTH_NAMES;
  abbreviatedMonthNames: readonly string[] = shortened(MONTH_NAMES, 3);
  /** The forms that stand beside a day's number. */
  monthGenitiveNames: readonly string[] = this.monthNames;
  abbreviatedMonthGenitiveNames: readonly string[] = this.abbreviatedMonthNames;
  amDesignator = 'AM';
  pmDesignator = 'PM';
  eraName = 'A.D.';
  /** How far the culture's count of years is ahead of the Gregorian one. */
  yearsAhead = 0;

  dateSeparator = '/';
  timeSeparator = ':';
  shortDatePattern = 'MM/dd/yyyy';
  longDatePattern = 'dddd, dd MMMM yyyy';
  shortTimePattern = 'HH:mm';
  longTimePattern = 'HH:mm:ss';
  monthDayPattern = 'MMMM dd';
  yearMonthPattern = 'yyyy MMMM';
  #fullDateTimePattern: string | undefined;

  firstDayOfWeek = 0;
  calendarWeekRule = 0;

  get fullDateTimePattern(): string {
    return this.#fullDateTimePattern ?? `${this.longDatePattern} ${this.longTimePattern}`;
  }

  set fullDateTimePattern(pattern: string) {
    this.#fullDateTimePattern = pattern;
  }

  copy(isReadOnly: boolean): DateFormat {
    const copy = Object.assign(new DateFormat(), this, { isReadOnly });
    copy.#fullDateTimePattern = this.#fullDateTimePattern;
    return copy;
  }
}

export const INVARIANT_DATES = new DateFormat().copy(true);
