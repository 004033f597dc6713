// The settings of a surface that its estimates depend on.
import { fail, failArgument } from '../../../../runtime/failures.js';
import { meter } from '../../../../runtime/meter.js';
import { scratchContext } from './skia.js';
import { quoted, settingText } from './choices.js';
import type { Font } from './fonts.js';
import { inPixels } from './lengths.js';
import { checkedColor, type Paint } from './paint.js';
import type { Surface } from './surface.js';

const MOST_DASHES = 100;
const FILTERS = 'blur, brightness, contrast, drop-shadow, grayscale, hue-rotate, invert, opacity, saturate and sepia';

export function setPaint(surface: Surface, style: 'fillStyle' | 'strokeStyle', paint: Paint | null): void {
  if (!paint) fail('ArgumentNullException', 'A style cannot be null.', 'Use "transparent" to draw nothing.');
  if (paint.native !== surface.state[style].native) surface.native[style] = paint.native;
  surface.state[style] = paint;
}

/** As in a browser, a width that is not above 0 is ignored. */
export function setLineWidth(surface: Surface, width: number): void {
  if (width > 0 && width < Infinity) surface.state.lineWidth = surface.native.lineWidth = width;
}

export function setShadowColor(surface: Surface, color: string | null): void {
  surface.state.shadowColor = surface.native.shadowColor = checkedColor(color);
}

export function setShadowBlur(surface: Surface, blur: number): void {
  if (blur >= 0 && blur < Infinity) surface.state.shadowBlur = surface.native.shadowBlur = blur;
}

export function setDashes(surface: Surface, segments: Iterable<number>): void {
  const dashes: number[] = [];
  for (const segment of segments) {
    if (!(segment >= 0 && segment < Infinity) || dashes.push(segment) > MOST_DASHES) {
      failArgument('ArgumentException', 'segments', `Give up to ${MOST_DASHES} lengths, none of them negative.`);
    }
  }
  surface.state.dashes = dashes.length % 2 === 0 ? dashes : [...dashes, ...dashes];
  surface.native.setLineDash(dashes);
}

export function setFont(surface: Surface, font: Font, pixels: number): void {
  surface.native.font = font.toCss(pixels);
  surface.state.font = font.written;
  surface.state.fontPixels = pixels;
  meter.tick(50);
}

export function setTextWrap(surface: Surface, wraps: boolean): void {
  surface.state.wrapsText = surface.native.textWrap = wraps;
}

/** The CSS as Skia has understood it, or undefined. */
export function understood(setting: 'filter' | 'textDecoration', css: string): string | undefined {
  if (/^(?:none)?$/i.test(css)) return 'none';
  const scratch = scratchContext();
  scratch[setting] = 'none';
  scratch[setting] = css;
  meter.tick(100);
  return scratch[setting] === 'none' ? undefined : scratch[setting];
}

export function setFilter(surface: Surface, written: string | null): void {
  const filter = settingText('Filter', written);
  const css = understood('filter', inPixels(filter, surface));
  if (!css) {
    const hint = 'Write one like "blur(4px) grayscale(100%)".';
    fail('ArgumentException', `${quoted(filter)} is not a filter. The choices are ${FILTERS}.`, hint);
  }
  const { state, native } = surface;
  native.filter = css;
  state.filter = filter;
  state.filterPasses = css.match(/(?:^|\s)(?!rgb|hsl)[a-z-]+\(/g)?.length ?? 0;
  const lengths = [...css.matchAll(/([\d.]+)(px|pt|r?em|in|cm|mm|pc)\b/g)];
  state.filterReach = lengths.reduce((sum, [, amount, unit]) => sum + Number(amount) * (unit === 'px' ? 2 : 200), 0);
}
