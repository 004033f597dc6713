import { type DateFormat, INVARIANT_DATES } from './date-format.js';
import { INVARIANT_NUMBERS, type NumberFormat } from './number-format.js';

/** Where a culture's formats come from. Each is asked for only when it is first needed. */
export interface CultureSource {
  /** Like `de-DE`; empty for the invariant culture. */
  readonly name: string;
  numbers(): NumberFormat;
  dates(): DateFormat;
}

/** A `CultureInfo`. */
export class Culture {
  #numbers: NumberFormat | undefined;
  #dates: DateFormat | undefined;

  constructor(
    readonly source: CultureSource,
    readonly isReadOnly: boolean,
  ) {}

  get name(): string {
    return this.source.name;
  }

  get language(): string {
    return this.name.split('-', 1)[0];
  }

  get numbers(): NumberFormat {
    return (this.#numbers ??= this.isReadOnly ? this.source.numbers() : this.source.numbers().copy(false));
  }

  set numbers(numbers: NumberFormat) {
    this.#numbers = numbers;
  }

  get dates(): DateFormat {
    return (this.#dates ??= this.isReadOnly ? this.source.dates() : this.source.dates().copy(false));
  }

  set dates(dates: DateFormat) {
    this.#dates = dates;
  }

  copy(isReadOnly: boolean): Culture {
    const copy = new Culture(this.source, isReadOnly);
    copy.#numbers = this.#numbers?.copy(isReadOnly);
    copy.#dates = this.#dates?.copy(isReadOnly);
    return copy;
  }
}

export const INVARIANT_CULTURE = new Culture(
  { name: '', numbers: () => INVARIANT_NUMBERS, dates: () => INVARIANT_DATES },
  true,
);
