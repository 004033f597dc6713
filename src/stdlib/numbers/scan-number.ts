import { LAYOUTS, type NumberFormat } from '../../runtime/cultures/number-format.js';
import { meter } from '../../runtime/meter.js';
import { NumberStyles } from './number-styles.js';

/** A number as it was written, without its commas, spaces and symbols. */
export interface Numeral {
  readonly isNegative: boolean;
  readonly whole: string;
  readonly fraction: string;
  readonly exponent: number;
}

const DIGITS = /\d+/y;
/** Right-to-left cultures put an invisible mark before a sign. */
const EXPONENT = /e[\u061c\u200e]?[-+−]?\d+/iy;
const WHITE = /[ \t-\r]+/y;
const HEX_DIGITS = /[\da-f]+/iy;
const BINARY_DIGITS = /[01]+/y;
/** Nobody types the spaces or the minus that some cultures print, so the plain ones pass for them. */
const NO_BREAK_SPACES = /[\xa0\u202f]/g;
const TYPOGRAPHIC_MINUS = '−';
const PADDING = /\0*$/y;
/** Far past every type's range, yet still printed in plain digits. */
const MAX_EXPONENT = 1e9;

/** Reads one number, in the forms that a `NumberStyles` value allows. */
export class NumberScanner {
  #position = 0;
  #sign = '';
  #hasCurrency = false;

  constructor(
    readonly text: string,
    readonly style: number,
    readonly numbers: NumberFormat,
  ) {}

  numeral(): Numeral | undefined {
    this.#readPrefix();
    const whole = this.#readWhole();
    const fraction = this.#acceptPoint() ? this.#match(DIGITS) : '';
    const written = this.#allows(NumberStyles.AllowExponent) ? this.#readExponent() : 0;
    this.#readSuffix();
    if ((whole === '' && fraction === '') || this.#sign === '(' || !this.#isAtEnd()) return undefined;
    const exponent = Math.min(Math.max(written, -MAX_EXPONENT), MAX_EXPONENT);
    return { isNegative: this.#sign === '-', whole, fraction, exponent };
  }

  /** Hexadecimal or binary digits, as a JavaScript literal. */
  bits(): string | undefined {
    const isHex = this.#allows(NumberStyles.AllowHexSpecifier);
    this.#skipWhite(NumberStyles.AllowLeadingWhite);
    const digits = this.#match(isHex ? HEX_DIGITS : BINARY_DIGITS);
    this.#skipWhite(NumberStyles.AllowTrailingWhite);
    return digits !== '' && this.#isAtEnd() ? (isHex ? '0x' : '0b') + digits : undefined;
  }

  #readPrefix(): void {
    do {
      const spacesSign = LAYOUTS.numberNegativePattern[this.numbers.numberNegativePattern] === '- #';
      if (this.#sign === '' || this.#hasCurrency || spacesSign) this.#skipWhite(NumberStyles.AllowLeadingWhite);
    } while (this.#acceptSign(NumberStyles.AllowLeadingSign) || this.#acceptOpening() || this.#acceptCurrency());
  }

  #readWhole(): string {
    let whole = this.#match(DIGITS);
    while (whole !== '' && this.#acceptGroupSeparator()) {
      meter.tick();
      whole += this.#match(DIGITS);
    }
    return whole;
  }

  #readExponent(): number {
    const written = this.#match(EXPONENT);
    if (written === '') return 0;
    return Number(written.replace(/^\D+/, /[-−]/.test(written) ? '-' : ''));
  }

  #readSuffix(): void {
    do this.#skipWhite(NumberStyles.AllowTrailingWhite);
    while (this.#acceptSign(NumberStyles.AllowTrailingSign) || this.#acceptClosing() || this.#acceptCurrency());
  }

  #acceptPoint(): boolean {
    const { currencyDecimalSeparator, numberDecimalSeparator } = this.numbers;
    return this.#acceptSeparator(currencyDecimalSeparator, numberDecimalSeparator, NumberStyles.AllowDecimalPoint);
  }

  #acceptGroupSeparator(): boolean {
    const { currencyGroupSeparator, numberGroupSeparator, numberDecimalSeparator } = this.numbers;
    // Where a script has made both separators the same, it is the point.
    const isPoint = this.text.startsWith(numberDecimalSeparator, this.#position);
    if (isPoint && this.#allows(NumberStyles.AllowDecimalPoint)) return false;
    return this.#acceptSeparator(currencyGroupSeparator, numberGroupSeparator, NumberStyles.AllowThousands);
  }

  #acceptSeparator(ofMoney: string, plain: string, flag: number): boolean {
    if (this.#allows(NumberStyles.AllowCurrencySymbol) && this.#accept(ofMoney, flag)) return true;
    return !this.#hasCurrency && this.#accept(plain, flag);
  }

  #acceptSign(flag: number): boolean {
    if (this.#sign !== '' || !this.#allows(flag)) return false;
    const { positiveSign, negativeSign } = this.numbers;
    if (this.#accept(positiveSign, flag)) this.#sign = '+';
    else if (this.#accept(negativeSign, flag)) this.#sign = '-';
    else if (negativeSign === TYPOGRAPHIC_MINUS && this.#accept('-', flag)) this.#sign = '-';
    return this.#sign !== '';
  }

  #acceptOpening(): boolean {
    if (this.#sign !== '' || !this.#accept('(', NumberStyles.AllowParentheses)) return false;
    this.#sign = '(';
    return true;
  }

  #acceptClosing(): boolean {
    if (this.#sign !== '(' || !this.#accept(')', NumberStyles.AllowParentheses)) return false;
    this.#sign = '-';
    return true;
  }

  #acceptCurrency(): boolean {
    if (this.#hasCurrency) return false;
    return (this.#hasCurrency = this.#accept(this.numbers.currencySymbol, NumberStyles.AllowCurrencySymbol));
  }

  #allows(flag: number): boolean {
    return (this.style & flag) !== 0;
  }

  #accept(symbol: string, flag: number): boolean {
    if (!this.#allows(flag) || symbol === '') return false;
    const typed = this.text[this.#position] === ' ' ? symbol.replace(NO_BREAK_SPACES, ' ') : symbol;
    if (!this.text.startsWith(typed, this.#position)) return false;
    meter.tick(symbol.length >> 4);
    this.#position += symbol.length;
    return true;
  }

  #skipWhite(flag: number): void {
    if (this.#allows(flag)) this.#match(WHITE);
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#position;
    const found = pattern.exec(this.text)?.[0] ?? '';
    this.#position += found.length;
    return found;
  }

  #isAtEnd(): boolean {
    this.#match(PADDING);
    return this.#position === this.text.length;
  }
}
