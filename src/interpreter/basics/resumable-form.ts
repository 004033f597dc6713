import type { Block } from '../../checker/tree/tree.js';
import { Cell, type Value } from '../../runtime/value.js';
import type { Wait, Waiting } from '../../runtime/waiting/fiber.js';
import type { Compiler } from './compiler.js';
import {
  FIRST_PARAMETER_SLOT,
  type Frame,
  type FrameMaker,
  frameMakerFor,
  type Resumable,
  SUSPENDED,
} from './frame.js';
import { Warmth } from './nodes.js';

/** A compiler whose parameters have their slots, and the slots of those that get cells of their own. */
export interface Beginning {
  readonly compiler: Compiler;
  readonly cellSlots: readonly number[];
}

/** The body of a function that can be suspended. All that it remembers is in the frame. */
export class ResumableForm {
  readonly signalSlot: number;
  readonly #makeFrame: FrameMaker;
  readonly #cellSlots: readonly number[];
  #body: Resumable;
  #warmth = Warmth.start();

  constructor(private readonly begin: () => Beginning) {
    const { compiler, cellSlots } = begin();
    this.#body = bodyBy(compiler);
    this.signalSlot = compiler.signalSlot;
    this.#makeFrame = frameMakerFor(compiler.frameSize);
    this.#cellSlots = cellSlots;
  }

  /** `values` are the arguments, then the captured cells. */
  newFrame(values: readonly Value[]): Frame {
    const frame = this.#makeFrame(null, null, null);
    for (let index = 0; index < values.length; index++) frame[FIRST_PARAMETER_SLOT + index] = values[index];
    for (const slot of this.#cellSlots) frame[slot] = new Cell(frame[slot]);
    return frame;
  }

  /** Runs it from where it is. Tells whether it was suspended again. */
  resume(frame: Frame): boolean {
    if (this.#warmth?.isDue()) this.#warmth.rebuild(() => this.#rebuild());
    return this.#body(frame) === SUSPENDED;
  }

  /** Suspends the caller for the body's wait, and leaves the body what the caller is resumed with. */
  *passOnWait(frame: Frame): Waiting<void> {
    try {
      yield frame[this.signalSlot] as Wait;
      frame[this.signalSlot] = null;
    } catch (thrown) {
      frame[this.signalSlot] = thrown;
    }
  }

  /** The slots come out the same, so the calls that are under way go on in the new body. */
  #rebuild(): void {
    this.#body = bodyBy(this.begin().compiler);
    this.#warmth = undefined;
  }
}

const bodyBy = (compiler: Compiler): Resumable => compiler.builders.resumable(compiler, compiler.code.body as Block);
