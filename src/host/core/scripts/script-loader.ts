import type { Problem } from '../../../diagnostics/problem.js';
import { SourceFile } from '../../../diagnostics/source-file.js';
import type { RunResult } from '../../../engine/run.js';
import type { Script } from '../../../engine/script.js';
import { statsOf } from '../../base/files/file-system.js';
import { readText } from '../../base/files/read-text.js';
import { messageOf, UserError } from '../../base/user-error.js';
import { errorEffect } from '../effects/core-effects.js';
import { HOLD } from '../events/bus.js';
import { scanFolder, type ScriptFile, STRAY_MESSAGE, type StrayFile } from '../folder/scan-folder.js';
import { fileProblem, type ScriptKind } from '../folder/script-kind.js';
import type { Library } from '../handlers/binder.js';
import type { Handler, Trigger } from '../handlers/handler.js';
import type { Switchboard } from '../handlers/switchboard.js';
import { fingerprintOf, type ScriptCopy } from '../parameters/copies.js';
import { ScriptSettings } from '../parameters/script-settings.js';
import { type Keeper, Owner } from '../runs/owner.js';
import { perform } from '../runs/perform.js';
import type { Surroundings } from '../runs/surroundings.js';
import { type CompiledScript, compileScripts } from './compile-scripts.js';
import { type Culprit, emptyVariables, isHeapCrowded, MemoryWatch, type Suspects } from './memory-watch.js';
import { DisabledScripts, type ScriptState, type ScriptStatus, WHY_OUT_OF_SERVICE } from './script-status.js';

const TIME_OUTS_BEFORE_PAUSE = 3;
const TIME_OUT_MINUTES = 10;

/** What a load changed. Scripts are named relative to the folder. */
export interface LoadReport {
  readonly loaded: string[];
  /** Each has had its error effect. If it worked before, that version is still running. */
  readonly failed: string[];
  readonly removed: string[];
  /** Those of the scripts that loaded. */
  readonly warnings: Problem[];
}

/** A file of the folder, with its last version that loaded, if any has. */
export interface LoadedScript {
  readonly copy: ScriptCopy;
  readonly script?: Script;
  readonly owner?: Owner;
}

/** What is known of one file, or of one binding of it. */
interface Slot {
  copy?: ScriptCopy;
  /** As last read, whether or not it compiled. */
  text?: string;
  savedAt?: number;
  /** The last version that loaded. */
  running?: Script;
  owner?: Owner;
  /** What its place in the folder says that it answers, and what its attributes said when it was last compiled. */
  ownTrigger?: Trigger;
  triggers?: readonly Handler[];
  endStandIn?: () => void;
  /** The errors last reported, while the text on disk does not load. */
  complaint?: string;
  dependsOnOthers: boolean;
  isPaused: boolean;
}

const hasPause = ({ isPaused, owner }: Slot): boolean => isPaused || Boolean(owner?.pausedHandlers.length);

/** Keeps the handlers on the bus in step with the scripts on disk. */
export class ScriptLoader {
  readonly settings: ScriptSettings;
  readonly disabled: DisabledScripts;
  /** Called after each load. */
  onRefreshed: (() => void) | undefined;
  readonly #slots = new Map<string, Slot>();
  readonly #memory = new MemoryWatch(() => this.#inService());
  readonly #keeper: Keeper = {
    around: (run) => this.switchboard.bus[HOLD](run),
    onResult: (result, owner) => this.#account(owner, result),
  };
  #knownStrays = new Set<string>();

  constructor(
    readonly surroundings: Surroundings,
    readonly library: Library,
    readonly kinds: readonly ScriptKind[],
    readonly switchboard: Switchboard,
  ) {
    this.settings = new ScriptSettings(surroundings, library, kinds);
    this.disabled = new DisabledScripts(surroundings.store);
  }

  /** The scripts in service. */
  get running(): Script[] {
    return [...this.#slots.values()].flatMap(({ running }) => running ?? []);
  }

  scriptsOfKind(kind: ScriptKind): LoadedScript[] {
    return [...this.#slots.values()].flatMap(({ copy, running: script, owner }) => {
      return copy?.kind === kind && !copy.binding ? { copy, script, owner } : [];
    });
  }

  /** Compiles and starts a running script once more, with variables of its own. Undefined after an error effect. */
  startTwin({ copy, script: { file }, owner }: Required<LoadedScript>): Required<LoadedScript> | undefined {
    const [{ script, problems }] = compileScripts([{ file, role: copy }], this.library, this.running);
    const errors = problems.filter(({ severity }) => severity === 'error');
    if (!script || errors.length > 0) return void this.surroundings.sink(errorEffect(errors));
    const twin = new Owner(this.surroundings, file, owner.name, owner.keeper);
    twin.onUnload(owner.onUnload(() => twin.unload()));
    const started = twin.call(() => script.initialize(), { isCheck: true });
    return started?.ok ? { copy, script, owner: twin } : void twin.unload();
  }

  get statuses(): ScriptStatus[] {
    const names = [...this.#slots.keys()].sort();
    return names.map((name) => {
      const { complaint, owner } = this.#slotOf(name);
      const paused = owner?.pausedHandlers ?? [];
      return {
        name,
        state: this.#stateOf(name),
        error: complaint,
        ...(paused.length > 0 && { pausedHandlers: paused }),
      };
    });
  }

  /** A script that is enabled, and was not running, starts afresh from the disk. */
  setEnabled(name: string, isEnabled: boolean): void {
    if (!this.#slots.has(name)) throw new UserError(`There is no script ${name}.`);
    this.disabled.set(name, !isEnabled);
    for (const [other, slot] of this.#slots) {
      if (other !== name && slot.copy?.fileName !== name) continue;
      if (!isEnabled) slot.owner?.retire();
      else if (!slot.owner?.isLoaded || hasPause(slot)) Object.assign(slot, { text: undefined, isPaused: false });
      this.#renewStandIn(other);
    }
    if (isEnabled) this.refresh();
  }

  /** Ends the handlers and timers of every script. */
  unloadAll(): void {
    this.#removeAllBut([]);
  }

  /** Loads what is new or changed, and drops what is gone. What initialisers emit waits until all have loaded. */
  refresh(): LoadReport {
    return this.switchboard.bus[HOLD](() => {
      const report = this.#loadChanges();
      for (const name of this.#slots.keys()) this.#renewStandIn(name);
      this.onRefreshed?.();
      return report;
    });
  }

  /** A script's bindings are off while it is. */
  #isDisabled(name: string): boolean {
    return this.disabled.has(name) || this.disabled.has(this.#slotOf(name).copy?.fileName ?? name);
  }

  #stateOf(name: string): ScriptState {
    const { owner, isPaused } = this.#slotOf(name);
    if (this.#isDisabled(name)) return 'disabled';
    if (isPaused) return 'paused';
    return owner?.isLoaded ? 'running' : 'broken';
  }

  /** While a script is out of service, the events that it would answer are noted with the reason. */
  #renewStandIn(name: string): void {
    const slot = this.#slotOf(name);
    const state = this.#stateOf(name);
    slot.endStandIn?.();
    slot.endStandIn = undefined;
    if (state === 'running') return;
    const triggers = [...(slot.triggers ?? []), ...(slot.ownTrigger ? [slot.ownTrigger] : [])];
    slot.endStandIn = this.switchboard.standIn(name, triggers, WHY_OUT_OF_SERVICE[state]);
  }

  #loadChanges(): LoadReport {
    const { scripts: files, strays } = scanFolder(this.surroundings.scriptsFolder, this.kinds);
    const scripts = this.settings.refresh(files);
    this.#warnOf(strays);
    const report: LoadReport = { loaded: [], failed: [], removed: this.#removeAllBut(scripts), warnings: [] };
    const saved = new Set(scripts.filter((file) => this.#readIfSaved(file, report)));
    if (saved.size === 0 && report.removed.length === 0) return report;

    const incoming = scripts.filter((file) => saved.has(file) || this.#slotOf(file.name).dependsOnOthers);
    const replaced = new Set(incoming.map(({ name }) => this.#slotOf(name).running));
    const staying = this.running.filter((script) => !replaced.has(script));
    const sources = incoming.map((role) => ({
      role,
      file: new SourceFile(role.fileName, this.#slotOf(role.name).text ?? ''),
    }));
    const compiled = compileScripts(sources, this.library, staying);
    for (const [index, { name }] of incoming.entries()) this.#install(name, compiled[index], report);
    return report;
  }

  #slotOf(name: string): Slot {
    let slot = this.#slots.get(name);
    if (!slot) this.#slots.set(name, (slot = { dependsOnOthers: false, isPaused: false }));
    return slot;
  }

  #warnOf(strays: readonly StrayFile[]): void {
    for (const { name, hint } of strays) {
      if (!this.#knownStrays.has(name)) this.surroundings.log('warning', `${name}: ${STRAY_MESSAGE} ${hint}`);
    }
    this.#knownStrays = new Set(strays.map(({ name }) => name));
  }

  #removeAllBut(scripts: readonly ScriptFile[]): string[] {
    const present = new Set(scripts.map(({ name }) => name));
    const gone = [...this.#slots.keys()].filter((name) => !present.has(name));
    for (const name of gone) {
      this.#slotOf(name).owner?.retire();
      this.#slotOf(name).endStandIn?.();
      this.#slots.delete(name);
    }
    return gone;
  }

  /** Saving the same text again leaves a working script its variables, but gives any other a new try. */
  #readIfSaved(copy: ScriptCopy, report: LoadReport): boolean {
    const { name, path, kind, stem } = copy;
    const slot = this.#slotOf(name);
    const hasNewValues = slot.copy !== undefined && fingerprintOf(slot.copy) !== fingerprintOf(copy);
    slot.copy = copy;
    slot.ownTrigger = copy.binding?.trigger ?? kind.triggerOf?.(stem);
    try {
      const savedAt = statsOf(path)?.mtimeMs;
      const text = this.surroundings.unsavedText?.(copy.fileName) ?? readText(path);
      const wantsNewTry = savedAt !== slot.savedAt && (hasPause(slot) || slot.complaint !== undefined);
      const isSaved = text !== slot.text || wantsNewTry || hasNewValues;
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

  #install(name: string, compiled: CompiledScript, report: LoadReport): void {
    const { file, script, handlers, problems, dependsOnOthers } = compiled;
    const slot = this.#slotOf(name);
    slot.dependsOnOthers = dependsOnOthers;
    slot.triggers = handlers;
    const errors = problems.filter(({ severity }) => severity === 'error');
    if (!script || errors.length > 0) return this.#complain(name, errors, report);

    if (this.#isDisabled(name)) {
      // It does not run, but other scripts may import its globals.
      Object.assign(slot, { running: script, complaint: undefined });
      return;
    }

    const owner = new Owner(this.surroundings, file, name, this.#keeper);
    const initialized = perform(owner, file, () => script.initialize());
    if (!initialized.ok) {
      owner.unload();
      slot.complaint = initialized.problem.message;
      report.failed.push(name);
      return;
    }

    slot.owner?.retire();
    Object.assign(slot, { running: script, owner, complaint: undefined, isPaused: false });
    this.switchboard.attach(owner, handlers);
    compiled.onLoad?.(owner);
    report.loaded.push(name);
    report.warnings.push(...problems);
  }

  #account(owner: Owner, result: RunResult<unknown>): void {
    const { name } = owner;
    const limit = result.ok ? undefined : result.limit;
    if (limit === 'time') this.#countTimeOut(owner);
    const culprit = this.#memory.afterRunOf(name) ?? (limit === 'memory' && isHeapCrowded() ? { name } : undefined);
    if (culprit) this.#pauseForMemory(culprit);
  }

  /** Good runs in between make no difference, since a command may hang only on some words. */
  #countTimeOut(owner: Owner): void {
    const now = this.surroundings.clock.now();
    owner.timeOuts = [...owner.timeOuts.filter((at) => now - at <= TIME_OUT_MINUTES * 60_000), now];
    if (owner.timeOuts.length < TIME_OUTS_BEFORE_PAUSE || !owner.isLoaded) return;
    const { name, part } = owner;
    const reason = `ran out of time ${TIME_OUTS_BEFORE_PAUSE} times in ${TIME_OUT_MINUTES} minutes`;
    const idle = [part?.name, ...owner.whole.pausedHandlers];
    const hasOthers = this.#slotOf(name).triggers?.some(({ rules }) => !idle.includes(rules?.name));
    if (!part || !hasOthers) return this.#pause(name, reason);
    owner.unload();
    this.surroundings.log('warning', `${name}: ${part.name} ${reason}. It is paused until the script is saved again.`);
  }

  #inService(): Suspects {
    const entries = [...this.#slots].flatMap(([name, { running, owner }]) => {
      return running && owner?.isLoaded ? [[name, running] as const] : [];
    });
    return new Map(entries);
  }

  #pauseForMemory({ name, variable }: Culprit): void {
    const slot = this.#slotOf(name);
    if (slot.running) emptyVariables(slot.running);
    slot.running = undefined;
    this.#pause(name, `is using up the bot's memory${variable ? `: \`${variable}\` keeps growing` : ''}`);
  }

  #pause(name: string, reason: string): void {
    this.#slotOf(name).isPaused = true;
    this.#slotOf(name).owner?.unload();
    this.#renewStandIn(name);
    this.surroundings.log('warning', `${name} ${reason}. It is paused until it is saved again.`);
  }
}
