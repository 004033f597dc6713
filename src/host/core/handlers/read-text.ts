import { INTEGER_RANGES, isIntegerKind, type NumericKind } from '../../../runtime/numeric-kinds.js';
import type { Value } from '../../../runtime/value.js';
import { NumberStyles } from '../../../stdlib/numbers/number-styles.js';
import { tryParseNumber } from '../../../stdlib/numbers/parse-number.js';
import { BoolType, StringType } from '../../../types/core-types.js';
import type { Type } from '../../../types/type.js';
import type { Store } from '../store/store.js';

/** Reads a value of one type from what a person typed. */
export interface TextReader {
  /** Ends the sentence "It must be…". */
  readonly wanted: string;
  /** Undefined if the text is no such value. */
  read(text: string): Value;
}

/** Reads a value from one of a command's words. */
export interface WordReader {
  readonly wanted: string;
  /** Goes before the parameter's name in the command's usage. */
  readonly prefix?: string;
  read(word: string, store: Store): Value;
}

const TRUTHS = Object.entries({ yes: true, no: false, on: true, off: false, true: true, false: false });

function choiceReader(choices: Iterable<[string, Value]>, wanted?: string): TextReader {
  const byName = new Map([...choices].map(([name, value]) => [name.toLowerCase(), value]));
  return {
    wanted: wanted ?? `one of ${[...byName.keys()].join(', ')}`,
    read: (text) => byName.get(text.toLowerCase()),
  };
}

function numberReader(kind: NumericKind): TextReader {
  if (isIntegerKind(kind)) {
    const wanted = INTEGER_RANGES[kind][0] === 0n ? 'a whole number, 0 or more' : 'a whole number';
    return { wanted, read: (text) => tryParseNumber(kind, text) };
  }
  return {
    wanted: 'a number',
    read(text) {
      // Without thousands separators, which would read 1,5 as 15.
      const value = tryParseNumber(kind, text, NumberStyles.Float);
      return typeof value === 'number' && !Number.isFinite(value) ? undefined : value;
    },
  };
}

/** For text, numbers, `bool` and enums. */
export function textReaderOf({ nonNullable: type }: Type): TextReader | undefined {
  if (type === StringType) return { wanted: 'text', read: (text) => text };
  if (type === BoolType) return choiceReader(TRUTHS, 'yes or no');
  const { enumeration } = type.definition.options;
  if (enumeration) return choiceReader(enumeration.values);
  return type.numeric && numberReader(type.numeric);
}
