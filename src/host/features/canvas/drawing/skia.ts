import type * as SkiaCanvas from 'skia-canvas';
import { fail } from '../../../../runtime/failures.js';
import { loadAddon } from '../../../base/load-addon.js';
import { messageOf } from '../../../base/user-error.js';

export type Skia = typeof SkiaCanvas;
export type NativeContext = SkiaCanvas.CanvasRenderingContext2D;

let loaded: Skia | undefined;
let scratch: NativeContext | undefined;

/** Call it before a run where that is possible, so that the run's time is not spent on loading. */
export function loadSkia(): Skia {
  return (loaded ??= loadAddon('skia-canvas', 'Nothing can be drawn') as Skia);
}

/** For use inside a run. */
export function skia(): Skia {
  try {
    return loaded ?? loadSkia();
  } catch (thrown) {
    return fail('NotSupportedException', messageOf(thrown));
  }
}

/** Without the graphics card, which the game and the stream's encoder need. */
export function createNativeContext(width: number, height: number): NativeContext {
  return new (skia().Canvas)(width, height, { gpu: false }).getContext('2d');
}

/** Skia ignores a setting that it cannot read, so one is tried here and read back. Nothing is drawn on it. */
export function scratchContext(): NativeContext {
  return (scratch ??= createNativeContext(1, 1));
}
