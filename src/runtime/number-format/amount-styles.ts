// The formats with a fixed number of decimals, as a culture has them: `F`, `N`, `C` and `P`.
import { LAYOUTS, type NumberFormat } from '../cultures/number-format.js';
import { meter } from '../meter.js';
import type { Separators } from './standard-formats.js';

export interface AmountStyle extends Separators {
  readonly decimals: number;
  /** The power of ten by which it multiplies. */
  readonly shift: number;
  readonly symbol: string;
  readonly negativeSign: string;
  /** As in `LAYOUTS`. */
  readonly positive: string;
  readonly negative: string;
}

function plainStyle(numbers: NumberFormat, groupSizes: readonly number[], negative: string): AmountStyle {
  return {
    point: numbers.numberDecimalSeparator,
    group: numbers.numberGroupSeparator,
    groupSizes,
    decimals: numbers.numberDecimalDigits,
    shift: 0,
    symbol: '',
    negativeSign: numbers.negativeSign,
    positive: '#',
    negative,
  };
}

function styleWithSymbol(numbers: NumberFormat, kind: 'currency' | 'percent'): AmountStyle {
  return {
    point: numbers[`${kind}DecimalSeparator`],
    group: numbers[`${kind}GroupSeparator`],
    groupSizes: numbers[`${kind}GroupSizes`],
    decimals: numbers[`${kind}DecimalDigits`],
    shift: kind === 'percent' ? 2 : 0,
    symbol: numbers[`${kind}Symbol`],
    negativeSign: numbers.negativeSign,
    positive: LAYOUTS[`${kind}PositivePattern`][numbers[`${kind}PositivePattern`]],
    negative: LAYOUTS[`${kind}NegativePattern`][numbers[`${kind}NegativePattern`]],
  };
}

export function amountStyleOf(letter: string, numbers: NumberFormat): AmountStyle | undefined {
  switch (letter.toUpperCase()) {
    case 'F':
      return plainStyle(numbers, [], '-#');
    case 'N':
      return plainStyle(
        numbers,
        numbers.numberGroupSizes,
        LAYOUTS.numberNegativePattern[numbers.numberNegativePattern],
      );
    case 'C':
      return styleWithSymbol(numbers, 'currency');
    case 'P':
      return styleWithSymbol(numbers, 'percent');
    default:
      return undefined;
  }
}

/** Puts the sign and the symbol round the digits. */
export function dress(digits: string, isNegative: boolean, style: AmountStyle): string {
  let text = '';
  for (const mark of isNegative ? style.negative : style.positive) {
    if (mark === '#') text += digits;
    else if (mark === '-') text += style.negativeSign;
    else text += mark === '$' || mark === '%' ? style.symbol : mark;
  }
  meter.allocateString(text.length, text.length - digits.length);
  return text;
}
