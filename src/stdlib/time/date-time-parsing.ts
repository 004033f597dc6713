// `Parse` and its kin, for every type of date and time.
import { fail } from '../../runtime/failures.js';
import { datesOf } from '../../runtime/format-providers.js';
import type { Ref, Text, Value } from '../../runtime/value.js';
import { defaultOf } from '../../types/behavior.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import type { Type } from '../../types/type.js';
import { deliver } from '../numbers/try-parse.js';
import { type Expander, expandFormat } from './format-date.js';
import { DateTimeStyles, type Resolver, tryParseExactTime, tryParseTime } from './parse-date-time.js';

type Formats = Text | readonly Text[];

interface Parsing {
  readonly type: Type;
  readonly resolve: Resolver<Value>;
  /** For docs and hints. */
  readonly what: string;
  readonly example: string;
  readonly note?: string;
  /** Of `DateOnly` and `TimeOnly`, which have their own one-letter formats and need no provider. */
  readonly expandFormat?: Expander;
}

const PROVIDER = 'IFormatProvider? provider';

function failParse(parsing: Parsing, text: string, hint: string): never {
  const name = parsing.expandFormat ? parsing.type : 'DateTime';
  return fail('FormatException', `String '${text}' was not recognized as a valid ${name}.`, hint);
}

function freeFormMembers(parsing: Parsing): MemberDeclaration[] {
  const { type, resolve, what, example, note } = parsing;
  const parse = (text: string, provider?: Value, styles?: number): Value =>
    tryParseTime(resolve, text, datesOf(provider), styles) ??
    failParse(parsing, text, `Write it like ${example}, or use ${type}.TryParse.`);
  const tryParse = (text: Text, out: Ref, provider?: Value, styles?: number): boolean =>
    deliver(out, tryParseTime(resolve, text, datesOf(provider), styles), defaultOf(type));
  const parseDoc = `Reads ${what}, like \`${example}\`. ${note ? `${note} ` : ''}Throws if it cannot.`;
  const tryDoc = `Reads ${what}, like \`${example}\`, and says whether it could.`;
  const result = `out ${type} result`;
  return [
    method(`static ${type} Parse(string s)`, parseDoc, (text: string) => parse(text)),
    method(`static ${type} Parse(string s, ${PROVIDER})`, parseDoc, parse),
    method(`static ${type} Parse(string s, ${PROVIDER}, DateTimeStyles styles)`, parseDoc, parse),
    method(`static bool TryParse(string? s, ${result})`, tryDoc, (text: Text, out: Ref) => tryParse(text, out)),
    method(`static bool TryParse(string? s, ${PROVIDER}, ${result})`, tryDoc, (text: Text, provider: Value, out: Ref) =>
      tryParse(text, out, provider),
    ),
    method(
      `static bool TryParse(string? s, ${PROVIDER}, DateTimeStyles styles, ${result})`,
      tryDoc,
      (text: Text, provider: Value, styles: number, out: Ref) => tryParse(text, out, provider, styles),
    ),
  ];
}

function exactMembers(parsing: Parsing, formats: 'string format' | 'string[] formats'): MemberDeclaration[] {
  const { type, resolve, what, expandFormat: ownExpander } = parsing;
  const expand = ownExpander ?? expandFormat;
  const read = (text: Text, given: Formats, provider: Value, styles: number): Value | undefined => {
    const list: readonly Text[] = Array.isArray(given) ? given : [given as Text];
    return tryParseExactTime(resolve, text, list, (format) => expand(format, datesOf(provider)), styles);
  };
  const parse = (text: string, given: Formats, provider: Value, styles: number): Value =>
    read(text, given, provider, styles) ??
    failParse(parsing, text, `It must match the format exactly, and be ${what} that exists.`);
  const tryParse = (text: Text, given: Formats, provider: Value, styles: number, out: Ref): boolean =>
    deliver(out, read(text, given, provider, styles), defaultOf(type));
  const parseDoc = `Reads ${what} in a given format. Throws if it cannot.`;
  const tryDoc = `Reads ${what} in a given format, and says whether it could.`;
  const providerParameter = ownExpander ? `${PROVIDER} = null` : PROVIDER;
  const tryStart = `static bool TryParseExact(string? s, ${formats.replace(' ', '? ')}`;
  const short = method(`${tryStart}, out ${type} result)`, tryDoc, (text: Text, given: Formats, out: Ref) =>
    tryParse(text, given, null, DateTimeStyles.None, out),
  );
  return [
    method(
      `static ${type} ParseExact(string s, ${formats}, ${providerParameter}, DateTimeStyles style = DateTimeStyles.None)`,
      parseDoc,
      parse,
    ),
    method(`${tryStart}, ${PROVIDER}, DateTimeStyles style, out ${type} result)`, tryDoc, tryParse),
    ...(ownExpander ? [short] : []),
  ];
}

export function parsingMembers(parsing: Parsing): MemberDeclaration[] {
  return [
    ...freeFormMembers(parsing),
    ...exactMembers(parsing, 'string format'),
    ...exactMembers(parsing, 'string[] formats'),
  ];
}
