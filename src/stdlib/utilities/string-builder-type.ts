import { failArgument, failOutsideArray } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Items, Value } from '../../runtime/value.js';
import { type Formatter, formatterOf } from '../../types/behavior.js';
import { BoolType, CharType, NUMERIC_TYPES, ObjectType, StringType } from '../../types/core-types.js';
import { construct, indexer, type MemberDeclaration, method, perSite, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import type { Type } from '../../types/type.js';
import { requireIndex, requirePosition } from '../containers/bounds.js';
import { requireNonNegative } from '../numbers/argument-checks.js';
import { formatComposite } from '../text/composite-format.js';
import { findText } from '../text/find.js';
import { fillTemplate, type Template } from '../text/formattable.js';
import { requireSpan } from '../text/spans.js';
import { asText, type CharOrText, stringFromUnits } from '../text/units.js';
import { StringBuilder } from './string-builder.js';

/** The types that `Append` and `Insert` take, each with the way that it becomes text. */
function printableTypes(): [written: string, format: Formatter][] {
  const valueTypes = [BoolType, ...Object.values(NUMERIC_TYPES)];
  return [
    ['string?', formatterOf(StringType)],
    ['object?', formatterOf(ObjectType)],
    ['char[]?', (units) => stringFromUnits((units as number[] | null) ?? [])],
    ...valueTypes.map((type): [string, Formatter] => [String(type), formatterOf(type)]),
  ];
}

type AppendJoin = (builder: StringBuilder, separator: CharOrText | null, items: Items) => StringBuilder;

function appendJoinOf(itemType: Type): AppendJoin {
  const format = formatterOf(itemType);
  return (builder, separator, items) => {
    let between = '';
    for (const item of items) {
      meter.tick();
      builder.append(between).append(format(item));
      between = asText(separator ?? '');
    }
    return builder;
  };
}

function appendMembers(): MemberDeclaration[] {
  const doc = 'Adds the value at the end, as text.';
  const joinDoc = 'Adds the items, with the separator between them.';
  const formatDoc = 'Adds the format with `{0}`, `{1}` and so on replaced by the values.';
  const appendFormat = (
    builder: StringBuilder,
    pattern: string,
    args: Value[] | null,
    provider?: Value,
  ): StringBuilder => {
    return builder.append(formatComposite(pattern, args ?? [null], provider));
  };
  return [
    ...printableTypes().map(([type, format]) => {
      const appendUnit = (builder: StringBuilder, unit: number): StringBuilder => builder.appendUnit(unit);
      const append = (builder: StringBuilder, value: Value): StringBuilder => builder.append(format(value));
      return method(`StringBuilder Append(${type} value)`, doc, type === String(CharType) ? appendUnit : append);
    }),
    method(
      'StringBuilder Append(char value, int repeatCount)',
      'Adds a character so many times.',
      (builder: StringBuilder, unit: number, count: number) => {
        requireNonNegative('repeatCount', count);
        meter.tick(count >> 6);
        return builder.appendUnit(unit, count);
      },
    ),
    method(
      'StringBuilder Append(string value, int startIndex, int count)',
      'Adds a part of the text.',
      (builder: StringBuilder, text: string, start: number, count: number) => {
        requireSpan(start, 'count', count, text.length);
        return builder.append(text.slice(start, start + count));
      },
    ),
    method(
      'StringBuilder Append(char[] value, int startIndex, int charCount)',
      'Adds some of the characters.',
      (builder: StringBuilder, units: number[], start: number, count: number) => {
        requireSpan(start, 'charCount', count, units.length);
        return builder.append(stringFromUnits(units.slice(start, start + count)));
      },
    ),
    method(
      'StringBuilder AppendLine(string? value = null)',
      'Adds the text, and then a line end.',
      (builder: StringBuilder, text: string | null) => builder.append(text ?? '').append('\n'),
    ),
    ...Object.entries({ Append: '', AppendLine: '\n' }).map(([name, ending]) =>
      method(
        `StringBuilder ${name}(IFormatProvider? provider, FormattableString handler)`,
        'The same for an interpolated string, with its values as a culture writes them.',
        (builder: StringBuilder, provider: Value, template: Template) =>
          builder.append(fillTemplate(template, provider) + ending),
      ),
    ),
    method('StringBuilder AppendFormat(string format, params object[]? args)', formatDoc, appendFormat),
    method(
      'StringBuilder AppendFormat(IFormatProvider? provider, string format, params object[]? args)',
      formatDoc,
      (builder: StringBuilder, provider: Value, pattern: string, args: Value[] | null) =>
        appendFormat(builder, pattern, args, provider),
    ),
    ...['string? separator', 'char separator'].flatMap((separator) => [
      method(`StringBuilder AppendJoin(${separator}, params object[] values)`, joinDoc, appendJoinOf(ObjectType)),
      method(`StringBuilder AppendJoin(${separator}, params string[] values)`, joinDoc, appendJoinOf(StringType)),
      method(
        `StringBuilder AppendJoin<T>(${separator}, IEnumerable<T> values)`,
        joinDoc,
        perSite((site) => appendJoinOf(site.typeArgument('T'))),
      ),
    ]),
  ];
}

function requirePart(builder: StringBuilder, start: number, lengthName: string, length: number): void {
  requireNonNegative('startIndex', start);
  requireNonNegative(lengthName, length);
  requirePosition(lengthName, start + length, builder.length);
}

function replace(
  builder: StringBuilder,
  oldValue: CharOrText,
  newValue: CharOrText | null,
  start = 0,
  count = builder.length,
): StringBuilder {
  const [sought, replacement] = [asText(oldValue), asText(newValue ?? '')];
  if (sought === '') failArgument('ArgumentException', 'oldValue', 'The value cannot be an empty string.');
  requirePart(builder, start, 'count', count);
  const text = builder.slice(start, count);
  const result = new StringBuilder();
  let from = 0;
  for (let index = findText(text, sought); index >= 0; index = findText(text, sought, from)) {
    result.append(text.slice(from, index)).append(replacement);
    from = index + sought.length;
  }
  return builder.splice(start, from, result.slice());
}

function changeMembers(): MemberDeclaration[] {
  return [
    ...printableTypes().map(([type, format]) => {
      return method(
        `StringBuilder Insert(int index, ${type} value)`,
        'Puts the value at a position, as text.',
        (builder: StringBuilder, index: number, value: Value) => {
          requirePosition('index', index, builder.length);
          return builder.splice(index, 0, format(value));
        },
      );
    }),
    method(
      'StringBuilder Insert(int index, string? value, int count)',
      'Puts the text at a position so many times.',
      (builder: StringBuilder, index: number, text: string | null, count: number) => {
        requireNonNegative('count', count);
        requirePosition('index', index, builder.length);
        meter.allocateString((text ?? '').length * count);
        return builder.splice(index, 0, (text ?? '').repeat(count));
      },
    ),
    method(
      'StringBuilder Remove(int startIndex, int length)',
      'Removes some characters from a position on.',
      (builder: StringBuilder, start: number, length: number) => {
        requirePart(builder, start, 'length', length);
        return builder.splice(start, length, '');
      },
    ),
    ...['string oldValue, string? newValue', 'char oldChar, char newChar'].flatMap((pair) => [
      method(`StringBuilder Replace(${pair})`, 'Replaces every match.', replace),
      method(`StringBuilder Replace(${pair}, int startIndex, int count)`, 'Replaces every match in a range.', replace),
    ]),
    method('StringBuilder Clear()', 'Removes all the text.', (builder: StringBuilder) => setLength(builder, 0)),
  ];
}

function setLength(builder: StringBuilder, length: number): StringBuilder {
  requireNonNegative('value', length);
  meter.tick(Math.max(length - builder.length, 0) >> 6);
  if (length > builder.length) return builder.appendUnit(0, length - builder.length);
  builder.length = length;
  return builder;
}

function create(text: string | null = null, capacity = 0): StringBuilder {
  requireNonNegative('capacity', capacity);
  return new StringBuilder().append(text ?? '');
}

export const StringBuilderType = defineClass('StringBuilder', {
  doc: 'Text that is put together piece by piece. Its methods give the builder back, so calls can be chained.',
  namespace: 'System.Text',
  instanceOf: StringBuilder,
  traits: () => ({ format: (builder: StringBuilder) => builder.slice() }),
  members: () => [
    construct('()', 'An empty builder.', create),
    construct('(int capacity)', 'An empty builder. The capacity sets no limit.', (capacity: number) =>
      create(null, capacity),
    ),
    construct('(string? value, int capacity = 0)', 'A builder that starts with this text.', create),
    property(
      'int Length',
      'The number of characters. Lowering it cuts off the end.',
      (builder: StringBuilder) => builder.length,
      setLength,
    ),
    method(
      'int EnsureCapacity(int capacity)',
      'Does nothing: it grows by itself.',
      (builder: StringBuilder, capacity: number) => {
        requireNonNegative('capacity', capacity);
        return Math.max(capacity, builder.length);
      },
    ),
    indexer(
      'char this[int index]',
      'The character at a position, counted from 0.',
      (builder: StringBuilder, index: number) => {
        if (index >= 0 && index < builder.length) return builder.at(index);
        return failOutsideArray('Check Length first.');
      },
      (builder: StringBuilder, index: number, unit: number) => {
        requireIndex(index, builder.length);
        builder.setAt(index, unit);
      },
    ),
    method(
      'string ToString(int startIndex, int length)',
      'A part of the text.',
      (builder: StringBuilder, start: number, length: number) => {
        requirePart(builder, start, 'length', length);
        return builder.slice(start, length);
      },
    ),
    method(
      'bool Equals(StringBuilder? sb)',
      'Whether both hold the same text.',
      (builder: StringBuilder, other: StringBuilder | null) => builder.slice() === other?.slice(),
    ),
    ...appendMembers(),
    ...changeMembers(),
  ],
});
