import { AsyncResource } from 'node:async_hooks';
import { placeOf } from '../../diagnostics/render.js';
import type { SourceFile } from '../../diagnostics/source-file.js';
import type { RunResult } from '../../engine/run.js';
import type { Script } from '../../engine/script.js';
import { messageOf } from '../base/user-error.js';
import { Answers } from '../core/answers/answers.js';
import type { GivenAnswer } from '../core/answers/define-answer.js';
import { readAnswer, type TimedAnswer } from '../core/answers/read-answer.js';
import { type Bus, HOLD } from '../core/events/bus.js';
import type { EventInput } from '../core/events/event.js';
import { readEvent, type TimedEvent } from '../core/events/validate-event.js';
import type { BotParts } from '../core/feature.js';
import { watchFolder } from '../core/folder/watch-folder.js';
import type { Library } from '../core/handlers/binder.js';
import type { Explanation } from '../core/handlers/explain.js';
import { Switchboard } from '../core/handlers/switchboard.js';
import type { ScriptDescription } from '../core/parameters/describe.js';
import type { PlainValue } from '../core/parameters/parameter.js';
import type { Settings } from '../core/runs/limits.js';
import { type CallOptions, Owner } from '../core/runs/owner.js';
import { perform } from '../core/runs/perform.js';
import type { Run } from '../core/runs/run.js';
import type { Circumstances, Surroundings } from '../core/runs/surroundings.js';
import { type LoadReport, ScriptLoader } from '../core/scripts/script-loader.js';
import type { ScriptStatus } from '../core/scripts/script-status.js';
import type { IconBoard } from '../features/canvas/icons/icon-board.js';
import { iconsOf } from '../features/canvas/icons/icons-service.js';
import { sayInChat } from '../features/chat/communication.js';
import { EventBus } from './event-bus.js';
import { ANSWER_KINDS, FEATURES, KINDS, KNOWN_EVENTS } from './features.js';
import { createHostRegistry, createLibrary, createSurroundings } from './host-library.js';

/** Checks an event that a person wrote as JSON. */
export const validateEvent = (json: unknown): TimedEvent => readEvent(json, KNOWN_EVENTS);

export const validateAnswer = (json: unknown): TimedAnswer => readAnswer(json, ANSWER_KINDS);

/** A scripts folder at work. Every event takes one path: `emit`, the bus, a run, its effects, the sink. */
export class Bot implements BotParts {
  readonly surroundings: Surroundings;
  /** Add to its registry and its globals before `load`. */
  readonly library: Library;
  readonly bus: Bus;
  readonly switchboard: Switchboard;
  readonly loader: ScriptLoader;
  /** Comes first in each `reloadAndTell`. */
  beforeReload?: () => void;
  readonly #settingsListeners: (() => void)[] = [];
  readonly #cleanups: (() => void)[] = [];
  /** The timers of a script that a test event enables must not count as part of that test. */
  readonly #asAtStart = new AsyncResource('Bot');
  #watching: Promise<() => Promise<void>> | undefined;
  #reloadHolds = 0;
  #isClosed = false;

  /** A bus that is given belongs to the caller, and so do the errors on it. */
  constructor(circumstances: Circumstances, bus?: Bus) {
    const surroundings = (this.surroundings = createSurroundings(circumstances));
    this.library = createLibrary(createHostRegistry(), surroundings);
    this.bus = bus ?? new EventBus({ now: () => surroundings.clock.now() });
    if (!bus)
      this.bus.onError((thrown, { type }) => surroundings.log('error', `While handling ${type}: ${messageOf(thrown)}`));
    this.switchboard = new Switchboard(surroundings, this.bus, sayInChat);
    this.loader = new ScriptLoader(surroundings, this.library, KINDS, this.switchboard);
    for (const feature of FEATURES) feature.attach?.(this);
  }

  readonly validate = validateEvent;
  readonly onClose = (cleanup: () => void): void => void this.#cleanups.push(cleanup);
  readonly onSettingsChange = (listener: () => void): void => void this.#settingsListeners.push(listener);

  get icons(): IconBoard {
    return iconsOf(this.surroundings);
  }

  /** Every script in the folder, in order of name. */
  get statuses(): readonly ScriptStatus[] {
    return this.loader.statuses;
  }

  /** The labels of the buttons that a script answers. */
  get buttons(): readonly string[] {
    return this.switchboard.buttons;
  }

  /** It is remembered across restarts. Not for use inside a run. */
  setEnabled(name: string, isEnabled: boolean): void {
    this.#asAtStart.runInAsyncScope(() => this.loader.setEnabled(name, isEnabled));
  }

  /** The manifest and parameters of every script and binding. */
  describeScripts(): ScriptDescription[] {
    return this.loader.settings.describe(this.scripts);
  }

  /** Writes a value to tas.toml and reloads what it changes. A wrong one gives a `UserError`. Not for use in a run. */
  setParameter(script: string, parameter: string, value: PlainValue): void {
    this.loader.settings.write(script, parameter, value);
    this.#asAtStart.runInAsyncScope(() => this.reloadAndTell());
  }

  /** They hold from the next run on. Not for use in a run. */
  takeSettings(settings: Settings): void {
    this.surroundings.settings = settings;
    for (const listener of this.#settingsListeners) listener();
  }

  /** What became of the last few events, or of the last few that mention some text. */
  explain(text?: string): Explanation[] {
    return this.switchboard.explain(text);
  }

  explainSilence(): string[] {
    return this.switchboard.explainSilence();
  }

  /** The listener hears what became of each event, once its handlers are done. */
  explainEach(listener: (explanation: Explanation) => void): void {
    this.switchboard.onExplained = listener;
  }

  /** The scripts in service, which `globals.link` takes as those that stay. */
  get scripts(): readonly Script[] {
    return this.loader.running;
  }

  /** Loads the folder. Each script that fails gives one error effect, and stops no other. */
  load(): LoadReport {
    return this.loader.refresh();
  }

  /** Loads what has changed since. A script whose new text fails keeps running as it was. */
  reload(): LoadReport {
    return this.loader.refresh();
  }

  /** Reloads, and logs what changed. */
  reloadAndTell(): void {
    if (this.#isClosed || this.#reloadHolds > 0) return;
    try {
      this.beforeReload?.();
      const { loaded, failed, removed, warnings } = this.reload();
      for (const warning of warnings) this.surroundings.log('warning', `${placeOf(warning)}: ${warning.message}`);
      for (const name of loaded) this.surroundings.log('info', `Loaded ${name}.`);
      for (const name of removed) this.surroundings.log('info', `Removed ${name}.`);
      for (const { name } of this.statuses.filter((one) => one.state === 'running' && failed.includes(one.name))) {
        this.surroundings.log('warning', `${name} has an error, so its last working version stays.`);
      }
    } catch (thrown) {
      this.surroundings.log('error', messageOf(thrown));
    }
  }

  /** For work that writes many files and their data, of which no script should see a part. */
  async holdReloads<T>(work: () => Promise<T>): Promise<T> {
    this.#reloadHolds++;
    try {
      return await work();
    } finally {
      this.#reloadHolds--;
      this.reloadAndTell();
    }
  }

  /** Reloads whenever a file is saved, and logs what changed. */
  async watch(): Promise<void> {
    this.#watching ??= watchFolder(this.surroundings.scriptsFolder, {
      onChange: () => this.reloadAndTell(),
      onError: (thrown) => this.surroundings.log('warning', `Saved scripts may not reload: ${messageOf(thrown)}`),
    });
    await this.#watching;
    // A save between the load and now has raised no event.
    this.reloadAndTell();
  }

  /** Its handlers have run by the time this returns, unless another event is being handled. */
  emit(event: EventInput): void {
    if (!this.#isClosed) this.bus.emit(event);
  }

  /** It stands until it is replaced. A bot that reaches outside asks there instead. */
  give(answer: GivenAnswer): void {
    this.surroundings.stateOf(Answers).give(answer);
  }

  /** Performs any action as a run. If it fails, the sink gets the error effect, and `file` may take the blame. */
  perform<T>(file: SourceFile, action: (run: Run) => T, options?: CallOptions): RunResult<T> {
    return this.bus[HOLD](() => perform(new Owner(this.surroundings, file), file, action, options));
  }

  /** Closes the store at once, then stops watching. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.loader.unloadAll();
    this.switchboard.close();
    for (const cleanup of this.#cleanups) cleanup();
    this.surroundings.waits.stop();
    this.surroundings.pending.stop();
    this.surroundings.store.close();
    const stopWatching = await this.#watching;
    await stopWatching?.();
  }
}
