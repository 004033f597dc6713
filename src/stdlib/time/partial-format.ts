import { INVARIANT_DATES } from '../../runtime/cultures/date-format.js';
import { datesOf } from '../../runtime/format-providers.js';
import type { Value } from '../../runtime/value.js';
import { type Expander, expandFormat, layOutMoment } from './format-date.js';
import { badPattern, readFields } from './pattern.js';

interface PartialRules {
  readonly typeName: string;
  readonly defaultFormat: string;
  /** The one-letter formats that mean what they do for a `DateTime`. */
  readonly sharedLetters: string;
  readonly roundTrip: string;
  readonly rfc1123: string;
  /** The letters of custom formats that stand for parts which it lacks. */
  readonly missingParts: string;
}

/** The formats of a type that is only a date, or only a time of day. */
export class PartialFormat {
  constructor(readonly rules: PartialRules) {}

  readonly expand: Expander = (format, dates) => {
    const { typeName, sharedLetters, roundTrip, rfc1123 } = this.rules;
    if (format.length > 1 || sharedLetters.includes(format)) return expandFormat(format, dates);
    if (!'oOrR'.includes(format)) badPattern(`"${format}" is no format for a ${typeName}.`);
    return { pattern: format.toLowerCase() === 'o' ? roundTrip : rfc1123, dates: INVARIANT_DATES };
  };

  readonly write = (ticks: bigint, format: string, provider?: Value): string => {
    const { typeName, defaultFormat, missingParts } = this.rules;
    const layout = this.expand(format || defaultFormat, datesOf(provider));
    const missing = readFields(layout.pattern).find(({ symbol }) => symbol && missingParts.includes(symbol));
    if (missing)
      badPattern(`A ${typeName} has nothing to show for "${missing.symbol}". M is the month, and m the minute.`);
    return layOutMoment({ ticks, offset: 0, kind: 'Unspecified' }, layout);
  };
}
