import type { FunctionCode } from '../checker/symbols.js';
import type { Block } from '../checker/tree.js';
import { meter } from '../runtime/meter.js';
import { Cell, type Delegate, type Value } from '../runtime/value.js';
import { identityOf } from '../types/behavior.js';
import type { Substitution } from '../types/type.js';
import { capturesOf } from './captures.js';
import { type Builders, Compiler } from './compiler.js';
import { type Evaluator, FIRST_PARAMETER_SLOT, type Frame } from './frame.js';
import { compileBody } from './function-body.js';
import { leaving } from './unwinding.js';

const routines = new WeakMap<FunctionCode, Map<string, Routine>>();

/** A function for one set of type arguments. Its closures are built when it is first called. */
export class Routine {
  /** Until the first call, only that of the arguments. */
  frameSize: number;
  body: Evaluator = (frame) => this.#compile(frame);

  private constructor(
    readonly builders: Builders,
    readonly code: FunctionCode,
    readonly substitution: Substitution,
  ) {
    this.frameSize = FIRST_PARAMETER_SLOT + code.parameters.length + capturesOf(code).length;
  }

  static of(builders: Builders, code: FunctionCode, substitution: Substitution): Routine {
    const key = [...substitution.values()].map(identityOf).join();
    const instances = routines.get(code) ?? new Map<string, Routine>();
    routines.set(code, instances);
    if (!instances.has(key)) instances.set(key, new Routine(builders, code, substitution));
    return instances.get(key) as Routine;
  }

  newFrame(): Frame {
    return new Array<Value>(this.frameSize);
  }

  /** Runs it on a frame that holds its arguments. */
  enter(frame: Frame): Value {
    if (meter.callsLeft === 0) throw meter.callsTooDeep();
    if (--meter.fuel < 0) meter.refuel();
    meter.callsLeft--;
    try {
      const result = this.body(frame);
      meter.callsLeft++;
      return result;
    } catch (thrown) {
      meter.callsLeft++;
      throw leaving(thrown, this.code);
    }
  }

  /** As a JavaScript function, which library members can call. */
  asDelegate(captured: readonly Value[]): Delegate {
    const count = this.code.parameters.length;
    const frameWithCaptures = (): Frame => {
      const frame = this.newFrame();
      for (let index = 0; index < captured.length; index++)
        frame[FIRST_PARAMETER_SLOT + count + index] = captured[index];
      return frame;
    };
    if (count === 1) {
      return (argument) => {
        const frame = frameWithCaptures();
        frame[FIRST_PARAMETER_SLOT] = argument;
        return this.enter(frame);
      };
    }
    return (...args) => {
      const frame = frameWithCaptures();
      for (let index = 0; index < count; index++) frame[FIRST_PARAMETER_SLOT + index] = args[index];
      return this.enter(frame);
    };
  }

  #compile(firstFrame: Frame): Value {
    const { code } = this;
    const compiler = new Compiler(this.builders, code, this.substitution);
    for (const symbol of [...code.parameters, ...capturesOf(code)]) compiler.slotOf(symbol);
    const body = compileBody(compiler, code.body as Block);
    const captured = code.parameters.filter(({ isCaptured, isByReference }) => isCaptured && !isByReference);
    const slots = captured.map((symbol) => compiler.slotOf(symbol));
    const withCells: Evaluator = (frame) => {
      for (const slot of slots) frame[slot] = new Cell(frame[slot]);
      return body(frame);
    };
    this.body = slots.length > 0 ? withCells : body;
    this.frameSize = compiler.frameSize;
    firstFrame.length = this.frameSize;
    return this.body(firstFrame);
  }
}
