import { getHeapStatistics } from 'node:v8';
import type { Problem } from '../../diagnostics/problem.js';
import { SourceFile } from '../../diagnostics/source-file.js';
import type { GlobalSpace } from '../../engine/global-space.js';
import type { RunResult } from '../../engine/run.js';
import type { Script } from '../../engine/script.js';
import type { Registry } from '../../types/registry.js';
import { errorEffect } from '../effects/error-effect.js';
import type { EventBus } from '../events/bus.js';
import type { BusEvent } from '../events/event.js';
import { readText, statsOf } from '../files/file-system.js';
import { Owner } from '../runs/owner.js';
import { perform } from '../runs/perform.js';
import type { Surroundings } from '../runs/run.js';
import { messageOf } from '../user-error.js';
import { type CompiledScript, compileScripts, fileProblem } from './compile-scripts.js';
import { scanFolder, type ScriptFile, STRAY_MESSAGE, type StrayFile } from './scan-folder.js';

const TIME_OUTS_BEFORE_PAUSE = 3;

/** What a load changed. Scripts are named relative to the folder. */
export interface LoadReport {
  readonly loaded: string[];
  /** Each has had its error effect. If it worked before, that version is still running. */
  readonly failed: string[];
  readonly removed: string[];
  /** Those of the scripts that loaded. */
  readonly warnings: Problem[];
}

/** What is known of one file. */
interface Slot {
  /** As last read, whether or not it compiled. */
  text?: string;
  savedAt?: number;
  /** The last version that loaded. */
  running?: Script;
  owner?: Owner;
  /** The errors last reported, while the text on disk does not load. */
  complaint?: string;
  dependsOnOthers: boolean;
  timeOutsInARow: number;
  isPaused: boolean;
}

interface Language {
  readonly registry: Registry;
  readonly globals: GlobalSpace;
}

function isHeapHalfFull(): boolean {
  const { used_heap_size: used, heap_size_limit: most } = getHeapStatistics();
  return used > most / 2;
}

/** Keeps the handlers on the bus in step with the scripts on disk. */
export class ScriptLoader {
  readonly #slots = new Map<string, Slot>();
  #knownStrays = new Set<string>();

  constructor(
    readonly surroundings: Surroundings,
    readonly language: Language,
    readonly bus: EventBus,
  ) {}

  /** The scripts in service. */
  get running(): Script[] {
    return [...this.#slots.values()].flatMap(({ running }) => running ?? []);
  }

  /** Ends the handlers and timers of every script. */
  unloadAll(): void {
    for (const { owner } of this.#slots.values()) owner?.unload();
  }

  /** Loads what is new or changed, and drops what is gone. */
  refresh(): LoadReport {
    const { scripts, strays } = scanFolder(this.surroundings.scriptsFolder);
    this.#warnOf(strays);
    const report: LoadReport = { loaded: [], failed: [], removed: this.#removeAllBut(scripts), warnings: [] };
    const saved = new Set(scripts.filter((file) => this.#readIfSaved(file, report)));
    if (saved.size === 0 && report.removed.length === 0) return report;

    const incoming = scripts.filter((file) => saved.has(file) || this.#slotOf(file.name).dependsOnOthers);
    const replaced = new Set(incoming.map(({ name }) => name));
    const staying = this.running.filter(({ file }) => !replaced.has(file.name));
    const sources = incoming.map((role) => ({
      role,
      file: new SourceFile(role.name, this.#slotOf(role.name).text ?? ''),
    }));
    for (const compiled of compileScripts(sources, this.language, staying)) this.#install(compiled, report);
    return report;
  }

  #slotOf(name: string): Slot {
    let slot = this.#slots.get(name);
    if (!slot) this.#slots.set(name, (slot = { dependsOnOthers: false, timeOutsInARow: 0, isPaused: false }));
    return slot;
  }

  #warn(text: string): void {
    this.surroundings.sink({ effect: 'log', level: 'warning', text });
  }

  #warnOf(strays: readonly StrayFile[]): void {
    for (const { name, hint } of strays) {
      if (!this.#knownStrays.has(name)) this.#warn(`${name}: ${STRAY_MESSAGE} ${hint}`);
    }
    this.#knownStrays = new Set(strays.map(({ name }) => name));
  }

  #removeAllBut(scripts: readonly ScriptFile[]): string[] {
    const present = new Set(scripts.map(({ name }) => name));
    const gone = [...this.#slots.keys()].filter((name) => !present.has(name));
    for (const name of gone) {
      this.#slotOf(name).owner?.unload();
      this.#slots.delete(name);
    }
    return gone;
  }

  /** Saving the same text again leaves a working script its variables, but gives any other a new try. */
  #readIfSaved({ name, path }: ScriptFile, report: LoadReport): boolean {
    const slot = this.#slotOf(name);
    try {
      const savedAt = statsOf(path)?.mtimeMs;
      const text = readText(path);
      const wantsNewTry = savedAt !== slot.savedAt && (slot.isPaused || slot.complaint !== undefined);
      const isSaved = text !== slot.text || wantsNewTry;
      Object.assign(slot, { text, savedAt });
      if (isSaved) slot.complaint = undefined;
      return isSaved;
    } catch (thrown) {
      Object.assign(slot, { text: undefined, dependsOnOthers: false });
      this.#complain(name, [fileProblem(new SourceFile(name, ''), 'unreadable', messageOf(thrown))], report);
      return false;
    }
  }

  /** A script that is tried again and fails as before is not reported again. */
  #complain(name: string, errors: readonly Problem[], report: LoadReport): void {
    const slot = this.#slotOf(name);
    const effect = errorEffect(errors);
    if (effect.message === slot.complaint) return;
    slot.complaint = effect.message;
    report.failed.push(name);
    this.surroundings.sink(effect);
  }

  #install({ file, script, handlers, problems, dependsOnOthers }: CompiledScript, report: LoadReport): void {
    const { name } = file;
    const slot = this.#slotOf(name);
    slot.dependsOnOthers = dependsOnOthers;
    const errors = problems.filter(({ severity }) => severity === 'error');
    if (!script || errors.length > 0) return this.#complain(name, errors, report);

    const owner = new Owner(this.surroundings, file, name, (result) => this.#account(name, result));
    const initialized = perform(this.surroundings, file, () => script.initialize(), { owner });
    if (!initialized.ok) {
      owner.unload();
      slot.complaint = initialized.problem.message;
      report.failed.push(name);
      return;
    }

    slot.owner?.unload();
    Object.assign(slot, { running: script, owner, complaint: undefined, timeOutsInARow: 0, isPaused: false });
    for (const handler of handlers) {
      const handle = (event: BusEvent): void => {
        if (handler.accepts?.(event) !== false) owner.call((run) => handler.handle(event, run), { event });
      };
      owner.onUnload(this.bus.register({ ...handler, owner: name, handle }));
    }
    report.loaded.push(name);
    report.warnings.push(...problems);
  }

  #account(name: string, result: RunResult<unknown>): void {
    const slot = this.#slotOf(name);
    const limit = result.ok ? undefined : result.limit;
    slot.timeOutsInARow = limit === 'time' ? slot.timeOutsInARow + 1 : 0;
    if (slot.timeOutsInARow >= TIME_OUTS_BEFORE_PAUSE) {
      this.#pause(name, `ran out of time ${TIME_OUTS_BEFORE_PAUSE} times in a row`);
    } else if (limit === 'memory' && isHeapHalfFull()) {
      // The limit holds for one run, but a script's variables keep what each run has added.
      slot.running = undefined;
      this.#pause(name, "is using up the bot's memory");
    }
  }

  #pause(name: string, reason: string): void {
    this.#slotOf(name).isPaused = true;
    this.#slotOf(name).owner?.unload();
    this.#warn(`${name} ${reason}. It is paused until it is saved again.`);
  }
}
