import { fail } from '../../../../runtime/failures.js';
import { type Implementation, type MemberDeclaration, method, property } from '../../../../types/declare.js';
import { oneOf, quoted } from '../drawing/choices.js';
import type { Paint } from '../drawing/paint.js';
import type { NativeContext } from '../drawing/skia.js';
import type { State } from '../drawing/state.js';
import { setDashes, setFilter, setLineWidth, setPaint, setShadowBlur, setShadowColor } from '../drawing/styles.js';
import type { Surface } from '../drawing/surface.js';

type Setting = keyof NativeContext & string;

const nameOf = (setting: string): string => setting[0].toUpperCase() + setting.slice(1);

/** `choices` has spaces between them. */
export function choiceSetting(setting: Setting, doc: string, choices: string): MemberDeclaration {
  const words = choices.split(' ');
  return property(
    `string ${nameOf(setting)}`,
    `${doc}: ${words.map(quoted).join(', ')}.`,
    ({ native }: Surface) => native[setting],
    (surface: Surface, written: string | null) => {
      const choice = oneOf(nameOf(setting), written, words);
      Reflect.set(surface.native, setting, choice);
      if (setting === 'globalCompositeOperation') surface.state.composite = choice;
    },
  );
}

function plainSetting(type: 'double' | 'bool', setting: Setting, doc: string): MemberDeclaration {
  return property(
    `${type} ${nameOf(setting)}`,
    doc,
    ({ native }: Surface) => native[setting],
    ({ native }: Surface, value: number | boolean) => void Reflect.set(native, setting, value),
  );
}

/** One that is read from the surface's own state. */
export function stateSetting(signature: string, doc: string, key: keyof State, set: Implementation): MemberDeclaration {
  return property(signature, doc, ({ state }: Surface) => state[key], set);
}

function paintSetting(style: 'fillStyle' | 'strokeStyle', doc: string): MemberDeclaration {
  const set = (surface: Surface, paint: Paint | null): void => setPaint(surface, style, paint);
  return stateSetting(`Paint ${nameOf(style)}`, doc, style, set);
}

function setAlpha({ native }: Surface, alpha: number): void {
  if (Number.isNaN(alpha)) fail('ArgumentOutOfRangeException', 'GlobalAlpha must be from 0 to 1, not NaN.');
  native.globalAlpha = Math.min(Math.max(alpha, 0), 1);
}

const COMPOSITE_MODES =
  'source-over source-in source-out source-atop destination-over destination-in destination-out destination-atop ' +
  'lighter copy xor multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light ' +
  'difference exclusion hue saturation color luminosity';

export const styleMembers = (): MemberDeclaration[] => [
  paintSetting('fillStyle', 'The colour, gradient or pattern that fills shapes and text.'),
  paintSetting('strokeStyle', 'The colour, gradient or pattern of lines and outlines.'),
  stateSetting('double LineWidth', 'How thick lines are.', 'lineWidth', setLineWidth),
  choiceSetting('lineCap', 'How lines end', 'butt round square'),
  choiceSetting('lineJoin', 'How corners look', 'miter round bevel'),
  plainSetting('double', 'miterLimit', 'How far a sharp corner may stick out, in line widths.'),
  method(
    'void SetLineDash(params double[] segments)',
    'Dashes lines: a length drawn, a length left out, and so on. None makes them solid.',
    setDashes,
  ),
  method('void SetLineDash(IEnumerable<double> segments)', 'Dashes lines with the lengths in a list.', setDashes),
  method('void SetLineDash(int[] segments)', 'Dashes lines with whole lengths.', setDashes),
  method('double[] GetLineDash()', 'The lengths of the dashes and gaps.', ({ state }: Surface) => [...state.dashes]),
  plainSetting('double', 'lineDashOffset', 'How far into the dashes a line starts.'),
  stateSetting(
    'string ShadowColor',
    'The colour of the shadow under all that is drawn; "transparent" for none.',
    'shadowColor',
    setShadowColor,
  ),
  stateSetting('double ShadowBlur', 'How soft the shadow is, in pixels.', 'shadowBlur', setShadowBlur),
  plainSetting('double', 'shadowOffsetX', 'How far the shadow falls to the right.'),
  plainSetting('double', 'shadowOffsetY', 'How far the shadow falls down.'),
  property(
    'double GlobalAlpha',
    'How solid all that is drawn is, from 0 to 1.',
    ({ native }: Surface) => native.globalAlpha,
    setAlpha,
  ),
  choiceSetting('globalCompositeOperation', 'How new marks mix with what is there', COMPOSITE_MODES),
  stateSetting(
    'string Filter',
    'CSS filters for all that is drawn, like "blur(2vmin) grayscale(100%)", or "none".',
    'filter',
    setFilter,
  ),
  plainSetting('bool', 'imageSmoothingEnabled', 'Whether enlarged images are smoothed. Turn it off for pixel art.'),
  choiceSetting('imageSmoothingQuality', 'How well images are smoothed', 'low medium high'),
];
