// `TimeSpan.Parse` and its kin.
import { numbersOf } from '../../runtime/format-providers.js';
import { meter } from '../../runtime/meter.js';
import type { Ref, Text, Value } from '../../runtime/value.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import { defineEnum } from '../../types/define.js';
import { deliver } from '../numbers/try-parse.js';
import { readSpan, readSpanExact, spanOrFail, type SpanOutcome, tryReadSpanExact } from './time-span-text.js';

export const TimeSpanStylesType = defineEnum('TimeSpanStyles', ['None', 'AssumeNegative'], {
  doc: 'Whether `TimeSpan.ParseExact` takes a length in a custom format as negative.',
  namespace: 'System.Globalization',
});

const PROVIDER = 'IFormatProvider? formatProvider';

function report(result: Ref, outcome: SpanOutcome): boolean {
  return deliver(result, typeof outcome === 'bigint' ? outcome : undefined, 0n);
}

function signed(outcome: SpanOutcome, format: string, assumesNegative: number): SpanOutcome {
  return typeof outcome === 'bigint' && assumesNegative && format.length > 1 ? -outcome : outcome;
}

function readAny(text: Text, formats: Text | readonly Text[], provider: Value, styles: number): SpanOutcome {
  for (const format of [formats].flat()) {
    meter.tick();
    if (text === null || !format) break;
    const outcome = signed(tryReadSpanExact(text, format, numbersOf(provider)), format, styles);
    if (typeof outcome === 'bigint') return outcome;
  }
  return 'malformed';
}

function parseExact(text: string, formats: string | readonly Text[], provider: Value, styles: number): bigint {
  if (typeof formats !== 'string') return spanOrFail(readAny(text, formats, provider, styles), text);
  return spanOrFail(signed(readSpanExact(text, formats, numbersOf(provider)), formats, styles), text);
}

function exactMembers(formats: string): MemberDeclaration[] {
  const doc = 'Reads a length in a given format, like `@"mm\\:ss"`';
  const tryDoc = `${doc}, and says whether it could.`;
  const tryStart = `static bool TryParseExact(string? input, ${formats.replace(' ', '? ')}, ${PROVIDER}`;
  return [
    method(
      `static TimeSpan ParseExact(string input, ${formats}, ${PROVIDER}, TimeSpanStyles styles = TimeSpanStyles.None)`,
      `${doc}. Throws if it cannot.`,
      parseExact,
    ),
    method(`${tryStart}, out TimeSpan result)`, tryDoc, (text: Text, given: Text, provider: Value, result: Ref) =>
      report(result, readAny(text, given, provider, 0)),
    ),
    method(
      `${tryStart}, TimeSpanStyles styles, out TimeSpan result)`,
      tryDoc,
      (text: Text, given: Text, provider: Value, styles: number, result: Ref) =>
        report(result, readAny(text, given, provider, styles)),
    ),
  ];
}

export function spanParsingMembers(): MemberDeclaration[] {
  const parseDoc = 'Reads `hours:minutes` or `hours:minutes:seconds`; a lone number is days. Throws if it cannot.';
  const tryDoc = 'Reads `hours:minutes` or `hours:minutes:seconds`, and says whether it could. A lone number is days.';
  const parse = (text: string, provider?: Value): bigint => spanOrFail(readSpan(text, numbersOf(provider)), text);
  const tryParse = (text: Text, provider: Value, result: Ref): boolean =>
    report(result, readSpan(text ?? '', numbersOf(provider)));
  return [
    method('static TimeSpan Parse(string input)', parseDoc, parse),
    method(`static TimeSpan Parse(string input, ${PROVIDER})`, parseDoc, parse),
    method('static bool TryParse(string? s, out TimeSpan result)', tryDoc, (text: Text, result: Ref) =>
      tryParse(text, null, result),
    ),
    method(`static bool TryParse(string? input, ${PROVIDER}, out TimeSpan result)`, tryDoc, tryParse),
    ...exactMembers('string format'),
    ...exactMembers('string[] formats'),
  ];
}
