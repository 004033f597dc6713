import { fail } from '../../../../runtime/failures.js';
import { quoted, settingText } from './choices.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

type Unit = 'px' | 'pt' | '%' | 'vw' | 'vh' | 'vmin' | 'vmax';

const LENGTH = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+))\s*(px|pt|%|vw|vh|vmin|vmax)?$/i;
const CANVAS_LENGTHS = /(?<![\w.])(?:\d+(?:\.\d+)?|\.\d+)v(?:w|h|min|max)\b/gi;

/** A size that can be relative to the canvas, or to the space that something is drawn in. */
export class Length {
  constructor(
    readonly amount: number,
    readonly unit: Unit = 'px',
  ) {}

  static parse(written: string | null): Length {
    const [, amount, unit = 'px'] = LENGTH.exec(settingText('A size', written)) ?? [];
    if (amount !== undefined) return new Length(Number(amount), unit.toLowerCase() as Unit);
    const hint = 'Write a number with px, pt, %, vw, vh, vmin or vmax after it, like "75%".';
    return fail('FormatException', `${quoted(written ?? '')} is not a size.`, hint);
  }

  /** `whole` is what 100% stands for. */
  toPixels({ width, height }: Size, whole: number): number {
    const { amount, unit } = this;
    if (unit === 'px') return amount;
    if (unit === 'pt') return (amount * 4) / 3;
    const wholes = { '%': whole, vw: width, vh: height, vmin: Math.min(width, height), vmax: Math.max(width, height) };
    return (amount * wholes[unit]) / 100;
  }

  toString(): string {
    return `${this.amount}${this.unit}`;
  }
}

/** Rewrites each `vw`, `vh`, `vmin` and `vmax` in some CSS as pixels, since Skia knows none of them. */
export function inPixels(css: string, canvas: Size): string {
  return css.replace(CANVAS_LENGTHS, (length) => `${Length.parse(length).toPixels(canvas, 0).toFixed(2)}px`);
}
