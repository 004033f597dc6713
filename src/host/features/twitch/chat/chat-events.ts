import type { ChatClient, ChatMessage, ChatSubInfo, UserNotice } from '@twurple/chat';
import { LRUMap } from 'mnemonist';
import { messageOf } from '../../../base/user-error.js';
import type { EventDeclaration } from '../../../core/events/define-event.js';
import type { EventUser } from '../../../core/events/event-user.js';
import type { EventInput } from '../../../core/events/event.js';
import type { DataOf, Fields } from '../../../core/events/fields.js';
import {
  CHAT,
  CHEER,
  COMMUNITY_GIFT,
  GIFT,
  MESSAGE_DELETED,
  RAID,
  SUBSCRIPTION,
  USER_BANNED,
} from '../events/twitch-events.js';
import {
  bannedUserOf,
  type ChatLine,
  countOf,
  emotesIn,
  giverOf,
  isFromAnotherRoom,
  messageIdOf,
  monthsOf,
  recipientOf,
  senderOf,
  tierOf,
  withoutRepeatMarker,
  withoutReplyPrefix,
} from './chat-fields.js';

const REMEMBERED_SENDERS = 5_000;

/** By message id. A deletion names only its user's login, and a user needs an id. */
export const newSenders = (): LRUMap<string, EventUser> => new LRUMap(REMEMBERED_SENDERS);

export interface ChatListener {
  readonly senders: LRUMap<string, EventUser>;
  raise(event: EventInput): void;
  /** A line lacks something that its event needs. */
  refuse(reason: string): void;
  /** Whether the bot said this. */
  isOwn(login: string, text: string, channel: string): boolean;
  /** Whether another connection has brought this line already. */
  isRepeat?(line: ChatLine): boolean;
}

/** Kept as text, since it overflows a number. */
const communityGiftId = (line: UserNotice): string | undefined =>
  line.tags.get('msg-param-community-gift-id') || undefined;

function chatEvents(text: string, line: ChatMessage, isOwn: boolean): EventInput[] {
  const message = withoutRepeatMarker(withoutReplyPrefix(text, line));
  const said = { message, message_id: messageIdOf(line), emotes: emotesIn(text, line) };
  const events: EventInput[] = [];
  const bits = countOf(line.bits, 'bits');
  if (!isOwn)
    events.push(CHAT.of({ user: senderOf(line), ...said, ...(bits > 0 && { bits }) }, 'twitch', line.rawLine));
  if (bits > 0) events.push(CHEER.of({ user: giverOf(line), bits, ...said }, 'twitch', line.rawLine));
  return events;
}

/** The one translation of chat into events, for a live client and for recorded lines alike. */
export function listenToChat(client: ChatClient, listener: ChatListener): void {
  function translate(line: ChatLine, toEvents: () => EventInput | EventInput[]): void {
    if (isFromAnotherRoom(line) || listener.isRepeat?.(line)) return;
    let events: EventInput[];
    try {
      events = [toEvents()].flat();
    } catch (thrown) {
      listener.refuse(messageOf(thrown));
      return;
    }
    for (const event of events) listener.raise(event);
  }

  function raiseFrom<All extends Fields>(line: ChatLine, event: EventDeclaration<All>, read: () => DataOf<All>): void {
    translate(line, () => event.of(read(), 'twitch', line.rawLine));
  }

  function onText(channel: string, login: string, text: string, line: ChatMessage): void {
    translate(line, () => {
      noteSender(line);
      return chatEvents(text, line, listener.isOwn(login, text, channel));
    });
  }

  function noteSender(line: ChatMessage | UserNotice): void {
    const id = messageIdOf(line);
    // Without its badges, which may have changed by the time of a deletion.
    const { id: userId, username, display_name } = senderOf(line);
    if (id) listener.senders.set(id, { id: userId, username, display_name });
  }

  function onSubscription(_channel: string, _login: string, sub: ChatSubInfo, line: UserNotice): void {
    raiseFrom(line, SUBSCRIPTION, () => {
      const message = withoutRepeatMarker(sub.message ?? '') || undefined;
      const data = { user: senderOf(line), tier: tierOf(sub.plan), cumulative_months: monthsOf(sub.months), message };
      noteSender(line);
      return { ...data, message_id: messageIdOf(line), emotes: emotesIn(sub.message ?? '', line) };
    });
  }

  client.onMessage(onText);
  client.onAction(onText);
  client.onSub(onSubscription);
  client.onResub(onSubscription);

  client.onSubGift((_channel, _recipient, gift, line) =>
    raiseFrom(line, GIFT, () => ({
      user: giverOf(line),
      recipient: recipientOf(line),
      tier: tierOf(gift.plan),
      months: monthsOf(gift.giftDuration),
      community_gift_id: communityGiftId(line),
    })),
  );

  client.onCommunitySub((_channel, _login, gift, line) =>
    raiseFrom(line, COMMUNITY_GIFT, () => ({
      user: giverOf(line),
      tier: tierOf(gift.plan),
      total: countOf(gift.count, 'gifts'),
      community_gift_id: communityGiftId(line),
    })),
  );

  client.onMessageRemove((_channel, messageId, line) =>
    raiseFrom(line, MESSAGE_DELETED, () => {
      if (!messageId) throw new Error('It does not name its message.');
      return { message_id: messageId, user: listener.senders.get(messageId) };
    }),
  );

  client.onBan((_channel, _login, line) => raiseFrom(line, USER_BANNED, () => ({ user: bannedUserOf(line) })));

  client.onTimeout((_channel, _login, seconds, line) =>
    raiseFrom(line, USER_BANNED, () => ({ user: bannedUserOf(line), seconds: countOf(seconds, 'seconds') })),
  );

  client.onRaid((_channel, _login, raid, line) =>
    raiseFrom(line, RAID, () => ({ from_broadcaster: senderOf(line), viewers: countOf(raid.viewerCount, 'viewers') })),
  );
}
