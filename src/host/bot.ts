import { placeOf } from '../diagnostics/render.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import type { GlobalSpace } from '../engine/global-space.js';
import type { RunResult } from '../engine/run.js';
import type { Script } from '../engine/script.js';
import type { Registry } from '../types/registry.js';
import { commandIn } from './commands/command-words.js';
import type { LogEffect } from './effects/effect.js';
import { EventBus } from './events/bus.js';
import type { EventInput } from './events/event.js';
import { createHostGlobals, createHostRegistry } from './host-library.js';
import { perform, type PerformOptions } from './runs/perform.js';
import type { Run, Surroundings } from './runs/run.js';
import { type LoadReport, ScriptLoader } from './scripts/script-loader.js';
import { watchFolder } from './scripts/watch-folder.js';
import { messageOf } from './user-error.js';
import { rememberUsers } from './users/remember-users.js';

/** A scripts folder at work. Every event takes one path: `emit`, the bus, a run, its effects, the sink. */
export class Bot {
  /** Add to these two before `load`. */
  readonly registry: Registry = createHostRegistry();
  readonly globals: GlobalSpace = createHostGlobals();
  readonly bus: EventBus;
  readonly #loader: ScriptLoader;
  #watching: Promise<() => Promise<void>> | undefined;
  #isClosed = false;

  constructor(readonly surroundings: Surroundings) {
    this.bus = new EventBus({
      clock: surroundings.clock,
      keyOf: commandIn,
      onError: (thrown, { type }) => this.#log('error', `While handling ${type}: ${messageOf(thrown)}`),
    });
    this.bus.use(rememberUsers(surroundings.store.users));
    this.#loader = new ScriptLoader(surroundings, this, this.bus);
  }

  /** The scripts in service, which `globals.link` takes as those that stay. */
  get scripts(): readonly Script[] {
    return this.#loader.running;
  }

  /** Loads the folder. Each script that fails gives one error effect, and stops no other. */
  load(): LoadReport {
    return this.#loader.refresh();
  }

  /** Loads what has changed since. A script whose new text fails keeps running as it was. */
  reload(): LoadReport {
    return this.#loader.refresh();
  }

  /** Reloads whenever a file is saved, and logs what changed. */
  async watch(): Promise<void> {
    this.#watching ??= watchFolder(this.surroundings.scriptsFolder, {
      onChange: () => this.#reloadAndTell(),
      onError: (thrown) => this.#log('warning', `Saved scripts may not reload: ${messageOf(thrown)}`),
    });
    await this.#watching;
    // A save between the load and now has raised no event.
    this.#reloadAndTell();
  }

  /** Its handlers have run by the time this returns, unless another event is being handled. */
  emit(event: EventInput): void {
    if (!this.#isClosed) this.bus.emit(event);
  }

  /** Performs any action as a run. If it fails, the sink gets the error effect, and `file` may take the blame. */
  perform<T>(file: SourceFile, action: (run: Run) => T, options?: PerformOptions): RunResult<T> {
    return perform(this.surroundings, file, action, options);
  }

  /** Closes the store at once, then stops watching. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.#loader.unloadAll();
    this.surroundings.store.close();
    const stopWatching = await this.#watching;
    await stopWatching?.();
  }

  #log(level: LogEffect['level'], text: string): void {
    this.surroundings.sink({ effect: 'log', level, text });
  }

  #reloadAndTell(): void {
    if (this.#isClosed) return;
    try {
      const { loaded, failed, removed, warnings } = this.reload();
      for (const warning of warnings) this.#log('warning', `${placeOf(warning)}: ${warning.message}`);
      for (const name of loaded) this.#log('info', `Loaded ${name}.`);
      for (const name of removed) this.#log('info', `Removed ${name}.`);
      for (const name of failed.filter((one) => this.scripts.some(({ file }) => file.name === one))) {
        this.#log('warning', `${name} has an error, so its last working version stays.`);
      }
    } catch (thrown) {
      this.#log('error', messageOf(thrown));
    }
  }
}
