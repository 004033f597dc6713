// Which of the bot's events each trigger stands for, and the arguments that it gives.
import { isTable } from '../../../base/settings/read-settings.js';
import { textOf } from '../../../core/events/command-words.js';
import { asEventUser } from '../../../core/events/event-user.js';
import { type BusEvent, BUTTON_PRESS } from '../../../core/events/event.js';
import type { UserProfile } from '../../../core/store/user-directory.js';
import { asText } from '../../twitch/asking/records.js';
import { STREAM_OFFLINE, STREAM_ONLINE } from '../../twitch/events/channel-events.js';
import {
  BUILT_IN_REWARD,
  CHAT,
  CHEER,
  COMMUNITY_GIFT,
  FOLLOW,
  GIFT,
  RAID,
  REDEMPTION,
  SUBSCRIPTION,
  type Tier,
  TIERS,
} from '../../twitch/events/twitch-events.js';
import { isSameName, TIER_NAMES, type TriggerBinding, type TriggerKind } from '../bindings/binding.js';
import type { Action } from './action-board.js';
import { messageArguments, type PlainArguments, sourceArguments, wordArguments } from './arguments.js';
import type { EventTypeName } from './enums.js';
import { ACTION_RUN, baggageOf, CUSTOM_TRIGGER } from './events.js';

type Data = BusEvent['data'];

interface KindOfTrigger {
  readonly type: EventTypeName;
  /** Without one, the trigger's `name` is the pattern. */
  readonly pattern?: string;
  /** What `min` and `max` are about. */
  amountOf?(data: Data): unknown;
  applies?(event: BusEvent, trigger: TriggerBinding, action: Action): boolean;
  details?(event: BusEvent, user: UserProfile, count: (key: string, userId?: string) => number): PlainArguments;
}

export const tierIn = ({ tier }: Data): string => TIER_NAMES[TIERS.indexOf(tier as Tier)];

const monthsIn = ({ cumulative_months = 1 }: Data): number => Number(cumulative_months);

function subArguments(event: BusEvent, user: UserProfile): PlainArguments {
  return { ...messageArguments(event, user), tier: tierIn(event.data), isMultiMonth: false, multiMonthDuration: 1 };
}

function giftArguments({ data }: BusEvent): PlainArguments {
  const recipient = asEventUser(data.recipient);
  return {
    tier: tierIn(data),
    recipientUser: recipient?.display_name ?? recipient?.username,
    recipientUserName: recipient?.username,
    recipientId: recipient?.id,
    monthsGifted: data.months ?? 1,
    totalSubsGifted: 0,
    subBombCount: 0,
    anonymous: data.user === null,
    fromGiftBomb: data.community_gift_id !== undefined,
  };
}

const isNamed = ({ name }: TriggerBinding, ...names: unknown[]): boolean =>
  name === undefined || names.some((one) => typeof one === 'string' && isSameName(one, name));

/** An event from outside can have anything there. */
export const givenArguments = ({ data }: BusEvent): PlainArguments => (isTable(data.arguments) ? data.arguments : {});

/** Only Twitch's own message has it. */
const promptIn = ({ raw }: BusEvent): string => asText(isTable(raw) && isTable(raw.reward) && raw.reward.prompt);

export const TRIGGER_KINDS: Readonly<Record<TriggerKind, KindOfTrigger>> = {
  chat: { type: 'TwitchChatMessage', pattern: CHAT.type, details: messageArguments },
  first_words: {
    type: 'TwitchFirstWord',
    pattern: CHAT.type,
    applies: ({ data }) => data.is_first_of_stream === true,
    details: messageArguments,
  },
  follow: { type: 'TwitchFollow', pattern: FOLLOW.type },
  cheer: {
    type: 'TwitchCheer',
    pattern: CHEER.type,
    amountOf: ({ bits }) => bits,
    details: (event, user) => ({ ...messageArguments(event, user), anonymous: event.data.user === null }),
  },
  sub: {
    type: 'TwitchSub',
    pattern: SUBSCRIPTION.type,
    amountOf: monthsIn,
    applies: ({ data }) => monthsIn(data) <= 1,
    details: subArguments,
  },
  resub: {
    type: 'TwitchReSub',
    pattern: SUBSCRIPTION.type,
    amountOf: monthsIn,
    applies: ({ data }) => monthsIn(data) > 1,
    details: (event, user) => ({
      ...subArguments(event, user),
      cumulative: monthsIn(event.data),
      monthStreak: 0,
      streakShared: false,
    }),
  },
  gift: { type: 'TwitchGiftSub', pattern: GIFT.type, amountOf: ({ months = 1 }) => months, details: giftArguments },
  gift_bomb: {
    type: 'TwitchGiftBomb',
    pattern: COMMUNITY_GIFT.type,
    amountOf: ({ total }) => total,
    details: ({ data }) => ({ tier: tierIn(data), gifts: data.total, totalGifts: 0, anonymous: data.user === null }),
  },
  raid: {
    type: 'TwitchRaid',
    pattern: RAID.type,
    amountOf: ({ viewers }) => viewers,
    details: ({ data }) => ({ viewers: data.viewers }),
  },
  reward: {
    type: 'TwitchRewardRedemption',
    pattern: REDEMPTION.type,
    applies: ({ data }, trigger) => isNamed(trigger, data.reward, data.reward_id),
    details(event, user, count) {
      const { reward, reward_id = reward, redemption_id = '', cost = 0 } = event.data;
      const counter = `reward ${String(reward_id)}`;
      return {
        rewardId: reward_id,
        rewardName: reward,
        rewardPrompt: promptIn(event),
        rewardCost: cost,
        redemptionId: redemption_id,
        counter: count(counter),
        userCounter: count(counter, user.id),
        ...wordArguments(textOf(event)),
      };
    },
  },
  built_in_reward: {
    type: 'TwitchAutomaticRewardRedemption',
    pattern: BUILT_IN_REWARD.type,
    applies: ({ data }, trigger) => isNamed(trigger, data.kind),
    details: (event, user) => ({
      ...messageArguments(event, user),
      rewardType: event.data.kind,
      rewardCost: event.data.cost ?? 0,
    }),
  },
  stream_online: { type: 'TwitchStreamOnline', pattern: STREAM_ONLINE.type },
  stream_offline: { type: 'TwitchStreamOffline', pattern: STREAM_OFFLINE.type },
  started: {
    type: 'StreamerBotStarted',
    pattern: ACTION_RUN.type,
    applies: (event, _trigger, { stem }) => baggageOf(event).purpose === 'started' && event.data.name === stem,
  },
  custom: {
    type: 'CustomCodeEvent',
    pattern: CUSTOM_TRIGGER.type,
    applies: ({ data }, trigger) => isNamed(trigger, data.name),
    details: (event) => ({ ...sourceArguments('CustomCodeEvent'), ...givenArguments(event) }),
  },
  button: { type: 'Test', pattern: BUTTON_PRESS },
  event: { type: 'Unknown', details: ({ data }) => ({ ...data, user: undefined }) },
};
