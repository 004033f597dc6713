import { meter } from '../../../../runtime/meter.js';
import type { Activity } from '../../../../runtime/waiting/activity.js';
import type { Waiting } from '../../../../runtime/waiting/fiber.js';
import { callAsRoot } from '../../../../runtime/waiting/waits.js';
import type { Dictionary } from '../../../../stdlib/containers/dictionary.js';
import { cutText } from '../../../base/whole-characters.js';
import { HOLD } from '../../../core/events/bus.js';
import type { BusEvent } from '../../../core/events/event.js';
import type { BotParts } from '../../../core/feature.js';
import { Owner } from '../../../core/runs/owner.js';
import { currentRun, type Run } from '../../../core/runs/run.js';
import { BotState } from '../../../core/runs/surroundings.js';
import { type ActionBinding, isSameName } from '../bindings/binding.js';
import { ActionTimers } from './action-timers.js';
import { emptyArguments, hasId } from './arguments.js';
import { ACTION_RUN, type Baggage, baggageOf, withBaggage } from './events.js';
import type { Program } from './program.js';
import { Records } from './records.js';

/** One loaded version of a file in the actions folder. */
export interface Action {
  readonly stem: string;
  readonly binding: ActionBinding;
  readonly program: Program;
}

export const answersTo = ({ stem, binding }: Action, name: string): boolean =>
  isSameName(binding.name, name) || isSameName(stem, name) || hasId(binding, name);

export function describeAbsence(noun: string, name: string): string {
  const absence = `There is no ${noun} "${cutText(name, 100)}" among the actions that are running.`;
  return `${absence} If its script is switched off, use the studio or !enablescript.`;
}

/** The actions of one bot. It is the value of `CPH`. */
export class ActionBoard extends BotState {
  readonly records = new Records(this.surroundings);
  readonly actions = new Set<Action>();
  /** Absent in `tas run`, where no action is loaded. */
  timers: ActionTimers | undefined;
  /** Hears of each action that loads. */
  onLoad: ((action: Action) => void) | undefined;
  #bot: BotParts | undefined;
  /** Of each run of an action, with all that it runs inline. */
  readonly #arguments = new WeakMap<Activity, Dictionary>();
  /** By the owner of the whole script, for its callbacks. */
  readonly #latestArguments = new WeakMap<Owner, Dictionary>();
  readonly #guests = new WeakMap<Owner, Set<string>>();
  readonly #everLoaded = new Set<string>();

  attach(bot: BotParts): void {
    this.#bot = bot;
    this.timers = new ActionTimers(bot, this.records);
    bot.onClose(bot.bus.register(ACTION_RUN.type, (event) => this.#warnIfAbsent(event)));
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
  begin(run: Run, args: Dictionary, steps: Waiting): void {
    if (run.activity) this.#arguments.set(run.activity, args);
    this.#latestArguments.set(run.owner.whole, args);
    callAsRoot(steps);
  }

  /** Inside a run. */
  get args(): Dictionary {
    const { errand, owner } = currentRun();
    const known = (errand && this.#arguments.get(errand.activity)) ?? this.#latestArguments.get(owner.whole);
    if (known) return known;
    const args = emptyArguments();
    this.#latestArguments.set(owner.whole, args);
    return args;
  }

  /** The files of the actions that a script has run inline. Their code runs in its name, and may still be waiting. */
  guestsOf({ whole }: Owner): Set<string> {
    const guests = this.#guests.get(whole) ?? new Set();
    this.#guests.set(whole, guests);
    return guests;
  }

  #warnIfAbsent(event: BusEvent): void {
    const { name } = event.data;
    if (typeof name !== 'string' || baggageOf(event).purpose) return;
    if ([...this.actions].some((action) => answersTo(action, name))) return;
    this.surroundings.log('warning', describeAbsence('action', name));
  }

  #remove(action: Action, { file, name }: Owner): void {
    const { surroundings } = this;
    const { program } = action;
    this.actions.delete(action);
    if (!program.hasObject || !program.method('Dispose')) return program.forget();
    // Its own owner starts no more runs. This one ends whatever `Dispose` leaves waiting.
    const last = new Owner(surroundings, file, name);
    surroundings.waits.whenFree(() => {
      this.#bot?.bus[HOLD](() => last.call((run) => this.begin(run, emptyArguments(), program.dispose())));
      last.unload();
    });
  }
}
