import type { Canvas, ImageData } from 'skia-canvas';
import { fail, LimitExceeded } from '../../../../runtime/failures.js';
import { meter } from '../../../../runtime/meter.js';
import { createNativeContext, type NativeContext } from './skia.js';
import { COST_A_CALL, COST_A_PIXEL } from './cost.js';
import { Matrix, Rectangle } from './geometry.js';
import type { Size } from './lengths.js';
import { Extent, NATIVE_LUMP_BYTES, Pen } from './path.js';
import { BYTES_A_PIXEL, checkSize, Picture } from './picture.js';
import { State } from './state.js';

const MOST_SAVES = 1_000;
const CALLS_A_LUMP = 256;
const NANOSECONDS = 1e9;

/** A script's `Canvas`: a surface, seen as an image. */
export class SurfacePicture extends Picture {
  constructor(readonly surface: Surface) {
    super(surface.width, surface.height);
  }

  source(): Canvas {
    return this.surface.snapshot();
  }
}

/** A script's `CanvasContext`: Skia's context, with an account of the work that waits in it. */
export class Surface implements Size {
  readonly picture: SurfacePicture;
  state = new State();
  readonly #saved: State[] = [];
  readonly #pen: Pen<NativeContext>;
  #cost = 0;
  #calls = 0;
  #snapshot: Canvas | undefined;
  #isClosed = false;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.#pen = new Pen(createNativeContext(width, height));
    this.picture = new SurfacePicture(this);
    this.native.save();
  }

  /** One that a script asks for, which counts toward its memory. */
  static offScreen(width: number, height: number): Surface {
    checkSize({ width, height });
    meter.allocate(Math.max(width * height * BYTES_A_PIXEL, NATIVE_LUMP_BYTES));
    meter.refuel();
    return new Surface(width, height);
  }

  get pen(): Pen<NativeContext> {
    if (this.#isClosed) {
      const hint = 'Draw only inside `Draw`. To draw again later, call `icons.Update`.';
      fail('InvalidOperationException', 'This canvas belongs to a `Draw` that has ended.', hint);
    }
    return this.#pen;
  }

  get native(): NativeContext {
    return this.pen.native;
  }

  get bounds(): Rectangle {
    return new Rectangle(0, 0, this.width, this.height);
  }

  /** Admits one more call that Skia will have to carry out. */
  charge(cost: number): NativeContext {
    const { seconds } = meter.limits;
    // Each clip in force is applied to each call.
    const total = this.#cost + cost + this.state.clips * COST_A_CALL;
    if (!(total <= seconds * NANOSECONDS)) {
      const advice = 'Draw fewer shapes, or use fewer shadows, filters and dashes.';
      throw new LimitExceeded('time', `The drawing would take more than ${seconds} s to render. ${advice}`);
    }
    this.#cost = total;
    this.#snapshot = undefined;
    if (++this.#calls % CALLS_A_LUMP === 0) meter.allocate(NATIVE_LUMP_BYTES);
    meter.tick(8);
    return this.native;
  }

  beginPath(): void {
    this.native.beginPath();
    this.#pen.extent = new Extent();
  }

  save(): void {
    if (this.#saved.length >= MOST_SAVES) {
      fail('InvalidOperationException', `Save was called ${MOST_SAVES} times without Restore.`);
    }
    this.charge(COST_A_CALL).save();
    this.#saved.push(this.state.copy());
  }

  restore(): void {
    const state = this.#saved.pop();
    if (!state) return;
    this.native.restore();
    this.state = state;
  }

  /** Whatever the action sets is put back afterwards. */
  isolated(action: () => void): void {
    this.save();
    try {
      action();
    } finally {
      this.restore();
    }
  }

  /** As in a browser, a matrix with NaN in it is ignored. */
  setMatrix(matrix: Matrix): void {
    const { terms } = matrix;
    if (!terms.every(Number.isFinite)) return;
    this.charge(COST_A_CALL).setTransform(...terms);
    this.state.matrix = matrix;
  }

  transform(matrix: Matrix): void {
    this.setMatrix(this.state.matrix.multiply(matrix));
  }

  /** Puts back the first settings, and leaves what is drawn. */
  resetState(): void {
    while (this.#saved.length > 0) this.restore();
    this.native.restore();
    this.native.save();
    this.state = new State();
    this.beginPath();
  }

  reset(): void {
    this.resetState();
    this.native.clearRect(0, 0, this.width, this.height);
    this.#cost = 0;
    this.#snapshot = undefined;
  }

  /** This is where the waiting work is done, inside the run. */
  readPixels({ x, y, width, height }: Rectangle): ImageData {
    meter.allocate(width * height * BYTES_A_PIXEL);
    const pixels = this.native.getImageData(x, y, width, height);
    meter.refuel();
    return pixels;
  }

  /** Plain pixels, since Skia would otherwise draw everything again for each use, and for each use of a use. */
  snapshot(): Canvas {
    if (this.#snapshot) return this.#snapshot;
    const pixels = this.readPixels(this.bounds);
    const copy = createNativeContext(this.width, this.height);
    copy.putImageData(pixels, 0, 0);
    if (this.state.clips === 0) this.#flatten(pixels);
    return (this.#snapshot = copy.canvas);
  }

  /** Renders and encodes on another thread, and ends the surface. */
  async toPng(): Promise<Buffer> {
    const { canvas } = this.native;
    this.#isClosed = true;
    try {
      return await canvas.toBuffer('png');
    } finally {
      canvas.dispose();
    }
  }

  discard(): void {
    this.native.canvas.dispose();
    this.#isClosed = true;
  }

  /** Clearing all of it makes Skia forget its notes, so a canvas that lasts for many draws does not grow. */
  #flatten(pixels: ImageData): void {
    const { native } = this;
    native.save();
    native.setTransform(...Matrix.IDENTITY.terms);
    native.clearRect(0, 0, this.width, this.height);
    native.restore();
    native.putImageData(pixels, 0, 0);
    this.#cost = this.width * this.height * COST_A_PIXEL;
  }
}
