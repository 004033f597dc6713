// Everything that leaves a mark on a surface, each with its cost.
import type { TextMetrics } from 'skia-canvas';
import { meter } from '../../../../runtime/meter.js';
import { noLongerThan } from '../../../core/members/arguments.js';
import type { FillRule } from './choices.js';
import { areaCost, COST_A_PIXEL, dashCost, edgeCost, textCost } from './cost.js';
import { Matrix, Point, type Rectangle } from './geometry.js';
import type { Paint } from './paint.js';
import { Extent, type Path } from './path.js';
import type { Picture } from './picture.js';
import type { Surface } from './surface.js';

const LONGEST_TEXT = 5_000;

const isShaded = ({ native }: Paint): boolean => typeof native !== 'string';

function fillCost(surface: Surface, extent: Extent): number {
  const { state } = surface;
  const { width, height } = extent;
  return areaCost(surface, state, width, height, isShaded(state.fillStyle)) + edgeCost(surface, state, extent);
}

function strokeCost(surface: Surface, extent: Extent): number {
  const { state } = surface;
  const { lineWidth, strokeStyle } = state;
  const area = areaCost(surface, state, extent.width + lineWidth, extent.height + lineWidth, isShaded(strokeStyle));
  const joints = extent.segments * Math.min(lineWidth * state.matrix.stretch, surface.height) * 50;
  return area + joints + 2 * edgeCost(surface, state, extent) + dashCost(surface, state, extent.length);
}

/** Without a path, these three take the surface's current one. */
export function fill(surface: Surface, path: Path | undefined, rule: FillRule = 'nonzero'): void {
  const native = surface.charge(fillCost(surface, (path ?? surface.pen).extent));
  if (path) native.fill(path.native, rule);
  else native.fill(rule);
}

export function stroke(surface: Surface, path: Path | undefined): void {
  const native = surface.charge(strokeCost(surface, (path ?? surface.pen).extent));
  if (path) native.stroke(path.native);
  else native.stroke();
}

export function clip(surface: Surface, path: Path | undefined, rule: FillRule = 'nonzero'): void {
  const native = surface.charge(fillCost(surface, (path ?? surface.pen).extent));
  if (path) native.clip(path.native, rule);
  else native.clip(rule);
  surface.state.clips++;
  meter.refuel();
}

export function fillRect(surface: Surface, x: number, y: number, width: number, height: number): void {
  const { state } = surface;
  surface.charge(areaCost(surface, state, width, height, isShaded(state.fillStyle))).fillRect(x, y, width, height);
}

export function strokeRect(surface: Surface, x: number, y: number, width: number, height: number): void {
  surface.charge(strokeCost(surface, Extent.ofBox(width, height))).strokeRect(x, y, width, height);
}

export function clearRect(surface: Surface, x: number, y: number, width: number, height: number): void {
  surface.charge(areaCost(surface, surface.state, width, height, false)).clearRect(x, y, width, height);
}

export function drawImage(surface: Surface, picture: Picture, from: Rectangle | undefined, to: Rectangle): void {
  const source = picture.source();
  const sampling = (picture.width * picture.height * COST_A_PIXEL) / 4;
  const native = surface.charge(sampling + areaCost(surface, surface.state, to.width, to.height, true));
  if (from) native.drawImage(source, from.x, from.y, from.width, from.height, to.x, to.y, to.width, to.height);
  else native.drawImage(source, to.x, to.y, to.width, to.height);
  meter.tick(50);
}

/** Shaping text is slow, and is done at once. */
export function admitText(text: string): string {
  meter.tick(100 + 10 * text.length);
  return noLongerThan('text', text, LONGEST_TEXT);
}

export function measureText(surface: Surface, text: string, maxWidth?: number): TextMetrics {
  return surface.native.measureText(admitText(text), surface.state.wrapsText ? maxWidth : undefined);
}

/** Text that is wider than `maxWidth` wraps if the surface says so, and is otherwise squeezed, as in a browser. */
export function drawText(
  surface: Surface,
  how: 'fillText' | 'strokeText',
  text: string,
  at: Point,
  maxWidth?: number,
): void {
  const { state } = surface;
  if (maxWidth !== undefined && !(maxWidth > 0)) return;
  const dashes = how === 'strokeText' ? dashCost(surface, state, text.length * state.fontPixels * 4) : 0;
  const native = surface.charge(textCost(surface, state, admitText(text).length) + dashes);
  if (maxWidth === undefined || maxWidth === Infinity) return native[how](text, at.x, at.y);
  if (state.wrapsText) return native[how](text, at.x, at.y, maxWidth);
  const squeeze = Math.min(maxWidth / measureText(surface, text).width, 1);
  surface.isolated(() => {
    surface.transform(Matrix.scaling(squeeze, 1).about(new Point(at.x, 0)));
    native[how](text, at.x, at.y);
  });
}
