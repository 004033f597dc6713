import { LRUMap } from 'mnemonist';
import { senderIn } from '../../../core/events/event-data.js';
import type { BusEvent, Rank } from '../../../core/events/event.js';
import { claimRank } from '../../twitch/events/ranks.js';
import { CHAT_CLEARED, LINE_REMOVED, MESSAGE_DELETED, USER_BANNED } from '../../twitch/events/twitch-events.js';

export const WITHDRAWING_EVENTS = [MESSAGE_DELETED.type, USER_BANNED.type, CHAT_CLEARED.type];

const MOST_REMEMBERED = 5_000;

/** Whose doing an alert is. */
export interface Origin {
  /** When the event came. */
  readonly at: number;
  readonly userId?: string;
  readonly messageId?: string;
  /** As chat shows it. */
  readonly userName?: string;
  readonly script?: string;
  /** `usual` if absent. */
  readonly rank?: Rank;
  /** Its message had gone by the time the event came. */
  readonly isRemoved?: boolean;
}

function named(event: BusEvent): Origin {
  const { data, timestamp } = event;
  const messageId = typeof data.message_id === 'string' ? data.message_id : undefined;
  const isRemoved = event.context[LINE_REMOVED] === true;
  return { at: timestamp, userId: senderIn(event)?.id, messageId, ...(isRemoved && { isRemoved }) };
}

/** An alert about a ban is not the banned user's doing. */
export function originOf(event: BusEvent | undefined, script?: string): Origin | undefined {
  if (!event || WITHDRAWING_EVENTS.includes(event.type)) return undefined;
  const sender = senderIn(event);
  return { ...named(event), userName: sender?.display_name ?? sender?.username, script, rank: claimRank(event) };
}

/** Recent deletions, bans and clearings. They are remembered, since a delay can bring an alert after them. */
export class Withdrawals {
  /** The time of each. */
  readonly #times = new LRUMap<string, number>(MOST_REMEMBERED);
  #clearedAt = -Infinity;

  note(event: BusEvent): void {
    const { at, userId, messageId } = named(event);
    if (event.type === CHAT_CLEARED.type) this.#clearedAt = at;
    const [kind, id] = event.type === USER_BANNED.type ? ['user', userId] : ['message', messageId];
    if (id !== undefined) this.#times.set(`${kind} ${id}`, at);
  }

  /** What a user does after a time-out is theirs to do. */
  covers(origin: Origin | undefined): boolean {
    if (!origin) return false;
    if (origin.isRemoved || (origin.messageId !== undefined && origin.at <= this.#clearedAt)) return true;
    const bannedAt = this.#times.peek(`user ${origin.userId}`) ?? -Infinity;
    return origin.at <= bannedAt || this.#times.has(`message ${origin.messageId}`);
  }
}
