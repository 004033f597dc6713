import type { Clock } from '../clock.js';
import type { Log } from '../live/log.js';

export const MOST_WAITING_MESSAGES = 100;
/** A reply any later than this only confuses chat. */
export const LONGEST_WAIT_MS = 120_000;

/** Resolves once the message is written. After a lost connection it may never settle. */
export type Send = (text: string) => Promise<void>;

/** Twitch takes a leading `/` or `.` for a command. Their look-alikes read the same, and keep the length. */
export function asPlainChat(text: string): string {
  const oneLine = text.replace(/\p{Cc}/gu, ' ').trim();
  return oneLine.replace(/^\//, '\u2215').replace(/^\./, '\u2024');
}

/** Hands chat messages over one at a time, and holds them while there is no connection. */
export class Outbox {
  #waiting: { readonly text: string; readonly since: number }[] = [];
  #connection: { readonly send: Send; isBusy: boolean } | undefined;
  #isDropping = false;

  constructor(
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  add(text: string): void {
    const plain = asPlainChat(text);
    if (plain === '') return;
    if (this.#waiting.length >= MOST_WAITING_MESSAGES) this.#dropStale();
    if (this.#waiting.length >= MOST_WAITING_MESSAGES) return this.#warnOfLoss();
    this.#waiting.push({ text: plain, since: this.clock.now() });
    void this.#sendWaiting();
  }

  open(send: Send): void {
    this.#connection = { send, isBusy: false };
    void this.#sendWaiting();
  }

  close(): void {
    this.#connection = undefined;
  }

  async #sendWaiting(): Promise<void> {
    const connection = this.#connection;
    if (!connection || connection.isBusy) return;
    connection.isBusy = true;
    for (this.#dropStale(); this.#waiting.length > 0; this.#dropStale()) {
      const [message] = this.#waiting;
      const isSent = await connection.send(message.text).then(
        () => true,
        () => false,
      );
      if (isSent) this.#waiting = this.#waiting.filter((other) => other !== message);
      if (!isSent || connection !== this.#connection) break;
    }
    connection.isBusy = false;
    if (this.#waiting.length === 0) this.#isDropping = false;
  }

  #dropStale(): void {
    const fresh = this.#waiting.filter(({ since }) => this.clock.now() - since <= LONGEST_WAIT_MS);
    if (fresh.length < this.#waiting.length) this.#warnOfLoss();
    this.#waiting = fresh;
  }

  #warnOfLoss(): void {
    if (!this.#isDropping) this.log('warning', 'Some chat messages were dropped: Twitch could not take them in time.');
    this.#isDropping = true;
  }
}
