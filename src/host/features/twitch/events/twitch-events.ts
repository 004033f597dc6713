// Each event of Twitch's. An anonymous giver is `null`.
import { defineEvent, type EventDeclaration } from '../../../core/events/define-event.js';
import { type EventUser, madeUpUser } from '../../../core/events/event-user.js';
import { CHAT_BAN, CHAT_CLEAR, CHAT_MESSAGE, type EventInput } from '../../../core/events/event.js';
import { choice, COUNT, GIVER, ID, NAME, optional, shaped, TEXT, TRUTH, USER } from '../../../core/events/fields.js';
import { CHANNEL_EVENTS } from './channel-events.js';

/** In the context of a reward whose chat line went, by a ban or a cleared chat, before the reward came. */
export const LINE_REMOVED = 'line_removed';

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
/** Absent in place of false, so that `[HasKey]` can test it. */
const WHEN_TRUE = optional(TRUTH);
const chosenEmote = { emote: optional(TEXT), emote_id: optional(ID) };

export const CHAT = defineEvent(CHAT_MESSAGE, {
  title: 'Chat message',
  doc: "Someone writes in chat. The message is without a reply's `@name`. `emotes` is a list of `{id, name}`, and a cheer has `cheered_bits`.",
  // Not `bits`, or a handler that takes every event with bits would count a cheer twice.
  fields: {
    user: USER,
    message: TEXT,
    message_id,
    emotes,
    cheered_bits: optional(COUNT),
    is_first_ever: WHEN_TRUE,
    is_first_of_stream: WHEN_TRUE,
  },
  sample: { user, message: 'Hello!' },
  typed: {
    command: ':chat',
    doc: 'a chat message',
    words: { user: 'NAME', message: 'MESSAGE' },
    roles: { new: { is_first_ever: true, is_first_of_stream: true }, back: { is_first_of_stream: true } },
  },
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

export const CHAT_CLEARED = defineEvent(CHAT_CLEAR, {
  title: 'Cleared chat',
  doc: 'A moderator deletes every message.',
  fields: {},
  sample: {},
  typed: { command: ':clearchat', doc: 'a cleared chat', words: {} },
});

export const CHAT_ANNOUNCEMENT = defineEvent('twitch.chat.announcement', {
  title: 'Announcement',
  doc: 'The streamer or a moderator announces something. `color` is `primary`, `blue`, `green`, `orange` or `purple`.',
  fields: { user: USER, message: TEXT, color: TEXT, message_id, emotes },
  sample: { user, message: 'Back in five minutes.', color: 'primary' },
});

export const WATCH_STREAK = defineEvent('twitch.watch_streak', {
  title: 'Watch streak',
  doc: 'Someone shares that they have watched this many `streams` in a row, which earned them `points`.',
  fields: { user: USER, streams: COUNT, points: optional(COUNT), message, message_id, emotes },
  sample: { user, streams: 5 },
  typed: { command: ':streak', doc: 'a watch streak', words: { user: 'NAME', streams: 'STREAMS', message: 'MESSAGE' } },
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

export const POWER_UP = defineEvent('twitch.power_up', {
  title: 'Power-up',
  doc:
    'Someone spends bits on a Power-up, which is no cheer. Its `kind` is `message_effect`, `gigantify_an_emote`, ' +
    '`celebration`, or `custom_power_up` with its title in `reward`.',
  fields: {
    user: USER,
    bits: COUNT,
    kind: TEXT,
    reward: optional(TEXT),
    reward_id: optional(ID),
    ...chosenEmote,
    message,
    message_id,
    emotes,
  },
  sample: { user, bits: 30, kind: 'message_effect' },
  isPaid: true,
  typed: { command: ':powerup', doc: 'a Power-up', words: { user: 'NAME', bits: 'BITS', message: 'MESSAGE' } },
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

/** Its type is not below `twitch.subscription`, since scripts take `twitch.subscription.*` for the gifts. */
export const UPGRADE = defineEvent('twitch.subscription_upgrade', {
  title: 'Sub upgrade',
  doc: 'Someone goes on paying for a gifted subscription, or in place of Prime. Twitch names a `gifter` by login alone.',
  fields: {
    user: USER,
    from: choice(['gift', 'prime'], ['Gift', 'Prime']),
    tier: optional(tier),
    gifter: optional(TEXT),
  },
  sample: { user, from: 'gift', gifter: 'robin' },
  isPaid: true,
  typed: { command: ':upgrade', doc: 'an upgrade FROM gift or prime', words: { user: 'NAME', from: 'FROM' } },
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
  doc: 'Someone redeems the reward whose title is `reward`. `message_id` is that of the `input` in chat.',
  fields: {
    user: USER,
    reward: TEXT,
    cost: optional(COUNT),
    input: optional(TEXT),
    redemption_id: optional(ID),
    reward_id: optional(ID),
    message_id,
    emotes,
  },
  sample: { user, reward: 'Hydrate' },
  isPaid: true,
  typed: {
    command: ':redeem',
    doc: 'a channel-point reward',
    words: { user: 'NAME', reward: 'REWARD', input: 'INPUT' },
  },
});

export const BUILT_IN_REWARD = defineEvent('twitch.built_in_reward', {
  title: 'Built-in reward',
  doc:
    "Someone redeems one of Twitch's own rewards. Its `kind` is `send_highlighted_message`, " +
    '`single_message_bypass_sub_mode`, `random_sub_emote_unlock`, `chosen_sub_emote_unlock` or ' +
    '`chosen_modified_sub_emote_unlock`.',
  fields: {
    user: USER,
    kind: TEXT,
    cost: optional(COUNT),
    redemption_id: optional(ID),
    ...chosenEmote,
    message,
    message_id,
    emotes,
  },
  sample: { user, kind: 'send_highlighted_message', cost: 100, message: 'Look at this!' },
  isPaid: true,
  typed: { command: ':highlight', doc: 'a highlighted message', words: { user: 'NAME', message: 'MESSAGE' } },
});

/** In the order of the studio's menu and of `:help`, so the common ones come first. */
export const TWITCH_EVENTS: readonly EventDeclaration[] = [
  CHAT,
  FOLLOW,
  CHEER,
  POWER_UP,
  RAID,
  SUBSCRIPTION,
  UPGRADE,
  GIFT,
  COMMUNITY_GIFT,
  REDEMPTION,
  BUILT_IN_REWARD,
  WATCH_STREAK,
  MESSAGE_DELETED,
  USER_BANNED,
  CHAT_CLEARED,
  CHAT_ANNOUNCEMENT,
  ...CHANNEL_EVENTS,
];

/** Made up as Twitch would tell of it: first the whole, then each gift. */
export function communityGiftEvents(giver: EventUser | null, total: number, tier: Tier): EventInput[] {
  const shared = { user: giver, tier, community_gift_id: crypto.randomUUID() };
  const gifts = Array.from({ length: total }, (_, index) => {
    return GIFT.of({ ...shared, recipient: madeUpUser(`viewer${index + 1}`), months: 1 });
  });
  return [COMMUNITY_GIFT.of({ ...shared, total }), ...gifts];
}
