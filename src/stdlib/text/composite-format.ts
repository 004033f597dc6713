import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { formatterOf } from '../../types/behavior.js';
import { ObjectType } from '../../types/core-types.js';
import { TextBuilder } from './text-builder.js';

/** As much of `{index,width:format}` as is well formed, up to its closing brace. */
const HOLE = /\{(\d{0,7}) *(?:, *(-?)(\d{0,7}) *)?(?::([^{}]*))?/y;
const BRACE = /[{}]/g;
const UNCLOSED = 'Format item ends prematurely.';

interface Hole {
  readonly index: number;
  /** Negative to align left. */
  readonly width: number;
  readonly format: string;
  readonly end: number;
}

function malformed(pattern: string, offset: number, reason: string): never {
  const cause = offset < pattern.length ? reason : UNCLOSED;
  const message = `Input string was not in a correct format. Failure to parse near offset ${offset}. ${cause}`;
  return fail('FormatException', message, 'Write {0} for the first value, and {{ or }} for a plain brace.');
}

function readHole(pattern: string, start: number): Hole {
  HOLE.lastIndex = start;
  const match = HOLE.exec(pattern);
  if (!match) malformed(pattern, start + 1, 'Unexpected closing brace without a corresponding opening brace.');
  const [whole, index, sign = '', width = '0', format = ''] = match;
  if (index === '') malformed(pattern, start + 1, 'Expected an ASCII digit.');
  const close = start + whole.length;
  if (width === '') malformed(pattern, close, 'Expected an ASCII digit.');
  if (pattern[close] !== '}') malformed(pattern, close, UNCLOSED);
  return { index: Number(index), width: Number(sign + width), format, end: close + 1 };
}

function fill({ index, width, format }: Hole, args: Value[], provider: Value): string {
  if (index >= args.length) {
    fail(
      'FormatException',
      'Index (zero based) must be greater than or equal to zero and less than the size of the argument list.',
      `There is no value for {${index}}. The first value is {0}.`,
    );
  }
  const text = formatterOf(ObjectType)(args[index], format, provider);
  if (width !== 0) meter.allocateString(Math.abs(width));
  return width < 0 ? text.padEnd(-width) : text.padStart(width);
}

/** `string.Format`, over values held as `object`. */
export function formatComposite(pattern: string, args: Value[], provider?: Value): string {
  const result = new TextBuilder();
  let position = 0;
  while (position < pattern.length) {
    BRACE.lastIndex = position;
    const brace = BRACE.exec(pattern)?.index ?? pattern.length;
    let piece = pattern.slice(position, brace);
    position = brace;
    if (brace < pattern.length && pattern[brace + 1] === pattern[brace]) {
      piece += pattern[brace];
      position += 2;
    } else if (brace < pattern.length) {
      const hole = readHole(pattern, brace);
      piece += fill(hole, args, provider);
      position = hole.end;
    }
    result.append(piece);
  }
  return result.toString();
}
