// `JavaScriptEncoder`, which says what `JsonSerializer` escapes.
import { meter } from '../../../runtime/meter.js';
import { method, property } from '../../../types/declare.js';
import { defineClass, defineStatic } from '../../../types/define.js';
import type { Type } from '../../../types/type.js';
import { CAUTIOUS_ESCAPER, escaperOf, MEANINGFUL_IN_HTML, NEVER_PLAIN } from '../escapers.js';
import type { Escaper } from '../json-options.js';

export class Encoder {
  constructor(readonly escaper: Escaper) {}
}

class UnicodeRange {
  constructor(
    readonly first: number,
    readonly last: number,
  ) {}
}

const RANGES: Readonly<Record<string, readonly [first: number, last: number]>> = {
  All: [0, 0xffff],
  BasicLatin: [0, 0x7f],
  Latin1Supplement: [0x80, 0xff],
  LatinExtendedA: [0x100, 0x17f],
  LatinExtendedB: [0x180, 0x24f],
  GreekandCoptic: [0x370, 0x3ff],
  Cyrillic: [0x400, 0x4ff],
  Hebrew: [0x590, 0x5ff],
  Arabic: [0x600, 0x6ff],
  Thai: [0xe00, 0xe7f],
  GeneralPunctuation: [0x2000, 0x206f],
  CjkSymbolsandPunctuation: [0x3000, 0x303f],
  Hiragana: [0x3040, 0x309f],
  Katakana: [0x30a0, 0x30ff],
  CjkUnifiedIdeographs: [0x4e00, 0x9fff],
  HangulSyllables: [0xac00, 0xd7af],
};

function allowing(ranges: readonly (UnicodeRange | null)[]): Encoder {
  meter.tick(ranges.length);
  const code = (unit: number): string => `\\u{${unit.toString(16)}}`;
  const allowed = new Set(ranges.map((range) => (range ? `${code(range.first)}-${code(range.last)}` : '')));
  return new Encoder(escaperOf(`[^${[...allowed].join('')}]|${MEANINGFUL_IN_HTML}|${NEVER_PLAIN}`));
}

const USUAL = new Encoder(CAUTIOUS_ESCAPER);
const RELAXED = new Encoder(escaperOf(NEVER_PLAIN, { hasShortQuote: true }));

export const ENCODER_TYPES: readonly Type[] = [
  defineClass('JavaScriptEncoder', {
    doc: 'Which characters `JsonSerializer` writes as escapes.',
    namespace: 'System.Text.Encodings.Web',
    instanceOf: Encoder,
    members: () => [
      property(
        'static JavaScriptEncoder Default',
        'Escapes all but ASCII, and what HTML gives a meaning.',
        () => USUAL,
      ),
      property(
        'static JavaScriptEncoder UnsafeRelaxedJsonEscaping',
        'Leaves accents, `<` and `&` as they are. Do not paste such JSON into a page.',
        () => RELAXED,
      ),
      method(
        'static JavaScriptEncoder Create(params UnicodeRange[] allowedRanges)',
        'Leaves the letters of these ranges as they are.',
        allowing,
      ),
    ],
  }),
  defineClass('UnicodeRange', {
    doc: 'A block of characters.',
    namespace: 'System.Text.Unicode',
    instanceOf: UnicodeRange,
  }),
  defineStatic('UnicodeRanges', {
    doc: 'Blocks of characters, for `JavaScriptEncoder.Create`.',
    namespace: 'System.Text.Unicode',
    members: () =>
      Object.entries(RANGES).map(([name, [first, last]]) => {
        const range = new UnicodeRange(first, last);
        const [from, to] = [first, last].map((unit) => unit.toString(16).toUpperCase().padStart(4, '0'));
        return property(`static UnicodeRange ${name}`, `U+${from} to U+${to}.`, () => range);
      }),
  }),
];
