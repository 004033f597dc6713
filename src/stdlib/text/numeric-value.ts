const ROMAN_NUMERALS = {
  first: 0x2160,
  last: 0x217f,
  values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 50, 100, 500, 1000],
};

const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/** -1 for anything but a decimal digit, of any script. */
export function decimalDigitValue(code: number): number {
  if (!isDigit(code)) return -1;
  // Each script's ten digits stand in a row.
  let zero = code;
  while (isDigit(zero - 1)) zero--;
  return (code - zero) % 10;
}

/** JavaScript has no table of these, but most numerals, like ½, ² and ⑳, have a plain form in digits. */
export function numericValue(code: number): number {
  const character = String.fromCodePoint(code);
  if (!/\p{N}/u.test(character)) return -1;
  if (isDigit(code)) return decimalDigitValue(code);
  const { first, last, values } = ROMAN_NUMERALS;
  if (code >= first && code <= last) return values[(code - first) % values.length];
  const [, numerator = '-1', denominator = '1'] = /(\d+)(?:⁄(\d+))?/.exec(character.normalize('NFKC')) ?? [];
  return Number(numerator) / Number(denominator);
}

/** Also for a digit that is raised, circled or the like. */
export function digitValue(code: number): number {
  const plain = String.fromCodePoint(code).normalize('NFKC');
  return /^\(?\d[.,)]?$/.test(plain) ? numericValue(code) : decimalDigitValue(code);
}
