import type { Clock } from '../../../base/clock.js';
import { LONGEST_MESSAGE } from './split-message.js';
import type { Log } from '../../../base/log.js';
import { Alarm } from '../../../base/waiting.js';

export const MOST_WAITING_MESSAGES = 100;
/** A reply any later than this only confuses chat. */
export const LONGEST_WAIT_MS = 120_000;

/** Twitch counts 30 s. The rest is for messages that bunch up on their way. */
const WINDOW_MS = 32_000;
const MOST_IN_WINDOW = { viewer: 20, vip: 20, moderator: 100 };
const SHORTEST_GAP_MS = 1_200;
const SLOW_MODE_MARGIN_MS = 200;
/** Unseen, and gets a repeated message past Twitch. */
const REPEAT_MARKER = ' \u034F';

/** The bot's standing in the channel. The broadcaster counts as a moderator. */
export type Rank = keyof typeof MOST_IN_WINDOW;

/** False if the connection turns out to be gone, and nothing was written. */
export type Send = (text: string, replyTo: string | undefined) => boolean;

/** Twitch takes a leading `/` or `.` for a command. Their look-alikes read the same, and keep the length. */
export function asPlainChat(text: string): string {
  const oneLine = text.replace(/\p{Cc}/gu, ' ').trim();
  return oneLine.replace(/^([\s\p{Default_Ignorable_Code_Point}\u2800]*)([/.])/u, (_all, unseen: string, mark) => {
    return unseen + (mark === '/' ? '\u2215' : '\u2024');
  });
}

const asTwitchCompares = (text: string): string => text.replace(/\s+/g, ' ');

/** Sends chat messages as fast as Twitch allows, and holds them while there is no connection. */
export class Outbox {
  #waiting: { readonly text: string; readonly replyTo?: string; readonly since: number }[] = [];
  /** Oldest first. They outlive a connection, as Twitch's count does. */
  #sent: { readonly text: string; readonly at: number }[] = [];
  readonly #nextTurn: Alarm;
  #send: Send | undefined;
  #rank: Rank = 'viewer';
  #slowModeMs = 0;
  #isDropping = false;

  constructor(
    private readonly clock: Clock,
    private readonly log: Log,
  ) {
    this.#nextTurn = new Alarm(clock);
  }

  add(text: string, replyTo?: string): void {
    const plain = asPlainChat(text);
    if (plain === '') return;
    this.#dropStale();
    if (this.#waiting.length >= MOST_WAITING_MESSAGES) return this.#warnOfLoss();
    this.#waiting.push({ text: plain, replyTo, since: this.clock.now() });
    this.#sendWaiting();
  }

  open(send: Send): void {
    this.#send = send;
    this.#sendWaiting();
  }

  close(): void {
    this.#send = undefined;
    this.#nextTurn.cancel();
  }

  setLimits(rank: Rank, slowModeSeconds: number): void {
    this.#rank = rank;
    this.#slowModeMs = slowModeSeconds * 1000;
    this.#sendWaiting();
  }

  /** Whether the bot has just said this. */
  hasSaid(text: string, withinMs: number): boolean {
    const heard = asTwitchCompares(text);
    return this.#sent.some((sent) => sent.text === heard && this.clock.now() - sent.at < withinMs);
  }

  #sendWaiting(): void {
    if (!this.#send) return;
    for (this.#dropStale(); this.#waiting.length > 0; this.#waiting.shift()) {
      const waitMs = this.#waitMs();
      if (waitMs > 0) return this.#nextTurn.set(waitMs, () => this.#sendWaiting());
      const [{ text, replyTo }] = this.#waiting;
      const written = this.#needsMarker(text) ? text + REPEAT_MARKER : text;
      if (!this.#send(written, replyTo)) return;
      const sent = { text: asTwitchCompares(written), at: this.clock.now() };
      this.#sent = [...this.#sent, sent].slice(-MOST_IN_WINDOW.moderator);
    }
    this.#isDropping = false;
  }

  #waitMs(): number {
    const now = this.clock.now();
    // The system's clock can be set back.
    this.#sent = this.#sent.map((sent) => (sent.at > now ? { ...sent, at: now } : sent));
    const slowModeMs = this.#slowModeMs + SLOW_MODE_MARGIN_MS;
    const gapMs = { viewer: Math.max(SHORTEST_GAP_MS, slowModeMs), vip: SHORTEST_GAP_MS, moderator: 0 }[this.#rank];
    const sentAt = (fromEnd: number): number => this.#sent.at(-fromEnd)?.at ?? -Infinity;
    return Math.max(sentAt(1) + gapMs, sentAt(MOST_IN_WINDOW[this.#rank]) + WINDOW_MS) - now;
  }

  #needsMarker(text: string): boolean {
    const last = this.#sent.at(-1);
    if (this.#rank !== 'viewer' || !last || text.length + REPEAT_MARKER.length > LONGEST_MESSAGE) return false;
    return last.text === asTwitchCompares(text) && this.clock.now() - last.at < WINDOW_MS;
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
