import type { Ref, Value } from '../../runtime/value.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import { deliver } from '../numbers/try-parse.js';
import { DateTime } from './date-time.js';
import { notADateTime, tryParseDateTime, tryParseExactDateTime } from './parse-date-time.js';

type Text = string | null;
type Formats = Text | readonly Text[];

const listOf = (formats: Formats): readonly Text[] => (Array.isArray(formats) ? formats : [formats as Text]);

function parse(text: string, _provider?: Value, styles?: number): DateTime {
  return tryParseDateTime(text, styles) ?? notADateTime(text);
}

function parseExact(text: string, formats: Formats, _provider: Value, styles: number): DateTime {
  const hint = 'It must match the format exactly, and be a date that exists.';
  return tryParseExactDateTime(text, listOf(formats), styles) ?? notADateTime(text, hint);
}

function tryParse(text: Text, result: Ref, styles?: number): boolean {
  return deliver(result, tryParseDateTime(text, styles), DateTime.MIN);
}

function tryParseExact(text: Text, formats: Formats, _provider: Value, styles: number, result: Ref): boolean {
  return deliver(result, tryParseExactDateTime(text, listOf(formats), styles), DateTime.MIN);
}

export function parsingMembers(): MemberDeclaration[] {
  const parseDoc =
    'Reads a date or time, like `2024-03-09 18:30`. One with a zone becomes local time. Throws if it cannot.';
  const tryDoc = 'Reads a date or time, like `2024-03-09 18:30`, and says whether it could.';
  const exactDoc = 'Reads a date or time in a given format, like `dd.MM.yyyy`. Throws if it cannot.';
  const tryExactDoc = 'Reads a date or time in a given format, like `dd.MM.yyyy`, and says whether it could.';
  const provider = 'IFormatProvider? provider';
  const result = 'out DateTime result';
  return [
    method('static DateTime Parse(string s)', parseDoc, (text: string) => parse(text)),
    method(`static DateTime Parse(string s, ${provider})`, parseDoc, (text: string) => parse(text)),
    method(`static DateTime Parse(string s, ${provider}, DateTimeStyles styles)`, parseDoc, parse),
    method(`static bool TryParse(string? s, ${result})`, tryDoc, (text: Text, out: Ref) => tryParse(text, out)),
    method(
      `static bool TryParse(string? s, ${provider}, ${result})`,
      tryDoc,
      (text: Text, _provider: Value, out: Ref) => tryParse(text, out),
    ),
    method(
      `static bool TryParse(string? s, ${provider}, DateTimeStyles styles, ${result})`,
      tryDoc,
      (text: Text, _provider: Value, styles: number, out: Ref) => tryParse(text, out, styles),
    ),
    method(
      `static DateTime ParseExact(string s, string format, ${provider}, DateTimeStyles style = DateTimeStyles.None)`,
      exactDoc,
      parseExact,
    ),
    method(
      `static DateTime ParseExact(string s, string[] formats, ${provider}, DateTimeStyles style = DateTimeStyles.None)`,
      exactDoc,
      parseExact,
    ),
    method(
      `static bool TryParseExact(string? s, string? format, ${provider}, DateTimeStyles style, ${result})`,
      tryExactDoc,
      tryParseExact,
    ),
    method(
      `static bool TryParseExact(string? s, string[]? formats, ${provider}, DateTimeStyles style, ${result})`,
      tryExactDoc,
      tryParseExact,
    ),
  ];
}
