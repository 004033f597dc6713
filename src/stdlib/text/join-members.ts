import type { Items, Value } from '../../runtime/value.js';
import { type Formatter, formatterOf } from '../../types/behavior.js';
import { ObjectType, StringType } from '../../types/core-types.js';
import { type MemberDeclaration, method, perSite } from '../../types/declare.js';
import type { Type } from '../../types/type.js';
import { formatComposite } from './composite-format.js';
import { requireSpan } from './spans.js';
import { TextBuilder } from './text-builder.js';
import { asText, type CharOrText } from './units.js';

type Separator = CharOrText | null;

function join(separator: Separator, items: Items, format: Formatter): string {
  const between = asText(separator ?? '');
  const joined = new TextBuilder();
  let isFirst = true;
  for (const item of items) {
    if (!isFirst && between !== '') joined.append(between);
    isFirst = false;
    joined.append(format(item));
  }
  return joined.toString();
}

function joining(itemType: Type): (separator: Separator, items: Items) => string {
  const format = formatterOf(itemType);
  return (separator, items) => join(separator, items, format);
}

function concatenating(itemType: Type): (items: Items) => string {
  const format = formatterOf(itemType);
  return (items) => join('', items, format);
}

export function joinMembers(): MemberDeclaration[] {
  const joinDoc = 'The items as text, with the separator between them.';
  const concatDoc = 'The items as text, one after another.';
  const formatDoc = 'The format with `{0}`, `{1}` and so on replaced by the values.';
  const joinTexts = joining(StringType);
  const format = (pattern: string, args: Value[] | null, provider?: Value): string =>
    formatComposite(pattern, args ?? [null], provider);
  return [
    ...['string? separator', 'char separator'].flatMap((separator) => [
      method(`static string Join(${separator}, params string[] value)`, joinDoc, joinTexts),
      method(`static string Join(${separator}, params object[] values)`, joinDoc, joining(ObjectType)),
      method(
        `static string Join<T>(${separator}, IEnumerable<T> values)`,
        joinDoc,
        perSite((site) => joining(site.typeArgument('T'))),
      ),
      method(
        `static string Join(${separator}, string[] value, int startIndex, int count)`,
        'A range of the items, with the separator between them.',
        (between: Separator, items: Value[], start: number, count: number) => {
          requireSpan(start, 'count', count, items.length);
          return joinTexts(between, items.slice(start, start + count));
        },
      ),
    ]),
    method('static string Join(string? separator, IEnumerable<string> values)', joinDoc, joinTexts),
    method('static string Concat(params string[] values)', concatDoc, concatenating(StringType)),
    method('static string Concat(params object[] args)', concatDoc, concatenating(ObjectType)),
    method(
      'static string Concat<T>(IEnumerable<T> values)',
      concatDoc,
      perSite((site) => concatenating(site.typeArgument('T'))),
    ),
    method('static string Format(string format, params object[]? args)', formatDoc, format),
    method(
      'static string Format(IFormatProvider? provider, string format, params object[]? args)',
      formatDoc,
      (provider: Value, pattern: string, args: Value[] | null) => format(pattern, args, provider),
    ),
  ];
}
