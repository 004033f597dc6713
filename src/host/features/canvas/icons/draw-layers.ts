import type { Errand } from '../../../core/runs/errand.js';
import type { Ending } from '../../../core/runs/owner.js';
import type { Run } from '../../../core/runs/run.js';
import type { Surface } from '../drawing/surface.js';
import type { DrawRequest } from './draw-function.js';
import type { Layer } from './layers.js';

/** While one draw waits, the icon's later ones and all snapshots wait behind it. */
const MOST_SECONDS = 30;

/** The calls of `Draw` that have waited. */
const drawingErrands = new WeakSet<Errand>();
let isInFirstStretch = false;

/** Whether this run is part of some `Draw`. The updates that one asks for may never end. */
export const isDrawing = ({ errand }: Run): boolean =>
  isInFirstStretch || (errand !== undefined && drawingErrands.has(errand));

/**
 * Draws layers in order, each as a call of its own, which may wait and reports its own failure. `onEnd` is called
 * once, at once if nothing waits. It gets the surface if all have drawn.
 */
export function drawLayers(
  layers: readonly (Layer | undefined)[],
  request: DrawRequest,
  onEnd: (surface?: Surface) => void,
): void {
  let isOver = false;
  let cancelLimit: (() => void) | undefined;

  function end(isDrawn: boolean): void {
    if (isOver) return;
    isOver = true;
    cancelLimit?.();
    onEnd(isDrawn ? request.surface : void request.surface.discard());
  }

  function drawFrom(index: number): void {
    if (index === layers.length) return end(true);
    const layer = layers[index];
    if (!layer?.owner.isLoaded) return end(false);
    const { clock, log, waits } = layer.owner.surroundings;
    const goOn = (ending: Ending): void => {
      if (isOver || ending !== 'done') return end(false);
      request.surface.resetState();
      drawFrom(index + 1);
    };
    const ending = startLayer(layer, request, (late) => waits.whenFree(() => goOn(late)));
    if (ending) return goOn(ending);
    const giveUp = (): void => {
      log('error', `The icon "${request.name}" was not drawn: its \`Draw\` waited for more than ${MOST_SECONDS} s.`);
      end(false);
    };
    cancelLimit ??= clock.after(MOST_SECONDS * 1000, giveUp);
  }

  drawFrom(0);
}

/** Tells how it ended, unless it waits. Then `onLateEnd` hears that. */
function startLayer(
  { owner, draw }: Layer,
  request: DrawRequest,
  onLateEnd: (ending: Ending) => void,
): Ending | undefined {
  let ending: Ending | undefined;
  let hear = (early: Ending): void => void (ending = early);
  const start = (run: Run): void => {
    draw.start(request);
    if (run.errand) drawingErrands.add(run.errand);
  };
  isInFirstStretch = true;
  try {
    owner.call(start, { onEnd: (how) => hear(how) });
  } finally {
    isInFirstStretch = false;
  }
  hear = onLateEnd;
  return ending;
}
