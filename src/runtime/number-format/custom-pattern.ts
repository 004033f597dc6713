// Reads a custom number format, such as `#,##0.00;(#,##0.00);'none'`.

import { meter } from '../meter.js';

export type Piece =
  | { readonly kind: 'digit' | 'point' }
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'symbol'; readonly name: 'percentSymbol' | 'perMilleSymbol' }
  | { readonly kind: 'exponent'; readonly letter: string; readonly showsPlus: boolean; readonly width: number };

/** One of a format's parts between semicolons. */
export interface Section {
  readonly pieces: readonly Piece[];
  /** How many `0` and `#` stand before the point, and after it. */
  readonly wholePlaces: number;
  readonly fractionPlaces: number;
  /** How many digits are written even if they are zeros. */
  readonly leastWholeDigits: number;
  readonly leastFractionDigits: number;
  /** The power of ten by which `%`, `‰` and final commas multiply. */
  readonly shift: number;
  readonly isGrouped: boolean;
  readonly isScientific: boolean;
}

const TOKEN = /'[^']*'?|"[^"]*"?|\\[^]?|[eE][-+]?0+|[^]/g;
const MAX_EXPONENT_WIDTH = 10;

const isExponent = (token: string): boolean => token.length > 1 && (token[0] === 'e' || token[0] === 'E');

function literalText(token: string): string {
  if (token[0] === '\\') return token.slice(1);
  if (token[0] !== "'" && token[0] !== '"') return token;
  return token.length > 1 && token.endsWith(token[0]) ? token.slice(1, -1) : token.slice(1);
}

function exponentPiece(token: string): Piece {
  const width = Math.min(token.length - token.indexOf('0'), MAX_EXPONENT_WIDTH);
  return { kind: 'exponent', letter: token[0], showsPlus: token[1] === '+', width };
}

function readSection(tokens: readonly string[]): Section {
  const pieces: Piece[] = [];
  let places = '';
  let pointAt: number | undefined;
  let commas = { at: -1, count: 0 };
  let shift = 0;
  let isGrouped = false;
  let isScientific = false;
  for (const token of tokens) {
    meter.tick();
    if (token === '0' || token === '#') {
      places += token;
      pieces.push({ kind: 'digit' });
    } else if (token === '.') {
      if (pointAt === undefined) pieces.push({ kind: 'point' });
      pointAt ??= places.length;
    } else if (token === ',') {
      if (places === '' || pointAt !== undefined) continue;
      const continuesRun = commas.at === places.length;
      isGrouped ||= commas.count > 0 && !continuesRun;
      commas = { at: places.length, count: continuesRun ? commas.count + 1 : 1 };
    } else if (isExponent(token) && !isScientific) {
      isScientific = true;
      pieces.push(exponentPiece(token));
    } else if (token === '%' || token === '‰') {
      shift += token === '%' ? 2 : 3;
      pieces.push({ kind: 'symbol', name: token === '%' ? 'percentSymbol' : 'perMilleSymbol' });
    } else {
      pieces.push({ kind: 'text', text: literalText(token) });
    }
  }
  const wholePlaces = pointAt ?? places.length;
  if (commas.at === wholePlaces) shift -= 3 * commas.count;
  else isGrouped ||= commas.count > 0;
  return {
    pieces,
    wholePlaces,
    fractionPlaces: places.length - wholePlaces,
    leastWholeDigits: places.includes('0') ? Math.max(wholePlaces - places.indexOf('0'), 0) : 0,
    leastFractionDigits: Math.max(places.lastIndexOf('0') + 1 - wholePlaces, 0),
    shift,
    isGrouped,
    isScientific,
  };
}

/** The sections for positive numbers, negative ones and zero. The first stands in for one that is left out. */
export function readSections(format: string): { positive: Section; negative: Section; zero: Section } {
  const parts: string[][] = [[]];
  for (const token of format.match(TOKEN) ?? []) {
    if (token !== ';') parts[parts.length - 1].push(token);
    else if (parts.length < 3) parts.push([]);
    else break;
  }
  const positive = readSection(parts[0]);
  const sectionAt = (index: number): Section => (parts[index]?.length ? readSection(parts[index]) : positive);
  return { positive, negative: sectionAt(1), zero: sectionAt(2) };
}
