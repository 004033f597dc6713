import { SizedCache } from '../../base/sized-cache.js';
import { JobQueue } from '../../core/runs/jobs.js';
import { BotState } from '../../core/runs/surroundings.js';
import { download } from './download.js';
import type { PictureFile } from './picture-file.js';
import { placeholderFor } from './placeholders.js';

export const DOWNLOAD_SECONDS = 10;
const MOST_AT_ONCE = 8;
const MOST_KEPT = 1_000;
const KEPT_BYTES = 64 * 1024 * 1024;
const RETRY_AFTER_MS = 30_000;
const BETWEEN_WARNINGS_MS = 60_000;

/** A drawing keeps the decoded pixels for as long as the file is held. */
const weightOf = ({ bytes, width, height }: PictureFile): number => bytes.length + 4 * width * height;

/** The emotes and avatars that one bot has fetched. Every address here is from `pictureAddress` or `emoteAddress`. */
export class Pictures extends BotState {
  readonly #jobs = new JobQueue(this.surroundings, MOST_AT_ONCE);
  readonly #kept = new SizedCache<PictureFile>(MOST_KEPT, KEPT_BYTES);
  readonly #failedAt = new SizedCache<number>(MOST_KEPT, Infinity);
  readonly #underWay = new Map<string, Promise<void>>();
  #warnedAt = -Infinity;

  /** What is at hand now. */
  held(address: string): PictureFile | undefined {
    if (!this.surroundings.reachesOutside) return placeholderFor(address);
    const file = this.#kept.get(address);
    if (file) this.#kept.set(address, file, weightOf(file));
    return file;
  }

  /**
   * Calls `goOn` when each is held or has failed, or when patience ends; at once if there is nothing to wait for, and
   * never after the bot has stopped. A download that is late goes on, for the next to ask. Not for use inside a run.
   */
  fetch(addresses: readonly string[], patienceMs: number, goOn: () => void): void {
    const downloads = addresses.flatMap((address) => this.#downloadOf(address) ?? []);
    if (downloads.length === 0) return goOn();
    const { clock, pending } = this.surroundings;
    let isOver = false;
    const stop = (): void => {
      isOver = true;
      cancelLimit();
    };
    const finish = (): void => {
      if (isOver) return;
      stop();
      goOn();
      untrack();
    };
    const cancelLimit = clock.after(patienceMs, finish);
    const untrack = pending.track(stop);
    void Promise.all(downloads).then(finish);
  }

  #downloadOf(address: string): Promise<void> | undefined {
    const sinceFailure = this.surroundings.clock.now() - (this.#failedAt.get(address) ?? -Infinity);
    if (this.held(address) || sinceFailure < RETRY_AFTER_MS) return undefined;
    if (!this.#underWay.has(address)) this.#underWay.set(address, this.#start(address));
    return this.#underWay.get(address);
  }

  #start(address: string): Promise<void> {
    return new Promise((end) => {
      this.#jobs.add<PictureFile | string>({
        seconds: DOWNLOAD_SECONDS,
        start: (signal) => download(address, signal),
        failed: (reason) => reason,
        deliver: (outcome) => {
          this.#underWay.delete(address);
          if (typeof outcome === 'string') this.#noteFailure(address, outcome);
          else this.#kept.set(address, outcome, weightOf(outcome));
          end();
        },
      });
    });
  }

  /** In an outage, every emote of every message fails alike. */
  #noteFailure(address: string, reason: string): void {
    const { clock, log } = this.surroundings;
    this.#failedAt.set(address, clock.now(), 0);
    if (clock.now() - this.#warnedAt < BETWEEN_WARNINGS_MS) return;
    this.#warnedAt = clock.now();
    log('warning', `The picture ${address} is left out. ${reason}`);
  }
}
