import { canBlock } from '../checker/tree/can-wait.js';
import type { FunctionCode } from '../checker/tree/symbols.js';
import type { Block } from '../checker/tree/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import { Failure } from '../runtime/failures.js';
import { meter } from '../runtime/meter.js';
import type { Value } from '../runtime/value.js';
import { newTask } from '../runtime/waiting/activity.js';
import type { Waiting, WaitingDelegate } from '../runtime/waiting/fiber.js';
import type { ScriptTask } from '../runtime/waiting/task.js';
import { startAsync, startAsyncInTurn } from '../runtime/waiting/waits.js';
import { identityOf } from '../types/keys.js';
import type { Substitution } from '../types/type.js';
import { beginCall, endCall } from './basics/call-depth.js';
import { capturesOf } from './basics/captures.js';
import { type Builders, Compiler } from './basics/compiler.js';
import {
  type Evaluator,
  FIRST_PARAMETER_SLOT,
  type Frame,
  type FrameMaker,
  frameMakerFor,
  nothing,
  RESULT_SLOT,
} from './basics/frame.js';
import { Warmth } from './basics/nodes.js';
import { type Beginning, ResumableForm } from './basics/resumable-form.js';
import { leaving } from './basics/unwinding.js';
import { intoCell } from './blocks.js';
import { delegateMaker, type DelegateMaker } from './delegates.js';
import { compileBody } from './function-body.js';
import { iteratorResult, IteratorWalk } from './iterators.js';

const routines = new WeakMap<FunctionCode, Map<string, Routine>>();

/** A function for one set of type arguments. Its closures are built when it is first called. */
export class Routine {
  /** With its first three arguments. */
  newFrame: FrameMaker = (a, b, c) => {
    this.#compile();
    return this.newFrame(a, b, c);
  };
  /** The body as it was rebuilt, once it has proved hot. */
  hotBody: Evaluator | undefined = undefined;
  #body: Evaluator = nothing;
  #warmth: Warmth | undefined;
  #makeDelegate: DelegateMaker | undefined;
  #withoutCells: WaitingDelegate | undefined;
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

  /** The body for one more call, while there is no hot one. */
  countedBody(): Evaluator {
    if (this.#warmth?.isDue()) this.#warmth.rebuild(() => this.#rebuild());
    return this.hotBody ?? this.#body;
  }

  /** Runs it on a frame that holds its arguments. */
  enter(frame: Frame): Value {
    beginCall(undefined);
    try {
      return endCall((this.hotBody ?? this.countedBody())(frame));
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
    // A lambda that captures nothing is the same delegate each time, also once the code around it is rebuilt.
    return cells.length === 0 ? (this.#withoutCells ??= this.#newDelegate(cells)) : this.#newDelegate(cells);
  }

  #newDelegate(cells: readonly Value[]): WaitingDelegate {
    const plain = (this.#makeDelegate ??= delegateMaker(this, this.code.parameters.length))(cells);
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
    return (this.#resumableForm ??= new ResumableForm(() => this.#newCompiler()));
  }

  #newTask(): ScriptTask {
    const task = newTask();
    task.isAbandoned = this.code.waiting === 'asyncVoid';
    return task;
  }

  *#steps(values: readonly Value[], location?: Location): Waiting {
    const form = this.#resumable;
    const frame = form.newFrame(values);
    beginCall(location);
    try {
      while (form.resume(frame)) yield* form.passOnWait(frame);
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
    const walk = (values: readonly Value[]): IteratorWalk => new IteratorWalk(resolved, code, this.#resumable, values);
    return (values) => iteratorResult(result, () => walk(values));
  }

  /** `values` are the arguments, then the captured cells. */
  enterWith(values: readonly Value[]): Value {
    const frame = this.newFrame(null, null, null);
    for (let index = 0; index < values.length; index++) frame[FIRST_PARAMETER_SLOT + index] = values[index];
    return this.enter(frame);
  }

  #newCompiler(): Beginning {
    const { code } = this;
    const compiler = new Compiler(this.builders, code, this.substitution);
    for (const symbol of [...code.parameters, ...capturesOf(code)]) compiler.slotOf(symbol);
    const captured = code.parameters.filter(({ isCaptured, isByReference }) => isCaptured && !isByReference);
    return { compiler, cellSlots: captured.map((symbol) => compiler.slotOf(symbol)) };
  }

  #compileBody(): { readonly body: Evaluator; readonly frameSize: number } {
    const { compiler, cellSlots } = this.#newCompiler();
    const { frameSize: afterValues } = compiler;
    const start = this.#starter();
    const body: Evaluator = start
      ? (frame) => start(frame.slice(FIRST_PARAMETER_SLOT, afterValues))
      : compileBody(compiler, this.code.body as Block, cellSlots.map(intoCell));
    return { body, frameSize: compiler.frameSize };
  }

  #compile(): void {
    const { body, frameSize } = this.#compileBody();
    this.#body = body;
    this.#warmth = Warmth.start();
    this.newFrame = frameMakerFor(frameSize);
  }

  #rebuild(): void {
    this.#makeDelegate &&= delegateMaker(this, this.code.parameters.length);
    this.hotBody = this.#compileBody().body;
  }
}
