import type { Span } from '../diagnostics/source-file.js';
import type { Findings } from './findings.js';

export type NumberValue =
  | { readonly kind: 'integer'; readonly value: bigint; readonly suffix: '' | 'u' | 'l' | 'ul' }
  | { readonly kind: 'real'; readonly digits: string; readonly type: 'float' | 'double' | 'decimal' };

/** Takes in any letters that touch the number, so that `5px` is one mistake. A dot counts only before a digit. */
export const NUMBER_PATTERN = /0[xXbB]\w*|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]\d)?\w*/;

const INTEGER = /^(0x[\da-f_]*[\da-f]|0b[01_]*[01]|\d(?:[\d_]*\d)?)(u?l?|lu)$/;
const REAL = /^([\d_.]+(?:e[-+]?\d[\d_]*)?)([fdm]?)$/;
const MISPLACED_UNDERSCORE = /_(?![\d_])/;
const REAL_TYPES = { f: 'float', d: 'double', m: 'decimal', '': 'double' } as const;

/** No number type comes near this, and converting a megabyte of digits is slow. */
const MOST_CHARACTERS = 2000;

function valueOf(written: string): NumberValue | undefined {
  const integer = INTEGER.exec(written);
  if (integer) {
    const suffix = (integer[2] === 'lu' ? 'ul' : integer[2]) as '' | 'u' | 'l' | 'ul';
    return { kind: 'integer', value: BigInt(integer[1].replaceAll('_', '')), suffix };
  }
  const real = REAL.exec(written);
  if (!real || MISPLACED_UNDERSCORE.test(written)) return undefined;
  return { kind: 'real', digits: real[1].replaceAll('_', ''), type: REAL_TYPES[real[2] as keyof typeof REAL_TYPES] };
}

export function readNumber(image: string, span: Span, findings: Findings): NumberValue | undefined {
  if (image.length > MOST_CHARACTERS) {
    findings.add('bad-number', span, 'This number has too many digits.', 'To keep them all, put them in quotes.');
    return undefined;
  }
  const value = valueOf(image.toLowerCase());
  if (!value) {
    const hint = 'Numbers look like `42`, `1.5` or `0xFF`, and a name cannot start with a digit.';
    findings.add('bad-number', span, `\`${image}\` is not a number.`, hint);
  }
  return value;
}
