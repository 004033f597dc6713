import type { Clock } from '../../../base/clock.js';
import { textOf, wordsOf } from '../../../core/events/command-words.js';
import { senderIn } from '../../../core/events/event-data.js';
import type { EventInput } from '../../../core/events/event.js';
import { withoutRepeatMarker } from '../chat/chat-fields.js';
import {
  BUILT_IN_REWARD,
  CHAT,
  CHAT_CLEARED,
  LINE_REMOVED,
  POWER_UP,
  REDEMPTION,
  USER_BANNED,
} from '../events/twitch-events.js';

/** How long a reward waits for its chat line. */
export const LINE_WAIT_MS = 2_000;
/** How long a line is kept for its reward, which costs nobody a delay. */
export const LINE_KEPT_MS = 30_000;

const MOST_KEPT_LINES = 1_000;
const PAIRED_TYPES = [REDEMPTION.type, BUILT_IN_REWARD.type, POWER_UP.type];

// The line of a custom reward names it. That of a built-in reward or Power-up has a `msg-id`, and a plain one neither.
const CUSTOM_TAG = /^@(?:\S*;)?custom-reward-id=([^;\s]+)/;
const BUILT_IN_TAG = /^@(?:\S*;)?msg-id=[^;\s]/;
const BUILT_IN = 'built-in';

type Raise = (event: EventInput) => void;

interface Line {
  readonly key: string;
  readonly event: EventInput;
  readonly at: number;
  isRemoved: boolean;
}

interface Waiting {
  readonly key: string;
  readonly event: EventInput;
  readonly raise: Raise;
  readonly cancel: () => void;
}

/** Chat tidies the spaces in a text. */
const keyOf = (event: EventInput, reward: string): string =>
  [senderIn(event)?.id, reward, ...wordsOf(withoutRepeatMarker(textOf(event)))].join(' ');

function rewardOfLine({ raw }: EventInput): string | undefined {
  const line = String(raw);
  // The patterns are slow to fail, and few lines have either tag.
  if (!line.includes('custom-reward-id=') && !line.includes('msg-id=')) return undefined;
  return CUSTOM_TAG.exec(line)?.[1] ?? (BUILT_IN_TAG.test(line) ? BUILT_IN : undefined);
}

function joined(reward: EventInput, { data }: EventInput): EventInput {
  const ofLine = Object.entries(data).filter(([name]) => name === 'message_id' || name === 'emotes');
  return { ...reward, data: { ...reward.data, ...Object.fromEntries(ofLine) } };
}

/**
 * A reward or Power-up with text comes by EventSub, and its text by chat too, in either order. Only the line has the id
 * that a deletion names, so this hands that on.
 */
export class LinePairing {
  /** Both have the oldest first. */
  #lines: Line[] = [];
  readonly #waiting = new Set<Waiting>();

  constructor(private readonly clock: Clock) {}

  /** Raises the event once: at once, or within `LINE_WAIT_MS`. */
  pass(event: EventInput, raise: Raise): void {
    if (PAIRED_TYPES.includes(event.type) && textOf(event) !== '') return this.#seekLine(event, raise);
    if (event.type === CHAT_CLEARED.type) for (const line of this.#lines) line.isRemoved = true;
    if (event.type === USER_BANNED.type) this.#ban(senderIn(event)?.id);
    raise(event);
    if (event.type === CHAT.type) this.#offerLine(event);
  }

  releaseAll(): void {
    for (const waiting of this.#waiting) this.#release(waiting);
  }

  #seekLine(event: EventInput, raise: Raise): void {
    const { reward_id = BUILT_IN } = event.data as { reward_id?: string };
    const key = keyOf(event, reward_id);
    const line = this.#freshLines().find((one) => one.key === key);
    if (line) {
      this.#lines = this.#lines.filter((other) => other !== line);
      return raise({ ...joined(event, line.event), ...(line.isRemoved && { context: { [LINE_REMOVED]: true } }) });
    }
    const waiting: Waiting = {
      key,
      event,
      raise,
      cancel: this.clock.after(LINE_WAIT_MS, () => this.#release(waiting)),
    };
    this.#waiting.add(waiting);
  }

  #offerLine(event: EventInput): void {
    const reward = rewardOfLine(event);
    if (reward === undefined) return;
    const key = keyOf(event, reward);
    const waiting = [...this.#waiting].find((one) => one.key === key);
    if (waiting) return this.#release(waiting, joined(waiting.event, event));
    const line = { key, event, at: this.clock.now(), isRemoved: false };
    this.#lines = [...this.#freshLines(), line].slice(-MOST_KEPT_LINES);
  }

  /** A ban withdraws only what came before it, so a reward must not wait until after it. */
  #ban(userId: string | undefined): void {
    for (const line of this.#lines) line.isRemoved ||= senderIn(line.event)?.id === userId;
    for (const waiting of this.#waiting) if (senderIn(waiting.event)?.id === userId) this.#release(waiting);
  }

  #freshLines(): Line[] {
    const oldest = this.clock.now() - LINE_KEPT_MS;
    return this.#lines.filter(({ at }) => at >= oldest);
  }

  #release(waiting: Waiting, event = waiting.event): void {
    this.#waiting.delete(waiting);
    waiting.cancel();
    waiting.raise(event);
  }
}
