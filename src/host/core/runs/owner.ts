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
  /** It only tests a condition, so its success does not end a row of time-outs. */
  readonly isCheck?: boolean;
}

/** One loaded version of a script. Whatever its runs leave behind, such as timers, ends with it. */
export class Owner {
  readonly #cleanups = new Set<() => void>();
  #isLoaded = true;

  /** `onResult` hears how each run that `call` starts has ended. */
  constructor(
    readonly surroundings: Surroundings,
    readonly file: SourceFile,
    readonly name = file.name,
    readonly onResult?: (result: RunResult<unknown>) => void,
  ) {}

  /** False for good once the script is reloaded, removed, paused or disabled, or has failed to load. */
  get isLoaded(): boolean {
    return this.#isLoaded;
  }

  /** Starts a run of this script, unless it is unloaded. Not for use inside another run. */
  call<T>(action: (run: Run) => T, options: CallOptions = {}): RunResult<T> | undefined {
    if (!this.#isLoaded) return undefined;
    const result = perform(this, this.file, action, options);
    if (!(result.ok && options.isCheck)) this.onResult?.(result);
    return result;
  }

  /** If it is unloaded already, `cleanup` is called at once. Gives a function that takes `cleanup` back. */
  onUnload(cleanup: () => void): () => void {
    if (this.#isLoaded) this.#cleanups.add(cleanup);
    else cleanup();
    return () => void this.#cleanups.delete(cleanup);
  }

  unload(): void {
    this.#isLoaded = false;
    const cleanups = [...this.#cleanups];
    this.#cleanups.clear();
    for (const cleanup of cleanups) cleanup();
  }
}
