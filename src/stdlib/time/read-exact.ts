// Reads a date or time that must follow a given format.
import { meter } from '../../runtime/meter.js';
import { abbreviate, DAY_NAMES, MONTH_NAMES } from './calendar.js';
import { ERA, expandFormat } from './format-date.js';
import { type Field, readFields, readFraction } from './pattern.js';
import { TextCursor } from './text-cursor.js';
import { expandYear, readOffset, type WrittenTime } from './written-time.js';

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
    switch (run[0]) {
      case 'y':
        return count > 2 ? this.#set('year', this.#number(count, count)) : this.#readShortYear(count);
      case 'M':
        return this.#set('month', count > 2 ? this.#name(MONTH_NAMES, count, 1) : this.#number(count));
      case 'd':
        return count > 2
          ? this.#set('weekday', this.#name(DAY_NAMES, count, 0))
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
      case 't':
        this.written.isAfternoon = this.cursor.accept('PM'.slice(0, count), ANY_CASE);
        return this.written.isAfternoon || this.cursor.accept('AM'.slice(0, count), ANY_CASE);
      case 'g':
        return this.cursor.accept(ERA, ANY_CASE) || this.cursor.accept('AD', ANY_CASE);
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

  #readShortYear(count: number): boolean {
    const year = this.#number(count);
    return year !== undefined && this.#set('year', expandYear(year));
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

  #name(names: readonly string[], count: number, first: number): number | undefined {
    const index = names.findIndex((name) => this.cursor.accept(count === 3 ? abbreviate(name) : name, ANY_CASE));
    return index < 0 ? undefined : first + index;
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

export function readExact(text: string, format: string, spacing: Spacing): WrittenTime | undefined {
  meter.tick(text.length >> 4);
  const fields = readFields(trimFor(spacing, expandFormat(format)));
  const reader = new ExactReader(new TextCursor(trimFor(spacing, text)), spacing);
  if (!reader.readAll(fields)) return undefined;
  const { written } = reader;
  if (fields.some(({ symbol }) => symbol === 'h')) {
    if (Number(written.hour) > 12) return undefined;
    written.isAfternoon ??= false;
  } else if (written.hour !== undefined && written.isAfternoon === written.hour < 12) {
    return undefined;
  }
  return format === 'U' ? { ...written, offset: 0, isUtc: true } : written;
}
