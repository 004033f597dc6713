// Skia only notes what a script asks for, and does the work later in one go that nothing can interrupt.
// So the work is estimated as it is asked for. Costs are nanoseconds, and err on the slow side.
import type { Size } from './lengths.js';
import type { Extent } from './path.js';
import type { State } from './state.js';

export const COST_A_CALL = 4_000;
export const COST_A_PIXEL = 1;
const COST_A_SHADED_PIXEL = 3;
const COST_A_FILTERED_PIXEL = 10;
const COST_A_SEGMENT = 500;
const COST_AN_EDGE_PIXEL = 30;
/** Edges that cross each other cost more with each one. */
const SEGMENTS_PER_EXTRA_EDGE_COST = 50;
const COST_A_DASH = 2_000;
const COST_A_DASH_PIXEL = 400;
const COST_A_GLYPH = 10_000;
/** Past this, Skia blurs a smaller copy. */
const FARTHEST_BLUR = 1_000;

/** These change the whole canvas, however small the shape. */
const WHOLE_CANVAS_MODES = ['copy', 'source-in', 'source-out', 'destination-in', 'destination-atop'];

/** NaN becomes the most, so that it cannot hide a cost. */
const atMost = (amount: number, most: number): number => (amount < most ? amount : most);

/** Of covering a box, whose size is in the units of the current transform. */
export function areaCost(canvas: Size, state: State, width: number, height: number, isShaded: boolean): number {
  const { stretch } = state.matrix;
  const covered = (margin: number): number =>
    atMost(Math.abs(width) * stretch + margin, canvas.width + margin) *
    atMost(Math.abs(height) * stretch + margin, canvas.height + margin);
  const passes = state.filterPasses + Number(state.shadowColor !== 'transparent');
  const reach = atMost(3 * (state.shadowBlur + state.filterReach), FARTHEST_BLUR);
  const whole = WHOLE_CANVAS_MODES.includes(state.composite) ? canvas.width * canvas.height : 0;
  return (
    COST_A_CALL +
    covered(0) * (isShaded ? COST_A_SHADED_PIXEL : COST_A_PIXEL) +
    passes * (COST_A_CALL + covered(reach) * COST_A_FILTERED_PIXEL) +
    whole * COST_A_SHADED_PIXEL
  );
}

export function edgeCost(canvas: Size, state: State, { segments, length }: Extent): number {
  const pixels = atMost(length * state.matrix.stretch, segments * (canvas.width + canvas.height));
  const crossings = Math.min(segments, (pixels / Math.max(segments, 1)) * 20) / SEGMENTS_PER_EXTRA_EDGE_COST;
  return segments * COST_A_SEGMENT + pixels * (COST_AN_EDGE_PIXEL + crossings);
}

export function dashCost(canvas: Size, { dashes, lineWidth, matrix }: State, length: number): number {
  const period = dashes.reduce((sum, dash) => sum + dash, 0);
  if (period === 0) return 0;
  const thickness = atMost(lineWidth * matrix.stretch, canvas.width + canvas.height);
  return ((length * dashes.length) / 2 / period) * (COST_A_DASH + thickness * COST_A_DASH_PIXEL);
}

export function textCost(canvas: Size, state: State, characters: number): number {
  const { fontPixels, lineWidth } = state;
  const side = fontPixels + lineWidth;
  const glyph = atMost((side * state.matrix.stretch) ** 2, canvas.width * canvas.height);
  const height = state.wrapsText ? side * characters : side;
  return (
    characters * (COST_A_GLYPH + glyph * COST_A_SHADED_PIXEL) +
    areaCost(canvas, state, side * characters, height, false)
  );
}
