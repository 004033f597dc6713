import { LRUMap } from 'mnemonist';
import { senderIn } from '../../../core/events/event-data.js';
import type { EventUser } from '../../../core/events/event-user.js';
import type { EventInput } from '../../../core/events/event.js';
import { CHAT_CLEARED, MESSAGE_DELETED, USER_BANNED } from '../events/twitch-events.js';
import type { Outgoing } from './outbox.js';

const REMEMBERED_MESSAGES = 5_000;

/** The messages that a deletion, a ban or a clearing has taken out of chat. Twitch takes no reply to them. */
export class DeletedMessages {
  readonly #ids = new LRUMap<string, true>(REMEMBERED_MESSAGES);

  /** `senders` is by message id. */
  constructor(private readonly senders: LRUMap<string, EventUser>) {}

  note(event: EventInput): void {
    if (event.type === MESSAGE_DELETED.type) this.#ids.set(String(event.data.message_id), true);
    if (event.type === CHAT_CLEARED.type) this.senders.forEach((_sender, messageId) => this.#ids.set(messageId, true));
    if (event.type !== USER_BANNED.type) return;
    const bannedId = senderIn(event)?.id;
    this.senders.forEach(({ id }, messageId) => id === bannedId && this.#ids.set(messageId, true));
  }

  /** As plain chat, if it answers one of them. */
  fitToSend(message: Outgoing): Outgoing {
    return this.#ids.has(message.replyTo ?? '') ? { ...message, replyTo: undefined } : message;
  }
}
