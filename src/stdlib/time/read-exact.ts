// Reads a date or time that must follow a given format.
import type { DateFormat } from '../../runtime/cultures/date-format.js';
import { meter } from '../../runtime/meter.js';
import type { Layout } from './format-date.js';
import { type Field, readFields, readFraction } from './pattern.js';
import { TextCursor } from './text-cursor.js';
import { expandYear, monthNamesOf, readOffset, type WrittenTime } from './written-time.js';

/** Where the text may have spaces that its format does not. */
export interface Spacing {
  readonly leading: boolean;
  readonly inner: boolean;
  readonly trailing: boolean;
}

type NumericPart = Exclude<keyof WrittenTime, 'isAfternoon' | 'isUtc'>;

const WHITE = /\s*/y;
const OFFSETS = [/([-+])(\d\d?)/y, /([-+])(\d\d)/y, /([-+])(\d\d?):?(\d\d)/y];
const ANY_CASE = { ignoresCase: true };

class ExactReader {
  readonly written: WrittenTime = {};

  constructor(
    readonly cursor: TextCursor,
    readonly spacing: Spacing,
    readonly dates: DateFormat,
  ) {}

  readAll(fields: readonly Field[]): boolean {
    for (let index = 0; index < fields.length; index++) {
      meter.tick();
      const { symbol, text } = fields[index];
      if (this.spacing.inner) this.cursor.match(WHITE);
      if (text === '.' && fields[index + 1]?.symbol === 'F') {
        // A fraction that is left out takes its point with it.
        if (!this.cursor.accept('.')) index++;
      } else if (!(symbol ? this.#readRun(text) : this.#readLiteral(text))) {
        return false;
      }
    }
    return this.cursor.isAtEnd;
  }

  #readRun(run: string): boolean {
    const count = run.length;
    const { dates } = this;
    switch (run[0]) {
      case 'y':
        return this.#readYear(count);
      case 'M':
        return this.#set('month', count > 2 ? this.#month(count) : this.#number(count));
      case 'd':
        return count > 2
          ? this.#set('weekday', this.#name(count === 3 ? dates.abbreviatedDayNames : dates.dayNames))
          : this.#set('day', this.#number(count));
      case 'H':
      case 'h':
        return this.#set('hour', this.#number(Math.min(count, 2)));
      case 'm':
        return this.#set('minute', this.#number(Math.min(count, 2)));
      case 's':
        return this.#set('second', this.#number(Math.min(count, 2)));
      case 'f':
      case 'F': {
        const digits = this.cursor.digits(run[0] === 'f' ? count : 0, count);
        return digits !== undefined && this.#set('fraction', readFraction(digits));
      }
      case 't': {
        const halves = [dates.amDesignator, dates.pmDesignator];
        const half = this.#name(count > 1 ? halves : halves.map((name) => name.slice(0, 1)));
        this.written.isAfternoon = half === 1;
        return half !== undefined;
      }
      case '/':
      case ':': {
        const separator = run[0] === '/' ? dates.dateSeparator : dates.timeSeparator;
        return [...run].every((plain) => this.#readLiteral(separator) || this.#readLiteral(plain));
      }
      case 'g':
        return this.cursor.accept(dates.eraName, ANY_CASE) || this.cursor.accept('AD', ANY_CASE);
      case 'z':
        return this.#readOffset(count);
      case 'Z':
        return this.#readUtc('Z') || this.#readUtc('GMT');
      case 'K':
        return this.#readUtc('Z') || !this.cursor.match(/(?=[-+])/y) || this.#readOffset(3);
      default:
        return this.#readLiteral(run);
    }
  }

  #readLiteral(text: string): boolean {
    if (!this.spacing.inner) return this.cursor.accept(text);
    return text.split(' ').every((word) => this.cursor.match(WHITE) && this.cursor.accept(word));
  }

  #readYear(count: number): boolean {
    const { yearsAhead } = this.dates;
    const year = this.#number(count, Math.max(count, 2));
    if (year === undefined) return false;
    return this.#set('year', count > 2 ? year - yearsAhead : expandYear(year, yearsAhead));
  }

  #readOffset(count: number): boolean {
    const match = this.cursor.match(OFFSETS[Math.min(count, 3) - 1]);
    return match !== null && this.#set('offset', readOffset(match[1], match[2], match[3]));
  }

  #readUtc(mark: string): boolean {
    if (!this.cursor.accept(mark, ANY_CASE)) return false;
    this.written.isUtc = true;
    return this.#set('offset', 0);
  }

  #number(least: number, most = 2): number | undefined {
    const digits = this.cursor.digits(least, most);
    return digits === undefined ? undefined : Number(digits);
  }

  #month(count: number): number | undefined {
    const index = this.#name(monthNamesOf(this.dates, count === 3));
    return index === undefined ? undefined : (index % 12) + 1;
  }

  /** The longest name that fits, since one can be the start of another. */
  #name(names: readonly string[]): number | undefined {
    const longestFirst = [...names.keys()].sort((a, b) => names[b].length - names[a].length);
    return longestFirst.find((index) => this.cursor.accept(names[index], ANY_CASE));
  }

  /** A part that comes twice must agree with itself. */
  #set(part: NumericPart, value: number | undefined): boolean {
    return value !== undefined && (this.written[part] ??= value) === value;
  }
}

function trimFor(spacing: Spacing, text: string): string {
  const started = spacing.leading ? text.trimStart() : text;
  return spacing.trailing ? started.trimEnd() : started;
}

export function readExact(text: string, { pattern, dates }: Layout, spacing: Spacing): WrittenTime | undefined {
  meter.tick(text.length >> 4);
  const fields = readFields(trimFor(spacing, pattern));
  const reader = new ExactReader(new TextCursor(trimFor(spacing, text)), spacing, dates);
  if (!reader.readAll(fields)) return undefined;
  const { written } = reader;
  if (fields.some(({ symbol }) => symbol === 'h')) {
    if (Number(written.hour) > 12) return undefined;
    written.isAfternoon ??= false;
  } else if (written.hour !== undefined && written.isAfternoon === written.hour < 12) {
    return undefined;
  }
  return written;
}
