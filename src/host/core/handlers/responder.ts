import type { RunResult } from '../../../engine/run.js';
import { fail } from '../../../runtime/failures.js';
import type { Match } from '../../../stdlib/regex/match.js';
import { foldName } from '../../base/files/file-system.js';
import { textOf } from '../events/command-words.js';
import { type BusEvent, BUTTON_PRESS, FROM_SCRIPT, TIMER_TICK } from '../events/event.js';
import type { Owner } from '../runs/owner.js';
import type { Run } from '../runs/run.js';
import { TOO_MANY_WAITS } from '../runs/waits.js';
import type { UserProfile } from '../store/user-directory.js';
import { MOD_ONLY, RoleCondition, type UserCondition } from './conditions.js';
import { type CooldownWindow, windowsFor } from './cooldowns.js';
import { FailureWatch } from './failure-rule.js';
import { type Arguments, type Handler, Rules, type Trigger, Usage } from './handler.js';
import type { Verdict } from './journal.js';
import type { Lines } from './lines.js';
import { isFromRestricted, RESTRICTED_REASON } from './restriction.js';

const NO_RULES = new Rules('');
/** Those have no function of their own name, and there can be no end of them. */
const ADDED_COMMANDS = 'AddCommand';
const NO_ARGUMENTS: Arguments = () => [];

export function hasLabel({ label }: Trigger, { data }: BusEvent): boolean {
  return label === undefined || (typeof data.label === 'string' && foldName(data.label.trim()) === foldName(label));
}

/** What the responders of one bot share. */
export interface Desk {
  readonly lines: Lines;
  /** Has a run tell chat something, such as a command's usage. */
  say(run: Run, message: string): void;
}

/** The event that a function has last answered, so that it runs once however many of its triggers match. */
export interface Answered {
  event?: BusEvent;
}

/** One handler in service. It takes an event through the trigger, the conditions, the cooldowns and the run. */
export class Responder {
  readonly rules: Rules;
  readonly owner: Owner;
  readonly #who: readonly UserCondition[];
  readonly #ran: Verdict;
  readonly #unmatched: Verdict;

  constructor(
    script: Owner,
    readonly handler: Handler,
    private readonly desk: Desk,
    private readonly answered: Answered = {},
  ) {
    this.rules = handler.rules ?? NO_RULES;
    this.owner = script.ofHandler(this.rules.name || ADDED_COMMANDS);
    this.#who = handler.requiresMod ? [MOD_ONLY, ...this.rules.who] : this.rules.who;
    this.#ran = this.#verdict('ran');
    this.#unmatched = this.#verdict('unmatched', handler.mismatch);
  }

  /** The first condition on who may use it that this user does not meet. */
  barrierFor(user: UserProfile): UserCondition | undefined {
    return this.#who.find((condition) => !condition.admits(user));
  }

  /** Undefined if the event is none of its business. */
  respond(event: BusEvent): Verdict | undefined {
    const { handler, answered } = this;
    if (!hasLabel(handler, event) || answered.event === event) return undefined;
    if (handler.accepts?.(event) === false) return handler.mismatch ? this.#unmatched : undefined;

    if (!this.owner.isLoaded) return this.#verdict('stopped', 'it is paused until its script is saved again');

    let match: Match | undefined;
    const { regex } = handler;
    if (regex) {
      const result = this.#check(event, () => regex.match(textOf(event)));
      if (!result?.ok) return this.#verdictOn(result);
      if (!result.value.success) return this.#unmatched;
      match = result.value;
    }
    if (this.rules !== NO_RULES) answered.event = event;
    return this.#obstacle(event) ?? this.#runInTurn(event, match);
  }

  #verdict(outcome: Verdict['outcome'], reason?: string): Verdict {
    const isCommand = this.handler.key !== undefined;
    return { script: this.owner.name, handler: this.rules.name, outcome, reason, isCommand };
  }

  #verdictOn(result: RunResult<unknown> | undefined): Verdict | undefined {
    if (!result) return undefined;
    return result.ok ? this.#ran : this.#verdict('failed', result.problem.message);
  }

  /** A run on the way to the handler's own, held to the same limits. */
  #check<T>(event: BusEvent, action: (run: Run) => T): RunResult<T> | undefined {
    return this.owner.call(action, { event, seconds: this.#seconds, isCheck: true });
  }

  /** A script can shorten the streamer's limit, but not lengthen it. */
  get #seconds(): number | undefined {
    const { timeout = Infinity } = this.handler;
    return timeout < this.owner.surroundings.settings.limits.seconds ? timeout : undefined;
  }

  #obstacle(event: BusEvent): Verdict | undefined {
    const role = event.source === FROM_SCRIPT && this.#who.find((condition) => condition instanceof RoleCondition);
    if (role) return this.#verdict('stopped', `[${role.name}] a script sent the event`);
    if (this.handler.key !== undefined && isFromRestricted(event, this.owner.surroundings.store))
      return this.#verdict('stopped', RESTRICTED_REASON);
    // Buttons and timers are the streamer's own.
    if (this.#who.length > 0 && event.type !== BUTTON_PRESS && event.type !== TIMER_TICK) {
      const barrier = this.barrierFor(this.owner.surroundings.store.users.senderOf(event));
      if (barrier) return this.#verdict('stopped', `[${barrier.name}] ${barrier.reason}`);
    }
    const unmet = this.rules.data.find(({ holds }) => !holds(event));
    if (unmet) return this.#verdict('stopped', `[${unmet.name}] ${unmet.reason}`);
    for (const { name, admits } of this.rules.filters) {
      const result = this.#check(event, (run) => admits(event, run));
      if (result && !result.ok) return this.#verdictOn(result);
      if (!result?.value) return this.#verdict('stopped', `[Filter] ${name} gave false`);
    }
    return undefined;
  }

  get #id(): string {
    return `${foldName(this.owner.name)} ${this.rules.name}`;
  }

  /** Cooldowns are looked at when its turn has come. */
  #runInTurn(event: BusEvent, match: Match | undefined): Verdict | undefined {
    const { line } = this.rules;
    if (!line) return this.#runIfRested(event, match);
    let verdict: Verdict | undefined;
    const place = this.desk.lines.join(line.name === undefined ? `own ${this.#id}` : `named ${line.name}`, (leave) => {
      // One for this function, and one for each try that it starts.
      let holds = 1;
      const release = (): void => void (--holds === 0 && leave());
      const hold = (): (() => void) => {
        holds++;
        return release;
      };
      try {
        if (this.owner.isLoaded) verdict = this.#runIfRested(event, match, hold);
      } finally {
        release();
      }
    });
    if (place === 'first') return verdict;
    if (place === 'in line')
      return this.#verdict('stopped', '[OneAtATime] not yet, since it is in line behind an earlier call');
    return this.#verdictOn(this.#check(event, () => fail('InvalidOperationException', TOO_MANY_WAITS)));
  }

  /** `hold` is called before each try, and gives what hears of its end. */
  #runIfRested(event: BusEvent, match: Match | undefined, hold?: () => () => void): Verdict | undefined {
    const { owner, handler, rules } = this;
    const { store } = owner.surroundings;
    const windows =
      rules.cooldowns.length === 0
        ? []
        : windowsFor(rules.cooldowns, this.#id, store.users.senderOf(event), owner.surroundings);
    const open = windows.filter(({ secondsLeft }) => secondsLeft > 0);
    if (open.length > 0) return this.#turnAway(event, open);

    const args = handler.prepare?.(event, store, match) ?? NO_ARGUMENTS;
    if (args instanceof Usage) {
      this.#check(event, (run) => this.desk.say(run, args.text));
      return this.#verdict('stopped', `the words do not fit. ${args.text}`);
    }
    const attempt = (run: Run): void => {
      handler.handle(event, run, args(run));
      for (const window of windows) window.spend();
    };
    for (let retries = handler.retries ?? 0; ; retries--) {
      const release = owner.isLoaded ? hold?.() : undefined;
      const watch = rules.onFailure.length > 0 ? new FailureWatch(rules.onFailure, event, owner, release) : undefined;
      const result = owner.call(attempt, { event, seconds: this.#seconds, onEnd: watch?.noteEnd ?? release });
      if (result && !result.ok && !result.limit && retries > 0) continue;
      watch?.noteLast();
      return this.#verdictOn(result);
    }
  }

  #turnAway(event: BusEvent, open: readonly CooldownWindow[]): Verdict {
    const untold = open.find(({ notice }) => notice);
    if (untold) {
      this.#check(event, (run) => {
        this.desk.say(run, untold.notice ?? '');
        untold.markTold();
      });
    }
    const seconds = Math.ceil(Math.max(...open.map(({ secondsLeft }) => secondsLeft)));
    return this.#verdict('stopped', `[Cooldown] ${seconds} s are left`);
  }
}
