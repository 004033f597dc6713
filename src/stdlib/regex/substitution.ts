// Replacement texts, with their `$1`, `${name}`, `$&` and the rest.
import { meter } from '../../runtime/meter.js';
import { TextBuilder } from '../text/text-builder.js';
import type { GroupTable } from './group-table.js';
import type { Match } from './match.js';
import { PatternReader } from './pattern-reader.js';

export type Evaluator = (match: Match) => string | null;

type Piece = string | ((match: Match) => string);

const BYTES_PER_PIECE = 64;

const SYMBOLS: Partial<Record<string, Piece>> = {
  $: '$',
  '&': (match) => match.value,
  '`': (match) => match.input.slice(0, match.index),
  "'": (match) => match.input.slice(match.end),
  '+': ({ groups }) => groups.items[groups.items.length - 1].value,
  _: (match) => match.input,
};

/** Reads from just after a `$`, which stands for itself unless a symbol or one of the groups follows. */
function readSubstitution(reader: PatternReader, groups: GroupTable): Piece {
  const symbol = SYMBOLS[reader.peek()];
  if (symbol) {
    reader.next();
    return symbol;
  }
  const start = reader.position;
  const isBraced = reader.take('{');
  const key = isBraced ? reader.groupKey() : reader.number();
  const place = key === undefined ? -1 : groups.placeOf(key);
  if (place >= 0 && (!isBraced || reader.take('}'))) return (match) => match.groups.items[place].value;
  reader.position = start;
  return '$';
}

export function parseReplacement(replacement: string, groups: GroupTable): (match: Match) => string {
  const reader = new PatternReader(replacement);
  const pieces: Piece[] = [];
  while (!reader.isAtEnd) {
    meter.allocateItems(pieces.length + 1, 1, BYTES_PER_PIECE);
    pieces.push(reader.take('$') ? readSubstitution(reader, groups) : reader.takeWhile((next) => next !== '$'));
  }
  if (!replacement.includes('$')) return () => replacement;
  return (match) => {
    const result = new TextBuilder();
    for (const piece of pieces) result.append(typeof piece === 'string' ? piece : piece(match));
    return result.toString();
  };
}
