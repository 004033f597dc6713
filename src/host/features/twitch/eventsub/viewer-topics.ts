// What viewers do that chat does not tell. Subs, cheers and raids come from chat, so they have no topic.
import * as z from 'zod';
import { BUILT_IN_REWARD, FOLLOW, POWER_UP, REDEMPTION } from '../events/twitch-events.js';
import { BY_USER, defineTopic, MAYBE_TEXT, type Topic, userOf } from './topic.js';

const EMOTE = z.object({ id: z.string(), name: z.string() }).nullish();
const MESSAGE = z.object({ text: MAYBE_TEXT }).nullish();

const follow = defineTopic('channel.follow', {
  version: '2',
  subject: { name: 'follows', line: 'Follows', ability: 'follows' },
  namesModerator: true,
  payload: BY_USER,
  event: FOLLOW,
  read: (follower) => ({ user: userOf(follower) }),
});

const redemption = defineTopic('channel.channel_points_custom_reward_redemption.add', {
  version: '1',
  subject: { name: 'channel points', line: 'Channel points', ability: 'channel points', isForAffiliates: true },
  isOncePerId: true,
  payload: BY_USER.extend({
    id: MAYBE_TEXT,
    user_input: MAYBE_TEXT,
    reward: z.object({ id: MAYBE_TEXT, title: z.string(), cost: z.int().optional() }),
  }),
  event: REDEMPTION,
  read: ({ id, reward, user_input, ...user }) => ({
    user: userOf(user),
    reward: reward.title,
    cost: reward.cost,
    input: user_input,
    redemption_id: id,
    reward_id: reward.id,
  }),
});

/** Version 1 tells of Power-ups too, which would count them twice. */
const builtInReward = defineTopic('channel.channel_points_automatic_reward_redemption.add', {
  version: '2',
  subject: { name: 'built-in rewards', ability: 'channel points', isForAffiliates: true },
  isOncePerId: true,
  payload: BY_USER.extend({
    id: MAYBE_TEXT,
    reward: z.object({ type: z.string(), channel_points: z.int().optional(), emote: EMOTE }),
    message: MESSAGE,
  }),
  event: BUILT_IN_REWARD,
  read: ({ id, reward, message, ...user }) => ({
    user: userOf(user),
    kind: reward.type,
    cost: reward.channel_points,
    emote: reward.emote?.name,
    emote_id: reward.emote?.id,
    message: message?.text,
    redemption_id: id,
  }),
});

/** It tells of custom Power-ups too, so their own topic would count their bits twice. */
const powerUp = defineTopic('channel.bits.use', {
  version: '1',
  subject: { name: 'Power-ups', ability: 'Power-ups', isForAffiliates: true },
  // Chat brings cheers.
  ignores: z.object({ type: z.literal('cheer') }),
  payload: BY_USER.extend({
    type: z.string(),
    bits: z.int().nonnegative(),
    power_up: z.object({ type: z.string(), emote: EMOTE }).nullish(),
    custom_power_up: z.object({ title: MAYBE_TEXT, reward_id: MAYBE_TEXT }).nullish(),
    message: MESSAGE,
  }),
  event: POWER_UP,
  read: ({ type, bits, power_up, custom_power_up, message, ...user }) => ({
    user: userOf(user),
    bits,
    kind: power_up?.type ?? type,
    reward: custom_power_up?.title,
    reward_id: custom_power_up?.reward_id,
    emote: power_up?.emote?.name,
    emote_id: power_up?.emote?.id,
    message: message?.text,
  }),
});

export const VIEWER_TOPICS: readonly Topic[] = [follow, redemption, builtInReward, powerUp];
