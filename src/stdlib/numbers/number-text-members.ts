// `Parse`, `TryParse` and `ToString`, for every type of number.
import type { NumberFormat } from '../../runtime/cultures/number-format.js';
import { numbersOf } from '../../runtime/format-providers.js';
import type { Ref, Text, Value } from '../../runtime/value.js';
import { defaultOf, formatterOf } from '../../types/behavior.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import type { Type } from '../../types/type.js';
import { deliver } from './try-parse.js';

/** Without a style, each takes the type's usual one. */
export interface NumberReader {
  parse(text: string, style: number | undefined, numbers: NumberFormat): Value;
  tryParse(text: Text, style: number | undefined, numbers: NumberFormat): Value | undefined;
}

export function numberParseMembers(type: Type, reader: NumberReader): MemberDeclaration[] {
  const zero = defaultOf(type);
  const parseDoc = 'Reads a number from text. Throws if it is not one that fits.';
  const tryDoc = 'Reads a number from text, and says whether it was one that fits.';
  const parse = (text: string, style?: number, provider?: Value): Value =>
    reader.parse(text, style, numbersOf(provider));
  const tryParse = (text: Text, style: number | undefined, provider: Value, result: Ref): boolean =>
    deliver(result, reader.tryParse(text, style, numbersOf(provider)), zero);
  return [
    method(`static ${type} Parse(string s)`, parseDoc, (text: string) => parse(text)),
    method(`static ${type} Parse(string s, IFormatProvider? provider)`, parseDoc, (text: string, provider: Value) =>
      parse(text, undefined, provider),
    ),
    method(`static ${type} Parse(string s, NumberStyles style)`, parseDoc, parse),
    method(`static ${type} Parse(string s, NumberStyles style, IFormatProvider? provider)`, parseDoc, parse),
    method(`static bool TryParse(string? s, out ${type} result)`, tryDoc, (text: Text, result: Ref) =>
      tryParse(text, undefined, null, result),
    ),
    method(
      `static bool TryParse(string? s, IFormatProvider? provider, out ${type} result)`,
      tryDoc,
      (text: Text, provider: Value, result: Ref) => tryParse(text, undefined, provider, result),
    ),
    method(
      `static bool TryParse(string? s, NumberStyles style, IFormatProvider? provider, out ${type} result)`,
      tryDoc,
      tryParse,
    ),
  ];
}

export function numberFormatMembers(type: Type): MemberDeclaration[] {
  const formatDoc = 'The number as text: `"N0"` gives 1,235, `"F2"` gives 1234.50, and `"0.#"` gives 1234.5.';
  const formatter = formatterOf(type);
  const format = (value: Value, pattern: Text, provider?: Value): string => formatter(value, pattern ?? '', provider);
  return [
    method('string ToString(string? format)', formatDoc, format),
    method('string ToString(string? format, IFormatProvider? provider)', formatDoc, format),
    method('string ToString(IFormatProvider? provider)', 'The number as text.', (value: Value, provider: Value) =>
      formatter(value, '', provider),
    ),
  ];
}
