import type { CanvasGradient, CanvasPattern } from 'skia-canvas';
import { fail } from '../../../../runtime/failures.js';
import { meter } from '../../../../runtime/meter.js';
import { inRange } from '../../../core/members/arguments.js';
import { scratchContext } from './skia.js';
import { quoted, settingText } from './choices.js';

const HEX_COLOR = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const MOST_KNOWN_COLORS = 1_000;
const MOST_STOPS = 256;

const knownColors = new Set<string>();

export function checkedColor(written: string | null): string {
  const color = settingText('A colour', written);
  if (HEX_COLOR.test(color) || knownColors.has(color)) return color;
  try {
    // The one place where Skia objects to a colour.
    scratchContext().createLinearGradient(0, 0, 1, 1).addColorStop(0, color);
  } catch (thrown) {
    if (!(thrown instanceof Error)) throw thrown;
    const hint = 'Write one like "#FF8800", "gold", "rgba(255, 136, 0, 0.5)" or "hsl(32, 100%, 50%)".';
    fail('ArgumentException', `${quoted(color)} is not a colour.`, hint);
  }
  meter.tick(20);
  if (knownColors.size >= MOST_KNOWN_COLORS) knownColors.clear();
  knownColors.add(color);
  return color;
}

/** A colour, or through its subclasses a gradient or a pattern. */
export class Paint<Native = string | CanvasGradient | CanvasPattern> {
  constructor(readonly native: Native) {}
}

export class Gradient extends Paint<CanvasGradient> {
  #stops = 0;

  addStop(offset: number, color: string): void {
    if (this.#stops >= MOST_STOPS)
      fail('InvalidOperationException', `A gradient can have ${MOST_STOPS} colours at most.`);
    this.native.addColorStop(inRange('offset', offset, 0, 1), checkedColor(color));
    this.#stops++;
  }
}

export class Pattern extends Paint<CanvasPattern> {}
