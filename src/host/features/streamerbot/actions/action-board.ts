import { meter } from '../../../../runtime/meter.js';
import type { Activity } from '../../../../runtime/waiting/activity.js';
import type { Waiting } from '../../../../runtime/waiting/fiber.js';
import { callAsRoot } from '../../../../runtime/waiting/waits.js';
import type { Dictionary } from '../../../../stdlib/containers/dictionary.js';
import { HOLD } from '../../../core/events/bus.js';
import type { BotParts } from '../../../core/feature.js';
import { Owner } from '../../../core/runs/owner.js';
import { currentRun, type Run } from '../../../core/runs/run.js';
import { BotState } from '../../../core/runs/surroundings.js';
import { type ActionBinding, isSameName } from '../bindings/binding.js';
import { ActionTimers } from './action-timers.js';
import { emptyArguments, hasId } from './arguments.js';
import { ACTION_RUN, type Baggage, withBaggage } from './events.js';
import type { Program } from './program.js';
import { Records } from './records.js';

/** One loaded version of a file in the actions folder. */
export interface Action {
  readonly stem: string;
  readonly binding: ActionBinding;
  readonly program: Program;
}

/** One run of an action, with all that it runs inline. */
export interface ActionCall {
  readonly args: Dictionary;
  /** The actions that have taken part so far. */
  readonly actions: Set<Action>;
}

export const answersTo = ({ stem, binding }: Action, name: string): boolean =>
  isSameName(binding.name, name) || isSameName(stem, name) || hasId(binding, name);

/** The actions of one bot. It is the value of `CPH`. */
export class ActionBoard extends BotState {
  readonly records = new Records(this.surroundings);
  readonly actions = new Set<Action>();
  /** Absent in `tas run`, where no action is loaded. */
  timers: ActionTimers | undefined;
  /** Hears of each action that loads. */
  onLoad: ((action: Action) => void) | undefined;
  #bot: BotParts | undefined;
  readonly #calls = new WeakMap<Activity, ActionCall>();
  /** By the owner of the whole script, for its callbacks. */
  readonly #latestCalls = new WeakMap<Owner, ActionCall>();
  readonly #everLoaded = new Set<string>();

  attach(bot: BotParts): void {
    this.#bot = bot;
    this.timers = new ActionTimers(bot, this.records);
  }

  /** A name of its own comes before that of a file. */
  find(name: string): Action | undefined {
    meter.tick(this.actions.size + (name.length >> 4));
    const all = [...this.actions];
    return all.find(({ binding }) => isSameName(binding.name, name)) ?? all.find((one) => answersTo(one, name));
  }

  /** Keeps it in service until its owner is unloaded. */
  add(action: Action, owner: Owner): void {
    const { stem, binding } = action;
    if (this.#everLoaded.size === 0) this.records.forgetLastSession();
    this.actions.add(action);
    for (const timer of binding.timers) this.timers?.hold(timer, owner);
    owner.onUnload(() => this.#remove(action, owner));
    this.onLoad?.(action);

    // As events, which wait until every script has loaded.
    const raise = (purpose: Baggage['purpose']): void =>
      this.#bot?.bus.emit(withBaggage(ACTION_RUN.of({ name: stem }, 'bot'), { purpose }));
    if (binding.startsAtLoad) raise('init');
    if (!this.#everLoaded.has(stem) && binding.triggers.some(({ on }) => on === 'started')) raise('started');
    this.#everLoaded.add(stem);
  }

  /** Makes the steps the work of this run, with these arguments. */
  begin(run: Run, action: Action, args: Dictionary, steps: Waiting): void {
    const call = { args, actions: new Set([action]) };
    if (run.activity) this.#calls.set(run.activity, call);
    this.#latestCalls.set(run.owner.whole, call);
    callAsRoot(steps);
  }

  /** Inside a run. */
  get call(): ActionCall {
    const { errand, owner } = currentRun();
    const known = (errand && this.#calls.get(errand.activity)) ?? this.#latestCalls.get(owner.whole);
    if (known) return known;
    const call = { args: emptyArguments(), actions: new Set<Action>() };
    this.#latestCalls.set(owner.whole, call);
    return call;
  }

  #remove(action: Action, { file, name }: Owner): void {
    const { surroundings } = this;
    const { program } = action;
    this.actions.delete(action);
    if (!program.hasObject || !program.method('Dispose')) return;
    // Its own owner starts no more runs. This one ends whatever `Dispose` leaves waiting.
    const last = new Owner(surroundings, file, name);
    surroundings.waits.whenFree(() => {
      this.#bot?.bus[HOLD](() => last.call((run) => this.begin(run, action, emptyArguments(), program.dispose())));
      last.unload();
    });
  }
}
