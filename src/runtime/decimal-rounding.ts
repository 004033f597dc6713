/** In the order of .NET's `MidpointRounding`. The last three apply to every fraction, not just to a half. */
export const ROUNDING_MODES = ['ToEven', 'AwayFromZero', 'ToZero', 'ToNegativeInfinity', 'ToPositiveInfinity'] as const;

export type RoundingMode = (typeof ROUNDING_MODES)[number];

const powersOfTen: bigint[] = [];
const doublePowersOfTen: number[] = [];

export function tenTo(exponent: number): bigint {
  return (powersOfTen[exponent] ??= 10n ** BigInt(exponent));
}

/** `10 ** n` can miss the nearest double by a bit; reading the literal cannot. */
export function doubleTenTo(exponent: number): number {
  return (doublePowersOfTen[exponent] ??= Number(`1e${exponent}`));
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The divisor must be positive. */
export function divideRounding(dividend: bigint, divisor: bigint, mode: RoundingMode = 'ToEven'): bigint {
  const truncated = dividend / divisor;
  const twiceRest = 2n * magnitude(dividend % divisor);
  if (twiceRest === 0n) return truncated;
  const outward = dividend < 0n ? truncated - 1n : truncated + 1n;
  switch (mode) {
    case 'ToEven':
      return twiceRest > divisor || (twiceRest === divisor && truncated % 2n !== 0n) ? outward : truncated;
    case 'AwayFromZero':
      return twiceRest >= divisor ? outward : truncated;
    case 'ToZero':
      return truncated;
    case 'ToNegativeInfinity':
      return dividend < 0n ? outward : truncated;
    case 'ToPositiveInfinity':
      return dividend < 0n ? truncated : outward;
  }
}

export function roundHalfToEven(value: number): number {
  const halfUp = Math.round(value);
  if (halfUp - value !== 0.5 || halfUp % 2 === 0) return halfUp;
  return halfUp - 1;
}
