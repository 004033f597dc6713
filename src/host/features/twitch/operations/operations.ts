import type { Type } from '../../../../types/type.js';
import type { Operation } from '../asking/define-operation.js';
import { AD_ACTIONS, AD_LOOK_UPS, TWITCH_AD_SCHEDULE } from './ads.js';
import { CHAT_MODE_ACTIONS } from './chat-modes.js';
import { PEOPLE_ACTIONS, PEOPLE_LOOK_UPS, TWITCH_USER } from './people.js';
import { REDEMPTION_ACTIONS, RefundOnFailureType } from './redemptions.js';
import { REWARD_ACTIONS, REWARD_LOOK_UPS, TWITCH_REWARD } from './rewards.js';
import { STREAM_ACTIONS, STREAM_LOOK_UPS, TWITCH_CHANNEL, TWITCH_CLIP, TWITCH_STREAM } from './stream.js';
import { VOTE_ACTIONS, VOTE_LOOK_UPS, VOTE_RECORDS } from './votes.js';

const LOOK_UPS = [...STREAM_LOOK_UPS, ...PEOPLE_LOOK_UPS, ...REWARD_LOOK_UPS, ...VOTE_LOOK_UPS, ...AD_LOOK_UPS];

const ACTIONS = [
  ...STREAM_ACTIONS,
  ...PEOPLE_ACTIONS,
  ...REWARD_ACTIONS,
  ...REDEMPTION_ACTIONS,
  ...VOTE_ACTIONS,
  ...AD_ACTIONS,
  ...CHAT_MODE_ACTIONS,
];

const RECORDS = [TWITCH_USER, TWITCH_CHANNEL, TWITCH_STREAM, TWITCH_CLIP, TWITCH_REWARD, TWITCH_AD_SCHEDULE];

/** All that scripts can await of Twitch. */
export const OPERATIONS: readonly Operation[] = [...LOOK_UPS, ...ACTIONS];

export const OPERATION_EFFECTS = ACTIONS.map(({ effect }) => effect);

export const OPERATION_TYPES: readonly Type[] = [
  ...[...RECORDS, ...VOTE_RECORDS].map(({ type }) => type),
  RefundOnFailureType,
];
