// A Guid is held as one bigint, whose order is also .NET's.
import { fail, failArgument } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Ref } from '../../runtime/value.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineStruct } from '../../types/define.js';
import { deliver } from '../numbers/try-parse.js';
import { trim } from '../text/white-space.js';
import type { JsonForm } from '../time/json-forms.js';

/** Each `#` is a hex digit. */
const DASHED = '########-####-####-####-############';
const LAYOUTS = new Map([
  ['D', DASHED],
  ['N', '#'.repeat(32)],
  ['B', `{${DASHED}}`],
  ['P', `(${DASHED})`],
  ['X', '{0x########,0x####,0x####,{0x##,0x##,0x##,0x##,0x##,0x##,0x##,0x##}}'],
]);

function layoutOf(format: string | null): string {
  const message = 'Format string can be only "D", "d", "N", "n", "P", "p", "B", "b", "X" or "x".';
  return LAYOUTS.get((format || 'D').toUpperCase()) ?? fail('FormatException', message);
}

function formatGuid(guid: bigint, format: string | null): string {
  const digits = guid.toString(16).padStart(32, '0');
  let next = 0;
  return layoutOf(format).replace(/#/g, () => digits[next++]);
}

function readLayout(text: string, layout: string): bigint | undefined {
  if (text.length !== layout.length) return undefined;
  let digits = '';
  for (let index = 0; index < layout.length; index++) {
    if (layout[index] === '#') digits += text[index];
    else if (layout[index] !== text[index].toLowerCase()) return undefined;
  }
  return /^[0-9a-f]+$/i.test(digits) ? BigInt(`0x${digits}`) : undefined;
}

export function tryParseGuid(text: string | null): bigint | undefined {
  const trimmed = trim(text ?? '');
  return [...LAYOUTS.values()].map((layout) => readLayout(trimmed, layout)).find((guid) => guid !== undefined);
}

function parseGuid(text: string): bigint {
  const hint = 'Guid.TryParse gives false instead of failing.';
  return tryParseGuid(text) ?? fail('FormatException', 'Unrecognized Guid format.', hint);
}

/** Version 4: random, but for the digits that say so. */
function newGuid(): bigint {
  const below = (count: number): number => Math.floor(meter.environment.random() * count);
  const digits = Array.from({ length: 32 }, () => below(16));
  digits[12] = 4;
  digits[16] = 8 + below(4);
  return BigInt(`0x${digits.map((digit) => digit.toString(16)).join('')}`);
}

/** Version 7: it starts with the time in milliseconds, so later ones sort after earlier ones. */
function newTimedGuid(): bigint {
  const randomPart = BigInt.asUintN(76, newGuid());
  return (BigInt(Math.floor(meter.environment.now())) << 80n) | (7n << 76n) | randomPart;
}

/** For each byte of .NET's array, its place in the text: the first three groups are stored backwards. */
const BYTE_PLACES = [3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15];
const shiftOf = (place: number): bigint => BigInt(8 * (15 - place));

function fromBytes(bytes: readonly number[]): bigint {
  if (bytes.length !== BYTE_PLACES.length)
    failArgument('ArgumentException', 'b', 'Byte array for Guid must be exactly 16 bytes long.');
  return BYTE_PLACES.reduce((guid, place, index) => guid | (BigInt(bytes[index]) << shiftOf(place)), 0n);
}

const compare = (a: bigint, b: bigint): number => Number(a > b) - Number(a < b);

function operators(): MemberDeclaration[] {
  const operator = (symbol: string, doc: string, run: (a: bigint, b: bigint) => boolean): MemberDeclaration => {
    return method(`static bool operator ${symbol}(Guid a, Guid b)`, doc, run);
  };
  return [
    operator('==', 'Whether both are the same.', (a, b) => a === b),
    operator('!=', 'Whether they differ.', (a, b) => a !== b),
    operator('<', 'Whether the first sorts before the second.', (a, b) => a < b),
    operator('>', 'Whether the first sorts after the second.', (a, b) => a > b),
    operator('<=', 'Whether the first does not sort after the second.', (a, b) => a <= b),
    operator('>=', 'Whether the first does not sort before the second.', (a, b) => a >= b),
  ];
}

export const GuidType = defineStruct('Guid', {
  doc: 'An id of 32 hex digits.',
  namespace: 'System',
  traits: () => ({ defaultValue: 0n, format: formatGuid, compare }),
  members: () => [
    construct('(string g)', 'Reads an id. Throws on other text.', parseGuid),
    property('static Guid Empty', 'The id that is all zeros.', () => 0n),
    method('static Guid NewGuid()', 'A new random id. It is no secret: do not use it as a password.', newGuid),
    method('static Guid CreateVersion7()', 'A new id that starts with the time.', newTimedGuid),
    property('int Version', 'The digit that tells how it was made.', (guid: bigint) => Number((guid >> 76n) & 15n)),
    construct('(byte[] b)', 'The id of 16 bytes.', fromBytes),
    method('byte[] ToByteArray()', 'Its 16 bytes.', (guid: bigint) =>
      BYTE_PLACES.map((place) => Number((guid >> shiftOf(place)) & 255n)),
    ),
    method(
      'static Guid ParseExact(string input, string format)',
      'Reads an id in one format. Throws on other text.',
      (text: string, format: string) => {
        return readLayout(trim(text), layoutOf(format)) ?? fail('FormatException', 'Unrecognized Guid format.');
      },
    ),
    method(
      'static bool TryParseExact(string? input, string? format, out Guid result)',
      'Reads an id in one format, and says whether it could.',
      (text: string | null, format: string | null, result: Ref) => {
        const layout = LAYOUTS.get(format?.toUpperCase() ?? '');
        return deliver(result, layout ? readLayout(trim(text ?? ''), layout) : undefined, 0n);
      },
    ),
    method('static Guid Parse(string input)', 'Reads an id. Throws on other text.', parseGuid),
    method(
      'static bool TryParse(string? input, out Guid result)',
      'Reads an id, and says whether it could.',
      (text: string | null, result: Ref) => deliver(result, tryParseGuid(text), 0n),
    ),
    method('string ToString(string? format)', 'The id as text. The format `N` leaves out the dashes.', formatGuid),
    method('bool Equals(Guid g)', 'Whether both are the same.', (a: bigint, b: bigint) => a === b),
    ...operators(),
  ],
});

/** The form that System.Text.Json writes and reads. */
export const GUID_JSON_FORM: JsonForm = {
  type: GuidType,
  write: (guid: bigint) => formatGuid(guid, 'D'),
  read: (text) => readLayout(text, DASHED),
};
