// Each event of Twitch's. An anonymous giver is `null`.
import { defineEvent, type EventDeclaration } from '../../../core/events/define-event.js';
import { type EventUser, madeUpUser } from '../../../core/events/event-user.js';
import { CHAT_BAN, CHAT_MESSAGE, type EventInput } from '../../../core/events/event.js';
import { choice, COUNT, GIVER, ID, NAME, optional, shaped, TEXT, USER } from '../../../core/events/fields.js';

export const TIERS = ['Prime', '1000', '2000', '3000'] as const;
export type Tier = (typeof TIERS)[number];

export interface Emote {
  readonly id: string;
  readonly name: string;
}

export const MOST_GIFTS = 1_000;

const tier = choice(TIERS, ['Prime', 'Tier 1', 'Tier 2', 'Tier 3']);
const user = madeUpUser('Juniper');
const message = optional(TEXT);
const message_id = optional(TEXT);
const emotes = optional(shaped<readonly Emote[]>());

export const CHAT = defineEvent(CHAT_MESSAGE, {
  title: 'Chat message',
  doc: "Someone writes in chat. The message is without a reply's `@name`. `emotes` is a list of `{id, name}`, and a cheer has `bits`.",
  fields: { user: USER, message: TEXT, message_id, emotes, bits: optional(COUNT) },
  sample: { user, message: 'Hello!' },
  typed: { command: ':chat', doc: 'a chat message', words: { user: 'NAME', message: 'MESSAGE' } },
});

export const MESSAGE_DELETED = defineEvent('twitch.chat.message_deleted', {
  title: 'Deleted message',
  doc: 'A moderator deletes a message. `user` is there if the bot saw it.',
  fields: { message_id: NAME, user: optional(USER) },
  sample: { message_id: 'a1', user },
});

export const USER_BANNED = defineEvent(CHAT_BAN, {
  title: 'Ban or timeout',
  doc: 'A user is banned, or timed out for `seconds`.',
  fields: { user: USER, seconds: optional(COUNT) },
  sample: { user, seconds: 600 },
});

export const FOLLOW = defineEvent('twitch.follow', {
  title: 'Follow',
  doc: 'Someone follows.',
  fields: { user: USER },
  sample: { user },
  isBulk: true,
  typed: { command: ':follow', doc: 'a follow', words: { user: 'NAME' } },
});

export const CHEER = defineEvent('twitch.cheer', {
  title: 'Cheer',
  doc: 'Someone gives bits.',
  fields: { user: GIVER, bits: COUNT, message, message_id, emotes },
  sample: { user, bits: 100 },
  isPaid: true,
  typed: { command: ':cheer', doc: 'a cheer', words: { user: 'NAME', bits: 'BITS', message: 'MESSAGE' } },
});

export const RAID = defineEvent('twitch.raid', {
  title: 'Raid',
  doc: 'Another channel raids this one.',
  fields: { from_broadcaster: USER, viewers: COUNT },
  sample: { from_broadcaster: user, viewers: 25 },
  isPaid: true,
  typed: { command: ':raid', doc: 'a raid', words: { from_broadcaster: 'NAME', viewers: 'VIEWERS' }, usualCount: 10 },
});

export const SUBSCRIPTION = defineEvent('twitch.subscription', {
  title: 'Subscription',
  doc: 'Someone subscribes, or shares that they have again.',
  fields: { user: USER, tier, cumulative_months: optional(COUNT), message, message_id, emotes },
  sample: { user, tier: '1000', cumulative_months: 1 },
  isPaid: true,
  typed: {
    command: ':sub',
    doc: 'a subscription',
    words: { user: 'NAME', cumulative_months: 'MONTHS', tier: 'TIER', message: 'MESSAGE' },
  },
});

export const GIFT = defineEvent('twitch.subscription.gift', {
  title: 'Gift sub',
  doc: 'Someone gives another a subscription, alone or as part of a community gift.',
  fields: { user: GIVER, recipient: USER, tier, months: optional(COUNT), community_gift_id: optional(ID) },
  sample: { user, recipient: madeUpUser('Robin'), tier: '1000', months: 1 },
  isPaid: true,
  typed: {
    command: ':gift',
    doc: 'a gifted subscription',
    words: { user: 'NAME', recipient: 'RECIPIENT', months: 'MONTHS', tier: 'TIER' },
  },
});

export const COMMUNITY_GIFT = defineEvent('twitch.subscription.community_gift', {
  title: 'Community gift',
  doc: 'Someone gives subscriptions to several viewers. Each is a gift event too.',
  fields: { user: GIVER, tier, total: COUNT, community_gift_id: optional(ID) },
  sample: { user, tier: '1000', total: 5 },
  isPaid: true,
  typed: {
    command: ':giftbomb',
    doc: 'subscriptions gifted to the community',
    words: { user: 'NAME', total: 'COUNT', tier: 'TIER' },
    largestCount: MOST_GIFTS,
    expand: (gift) => communityGiftEvents(gift.user, gift.total, gift.tier),
  },
});

export const REDEMPTION = defineEvent('twitch.channel_points', {
  title: 'Channel points',
  doc: 'Someone redeems the reward whose title is `reward`.',
  fields: { user: USER, reward: TEXT, cost: optional(COUNT), input: optional(TEXT) },
  sample: { user, reward: 'Hydrate' },
  isPaid: true,
  typed: {
    command: ':redeem',
    doc: 'a channel-point reward',
    words: { user: 'NAME', reward: 'REWARD', input: 'INPUT' },
  },
});

export const TWITCH_EVENTS: readonly EventDeclaration[] = [
  CHAT,
  MESSAGE_DELETED,
  USER_BANNED,
  FOLLOW,
  CHEER,
  RAID,
  SUBSCRIPTION,
  GIFT,
  COMMUNITY_GIFT,
  REDEMPTION,
];

/** Made up as Twitch would tell of it: first the whole, then each gift. */
export function communityGiftEvents(giver: EventUser | null, total: number, tier: Tier): EventInput[] {
  const shared = { user: giver, tier, community_gift_id: crypto.randomUUID() };
  const gifts = Array.from({ length: total }, (_, index) => {
    return GIFT.of({ ...shared, recipient: madeUpUser(`viewer${index + 1}`), months: 1 });
  });
  return [COMMUNITY_GIFT.of({ ...shared, total }), ...gifts];
}
