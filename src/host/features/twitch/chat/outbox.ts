import type { Clock } from '../../../base/clock.js';
import type { Log } from '../../../base/log.js';
import { Alarm } from '../../../base/waiting.js';
import { COMMON, FairQueue, type Standing, type Waiting } from '../sending/fair-queue.js';
import { asPlainChat } from './plain-chat.js';
import { LONGEST_ACTION, LONGEST_MESSAGE } from './split-message.js';

export const MOST_WAITING_MESSAGES = 100;
/** A reply any later than this only confuses chat. */
export const LONGEST_WAIT_MS = 120_000;

/** Twitch counts 30 s. The rest is for messages that bunch up on their way. */
const WINDOW_MS = 32_000;
const MOST_IN_WINDOW = { viewer: 20, vip: 20, moderator: 100 };
/** Of a window. What is left lets a command be answered at once in a flood. */
const SHARE_OF_ONE_SCRIPT = 0.9;
const SHARE_OPEN_TO_BULK = 0.5;
const SHORTEST_GAP_MS = 1_200;
const SLOW_MODE_MARGIN_MS = 200;
/** Unseen, and gets a repeated message past Twitch. */
const REPEAT_MARKER = ' \u034F';

/** The bot's place in the channel. The broadcaster counts as a moderator. */
export type ChatRole = keyof typeof MOST_IN_WINDOW;

export interface Outgoing {
  readonly text: string;
  /** The id of the message that it answers. */
  readonly replyTo?: string;
  /** Whether it is a `/me`. */
  readonly isAction?: boolean;
}

/**
 * False if the connection turns out to be gone, and nothing was written. A reply comes with what to call if Twitch
 * refuses it.
 */
export type Send = (message: Outgoing, sendPlainly?: () => void) => boolean;

interface Sent {
  readonly script: string;
  /** Empty once Twitch has refused it. */
  text: string;
  at: number;
}

const asTwitchCompares = (text: string): string => text.replace(/\s+/g, ' ');

/** When fewer than `most` of these will be in the window. */
const roomAt = (sent: readonly Sent[], most: number): number => (sent.at(-most)?.at ?? -Infinity) + WINDOW_MS;

/** Sends chat messages as fast as Twitch allows, and holds them while there is no connection. */
export class Outbox {
  readonly #waiting: FairQueue<Outgoing>;
  /** Oldest first. They outlive a connection, as Twitch's count does. */
  #sent: Sent[] = [];
  readonly #nextTurn: Alarm;
  #send: Send | undefined;
  #role: ChatRole = 'viewer';
  #slowModeMs = 0;
  #isDropping = false;

  constructor(
    private readonly clock: Clock,
    private readonly log: Log,
  ) {
    const bounds = { mostWaiting: MOST_WAITING_MESSAGES, longestWaitMs: LONGEST_WAIT_MS };
    this.#waiting = new FairQueue(clock, bounds, () => this.#warnOfLoss());
    this.#nextTurn = new Alarm(clock);
  }

  /** False if there is no room for it. */
  add(message: Outgoing, standing = COMMON): boolean {
    // A script's text is plain already. This is the last guard, for any other.
    const text = asPlainChat(message.text);
    if (text === '' || !this.#waiting.add({ ...message, text }, standing)) return false;
    this.#sendWaiting();
    return true;
  }

  open(send: Send): void {
    this.#send = send;
    this.#sendWaiting();
  }

  close(): void {
    this.#send = undefined;
    this.#nextTurn.cancel();
  }

  dropWaiting(): void {
    this.#waiting.clear();
  }

  setLimits(role: ChatRole, slowModeSeconds: number): void {
    this.#role = role;
    this.#slowModeMs = slowModeSeconds * 1000;
    this.#sendWaiting();
  }

  /** Whether the bot has just said this. */
  hasSaid(text: string, withinMs: number): boolean {
    const heard = asTwitchCompares(text);
    return this.#sent.some((sent) => sent.text === heard && this.clock.now() - sent.at < withinMs);
  }

  #sendWaiting(): void {
    const send = this.#send;
    if (!send) return;
    for (let candidates = this.#waiting.candidates(); candidates.length > 0; candidates = this.#waiting.candidates()) {
      const waits = candidates.map((candidate) => this.#waitMs(candidate));
      const next = candidates.find((_candidate, index) => waits[index] <= 0);
      if (!next) return this.#nextTurn.set(Math.min(...waits), () => this.#sendWaiting());
      if (!this.#write(next, send)) return;
    }
    this.#isDropping = false;
  }

  #write(waiting: Waiting<Outgoing>, send: Send): boolean {
    const { item: message, script } = waiting;
    const text = this.#needsMarker(message) ? message.text + REPEAT_MARKER : message.text;
    const sent = { script, text: asTwitchCompares(text), at: this.clock.now() };
    const sendPlainly = (): void => {
      sent.text = '';
      this.#waiting.putBack({ ...waiting, item: { ...message, replyTo: undefined } });
      this.#sendWaiting();
    };
    if (!send({ ...message, text }, message.replyTo ? sendPlainly : undefined)) return false;
    this.#waiting.take(waiting);
    this.#sent = [...this.#sent, sent].slice(-MOST_IN_WINDOW.moderator);
    return true;
  }

  #waitMs({ script, rank }: Standing): number {
    const now = this.clock.now();
    // The system's clock can be set back.
    for (const sent of this.#sent) sent.at = Math.min(sent.at, now);
    const slowModeMs = this.#slowModeMs + SLOW_MODE_MARGIN_MS;
    const gapMs = { viewer: Math.max(SHORTEST_GAP_MS, slowModeMs), vip: SHORTEST_GAP_MS, moderator: 0 }[this.#role];
    const most = MOST_IN_WINDOW[this.#role];
    const own = this.#sent.filter((sent) => sent.script === script);
    const dueAt = Math.max(
      (this.#sent.at(-1)?.at ?? -Infinity) + gapMs,
      roomAt(this.#sent, rank === 'bulk' ? most * SHARE_OPEN_TO_BULK : most),
      roomAt(own, most * SHARE_OF_ONE_SCRIPT),
    );
    return dueAt - now;
  }

  #needsMarker({ text, isAction }: Outgoing): boolean {
    const last = this.#sent.at(-1);
    const hasRoom = text.length + REPEAT_MARKER.length <= (isAction ? LONGEST_ACTION : LONGEST_MESSAGE);
    if (this.#role !== 'viewer' || !last || !hasRoom) return false;
    return last.text === asTwitchCompares(text) && this.clock.now() - last.at < WINDOW_MS;
  }

  #warnOfLoss(): void {
    if (!this.#isDropping) this.log('warning', 'Some chat messages were dropped: Twitch could not take them in time.');
    this.#isDropping = true;
  }
}
