import { fail, failArgument, failOutOfRange } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { construct, method } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { DisposableType } from '../../types/disposable.js';
import { copyInto, requireNotNegative } from '../containers/bounds.js';
import { Closable } from '../io/closable.js';
import { stringFromUnits, unitsOf } from '../text/units.js';

const namespace = 'System.Security.Cryptography';
const EMPTY_RANGE = 'Range of random number does not contain at least one possibility.';

/** From 0 up to 1. What `Math.random` gives next can be worked out from what it gave before. */
function fraction(): number {
  const { environment } = meter;
  if (environment.isSeeded ?? environment.random !== Math.random) return environment.random();
  const [high, low] = crypto.getRandomValues(new Uint32Array(2));
  return ((high >>> 11) * 2 ** 32 + low) / 2 ** 53;
}

const below = (count: number): number => Math.floor(fraction() * count);

function listOf<T>(count: number, next: () => T): T[] {
  requireNotNegative('count', count);
  meter.allocateItems(count);
  return Array.from({ length: count }, () => {
    meter.tick();
    return next();
  });
}

export const randomBytes = (count: number): number[] => listOf(count, () => below(256));

function between(least: number, end: number): number {
  return least < end ? least + below(end - least) : fail('ArgumentException', EMPTY_RANGE);
}

function pickFrom<T>(choices: readonly T[], count: number): T[] {
  if (choices.length === 0) failArgument('ArgumentException', 'choices', 'Span may not be empty.');
  return listOf(count, () => choices[below(choices.length)]);
}

const textFrom = (choices: string, length: number): string => stringFromUnits(pickFrom(unitsOf(choices), length));

const fill = (bytes: number[]): void => copyInto(randomBytes(bytes.length), bytes, 0);

function shuffle(items: Value[]): void {
  for (let last = items.length - 1; last > 0; last--) {
    meter.tick();
    const other = below(last + 1);
    [items[last], items[other]] = [items[other], items[last]];
  }
}

class Source extends Closable {}

const GeneratorType = defineClass('RandomNumberGenerator', {
  doc: 'Random numbers that nobody can foresee. In a simulation or a test, they follow the seed.',
  namespace,
  isBase: true,
  supertypes: () => [DisposableType],
  members: () => [
    method(
      'static int GetInt32(int toExclusive)',
      'A number from 0 up to the limit, which is left out.',
      (end: number) => (end > 0 ? below(end) : failOutOfRange('toExclusive')),
    ),
    method('static int GetInt32(int fromInclusive, int toExclusive)', 'A number in a range.', between),
    method('static byte[] GetBytes(int count)', 'Random bytes.', randomBytes),
    method('static void Fill(byte[] data)', 'Fills an array with random bytes.', fill),
    method(
      'static string GetHexString(int stringLength, bool lowercase = false)',
      'Random hex digits.',
      (length: number, isSmall: boolean) => textFrom(isSmall ? '0123456789abcdef' : '0123456789ABCDEF', length),
    ),
    method('static string GetString(string choices, int length)', 'Random text of these characters.', textFrom),
    method('static T[] GetItems<T>(T[] choices, int length)', 'Random picks, which can repeat.', pickFrom),
    method('static void Shuffle<T>(T[] values)', 'Puts an array in random order.', shuffle),
    method('static RandomNumberGenerator Create()', 'One to call `GetBytes` on.', () => new Source()),
    method('void GetBytes(byte[] data)', 'Fills an array with random bytes.', (_: Source, bytes: number[]) =>
      fill(bytes),
    ),
  ],
});

export const RANDOM_BYTE_TYPES = [
  GeneratorType,
  defineClass('RNGCryptoServiceProvider', {
    doc: 'An older name for `RandomNumberGenerator`.',
    namespace,
    instanceOf: Source,
    supertypes: () => [GeneratorType],
    members: () => [construct('()', 'The same as `RandomNumberGenerator.Create()`.', () => new Source())],
  }),
];
