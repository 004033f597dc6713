// Channel points. A reward is named by its id or its title, and Twitch lets the bot change only those that it made.
import type { Value } from '../../../../runtime/value.js';
import type { Waiting } from '../../../../runtime/waiting/fiber.js';
import { List } from '../../../../stdlib/containers/list.js';
import { type MemberDeclaration, property } from '../../../../types/declare.js';
import { foldName } from '../../../base/files/file-system.js';
import { noLongerThan } from '../../../core/members/arguments.js';
import { currentRun } from '../../../core/runs/run.js';
import { type Item, ofChannel, type Steps } from '../../twitch/asking/call.js';
import { taskOf } from '../../twitch/asking/define-operation.js';
import { asCount, asText } from '../../twitch/asking/records.js';
import { allRewards, REWARDS, TWITCH_REWARD } from '../../twitch/operations/rewards.js';
import { isSameName } from '../bindings/binding.js';
import { STREAMERBOT_SETTINGS } from '../bindings/settings.js';
import { attempt, tried, twitch, waiting } from './services.js';

interface RewardValue {
  readonly item: Item;
}

type Change = (reward: string) => Value;

const CHANGES: readonly (readonly [verb: string, doc: string, change: Change])[] = [
  ['Enable', 'Shows viewers', (reward) => twitch('SetRewardEnabledAsync', reward, true)],
  ['Disable', 'Hides from viewers', (reward) => twitch('SetRewardEnabledAsync', reward, false)],
  ['Pause', 'Keeps viewers from buying', (reward) => twitch('PauseRewardAsync', reward)],
  ['UnPause', 'Lets viewers buy', (reward) => twitch('ResumeRewardAsync', reward)],
];

function* changeGroup(group: string, change: Change): Waiting<void> {
  const run = currentRun();
  const { rewardGroups } = STREAMERBOT_SETTINGS.of(run.surroundings.settings);
  const rewards = rewardGroups.get(foldName(noLongerThan('groupName', group, 200)));
  if (!rewards) {
    run.warn(`${run.owner.name}: There is no group "${group}" in \`reward_groups\` under [streamerbot] in tas.toml.`);
  }
  for (const reward of rewards ?? []) yield* attempt(() => change(reward));
}

function* rewardsWithOwnership(): Steps<Item[]> {
  const all = yield* allRewards();
  const { items: ours } = yield {
    ...{ path: REWARDS, freshSeconds: 15, isIncidental: true, makeUp: () => all },
    query: (asker) => ({ ...ofChannel(asker), only_manageable_rewards: 'true' }),
  };
  return all.map((reward) => ({ ...reward, is_ours: ours.some(({ id }) => id === reward.id) }));
}

function* getRewards(): Waiting {
  const inquiry = { aim: 'look up the rewards', ability: 'channel points', isAction: false } as const;
  const items = yield* attempt<Item[]>(() => taskOf({ ...inquiry, steps: rewardsWithOwnership() }));
  return new List((items ?? []).map(TWITCH_REWARD.of));
}

function* updateCost(reward: string, cost: number, isAdded: boolean): Waiting<void> {
  const all = isAdded ? yield* attempt<List<RewardValue>>(() => twitch('GetRewardsAsync')) : [];
  if (!all) return;
  const known = [...all].find(({ item }) => item.id === reward || isSameName(asText(item.title), reward));
  yield* attempt(() => twitch('SetRewardCostAsync', reward, cost + asCount(known?.item.cost)));
}

/** A test event has no ids. */
const settling =
  (name: string) =>
  (rewardId: string, redemptionId: string): Value =>
    redemptionId === '' ? twitch(name) : twitch(name, rewardId, redemptionId);

/** The names that Streamer.bot's `TwitchReward` has beyond ours. */
export function rewardProperties(): MemberDeclaration[] {
  const reading = (signature: string, doc: string, read: (item: Item) => Value): MemberDeclaration =>
    property(signature, doc, ({ item }: RewardValue) => read(item));
  return [
    reading('bool Enabled', 'The same as `IsEnabled`.', (item) => item.is_enabled !== false),
    reading('bool Paused', 'The same as `IsPaused`.', (item) => item.is_paused === true),
    reading(
      'bool InputRequired',
      'Whether viewers must write something.',
      (item) => item.is_user_input_required === true,
    ),
    reading('string BackgroundColor', 'The colour of its button.', (item) => asText(item.background_color)),
    reading(
      'bool IsOurs',
      'Whether the bot made it. Only `CPH.TwitchGetRewards` finds that out.',
      (item) => item.is_ours === true,
    ),
  ];
}

export const rewardMembers = (): MemberDeclaration[] => [
  waiting('List<TwitchReward> TwitchGetRewards()', "The channel's own rewards.", getRewards),
  ...CHANGES.flatMap(([verb, doc, change]) => [
    tried(`void ${verb}Reward(string rewardId)`, `${doc} a reward.`, change),
    waiting(
      `void TwitchRewardGroup${verb}(string groupName)`,
      `${doc} the rewards of a group in tas.toml.`,
      (group: string) => changeGroup(group, change),
    ),
  ]),
  waiting(
    'void UpdateRewardCost(string rewardId, int cost, bool additive = false)',
    "Sets a reward's price, or adds to it.",
    updateCost,
  ),
  tried(
    'bool TwitchRedemptionFulfill(string rewardId, string redemptionId)',
    'Marks a redemption as done.',
    settling('FulfillRedemptionAsync'),
  ),
  tried(
    'bool TwitchRedemptionCancel(string rewardId, string redemptionId)',
    "Gives a redemption's points back.",
    settling('RefundRedemptionAsync'),
  ),
];
