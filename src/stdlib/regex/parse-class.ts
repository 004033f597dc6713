// Character classes: `[a-z-[aeiou]]`, `\d`, `\p{Lu}`.
import { categoryBits } from '../text/categories.js';
import { blockNamed } from './blocks.js';
import { readEscapedUnit } from './escapes.js';
import { failUnsupported } from './options.js';
import { isWordCharacter, type PatternReader } from './pattern-reader.js';
import { WORD_CATEGORIES } from './unicode.js';
import { LAST_UNIT, UnitSet } from './unit-set.js';

const DEEPEST_NESTING = 200;
const CASED_LETTERS = ['Ll', 'Lu', 'Lt'];

export function requireNesting(depth: number): void {
  if (depth <= DEEPEST_NESTING) return;
  failUnsupported(`brackets nested more than ${DEEPEST_NESTING} deep`, 'Use several simpler patterns.');
}

function addCategories(set: UnitSet, bits: number, isNegated: boolean): void {
  set.categories |= isNegated ? ~bits : bits;
}

function addProperty(reader: PatternReader, set: UnitSet, isNegated: boolean): void {
  const name = reader.take('{') && reader.takeWhile((character) => character === '-' || isWordCharacter(character));
  if (!name || !reader.take('}')) reader.fail('\\p needs a name in braces, like \\p{L}.');
  const bits = set.ignoresCase && CASED_LETTERS.includes(name) ? categoryBits(...CASED_LETTERS) : categoryBits(name);
  if (bits !== 0) return addCategories(set, bits, isNegated);
  const [first, last] = blockNamed(name) ?? reader.fail(`'${name}' is not a Unicode category or block.`);
  if (isNegated) set.ranges.push([0, first - 1], [last + 1, LAST_UNIT]);
  else set.ranges.push([first, last]);
}

/** Just after a backslash: adds `\d`, `\w`, `\s`, `\p{…}` or an opposite to the set, if one stands there. */
export function takeShorthand(reader: PatternReader, set: UnitSet): boolean {
  if (!/[dwsp]/i.test(reader.peek())) return false;
  const written = reader.next();
  const letter = written.toLowerCase();
  const isNegated = written !== letter;
  if (letter === 'p') addProperty(reader, set, isNegated);
  else if (letter === 's') set[isNegated ? 'hasNonSpaces' : 'hasSpaces'] = true;
  else addCategories(set, letter === 'd' ? categoryBits('Nd') : WORD_CATEGORIES, isNegated);
  return true;
}

function readUnit(reader: PatternReader): number {
  if (reader.isAtEnd) reader.fail('A [ has no ] to close it.');
  return reader.take('\\') ? readEscapedUnit(reader) : reader.next().charCodeAt(0);
}

function addItem(reader: PatternReader, set: UnitSet): void {
  const start = reader.position;
  if (reader.take('\\') && takeShorthand(reader, set)) return;
  reader.position = start;
  const canStartRange = !reader.sees('\\-');
  const first = readUnit(reader);
  const isRange = canStartRange && !reader.sees('-]') && !reader.sees('-[') && reader.take('-');
  const last = isRange ? readUnit(reader) : first;
  if (last < first) reader.fail('A range in [ ] runs backwards.');
  set.ranges.push([first, last]);
}

/** Reads from just after the `[`. */
export function parseClass(reader: PatternReader, ignoresCase: boolean, depth = 0): UnitSet {
  requireNesting(depth);
  const set = new UnitSet(ignoresCase);
  set.isNegated = reader.take('^');
  addItem(reader, set);
  while (!reader.take(']')) {
    if (reader.take('-[')) {
      set.subtracted = parseClass(reader, ignoresCase, depth + 1);
      if (!reader.sees(']')) reader.fail('A subtraction like -[abc] must come last in its [ ].');
    } else {
      addItem(reader, set);
    }
  }
  return set;
}
