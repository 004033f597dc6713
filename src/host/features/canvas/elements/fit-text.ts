import type { Font } from '../drawing/fonts.js';
import type { Size } from '../drawing/lengths.js';
import { measureText } from '../drawing/marks.js';
import { setFont, setTextWrap } from '../drawing/styles.js';
import type { Surface } from '../drawing/surface.js';

/** Text shrinks to this share of its size before any is cut off. */
const SMALLEST_SCALE = 0.35;
const SHRINK_STEP = 0.92;
const LONGEST_TEXT = 1_000;
const MOST_MEASURED_WORDS = 3;
/** One line's room above and below its baseline, in font sizes. Capitals are then in the middle. */
export const ASCENT = 0.91;
const DESCENT = 0.19;

export interface FittedText {
  readonly text: string;
  readonly pixels: number;
  readonly height: number;
}

/** Skia breaks a word that is too long for a line, which is worse than smaller text. */
function widestWord(surface: Surface, text: string): number {
  const longest = text.split(/\s+/).sort((a, b) => b.length - a.length);
  return Math.max(...longest.slice(0, MOST_MEASURED_WORDS).map((word) => measureText(surface, word).width));
}

function cutToFit(text: string, fits: (text: string) => boolean): string {
  const letters = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  const cut = (count: number): string => `${letters.slice(0, count).join('').trimEnd()}…`;
  let [kept, tooMany] = [0, letters.length];
  while (tooMany - kept > 1) {
    const middle = (kept + tooMany) >> 1;
    if (fits(cut(middle))) kept = middle;
    else tooMany = middle;
  }
  return cut(kept);
}

/** Shrinks text until it fits, and at last cuts it. It leaves the surface's font and wrapping set for drawing. */
export function fitText(
  surface: Surface,
  whole: string,
  font: Font,
  wanted: number,
  room: Size,
  wraps: boolean,
): FittedText {
  const text = whole.slice(0, LONGEST_TEXT);
  const smallest = wanted * SMALLEST_SCALE;
  let pixels = wanted;
  const shrinkTo = (size: number): void => setFont(surface, font, (pixels = Math.max(size, smallest)));
  const measure = (some: string): Size & { readonly lineCount: number } => {
    const { width, lines } = measureText(surface, some, room.width);
    const between = (lines.at(-1)?.baseline ?? 0) - (lines[0]?.baseline ?? 0);
    return { width, height: between + pixels * (ASCENT + DESCENT), lineCount: lines.length };
  };
  const fits = (some: string): boolean => {
    const { width, height, lineCount } = measure(some);
    return width <= room.width + 0.5 && (height <= room.height || lineCount <= 1);
  };

  setTextWrap(surface, wraps);
  shrinkTo(Math.min(wanted, room.height / (ASCENT + DESCENT)));
  const widest = wraps ? widestWord(surface, text) : measureText(surface, text).width;
  if (widest > room.width) shrinkTo((pixels * room.width * 0.98) / widest);
  let isFitting = fits(text);
  for (; !isFitting && pixels > smallest; isFitting = fits(text)) shrinkTo(pixels * SHRINK_STEP);
  const shown = isFitting ? text : cutToFit(text, fits);
  return { text: shown, pixels, height: measure(shown).height };
}
