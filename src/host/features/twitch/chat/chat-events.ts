import { type ChatClient, type ChatMessage, type ChatSubInfo, UserNotice } from '@twurple/chat';
import { LRUMap } from 'mnemonist';
import { messageOf } from '../../../base/user-error.js';
import type { EventData, EventDeclaration } from '../../../core/events/define-event.js';
import type { EventUser } from '../../../core/events/event-user.js';
import type { EventInput } from '../../../core/events/event.js';
import type { DataOf, Fields } from '../../../core/events/fields.js';
import {
  CHAT,
  CHAT_ANNOUNCEMENT,
  CHAT_CLEARED,
  CHEER,
  COMMUNITY_GIFT,
  GIFT,
  MESSAGE_DELETED,
  RAID,
  SUBSCRIPTION,
  UPGRADE,
  USER_BANNED,
  WATCH_STREAK,
} from '../events/twitch-events.js';
import {
  bannedUserOf,
  type ChatLine,
  countOf,
  emotesIn,
  gifterOf,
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
const GIFT_UPGRADES = ['giftpaidupgrade', 'anongiftpaidupgrade'];
const WATCH_STREAKS = 'watch-streak';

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

function chatEvents(text: string, line: ChatMessage, user: EventUser, isOwn: boolean): EventInput[] {
  const message = withoutRepeatMarker(withoutReplyPrefix(text, line));
  const [message_id, emotes] = [messageIdOf(line), emotesIn(text, line)];
  const events: EventInput[] = [];
  const bits = countOf(line.bits, 'bits');
  const [cheered_bits, is_first_ever] = [bits || undefined, line.isFirst || undefined];
  const chat = { user, message, message_id, emotes, cheered_bits, is_first_ever };
  if (!isOwn) events.push(CHAT.of(chat, 'twitch', line.rawLine));
  if (bits > 0)
    events.push(CHEER.of({ user: giverOf(line), bits, message, message_id, emotes }, 'twitch', line.rawLine));
  return events;
}

/** The one translation of chat into events, for a live client and for recorded lines alike. */
export function listenToChat(client: ChatClient, listener: ChatListener): void {
  function translate(line: ChatLine, toEvents: () => EventInput[]): void {
    if (isFromAnotherRoom(line) || listener.isRepeat?.(line)) return;
    let events: EventInput[];
    try {
      events = toEvents();
    } catch (thrown) {
      listener.refuse(messageOf(thrown));
      return;
    }
    for (const event of events) listener.raise(event);
  }

  function raiseFrom<All extends Fields>(line: ChatLine, event: EventDeclaration<All>, read: () => DataOf<All>): void {
    translate(line, () => [event.of(read(), 'twitch', line.rawLine)]);
  }

  function onText(channel: string, login: string, text: string, line: ChatMessage): void {
    translate(line, () => chatEvents(text, line, notedSenderOf(line), listener.isOwn(login, text, channel)));
  }

  function notedSenderOf(line: ChatMessage | UserNotice): EventUser {
    const [id, sender] = [messageIdOf(line), senderOf(line)];
    // Without its badges, which may have changed by the time of a deletion.
    if (id) listener.senders.set(id, { id: sender.id, username: sender.username, display_name: sender.display_name });
    return sender;
  }

  /** What a user wrote beneath a notice. */
  function saidIn(
    line: UserNotice,
  ): Pick<EventData<typeof WATCH_STREAK>, 'user' | 'message' | 'message_id' | 'emotes'> {
    const user = notedSenderOf(line);
    const message = withoutRepeatMarker(line.text ?? '') || undefined;
    return { user, message, message_id: messageIdOf(line), emotes: emotesIn(line.text ?? '', line) };
  }

  function onSubscription(_channel: string, _login: string, sub: ChatSubInfo, line: UserNotice): void {
    raiseFrom(line, SUBSCRIPTION, () => {
      const { user, ...said } = saidIn(line);
      return { user, tier: tierOf(sub.plan), cumulative_months: monthsOf(sub.months), ...said };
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

  // twurple has no event for the upgrade of an anonymous gift.
  client.irc.onTypedMessage(UserNotice, (line) => {
    if (!GIFT_UPGRADES.includes(line.tags.get('msg-id') ?? '')) return;
    raiseFrom(line, UPGRADE, () => ({ user: senderOf(line), from: 'gift' as const, gifter: gifterOf(line) }));
  });

  client.onPrimePaidUpgrade((_channel, _login, { plan }, line) =>
    raiseFrom(line, UPGRADE, () => ({ user: senderOf(line), from: 'prime' as const, tier: tierOf(plan) })),
  );

  client.onViewerMilestone((_channel, _login, { categoryName = WATCH_STREAKS, value, reward }, line) => {
    if (categoryName !== WATCH_STREAKS) return;
    const points = Number.isSafeInteger(reward) ? reward : undefined;
    raiseFrom(line, WATCH_STREAK, () => ({ ...saidIn(line), streams: countOf(value ?? NaN, 'streams'), points }));
  });

  client.onAnnouncement((channel, login, { color }, line) => {
    if (listener.isOwn(login, line.text ?? '', channel)) return;
    raiseFrom(line, CHAT_ANNOUNCEMENT, () => {
      const { message = '', ...said } = saidIn(line);
      return { ...said, message, color: (color || 'primary').toLowerCase() };
    });
  });

  client.onChatClear((_channel, line) => raiseFrom(line, CHAT_CLEARED, () => ({})));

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
