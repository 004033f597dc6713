export const INTEGER_RANGES = {
  sbyte: [-128n, 127n],
  byte: [0n, 255n],
  short: [-32768n, 32767n],
  ushort: [0n, 65535n],
  char: [0n, 65535n],
  int: [-2147483648n, 2147483647n],
  uint: [0n, 4294967295n],
  long: [-9223372036854775808n, 9223372036854775807n],
  ulong: [0n, 18446744073709551615n],
} as const;

export type IntegerKind = keyof typeof INTEGER_RANGES;
export type RealKind = 'float' | 'double';
export type NumericKind = IntegerKind | RealKind | 'decimal';

export function isIntegerKind(kind: NumericKind): kind is IntegerKind {
  return kind in INTEGER_RANGES;
}

/** Whether values of this kind are held as bigint. */
export function isWide(kind: NumericKind): boolean {
  return kind === 'long' || kind === 'ulong';
}

export function fitsIn(kind: IntegerKind, value: number | bigint): boolean {
  const [lowest, highest] = INTEGER_RANGES[kind];
  return value >= lowest && value <= highest;
}

export function valueCountOf(kind: IntegerKind): bigint {
  const [lowest, highest] = INTEGER_RANGES[kind];
  return highest - lowest + 1n;
}
