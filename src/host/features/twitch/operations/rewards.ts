import { List } from '../../../../stdlib/containers/list.js';
import { COUNT, TEXT, TRUTH } from '../../../core/events/fields.js';
import { inRange, noLongerThan, notBlank } from '../../../core/members/arguments.js';
import { type Item, ofChannel, type Steps, TwitchFailure } from '../asking/call.js';
import { defineAction, defineLookUp } from '../asking/define-operation.js';
import { asText, count, defineRecord, text } from '../asking/records.js';

export const REWARDS = 'channel_points/custom_rewards';
export const NOT_OUR_REWARD =
  'Twitch lets the bot manage only the rewards that it made itself, with `CreateRewardAsync`';
export const NO_AFFILIATE = 'only affiliates and partners have this';

const LONGEST_TITLE = 45;
const MADE_UP_COST = 100;

export const TWITCH_REWARD = defineRecord(
  'TwitchReward',
  'A reward that viewers can buy with channel points.',
  'title',
  [
    text('Id', 'id', 'The id, which stays the same after a rename.'),
    text('Title', 'title', 'The title.'),
    text('Prompt', 'prompt', 'What viewers are told about it.'),
    count('Cost', 'cost', 'Its price in channel points.'),
    ['bool IsPaused', 'Whether viewers see it, but cannot buy it.', (item) => item.is_paused === true],
    ['bool IsEnabled', 'Whether viewers see it.', (item) => item.is_enabled !== false],
  ],
);

const costOf = (cost: number): number => inRange('cost', cost, 1, 2 ** 31 - 1);
const rewardName = (reward: string): string => notBlank('reward', reward, LONGEST_TITLE).trim();

/** A made-up channel has whichever reward is `wanted`. */
export function* allRewards(wanted?: string): Steps<readonly Item[]> {
  const { items } = yield {
    ...{ path: REWARDS, query: ofChannel, freshSeconds: 15, refusals: { 403: NO_AFFILIATE } },
    makeUp({ rewards }) {
      if (wanted && !rewards.has(wanted)) rewards.set(wanted, { cost: MADE_UP_COST });
      return [...rewards].map(([title, terms]) => ({ id: title, title, ...terms }));
    },
  };
  return items;
}

function* changeReward(name: string, terms: { cost?: number; is_paused?: boolean; is_enabled?: boolean }): Steps {
  const all = yield* allRewards(name);
  const reward =
    all.find(({ id, title }) => id === name || title === name) ??
    all.find(({ title }) => asText(title).toLowerCase() === name.toLowerCase());
  if (!reward) throw new TwitchFailure('the channel has no such reward');
  yield {
    ...{ method: 'PATCH', path: REWARDS, body: () => terms },
    query: (asker) => ({ ...ofChannel(asker), id: asText(reward.id) }),
    refusals: { 403: NOT_OUR_REWARD, 404: 'the channel has no such reward' },
    makeUp: ({ rewards }) => void Object.assign(rewards.get(name) ?? {}, terms),
  };
}

export const REWARD_LOOK_UPS = [
  defineLookUp({
    signature: 'Task<List<TwitchReward>> GetRewardsAsync()',
    doc: 'Your own channel-point rewards, whoever made them.',
    subject: 'the rewards',
    ability: 'channel points',
    *steps() {
      return new List((yield* allRewards()).map(TWITCH_REWARD.of));
    },
  }),
];

export const REWARD_ACTIONS = [
  defineAction('create_reward', {
    signature: 'Task CreateRewardAsync(string title, int cost, string? prompt = null, bool needsInput = false)',
    doc: 'Makes a channel-point reward, with a title of up to 45 characters. Only these can the bot change or refund.',
    ability: 'managing rewards',
    fields: { title: TEXT, cost: COUNT, prompt: TEXT, needs_input: TRUTH },
    take: (title: string, cost: number, prompt: string | null, needs_input: boolean) => ({
      title: notBlank('title', title, LONGEST_TITLE).trim(),
      cost: costOf(cost),
      prompt: noLongerThan('prompt', prompt ?? '', 200),
      needs_input,
    }),
    words: ({ title, cost }) => `create the reward "${title}" for ${cost} points`,
    *steps({ title, cost, prompt, needs_input }) {
      try {
        yield {
          ...{ method: 'POST', path: REWARDS, query: ofChannel, refusals: { 403: NO_AFFILIATE } },
          body: () => ({ title, cost, prompt, is_user_input_required: needs_input }),
          makeUp: ({ rewards }) => void rewards.set(title, { cost, prompt }),
        };
      } catch (thrown) {
        // Twitch gives one status for many causes, and names this one by a code.
        const isTaken = thrown instanceof TwitchFailure && /duplicate/i.test(thrown.message);
        throw isTaken ? new TwitchFailure('the channel has one with that title already') : thrown;
      }
    },
  }),
  defineAction('pause_reward', {
    signature: 'Task PauseRewardAsync(string reward)',
    doc: 'Keeps viewers from buying the reward with this title or id.',
    ability: 'managing rewards',
    fields: { reward: TEXT },
    take: (reward: string) => ({ reward: rewardName(reward) }),
    words: ({ reward }) => `pause the reward "${reward}"`,
    steps: ({ reward }) => changeReward(reward, { is_paused: true }),
  }),
  defineAction('resume_reward', {
    signature: 'Task ResumeRewardAsync(string reward)',
    doc: 'Lets viewers buy the reward with this title or id again.',
    ability: 'managing rewards',
    fields: { reward: TEXT },
    take: (reward: string) => ({ reward: rewardName(reward) }),
    words: ({ reward }) => `resume the reward "${reward}"`,
    steps: ({ reward }) => changeReward(reward, { is_paused: false }),
  }),
  defineAction('set_reward_enabled', {
    signature: 'Task SetRewardEnabledAsync(string reward, bool isEnabled)',
    doc: 'Sets whether viewers see the reward with this title or id.',
    ability: 'managing rewards',
    fields: { reward: TEXT, is_enabled: TRUTH },
    take: (reward: string, is_enabled: boolean) => ({ reward: rewardName(reward), is_enabled }),
    words: ({ reward, is_enabled }) => `${is_enabled ? 'show' : 'hide'} the reward "${reward}"`,
    steps: ({ reward, is_enabled }) => changeReward(reward, { is_enabled }),
  }),
  defineAction('set_reward_cost', {
    signature: 'Task SetRewardCostAsync(string reward, int cost)',
    doc: 'Sets the price of the reward with this title or id.',
    ability: 'managing rewards',
    fields: { reward: TEXT, cost: COUNT },
    take: (reward: string, cost: number) => ({ reward: rewardName(reward), cost: costOf(cost) }),
    words: ({ reward, cost }) => `price the reward "${reward}" at ${cost} points`,
    steps: ({ reward, cost }) => changeReward(reward, { cost }),
  }),
];
