import { meter } from '../../runtime/meter.js';

export type UnitTest = (unit: number) => boolean;

const WHITE_SPACE = /\p{White_Space}/u;

/** Unlike JavaScript's, .NET's white space has U+0085 and lacks U+FEFF. */
export function isWhiteSpace(unit: number): boolean {
  if (unit < 0x80) return unit === 0x20 || (unit >= 0x09 && unit <= 0x0d);
  return WHITE_SPACE.test(String.fromCharCode(unit));
}

/** A test for these characters or, as `Trim` and `Split` have it, for white space if there are none. */
export function anyOfOrWhiteSpace(units: readonly number[] | null): UnitTest {
  return units === null || units.length === 0 ? isWhiteSpace : anyOf(units);
}

export function anyOf(units: readonly number[]): UnitTest {
  meter.tick(units.length);
  const set = new Set(units);
  return (unit) => set.has(unit);
}

export function trimStart(text: string, isTrimmed: UnitTest = isWhiteSpace): string {
  let start = 0;
  for (; start < text.length && isTrimmed(text.charCodeAt(start)); start++) meter.tick();
  return text.slice(start);
}

export function trimEnd(text: string, isTrimmed: UnitTest = isWhiteSpace): string {
  let end = text.length;
  for (; end > 0 && isTrimmed(text.charCodeAt(end - 1)); end--) meter.tick();
  return text.slice(0, end);
}

export function trim(text: string, isTrimmed: UnitTest = isWhiteSpace): string {
  return trimEnd(trimStart(text, isTrimmed), isTrimmed);
}
