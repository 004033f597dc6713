/** The layouts between which each `…Pattern` chooses. `#` is the number, `$` or `%` the symbol, and `-` the sign. */
export const LAYOUTS = {
  numberNegativePattern: '(#)|-#|- #|#-|# -'.split('|'),
  currencyPositivePattern: '$#|#$|$ #|# $'.split('|'),
  currencyNegativePattern: '($#)|-$#|$-#|$#-|(#$)|-#$|#-$|#$-|-# $|-$ #|# $-|$ #-|$ -#|#- $|($ #)|(# $)|$- #'.split(
    '|',
  ),
  percentPositivePattern: '# %|#%|%#|% #'.split('|'),
  percentNegativePattern: '-# %|-#%|-%#|%-#|%#-|#-%|#%-|-% #|# %-|% #-|% -#|#- %'.split('|'),
} as const;

/** A `NumberFormatInfo`, with its names. A new one is the invariant culture's. */
export class NumberFormat {
  isReadOnly = false;
  negativeSign = '-';
  positiveSign = '+';
  naNSymbol = 'NaN';
  positiveInfinitySymbol = 'Infinity';
  negativeInfinitySymbol = '-Infinity';

  numberDecimalDigits = 2;
  numberDecimalSeparator = '.';
  numberGroupSeparator = ',';
  numberGroupSizes: readonly number[] = [3];
  numberNegativePattern = 1;

  currencySymbol = '¤';
  currencyDecimalDigits = 2;
  currencyDecimalSeparator = '.';
  currencyGroupSeparator = ',';
  currencyGroupSizes: readonly number[] = [3];
  currencyPositivePattern = 0;
  currencyNegativePattern = 0;

  percentSymbol = '%';
  perMilleSymbol = '‰';
  percentDecimalDigits = 2;
  percentDecimalSeparator = '.';
  percentGroupSeparator = ',';
  percentGroupSizes: readonly number[] = [3];
  percentPositivePattern = 0;
  percentNegativePattern = 0;

  copy(isReadOnly: boolean): NumberFormat {
    return Object.assign(new NumberFormat(), this, { isReadOnly });
  }
}

export const INVARIANT_NUMBERS = new NumberFormat().copy(true);
