import type { SourceFile } from '../../../diagnostics/source-file.js';
import type { RunResult } from '../../../engine/run.js';
import { perform, type PerformOptions } from './perform.js';
import type { Run } from './run.js';
import type { Surroundings } from './surroundings.js';

export interface CallOptions extends Omit<PerformOptions, 'owner'> {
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
  call<T>(action: (run: Run) => T, { console, seconds, event, isCheck }: CallOptions = {}): RunResult<T> | undefined {
    if (!this.#isLoaded) return undefined;
    const result = perform(this.surroundings, this.file, action, { console, seconds, event, owner: this });
    if (!(result.ok && isCheck)) this.onResult?.(result);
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
