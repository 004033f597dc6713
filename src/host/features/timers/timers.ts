import { fail } from '../../../runtime/failures.js';
import type { Delegate } from '../../../runtime/value.js';
import { method, property } from '../../../types/declare.js';
import { defineClass, defineInterface } from '../../../types/define.js';
import { inRange } from '../../core/members/arguments.js';
import { laterCall, type LaterCall } from '../../core/runs/later.js';
import type { Owner } from '../../core/runs/owner.js';
import { currentRun, type Run } from '../../core/runs/run.js';
import { BotState } from '../../core/runs/surroundings.js';

const MOST_TIMERS = 1_000;
const MOST_CALLS_A_SECOND = 1_000;
export const SHORTEST_INTERVAL_SECONDS = 0.05;
const LONGEST_SECONDS = 14 * 86_400;
const FAILURES_BEFORE_STOP = 10;

/** What one script's timers have taken. */
class Allowance {
  timers = 0;
  #secondEndsAt = -Infinity;
  #calls = 0;

  /** Admits a call and gives 0, or else gives the milliseconds until there is room. */
  waitAt(now: number): number {
    // The system's clock can be set back.
    if (now >= this.#secondEndsAt || now < this.#secondEndsAt - 1000) {
      this.#secondEndsAt = now + 1000;
      this.#calls = 0;
    }
    return ++this.#calls <= MOST_CALLS_A_SECOND ? 0 : this.#secondEndsAt - now;
  }
}

export class Timers extends BotState {
  readonly #allowances = new WeakMap<Owner, Allowance>();

  allowanceOf(owner: Owner): Allowance {
    const allowance = this.#allowances.get(owner) ?? new Allowance();
    this.#allowances.set(owner, allowance);
    return allowance;
  }
}

export class ScriptTimer {
  readonly #releases: (() => void)[] = [];
  #cancelWait: (() => void) | undefined;
  #hasEnded = false;
  /** The run in progress has cancelled it, and may yet fail. */
  #isCancelling = false;
  #failuresInARow = 0;

  constructor(
    private readonly owner: Owner,
    private readonly allowance: Allowance,
    private readonly milliseconds: number,
    private readonly isRepeating: boolean,
    private readonly call: LaterCall,
  ) {}

  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  get isActive(): boolean {
    return !this.#hasEnded && !this.#isCancelling;
  }

  startAfter(run: Run): void {
    const end = (): void => this.#end();
    run.afterCommit(() => this.#wait(this.milliseconds));
    run.participants.push({ abandon: end });
    this.allowance.timers++;
    this.#releases.push(this.owner.onUnload(end), run.surroundings.pending.track(end, this.isRepeating));
  }

  cancelIn(run: Run): void {
    if (!this.isActive) return;
    this.#isCancelling = true;
    run.participants.push({ commit: () => this.#end(), abandon: () => (this.#isCancelling = false) });
  }

  #wait(milliseconds: number): void {
    if (this.#hasEnded) return;
    this.#cancelWait = this.owner.surroundings.clock.after(
      milliseconds,
      () => this.#fire(),
      this.isRepeating,
      this.owner.whole,
    );
  }

  #fire(): void {
    const { clock, log } = this.owner.surroundings;
    const wait = this.allowance.waitAt(clock.now());
    if (wait > 0) return this.#wait(wait);
    if (this.isRepeating) this.#wait(this.milliseconds);
    else this.#end();
    this.#failuresInARow = this.call()?.ok === false ? this.#failuresInARow + 1 : 0;
    if (this.#failuresInARow < FAILURES_BEFORE_STOP) return;
    this.#end();
    const text = `A timer of ${this.owner.name} failed ${FAILURES_BEFORE_STOP} times in a row, so it is stopped.`;
    log('warning', text);
  }

  #end(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.allowance.timers--;
    this.#cancelWait?.();
    for (const release of this.#releases.splice(0)) release();
  }
}

export function startTimer(timers: Timers, seconds: number, isRepeating: boolean, action: Delegate): ScriptTimer {
  const run = currentRun();
  inRange('seconds', seconds, isRepeating ? SHORTEST_INTERVAL_SECONDS : 0, LONGEST_SECONDS);
  const allowance = timers.allowanceOf(run.owner.whole);
  if (allowance.timers >= MOST_TIMERS) {
    const hint = 'Keep what `After` or `Every` gives, and call its `Cancel()` before you start another.';
    fail('InvalidOperationException', `This script has ${MOST_TIMERS} timers already.`, hint);
  }
  const call = laterCall(run, action, { isTimer: true });
  const timer = new ScriptTimer(run.owner, allowance, seconds * 1000, isRepeating, call);
  timer.startAfter(run);
  return timer;
}

export const TimerType = defineClass('TimerHandle', {
  doc: 'A timer that `timers` has started.',
  instanceOf: ScriptTimer,
  members: () => [
    property('bool IsActive', 'Whether it will still fire.', (timer: ScriptTimer) => timer.isActive),
    method('void Cancel()', 'Stops it. Doing so twice is harmless.', (timer: ScriptTimer) =>
      timer.cancelIn(currentRun()),
    ),
  ],
});

export const TimersType = defineInterface('ITimers', {
  doc: 'Runs code later, until the script is saved again. Get it with `extern ITimers timers;`.',
  instanceOf: Timers,
  members: () => [
    method(
      'TimerHandle After(double seconds, Action action)',
      'Calls a function once, after this many seconds.',
      (timers: Timers, seconds: number, action: Delegate) => startTimer(timers, seconds, false, action),
    ),
    method(
      'TimerHandle Every(double seconds, Action action)',
      'Calls a function again and again, each time this many seconds have passed.',
      (timers: Timers, seconds: number, action: Delegate) => startTimer(timers, seconds, true, action),
    ),
  ],
});
