import type { NodeCopier } from '../../../runtime/environment.js';
import { fail, LimitExceeded } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import type { Activity, WaitingEnvironment } from '../../../runtime/waiting/activity.js';
import type { LogLevel } from '../../base/log.js';
import { NODE_COPIER } from '../../base/node-copier.js';
import { LOG } from '../effects/core-effects.js';
import type { Effect } from '../effects/effect.js';
import type { BusEvent } from '../events/event.js';
import type { Store } from '../store/store.js';
import { type Allowance, Errand } from './errand.js';
import { heapHasRoomFor } from './heap.js';
import type { CallOptions, Owner } from './owner.js';
import type { Step } from './steps.js';
import type { Surroundings } from './surroundings.js';

export const MOST_DELAY_SECONDS = 86_400;
const MOST_PENDING = 100_000;

/** A change that stands or falls with a run's stored data, whatever delays the run has. */
export interface Participant {
  /** Does all that can go wrong, in a way that can be undone. If it throws, the run fails. */
  prepare?(): void;
  commit?(): void;
  abandon?(): void;
}

/** For a run that someone watches as it goes. Its log lines then reach the sink at once. */
export interface RunConsole {
  /** Takes what `Console.Write` prints, which otherwise becomes log lines. */
  write(text: string): void;
  /** Called many times a second while the script is busy. */
  flush?(): void;
}

/** One call into a script, and what it has asked for so far. */
export class Run implements WaitingEnvironment {
  /** Made when the script first needs it, unless this run goes on with one. */
  errand: Errand | undefined;
  /** The event that it answers, if any. */
  readonly event?: BusEvent;
  readonly console?: RunConsole;
  readonly secondsSpent: number;
  readonly #startedAt = performance.now();
  readonly participants: Participant[] = [];
  readonly #effects: Step[] = [];
  #delaySeconds = 0;
  #actions: number;
  #logLines = 0;
  #unfinishedLine = '';

  constructor(
    readonly surroundings: Surroundings,
    readonly owner: Owner,
    private readonly options: CallOptions = {},
  ) {
    ({ event: this.event, console: this.console, errand: this.errand } = options);
    this.secondsSpent = this.errand?.used.seconds ?? 0;
    this.#actions = this.errand?.used.effects ?? 0;
  }

  get activity(): Activity | undefined {
    return (this.errand ??= new Errand(this.owner, this.options)).activity;
  }

  /** With what the runs before it have, where no real wait came between. */
  get used(): Allowance {
    return { seconds: this.secondsSpent + (performance.now() - this.#startedAt) / 1000, effects: this.#actions };
  }

  get store(): Store {
    return this.surroundings.store;
  }

  /** Whether it leaves anything to do that does not go through the sink, and so cannot be held back there. */
  get actsByItself(): boolean {
    return this.participants.length > 0 || this.#effects.some((step) => typeof step !== 'object');
  }

  now(): number {
    return this.surroundings.clock.now();
  }

  random(): number {
    return this.surroundings.random();
  }

  get isSeeded(): boolean {
    return this.surroundings.random !== Math.random;
  }

  get platform(): string {
    return process.platform;
  }

  get nodeCopier(): NodeCopier {
    return NODE_COPIER;
  }

  heapUsed(): number {
    // The meter asks every few milliseconds, and nothing else interrupts a run.
    this.console?.flush?.();
    return process.memoryUsage().heapUsed;
  }

  hasRoomFor(bytes: () => number): boolean {
    return heapHasRoomFor(bytes);
  }

  write(text: string): void {
    if (this.console) return this.console.write(text);
    meter.allocateString(this.#unfinishedLine.length + text.length, text.length);
    this.#unfinishedLine += text;
    if (text.endsWith('\n')) this.#endLine();
  }

  warn(text: string): void {
    this.log('warning', text);
  }

  /** Log lines fail no run. Those past the limit on effects are left out. */
  log(level: LogLevel, text: string): void {
    if (this.console) return this.surroundings.log(level, text);
    const most = this.surroundings.settings.limits.effects;
    this.#logLines++;
    if (this.#logLines <= most) this.#effects.push(LOG.of({ level, text }));
    else if (this.#logLines === most + 1) {
      const notice = `The script logged more than ${most} lines in one run. The rest are left out.`;
      this.#effects.push(LOG.of({ level: 'warning', text: notice }));
    }
  }

  /** Holds an effect until the run has succeeded. */
  add(effect: Effect): void {
    this.#hold(effect);
  }

  /** Like an effect, the action waits for its turn, counts toward the limit, and is dropped if the run fails. */
  afterCommit(action: () => void): void {
    this.#hold(action);
  }

  /** Holds back whatever this run adds from now on. */
  delay(seconds: number): void {
    if (this.#delaySeconds + seconds > MOST_DELAY_SECONDS) {
      fail('ArgumentOutOfRangeException', `The delays of one run can add up to ${MOST_DELAY_SECONDS} s at most.`);
    }
    if (this.surroundings.pending.size >= MOST_PENDING) {
      fail('InvalidOperationException', `${MOST_PENDING} delays and timers are waiting already.`);
    }
    this.#delaySeconds += seconds;
    if (seconds > 0) this.#hold(seconds * 1000);
  }

  /** Its effects and log lines, in order. */
  finish(): readonly Step[] {
    if (this.#unfinishedLine !== '') this.#endLine();
    return this.#effects;
  }

  #hold(step: Step): void {
    const most = this.surroundings.settings.limits.effects;
    if (++this.#actions > most) {
      throw new LimitExceeded('effects', `The script asked for more than ${most} effects in one run.`);
    }
    this.#effects.push(step);
  }

  #endLine(): void {
    this.log('info', this.#unfinishedLine.replace(/\r?\n$/, ''));
    this.#unfinishedLine = '';
  }
}

/** How a host type's members reach the run that called them. */
export function currentRun(): Run {
  const { environment } = meter;
  if (!(environment instanceof Run)) throw new Error('This member works only in a script that a bot runs.');
  return environment;
}
