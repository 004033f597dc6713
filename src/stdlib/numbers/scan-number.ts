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
const EXPONENT = /e[-+]?\d+/iy;
const WHITE = /[ \t-\r]+/y;
const HEX_DIGITS = /[\da-f]+/iy;
const BINARY_DIGITS = /[01]+/y;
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
  ) {}

  numeral(): Numeral | undefined {
    this.#readPrefix();
    const whole = this.#readWhole();
    const fraction = this.#accept('.', NumberStyles.AllowDecimalPoint) ? this.#match(DIGITS) : '';
    const written = this.#allows(NumberStyles.AllowExponent) ? Number(this.#match(EXPONENT).slice(1)) : 0;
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
      if (this.#sign === '' || this.#hasCurrency) this.#skipWhite(NumberStyles.AllowLeadingWhite);
    } while (
      this.#acceptSign('+-', NumberStyles.AllowLeadingSign) ||
      this.#acceptSign('(', NumberStyles.AllowParentheses) ||
      this.#acceptCurrency()
    );
  }

  #readWhole(): string {
    let whole = this.#match(DIGITS);
    while (whole !== '' && this.#accept(',', NumberStyles.AllowThousands)) {
      meter.tick();
      whole += this.#match(DIGITS);
    }
    return whole;
  }

  #readSuffix(): void {
    do this.#skipWhite(NumberStyles.AllowTrailingWhite);
    while (this.#acceptSign('+-', NumberStyles.AllowTrailingSign) || this.#acceptClosing() || this.#acceptCurrency());
  }

  #acceptSign(signs: string, flag: number): boolean {
    const next = this.text[this.#position];
    if (this.#sign !== '' || !signs.includes(next) || !this.#accept(next, flag)) return false;
    this.#sign = next;
    return true;
  }

  #acceptClosing(): boolean {
    if (this.#sign !== '(' || !this.#accept(')', NumberStyles.AllowParentheses)) return false;
    this.#sign = '-';
    return true;
  }

  #acceptCurrency(): boolean {
    if (this.#hasCurrency) return false;
    return (this.#hasCurrency = this.#accept('¤', NumberStyles.AllowCurrencySymbol));
  }

  #allows(flag: number): boolean {
    return (this.style & flag) !== 0;
  }

  #accept(character: string, flag: number): boolean {
    if (!this.#allows(flag) || this.text[this.#position] !== character) return false;
    this.#position++;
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
