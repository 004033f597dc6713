import type { ChatClient, ChatMessage, ChatSubInfo, UserNotice } from '@twurple/chat';
import type { EventInput } from '../events/event.js';
import { messageOf } from '../user-error.js';
import {
  type ChatLine,
  countOf,
  giverOf,
  isFromAnotherRoom,
  monthsOf,
  recipientOf,
  senderOf,
  tierOf,
  withoutRepeatMarker,
  withoutReplyPrefix,
} from './chat-fields.js';
import { twitchEvent } from './twitch-event.js';

export interface ChatListener {
  raise(event: EventInput): void;
  /** A line lacks something that its event needs. */
  refuse(reason: string): void;
  /** Tells the bot's words from the streamer's, where the two share an account. */
  isEcho?(text: string): boolean;
}

/** Kept as text, since it overflows a number. */
const communityGiftId = (line: UserNotice): string | undefined =>
  line.tags.get('msg-param-community-gift-id') || undefined;

function chatEvents(text: string, line: ChatMessage, isOwn: boolean): EventInput[] {
  const message = withoutRepeatMarker(withoutReplyPrefix(text, line));
  const events: EventInput[] = [];
  if (!isOwn) {
    events.push(
      twitchEvent('twitch.chat.message', { user: senderOf(line), message, message_id: line.id }, line.rawLine),
    );
  }
  if (countOf(line.bits, 'bits') > 0) {
    events.push(twitchEvent('twitch.cheer', { user: giverOf(line), bits: line.bits, message }, line.rawLine));
  }
  return events;
}

/** The one translation of chat into events, for a live client and for recorded lines alike. */
export function listenToChat(client: ChatClient, listener: ChatListener): void {
  function translate(line: ChatLine, toEvents: () => EventInput | EventInput[]): void {
    if (isFromAnotherRoom(line)) return;
    let events: EventInput[];
    try {
      events = [toEvents()].flat();
    } catch (thrown) {
      listener.refuse(messageOf(thrown));
      return;
    }
    for (const event of events) listener.raise(event);
  }

  function onText(channel: string, login: string, text: string, line: ChatMessage): void {
    const isOwn = login === client.irc.currentNick && (login !== channel || listener.isEcho?.(text) === true);
    translate(line, () => chatEvents(text, line, isOwn));
  }

  function onSubscription(_channel: string, _login: string, sub: ChatSubInfo, line: UserNotice): void {
    translate(line, () => {
      const message = withoutRepeatMarker(sub.message ?? '') || undefined;
      const data = { user: senderOf(line), tier: tierOf(sub.plan), cumulative_months: monthsOf(sub.months), message };
      return twitchEvent('twitch.subscription', data, line.rawLine);
    });
  }

  client.onMessage(onText);
  client.onAction(onText);
  client.onSub(onSubscription);
  client.onResub(onSubscription);

  client.onSubGift((_channel, _recipient, gift, line) =>
    translate(line, () => {
      const data = {
        user: giverOf(line),
        recipient: recipientOf(line),
        tier: tierOf(gift.plan),
        months: monthsOf(gift.giftDuration),
        community_gift_id: communityGiftId(line),
      };
      return twitchEvent('twitch.subscription.gift', data, line.rawLine);
    }),
  );

  client.onCommunitySub((_channel, _login, gift, line) =>
    translate(line, () => {
      const data = {
        user: giverOf(line),
        tier: tierOf(gift.plan),
        total: countOf(gift.count, 'gifts'),
        community_gift_id: communityGiftId(line),
      };
      return twitchEvent('twitch.subscription.community_gift', data, line.rawLine);
    }),
  );

  client.onRaid((_channel, _login, raid, line) =>
    translate(line, () => {
      const data = { from_broadcaster: senderOf(line), viewers: countOf(raid.viewerCount, 'viewers') };
      return twitchEvent('twitch.raid', data, line.rawLine);
    }),
  );
}
