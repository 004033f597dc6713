import type { TextMetrics } from 'skia-canvas';
import { fail } from '../../../../runtime/failures.js';
import { meter } from '../../../../runtime/meter.js';
import { type MemberDeclaration, method, property } from '../../../../types/declare.js';
import { defineClass } from '../../../../types/define.js';
import { quoted, settingText } from '../drawing/choices.js';
import { Font } from '../drawing/fonts.js';
import { Point } from '../drawing/geometry.js';
import { Length } from '../drawing/lengths.js';
import { admitText, drawText, measureText } from '../drawing/marks.js';
import { Path } from '../drawing/path.js';
import { setFont, setTextWrap, understood } from '../drawing/styles.js';
import type { Surface } from '../drawing/surface.js';
import { choiceSetting, stateSetting } from './style-members.js';

/** An outline's segments are all listed, to find its extent. */
const OUTLINE_BYTES_A_CHARACTER = 20_000;

const FONT_WIDTHS =
  'normal ultra-condensed extra-condensed condensed semi-condensed semi-expanded expanded extra-expanded ultra-expanded';

class Measures {
  constructor(readonly native: TextMetrics) {}
}

function measure(name: string, doc: string): MemberDeclaration {
  const key = (name[0].toLowerCase() + name.slice(1)) as keyof TextMetrics;
  return property(`double ${name}`, doc, ({ native }: Measures) => native[key]);
}

function heightOf({ native: { lines, fontBoundingBoxAscent, fontBoundingBoxDescent } }: Measures): number {
  const between = (lines.at(-1)?.baseline ?? 0) - (lines[0]?.baseline ?? 0);
  return fontBoundingBoxAscent + between + fontBoundingBoxDescent;
}

export const TextMetricsType = defineClass('TextMetrics', {
  doc: 'The size of some text, in pixels.',
  instanceOf: Measures,
  members: () => [
    measure('Width', 'The width of its longest line.'),
    property('double Height', 'The height of all its lines.', heightOf),
    property('int LineCount', 'How many lines it takes.', ({ native }: Measures) => native.lines.length),
    measure('ActualBoundingBoxLeft', 'How far its ink reaches to the left of x.'),
    measure('ActualBoundingBoxRight', 'How far its ink reaches to the right of x.'),
    measure('ActualBoundingBoxAscent', 'How far its ink reaches above y.'),
    measure('ActualBoundingBoxDescent', 'How far its ink reaches below y.'),
    measure('FontBoundingBoxAscent', 'How far any letter of the font may reach above y.'),
    measure('FontBoundingBoxDescent', 'How far any letter of the font may reach below y.'),
  ],
});

function spacing(name: string, setting: 'letterSpacing' | 'wordSpacing', doc: string): MemberDeclaration {
  return property(
    `string ${name}`,
    doc,
    ({ native }: Surface) => native[setting],
    (surface: Surface, written: string | null) => {
      const css = settingText(name, written);
      const isInEms = /^-?\d*\.?\d+em$/.test(css);
      surface.native[setting] = isInEms
        ? css
        : `${Length.parse(css).toPixels(surface, surface.state.fontPixels).toFixed(2)}px`;
    },
  );
}

function setDecoration({ native }: Surface, written: string | null): void {
  const text = settingText('TextDecoration', written);
  const choices = '"underline", "overline", "line-through" and "none"';
  native.textDecoration =
    understood('textDecoration', text) ??
    fail('ArgumentException', `TextDecoration cannot be ${quoted(text)}. The choices are ${choices}.`);
}

function textMethod(name: string, how: 'fillText' | 'strokeText', doc: string): MemberDeclaration {
  return method(
    `void ${name}(string? text, double x, double y, double? maxWidth = null)`,
    `${doc} Text wider than maxWidth is squeezed, or wraps if \`TextWrap\` is on.`,
    (surface: Surface, text: string | null, x: number, y: number, maxWidth: number | null) =>
      drawText(surface, how, text ?? '', new Point(x, y), maxWidth ?? undefined),
  );
}

export const textMembers = (): MemberDeclaration[] => [
  stateSetting(
    'string Font',
    'The style, size and family of text, like "bold 14vmin sans-serif".',
    'font',
    (surface: Surface, written: string | null) => {
      const font = Font.parse(written);
      setFont(surface, font, font.pixels(surface, surface.bounds.shorterSide));
    },
  ),
  choiceSetting('textAlign', 'Which part of the text is at x', 'start end left center right'),
  choiceSetting('textBaseline', 'Which part of the text is at y', 'alphabetic top hanging middle ideographic bottom'),
  choiceSetting('direction', 'Which way text reads', 'ltr rtl'),
  choiceSetting('fontKerning', 'Whether letters tuck under each other', 'auto normal none'),
  choiceSetting('fontStretch', 'Which width of the font to use, until `Font` is set', FONT_WIDTHS),
  stateSetting(
    'bool TextWrap',
    'Whether text breaks into lines, at its line ends and at maxWidth.',
    'wrapsText',
    setTextWrap,
  ),
  spacing('LetterSpacing', 'letterSpacing', 'Extra room between letters, like "2px".'),
  spacing('WordSpacing', 'wordSpacing', 'Extra room between words, like "1vw".'),
  property(
    'string TextDecoration',
    'A line with the text, as in CSS: "underline", "line-through red" or "none".',
    ({ native }: Surface) => native.textDecoration,
    setDecoration,
  ),
  textMethod('FillText', 'fillText', 'Draws text.'),
  textMethod('StrokeText', 'strokeText', 'Draws the outline of text.'),
  method(
    'TextMetrics MeasureText(string? text, double? maxWidth = null)',
    'How much room text takes in the current font.',
    (surface: Surface, text: string | null, maxWidth: number | null) =>
      new Measures(measureText(surface, text ?? '', maxWidth ?? undefined)),
  ),
  method(
    'Path2D OutlineText(string text)',
    'The shape of text that is drawn at (0, 0).',
    ({ native }: Surface, text: string) => {
      meter.allocate(admitText(text).length * OUTLINE_BYTES_A_CHARACTER);
      const outline = native.outlineText(text);
      return outline ? Path.of(outline) : Path.empty();
    },
  ),
];
