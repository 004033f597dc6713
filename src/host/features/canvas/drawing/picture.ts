import type { Canvas, Image } from 'skia-canvas';
import { failArgument } from '../../../../runtime/failures.js';
import { defineSettings, wholeNumber } from '../../../base/settings/setting.js';
import { currentRun } from '../../../core/runs/run.js';
import type { Size } from './lengths.js';

export const BYTES_A_PIXEL = 4;
/** The most that the limit in the settings can be raised to. */
export const LARGEST_SIDE = 16_384;

export const CANVAS_LIMITS = defineSettings('limits', 'Limits', {
  canvasSide: {
    label: 'Size of a canvas',
    doc: 'Pixels on a side of a canvas or an image.',
    ...wholeNumber(8_192, 1, LARGEST_SIDE),
  },
});

/** Whatever can be drawn as an image: a file or a canvas. */
export abstract class Picture implements Size {
  constructor(
    readonly width: number,
    readonly height: number,
  ) {}

  /** As it looks now, with nothing left to work out. */
  abstract source(): Image | Canvas;
}

/** Why a canvas cannot have this size, if it cannot. */
export function objectionToSize({ width, height }: Size, mostSide: number): string | undefined {
  if (width >= 1 && height >= 1 && width <= mostSide && height <= mostSide) return undefined;
  return `A canvas can be from 1 to ${mostSide} pixels a side, not ${width}x${height}.`;
}

export function checkSize(size: Size): void {
  const objection = objectionToSize(size, CANVAS_LIMITS.of(currentRun().surroundings.settings).canvasSide);
  if (objection) failArgument('ArgumentOutOfRangeException', 'width', objection);
}

/** Reads `600x80`. */
export function parseSize(written: string): Size | undefined {
  const [, width, height] = /^\s*(\d{1,15})\s*[x×]\s*(\d{1,15})\s*$/i.exec(written) ?? [];
  return width ? { width: Number(width), height: Number(height) } : undefined;
}
