// Node ends the whole process when its heap is full, so a run must fail before that.
import type * as V8 from 'node:v8';
import { runInNewContext } from 'node:vm';

/** V8's limit includes this much for new objects, which lasting data cannot use. */
const NURSERY_BYTES = 48 * 1024 * 1024;
/** The two shares differ, so that a heap on the brink is not swept at every look. */
const SHARE_BEFORE_SWEEP = 0.85;
const SHARE_AFTER_SWEEP = 0.75;

/** It takes milliseconds to load, and most programs never get so far. */
const v8 = (): typeof V8 => process.getBuiltinModule('node:v8');

let sweep: (() => void) | undefined;

/** The room for lasting data, and the share of it that is in use, garbage included. */
export function heapNow(): { readonly bytes: number; readonly share: number } {
  const { used_heap_size: used, heap_size_limit: most } = v8().getHeapStatistics();
  const bytes = Math.max(most - NURSERY_BYTES, most / 4);
  return { bytes, share: used / bytes };
}

function fitsIn(share: number, bytes: number): boolean {
  const heap = heapNow();
  return heap.share + bytes / heap.bytes < share;
}

/** Garbage does not count: it is swept before the answer is no. */
export function heapHasRoomFor(bytes: () => number): boolean {
  if (fitsIn(SHARE_BEFORE_SWEEP, bytes())) return true;
  if (!sweep) {
    v8().setFlagsFromString('--expose-gc');
    sweep = runInNewContext('gc') as () => void;
  }
  sweep();
  return fitsIn(SHARE_AFTER_SWEEP, bytes());
}
