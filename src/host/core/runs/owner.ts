import type { SourceFile } from '../../../diagnostics/source-file.js';
import type { RunResult } from '../../../engine/run.js';
import type { BusEvent } from '../events/event.js';
import type { Errand } from './errand.js';
import { perform } from './perform.js';
import type { Run, RunConsole } from './run.js';
import type { Surroundings } from './surroundings.js';

/** How a call has ended. `ended` is from outside, as when its script is saved while it waits. */
export type Ending = 'done' | 'failed' | 'ended';

export interface CallOptions {
  readonly console?: RunConsole;
  /** In place of the time limit in the settings. */
  readonly seconds?: number;
  readonly event?: BusEvent;
  /** Hears once that the call is over, however often it has waited. It is called outside any run. */
  onEnd?(ending: Ending): void;
  /** What this run goes on with, after a wait. */
  readonly errand?: Errand;
  /** It only tests a condition, so the keeper need not hear of its success. */
  readonly isCheck?: boolean;
}

/** What the loader does around each run of a script in a folder. */
export interface Keeper {
  /** What the run emits waits for the rest of its effects, in a timer too. */
  around<T>(run: () => T): T;
  onResult(result: RunResult<unknown>, owner: Owner): void;
}

/**
 * One loaded version of a script, or one handler of it. Whatever its runs leave behind, such as timers and waits,
 * ends with it.
 */
export class Owner {
  /** When each of its recent runs ran out of time. */
  timeOuts: readonly number[] = [];
  /** How many calls of the whole script are waiting. */
  waiting = 0;
  readonly #cleanups = new Set<() => void>();
  readonly #handlers = new Map<string, Owner>();
  #isLoaded = true;

  constructor(
    readonly surroundings: Surroundings,
    readonly file: SourceFile,
    readonly name = file.name,
    readonly keeper?: Keeper,
    /** Present if it stands for one handler. */
    readonly part?: { readonly of: Owner; readonly name: string },
  ) {}

  /** That of the whole script. */
  get whole(): Owner {
    return this.part?.of ?? this;
  }

  /** The names of the handlers that are paused while the rest goes on. */
  get pausedHandlers(): string[] {
    return [...this.#handlers].flatMap(([name, { isLoaded }]) => (isLoaded || !this.#isLoaded ? [] : name));
  }

  /** The owner of one handler's runs, and of the callbacks that come of them. */
  ofHandler(name: string): Owner {
    const known = this.#handlers.get(name);
    if (known) return known;
    const handler = new Owner(this.surroundings, this.file, this.name, this.keeper, { of: this, name });
    this.#handlers.set(name, handler);
    this.onUnload(() => handler.unload());
    return handler;
  }

  /** False for good once the script is reloaded, removed, paused or disabled, or has failed to load. */
  get isLoaded(): boolean {
    return this.#isLoaded;
  }

  /** Starts a run of this script, unless it is unloaded. Not for use inside another run. */
  call<T>(action: (run: Run) => T, options: CallOptions = {}): RunResult<T> | undefined {
    if (!this.#isLoaded) return undefined;
    const performAndTell = (): RunResult<T> => {
      const result = perform(this, this.file, action, options);
      if (!(result.ok && options.isCheck)) this.keeper?.onResult(result, this);
      return result;
    };
    return this.keeper ? this.keeper.around(performAndTell) : performAndTell();
  }

  /** If it is unloaded already, `cleanup` is called at once. Gives a function that takes `cleanup` back. */
  onUnload(cleanup: () => void): () => void {
    if (this.#isLoaded) this.#cleanups.add(cleanup);
    else cleanup();
    return () => this.offUnload(cleanup);
  }

  offUnload(cleanup: () => void): void {
    this.#cleanups.delete(cleanup);
  }

  /** Unloads it while the bot goes on, which the streamer must hear of if that cuts anything short. */
  retire(): void {
    const { name, waiting } = this;
    this.unload();
    const calls = waiting === 1 ? '1 call that was waiting has' : `${waiting} calls that were waiting have`;
    if (waiting > 0) this.surroundings.log('info', `${name}: ${calls} been ended.`);
  }

  unload(): void {
    this.#isLoaded = false;
    const cleanups = [...this.#cleanups];
    this.#cleanups.clear();
    for (const cleanup of cleanups) cleanup();
  }
}
