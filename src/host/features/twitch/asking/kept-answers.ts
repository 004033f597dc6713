import { LRUMap } from 'mnemonist';
import type { Clock } from '../../../base/clock.js';
import { type Page, TwitchFailure } from './call.js';

export const MOST_KEPT = 1_000;
/** Long enough that a chat full of one command does not hammer a Twitch that is down. */
export const FAILURE_KEPT_MS = 2_000;

type Outcome = Page | TwitchFailure;

interface Kept {
  readonly outcome: Promise<Outcome>;
  /** Absent while it is on its way. */
  cameAt?: number;
  hasFailed?: boolean;
}

/** Recent answers to look-ups, and those that are on their way. */
export class KeptAnswers {
  readonly #kept = new LRUMap<string, Kept>(MOST_KEPT);
  /** How often each path has been outdated. It is part of the key, so nothing need be searched for. */
  readonly #editions = new Map<string, number>();

  constructor(private readonly clock: Clock) {}

  /** Calls `ask` only if there is no answer young enough. */
  share(path: string, question: string, freshMs: number, ask: () => Promise<Outcome>): Promise<Outcome> {
    const key = `${path} ${this.#editions.get(path)} ${question}`;
    const known = this.#kept.get(key);
    if (known && this.#isFresh(known, freshMs)) return known.outcome;
    const kept: Kept = {
      outcome: ask().then((outcome) => {
        kept.cameAt = this.clock.now();
        kept.hasFailed = outcome instanceof TwitchFailure;
        return outcome;
      }),
    };
    this.#kept.set(key, kept);
    return kept.outcome;
  }

  outdate(path: string): void {
    this.#editions.set(path, (this.#editions.get(path) ?? 0) + 1);
  }

  clear(): void {
    this.#kept.clear();
  }

  #isFresh({ cameAt, hasFailed }: Kept, freshMs: number): boolean {
    if (cameAt === undefined) return true;
    // The computer's clock can be set back.
    return Math.abs(this.clock.now() - cameAt) < (hasFailed ? Math.min(freshMs, FAILURE_KEPT_MS) : freshMs);
  }
}
