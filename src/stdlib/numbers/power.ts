// JavaScript's `**` can miss by one bit even in plain cases, so that 10 ** -4 prints as 0.00009999999999999999.
// Whole powers are therefore worked out in twice a double's precision.

/** A number held as a double plus what that double leaves over. */
type Pair = readonly [high: number, low: number];

const SPLITTER = 2 ** 27 + 1;
/** Within these sizes, no step below overflows or loses its low part. */
const SAFE = { least: 1e-290, most: 1e290 };

function split(value: number): Pair {
  const spread = SPLITTER * value;
  const high = spread - (spread - value);
  return [high, value - high];
}

function multiply([a, aRest]: Pair, [b, bRest]: Pair): Pair {
  const product = a * b;
  const [aHigh, aLow] = split(a);
  const [bHigh, bLow] = split(b);
  const roundingError = aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
  const rest = roundingError + (a * bRest + aRest * b);
  const high = product + rest;
  return [high, rest - (high - product)];
}

function reciprocal(value: Pair): number {
  const estimate = 1 / value[0];
  const [high, low] = multiply(value, [estimate, 0]);
  return estimate + estimate * (1 - high - low);
}

function wholePower(base: number, exponent: number): number {
  let result: Pair = [1, 0];
  let square: Pair = [base, 0];
  for (let bits = Math.abs(exponent); bits > 0; bits >>>= 1) {
    if (bits & 1) result = multiply(result, square);
    if (bits > 1) square = multiply(square, square);
  }
  return exponent < 0 ? reciprocal(result) : result[0];
}

/** `Math.Pow`. */
export function power(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  const estimate = base ** exponent;
  const size = Math.abs(estimate);
  const canRefine = exponent === (exponent | 0) && size > SAFE.least && size < SAFE.most;
  return canRefine ? wholePower(base, exponent) : estimate;
}
