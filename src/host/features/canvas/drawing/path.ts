import type { Path2D } from 'skia-canvas';
import { fail, failArgument } from '../../../../runtime/failures.js';
import { meter } from '../../../../runtime/meter.js';
import { type NativeContext, skia } from './skia.js';
import type { Matrix, Rectangle } from './geometry.js';

const MOST_SEGMENTS = 100_000;
/** Skia's memory is out of the meter's sight, and the meter forgives smaller amounts as garbage. */
export const NATIVE_LUMP_BYTES = 64 * 1024;
const SEGMENTS_A_LUMP = 2_048;

/** How big a path is, for the estimate of what it takes to draw. */
export class Extent {
  segments = 0;
  length = 0;
  #left = Infinity;
  #right = -Infinity;
  #top = Infinity;
  #bottom = -Infinity;
  #x = NaN;
  #y = NaN;

  static ofBox(width: number, height: number): Extent {
    const extent = new Extent();
    extent.addBox(0, 0, width, height);
    return extent;
  }

  get width(): number {
    return Math.max(this.#right - this.#left, 0);
  }

  get height(): number {
    return Math.max(this.#bottom - this.#top, 0);
  }

  jumpTo(x: number, y: number): void {
    this.count(1);
    if (!Number.isFinite(x + y)) return;
    this.#left = Math.min(this.#left, x);
    this.#right = Math.max(this.#right, x);
    this.#top = Math.min(this.#top, y);
    this.#bottom = Math.max(this.#bottom, y);
    this.#x = x;
    this.#y = y;
  }

  lineTo(x: number, y: number): void {
    const step = Math.abs(x - this.#x) + Math.abs(y - this.#y);
    if (Number.isFinite(step)) this.length += step;
    this.jumpTo(x, y);
  }

  addBox(x: number, y: number, width: number, height: number): void {
    this.jumpTo(x, y);
    this.lineTo(x + width, y + height);
    this.lineTo(x, y);
  }

  count(segments: number): void {
    const total = this.segments + segments;
    if (total > MOST_SEGMENTS) {
      const hint = 'Is a `BeginPath()` missing? Without it, each shape joins the ones before.';
      fail('InvalidOperationException', 'The path has too many parts to draw.', hint);
    }
    const lumps = Math.floor(total / SEGMENTS_A_LUMP) - Math.floor(this.segments / SEGMENTS_A_LUMP);
    if (lumps > 0) meter.allocate(lumps * NATIVE_LUMP_BYTES);
    this.segments = total;
  }
}

function checkRadius(name: string, radius: number): void {
  if (radius < 0) failArgument('ArgumentOutOfRangeException', name, `A radius cannot be negative, as ${radius} is.`);
}

/** Builds a shape, in a `Path2D` or in a context. As in a browser, a part with NaN in it is left out. */
export class Pen<Native extends Path2D | NativeContext = Path2D | NativeContext> {
  extent = new Extent();

  constructor(readonly native: Native) {}

  moveTo(x: number, y: number): void {
    this.extent.jumpTo(x, y);
    this.native.moveTo(x, y);
  }

  lineTo(x: number, y: number): void {
    this.extent.lineTo(x, y);
    this.native.lineTo(x, y);
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    this.extent.lineTo(controlX, controlY);
    this.extent.lineTo(x, y);
    this.native.quadraticCurveTo(controlX, controlY, x, y);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.extent.lineTo(x1, y1);
    this.extent.lineTo(x2, y2);
    this.extent.lineTo(x, y);
    this.native.bezierCurveTo(x1, y1, x2, y2, x, y);
  }

  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void {
    checkRadius('radius', radius);
    this.extent.lineTo(x1, y1);
    this.extent.lineTo(x2, y2);
    this.native.arcTo(x1, y1, x2, y2, radius);
  }

  arc(x: number, y: number, radius: number, start: number, end: number, isBackwards = false): void {
    this.#addOval(x, y, radius);
    this.native.arc(x, y, radius, start, end, isBackwards);
  }

  ellipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    turn: number,
    start: number,
    end: number,
    isBackwards: boolean,
  ): void {
    checkRadius('radiusX', radiusX);
    checkRadius('radiusY', radiusY);
    this.#addOval(x, y, Math.max(radiusX, radiusY));
    this.native.ellipse(x, y, radiusX, radiusY, turn, start, end, isBackwards);
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.extent.addBox(x, y, width, height);
    this.native.rect(x, y, width, height);
  }

  roundRect({ x, y, width, height }: Rectangle, radii: number[]): void {
    if (radii.length < 1 || radii.length > 4) {
      failArgument('ArgumentException', 'radii', `Give one to four radii, not ${radii.length}.`);
    }
    for (const radius of radii) checkRadius('radii', radius);
    this.extent.addBox(x, y, width, height);
    this.native.roundRect(x, y, width, height, radii);
  }

  closePath(): void {
    this.extent.count(1);
    this.native.closePath();
  }

  #addOval(x: number, y: number, radius: number): void {
    checkRadius('radius', radius);
    this.extent.lineTo(x + radius, y);
    this.extent.addBox(x - radius, y - radius, 2 * radius, 2 * radius);
  }
}

/** A script's `Path2D`. */
export class Path extends Pen<Path2D> {
  static empty(): Path {
    meter.tick(20);
    return new Path(new (skia().Path2D)());
  }

  /** Measures one that Skia has made. */
  static of(native: Path2D): Path {
    const path = new Path(native);
    path.#measure(native, native.edges.length);
    return path;
  }

  add(other: Path, matrix: Matrix): void {
    const moved = other.native.transform(...matrix.terms);
    this.#measure(moved, other.extent.segments);
    this.native.addPath(moved);
  }

  #measure(part: Path2D, segments: number): void {
    this.extent.count(segments);
    const { left, top, right, bottom } = part.bounds;
    this.extent.jumpTo(left, top);
    this.extent.jumpTo(right, bottom);
    this.extent.length += part.length;
    meter.tick(50 + segments);
  }
}
