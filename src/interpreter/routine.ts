import { canBlock } from '../checker/tree/can-wait.js';
import type { FunctionCode } from '../checker/tree/symbols.js';
import type { Block } from '../checker/tree/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import { Failure } from '../runtime/failures.js';
import { meter } from '../runtime/meter.js';
import { Cell, type Delegate, type Value } from '../runtime/value.js';
import { newTask } from '../runtime/waiting/activity.js';
import type { Waiting, WaitingDelegate } from '../runtime/waiting/fiber.js';
import type { ScriptTask } from '../runtime/waiting/task.js';
import { startAsync, startAsyncInTurn } from '../runtime/waiting/waits.js';
import { identityOf } from '../types/keys.js';
import type { Substitution } from '../types/type.js';
import { beginCall, endCall } from './basics/call-depth.js';
import { capturesOf } from './basics/captures.js';
import { type Builders, Compiler } from './basics/compiler.js';
import { type Evaluator, FIRST_PARAMETER_SLOT, type Frame, RESULT_SLOT, type Resumable } from './basics/frame.js';
import { leaving } from './basics/unwinding.js';
import { compileBody } from './function-body.js';
import { iteratorResult, IteratorWalk } from './iterators.js';

const routines = new WeakMap<FunctionCode, Map<string, Routine>>();

const NOT_COMPILED = 1 << 30;

interface ResumableForm {
  readonly body: Resumable;
  readonly frameSize: number;
  readonly cellSlots: readonly number[];
}

/** A function for one set of type arguments. Its closures are built when it is first called. */
export class Routine {
  private frameSize = NOT_COMPILED;
  private blankFrame: Frame = [];
  body: Evaluator = () => null;
  readonly #blocks: boolean;
  #resumableForm: ResumableForm | undefined;

  private constructor(
    readonly builders: Builders,
    readonly code: FunctionCode,
    readonly substitution: Substitution,
  ) {
    this.#blocks = canBlock(code);
  }

  static of(builders: Builders, code: FunctionCode, substitution: Substitution): Routine {
    const key = [...substitution.values()].map(identityOf).join();
    const instances = routines.get(code) ?? new Map<string, Routine>();
    routines.set(code, instances);
    if (!instances.has(key)) instances.set(key, new Routine(builders, code, substitution));
    return instances.get(key) as Routine;
  }

  /** With its first three arguments. V8 makes an array literal in a few instructions, and all of one layout. */
  newFrame(a: Value, b: Value, c: Value): Frame {
    if (this.frameSize <= 4) return [null, a, b, c];
    return this.frameSize <= 8 ? [null, a, b, c, null, null, null, null] : this.#newLargeFrame(a, b, c);
  }

  /** Runs it on a frame that holds its arguments. */
  enter(frame: Frame): Value {
    beginCall(undefined);
    try {
      return endCall(this.body(frame));
    } catch (thrown) {
      throw this.abandon(thrown, undefined);
    }
  }

  /** Ends a call that has failed. `location` is that of the call, if a script made it. */
  abandon(thrown: unknown, location: Location | undefined): Failure {
    meter.callsLeft++;
    return leaving(thrown, this.code, location);
  }

  /** As a JavaScript function, which library members can call. */
  asDelegate(cells: readonly Value[]): WaitingDelegate {
    const plain = this.#asPlainDelegate(cells);
    if (!this.#blocks) return plain;
    const { length } = this.code.parameters;
    return Object.assign(plain, {
      waiting: (...args: Value[]) => this.callInTurn([...args.slice(0, length), ...cells]),
    });
  }

  /** A call from a function that can be suspended. `values` are the arguments, then the captured cells. */
  callInTurn(values: readonly Value[], location?: Location): Waiting {
    const steps = this.#steps(values, location);
    return this.#isAsync ? startAsyncInTurn(steps, this.#newTask()) : steps;
  }

  get #isAsync(): boolean {
    return this.code.waiting === 'async' || this.code.waiting === 'asyncVoid';
  }

  get #resumable(): ResumableForm {
    return (this.#resumableForm ??= this.#compileResumable());
  }

  #newTask(): ScriptTask {
    return Object.assign(newTask(), { isAbandoned: this.code.waiting === 'asyncVoid' });
  }

  #resumableFrame(values: readonly Value[]): Frame {
    const { frameSize, cellSlots } = this.#resumable;
    // Made at its full size, since an array that grows keeps room to spare.
    const frame: Frame = new Array<Value>(Math.max(frameSize, FIRST_PARAMETER_SLOT + values.length)).fill(null);
    for (let index = 0; index < values.length; index++) frame[FIRST_PARAMETER_SLOT + index] = values[index];
    for (const slot of cellSlots) frame[slot] = new Cell(frame[slot]);
    return frame;
  }

  *#steps(values: readonly Value[], location?: Location): Waiting {
    const frame = this.#resumableFrame(values);
    beginCall(location);
    try {
      yield* this.#resumable.body(frame);
      return endCall(frame[RESULT_SLOT]);
    } catch (thrown) {
      throw this.abandon(thrown, location);
    }
  }

  /** The plain form of an async function only starts it. */
  #startAsync(values: readonly Value[]): ScriptTask {
    // Its caller has counted this call, and its steps count it again.
    meter.callsLeft++;
    try {
      return startAsync(this.#steps(values), this.#newTask());
    } catch (thrown) {
      if (thrown instanceof Failure) thrown.location = thrown.stack.pop();
      throw thrown;
    } finally {
      meter.callsLeft--;
    }
  }

  /** For a function whose body is resumable, so that its plain form only starts it. */
  #starter(): ((values: readonly Value[]) => Value) | undefined {
    const { code } = this;
    if (!code.iterator) return this.#isAsync ? (values) => this.#startAsync(values) : undefined;
    const { result, itemType } = code.iterator;
    const resolved = itemType.substitute(this.substitution);
    const walk = (values: readonly Value[]): IteratorWalk =>
      new IteratorWalk(resolved, code, this.#resumableFrame(values), this.#resumable.body);
    return (values) => iteratorResult(result, () => walk(values));
  }

  #asPlainDelegate(cells: readonly Value[]): Delegate {
    const count = this.code.parameters.length;
    if (count > 2) return (...args) => this.enterWith([...args.slice(0, count), ...cells]);
    if (count === 1 && cells.length <= 2) {
      const [first = null, second = null] = cells;
      return (a) => this.enter(this.newFrame(a, first, second));
    }
    return (a = null, b = null) => {
      const frame = this.newFrame(a, b, null);
      for (let index = 0; index < cells.length; index++) frame[FIRST_PARAMETER_SLOT + count + index] = cells[index];
      return this.enter(frame);
    };
  }

  /** `values` are the arguments, then the captured cells. */
  enterWith(values: readonly Value[]): Value {
    const frame = this.newFrame(null, null, null);
    for (let index = 0; index < values.length; index++) frame[FIRST_PARAMETER_SLOT + index] = values[index];
    return this.enter(frame);
  }

  #newLargeFrame(a: Value, b: Value, c: Value): Frame {
    if (this.frameSize === NOT_COMPILED) this.#compile();
    const frame = this.blankFrame.slice();
    frame[FIRST_PARAMETER_SLOT] = a;
    frame[FIRST_PARAMETER_SLOT + 1] = b;
    frame[FIRST_PARAMETER_SLOT + 2] = c;
    return frame;
  }

  /** Also gives the slots of the parameters that a closure captures, which get cells of their own. */
  #newCompiler(): { readonly compiler: Compiler; readonly cellSlots: number[] } {
    const { code } = this;
    const compiler = new Compiler(this.builders, code, this.substitution);
    for (const symbol of [...code.parameters, ...capturesOf(code)]) compiler.slotOf(symbol);
    const captured = code.parameters.filter(({ isCaptured, isByReference }) => isCaptured && !isByReference);
    return { compiler, cellSlots: captured.map((symbol) => compiler.slotOf(symbol)) };
  }

  #compileResumable(): ResumableForm {
    const { compiler, cellSlots } = this.#newCompiler();
    return {
      body: this.builders.resumable(compiler, this.code.body as Block),
      frameSize: compiler.frameSize,
      cellSlots,
    };
  }

  #compile(): void {
    const { compiler, cellSlots } = this.#newCompiler();
    const { frameSize: afterValues } = compiler;
    const start = this.#starter();
    const body: Evaluator = start
      ? (frame) => start(frame.slice(FIRST_PARAMETER_SLOT, afterValues))
      : compileBody(compiler, this.code.body as Block);
    const slots = start ? [] : cellSlots;
    const withCells: Evaluator = (frame) => {
      for (let index = 0; index < slots.length; index++) frame[slots[index]] = new Cell(frame[slots[index]]);
      return body(frame);
    };
    this.body = slots.length > 0 ? withCells : body;
    this.blankFrame = [null, null, null, null];
    while (this.blankFrame.length < compiler.frameSize) this.blankFrame.push(null);
    this.frameSize = compiler.frameSize;
  }
}
