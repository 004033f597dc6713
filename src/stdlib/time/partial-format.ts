import { expandFormat, formatMoment } from './format-date.js';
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

  readonly expand = (format: string): string => {
    const { typeName, sharedLetters, roundTrip, rfc1123 } = this.rules;
    if (format.length > 1 || sharedLetters.includes(format)) return expandFormat(format);
    if (format.toLowerCase() === 'o') return roundTrip;
    return format.toLowerCase() === 'r' ? rfc1123 : badPattern(`"${format}" is no format for a ${typeName}.`);
  };

  readonly write = (ticks: bigint, format: string): string => {
    const { typeName, defaultFormat, missingParts } = this.rules;
    const pattern = this.expand(format || defaultFormat);
    const missing = readFields(pattern).find(({ symbol }) => symbol && missingParts.includes(symbol));
    if (missing)
      badPattern(`A ${typeName} has nothing to show for "${missing.symbol}". M is the month, and m the minute.`);
    return formatMoment({ ticks, offset: 0, kind: 'Unspecified' }, pattern);
  };
}
