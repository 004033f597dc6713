import { AsyncResource } from 'node:async_hooks';
import { messageOf } from '../../base/user-error.js';
import type { Surroundings } from './surroundings.js';

const MOST_WAITING = 200;

/** Something slow that a run has asked for. */
export interface Job<Result> {
  readonly seconds: number;
  /** The setting that gives `seconds`, if one does. */
  readonly setting?: string;
  /** It must end soon after the signal aborts. */
  start(signal: AbortSignal): Promise<Result>;
  failed(reason: string): Result;
  deliver(result: Result): void;
}

/** Runs a few jobs at a time, each within its time, and none after the bot has stopped. */
export class JobQueue {
  readonly #waiting: (() => Promise<void>)[] = [];
  #running = 0;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly mostRunning: number,
  ) {}

  add<Result>(job: Job<Result>): void {
    const stop = new AbortController();
    const done = this.surroundings.pending.track(() => stop.abort());
    // Bound, so that the answer to a test event stays a test even if it has waited behind another job.
    const deliver = AsyncResource.bind((result: Result): void => {
      if (!stop.signal.aborted) job.deliver(result);
      done();
    });
    if (this.#waiting.length >= MOST_WAITING) {
      // On a later turn, so that a callback which tries again cannot hold up the bot.
      setImmediate(deliver, job.failed(`${MOST_WAITING} others are waiting for their turn already.`));
      return;
    }
    this.#waiting.push(async () => {
      if (!stop.signal.aborted) deliver(await this.#perform(job, stop.signal));
    });
    if (this.#running < this.mostRunning) void this.#work();
  }

  async #work(): Promise<void> {
    this.#running++;
    for (let next = this.#waiting.shift(); next; next = this.#waiting.shift()) {
      await next();
      // A job can fail without ever leaving the event loop's turn.
      await new Promise(setImmediate);
    }
    this.#running--;
  }

  async #perform<Result>(job: Job<Result>, stopped: AbortSignal): Promise<Result> {
    const limit = new AbortController();
    const abort = (): void => limit.abort();
    stopped.addEventListener('abort', abort);
    const cancel = this.surroundings.clock.after(job.seconds * 1000, abort);
    try {
      return await job.start(limit.signal);
    } catch (thrown) {
      const remedy = job.setting ? ` \`${job.setting}\` under [limits] in tas.toml allows more.` : '';
      const late = `It took more than ${job.seconds} s.${remedy}`;
      return job.failed(limit.signal.aborted ? late : messageOf(thrown));
    } finally {
      cancel();
    }
  }
}
