import { AsyncResource } from 'node:async_hooks';
import { problemOf, type RunResult } from '../../../engine/run.js';
import type { ScriptException } from '../../../runtime/failures.js';
import { Activity, type Scheduler } from '../../../runtime/waiting/activity.js';
import { errorEffect } from '../effects/core-effects.js';
import type { CallOptions, Ending, Owner } from './owner.js';
import type { Surroundings } from './surroundings.js';

/** What the stretches since the last real wait have used. They share one run's limits. */
export interface Allowance {
  seconds: number;
  effects: number;
}

/** One call into a script that waits: the runs that follow belong to the same owner and the same event. */
export class Errand implements Scheduler {
  readonly activity = new Activity(this);
  used: Allowance = { seconds: 0, effects: 0 };
  /** So that what follows a test event stays a test. */
  readonly #context = new AsyncResource('Errand');
  readonly #surroundings: Surroundings;
  readonly #timers = new Set<() => void>();
  #moment = 0;
  #isRunning = true;
  #hasToldEnd = false;
  readonly #endFromOutside = (): void => this.#end('ended');
  #stopBeingPending: (() => void) | undefined;

  constructor(
    private readonly owner: Owner,
    private readonly options: CallOptions,
  ) {
    this.#surroundings = owner.surroundings;
  }

  admit(): void {
    this.#surroundings.waits.admit();
  }

  count(change: number): void {
    this.#surroundings.waits.count += change;
    this.owner.whole.waiting += change;
  }

  resume(stretch: () => void): void {
    const { waits, clock } = this.#surroundings;
    if (!this.#isRunning && clock.moment() !== this.#moment) this.rest();
    waits.whenFree(() => {
      // It may have been ended since.
      if (!this.activity.isWaiting) return;
      this.#isRunning = true;
      this.#context.runInAsyncScope(() => this.owner.call(stretch, { ...this.options, errand: this }));
      this.options.console?.flush?.();
    });
  }

  /** The wait that is ending was a real one, so the next stretch has the whole of the limits. */
  rest(): void {
    this.used = { seconds: 0, effects: 0 };
  }

  after(milliseconds: number, action: () => void): () => void {
    const { waits, clock } = this.#surroundings;
    waits.admitTimer();
    const cancel = (): void => {
      if (!this.#timers.delete(cancel)) return;
      waits.timers--;
      stopClock();
    };
    const fire = (): void => {
      cancel();
      action();
      this.#keepTrack();
    };
    const stopClock = clock.after(milliseconds, fire, false, this.owner.whole);
    waits.timers++;
    this.#timers.add(cancel);
    return cancel;
  }

  report(exception: ScriptException): void {
    const { waits, sink } = this.#surroundings;
    const problem = problemOf(exception, this.owner.file);
    const hint = `Nothing awaited the task in which this happened. ${problem.hint ?? ''}`.trim();
    waits.whenFree(() => this.#context.runInAsyncScope(() => sink(errorEffect([{ ...problem, hint }]))));
  }

  /** After each of its runs. Past a limit, as in a run that never waits, nothing more of it runs. */
  afterRun(result: RunResult<unknown>, used: Allowance): void {
    this.#isRunning = false;
    this.used = used;
    this.#moment = this.#surroundings.clock.moment();
    if (!result.ok && result.problem.code !== 'exception') return this.#end('failed');
    this.activity.afterStretch(result.ok);
    const { state } = this.activity;
    if (state !== 'pending') this.#tellEnd(result.ok && state === 'done' ? 'done' : 'failed');
    this.#keepTrack();
  }

  #end(ending: Ending): void {
    for (const cancel of [...this.#timers]) cancel();
    this.#surroundings.waits.holding(() => this.activity.end());
    this.#tellEnd(ending);
    this.#keepTrack();
  }

  #tellEnd(ending: Ending): void {
    if (this.#hasToldEnd) return;
    this.#hasToldEnd = true;
    this.options.onEnd?.(ending);
  }

  /** While it has anything going, its owner and the bot can end it. */
  #keepTrack(): void {
    const { waits, pending } = this.#surroundings;
    const [isWaiting, hasTimers] = [this.activity.isWaiting, this.#timers.size > 0];
    if (isWaiting && hasTimers) this.#stopBeingPending ??= pending.track(() => {});
    else this.#stopBeingPending = void this.#stopBeingPending?.();

    if (!isWaiting && !hasTimers) {
      waits.enders.delete(this.#endFromOutside);
      this.owner.offUnload(this.#endFromOutside);
    } else {
      waits.enders.add(this.#endFromOutside);
      this.owner.onUnload(this.#endFromOutside);
    }
  }
}
