// The members of `test` that send events.
import { failArgument } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import type { Value } from '../../../runtime/value.js';
import { type MemberDeclaration, method, perSite } from '../../../types/declare.js';
import { defineEnum } from '../../../types/define.js';
import { UserError } from '../../base/user-error.js';
import { validateEvent } from '../../bot/bot.js';
import type { EventDeclaration } from '../../core/events/define-event.js';
import { type Badge, type EventUser, madeUpUser } from '../../core/events/event-user.js';
import { BUTTON_PRESS, type EventInput } from '../../core/events/event.js';
import type { DataOf, Fields } from '../../core/events/fields.js';
import { requireButton } from '../../core/handlers/buttons.js';
import { plainData } from '../../features/events/events-service.js';
import {
  CHAT,
  CHEER,
  communityGiftEvents,
  FOLLOW,
  GIFT,
  MOST_GIFTS,
  RAID,
  REDEMPTION,
  SUBSCRIPTION,
  type Tier,
  TIERS,
} from '../../features/twitch/events/twitch-events.js';
import { TestFailure } from './test-failure.js';
import { currentTest } from './test-run.js';

const ROLES = { Viewer: 0, Subscriber: 1, Vip: 2, Moderator: 4, Broadcaster: 8 };
const ROLE_BADGES: readonly (readonly [number, Badge])[] = [
  [ROLES.Subscriber, 'subscriber'],
  [ROLES.Vip, 'vip'],
  [ROLES.Moderator, 'moderator'],
  [ROLES.Broadcaster, 'broadcaster'],
];

export const RoleType = defineEnum('Role', ROLES, {
  doc: 'What a viewer is in a test. Join several with `|`.',
  isFlags: true,
});

/** A mistake in what the test asks for fails it at that line. */
export function blamingTheTest<T>(action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    throw thrown instanceof UserError ? new TestFailure(thrown.message) : thrown;
  }
}

/** Without badges, a viewer keeps the role that they last chatted with. */
export function viewer(name: string, badges?: readonly Badge[]): EventUser {
  const bare = name.replace(/^@/, '');
  if (!/^\S+$/.test(bare)) failArgument('ArgumentException', 'name', 'A viewer\'s name is one word, like "ann".');
  return { ...madeUpUser(bare), badges };
}

const giver = (name: string | null): EventUser | null => (name === null ? null : viewer(name));

function tierOf(tier: number): Tier {
  return TIERS[tier] ?? failArgument('ArgumentOutOfRangeException', 'tier', 'A tier is 1, 2 or 3, or 0 for Prime.');
}

function sendAll(events: readonly EventInput[]): void {
  meter.refuel();
  const checked = blamingTheTest(() => events.map(validateEvent));
  currentTest().step(({ bot }) => checked.forEach(({ type, data }) => bot.emit({ type, data, source: 'test' })));
}

function send<All extends Fields>(event: EventDeclaration<All>, data: DataOf<All>): void {
  sendAll([event.of(data)]);
}

function chat(_test: unknown, name: string, message: string, role = ROLES.Viewer): void {
  const badges = ROLE_BADGES.filter(([flag]) => role & flag).map(([, badge]) => badge);
  send(CHAT, { user: viewer(name, badges), message });
}

function press(_test: unknown, label: string): void {
  blamingTheTest(() => requireButton(label, currentTest().stage.bot.buttons));
  sendAll([{ type: BUTTON_PRESS, data: { label } }]);
}

function communityGift(_test: unknown, name: string | null, count: number, tier: number): void {
  if (count < 1 || count > MOST_GIFTS) {
    failArgument('ArgumentOutOfRangeException', 'count', `A community gift has 1 to ${MOST_GIFTS} subscriptions.`);
  }
  sendAll(communityGiftEvents(giver(name), count, tierOf(tier)));
}

export const eventMembers = (): MemberDeclaration[] => [
  method('void Chat(string name, string message)', 'A viewer writes in chat.', chat),
  method('void Chat(string name, string message, Role role)', 'Someone like `Role.Moderator` writes in chat.', chat),
  method('void Follow(string name)', 'A viewer follows.', (_: unknown, name: string) =>
    send(FOLLOW, { user: viewer(name) }),
  ),
  method(
    'void Cheer(string? name, int bits, string message = "")',
    'A viewer cheers. A name of `null` is anonymous.',
    (_: unknown, name: string | null, bits: number, message: string) =>
      send(CHEER, { user: giver(name), bits, message }),
  ),
  method('void Raid(string name, int viewers)', 'A streamer raids.', (_: unknown, name: string, viewers: number) =>
    send(RAID, { from_broadcaster: viewer(name), viewers }),
  ),
  method(
    'void Sub(string name, int months = 1, int tier = 1, string message = "")',
    'A viewer subscribes. Tier 0 is Prime.',
    (_: unknown, name: string, months: number, tier: number, message: string) =>
      send(SUBSCRIPTION, { user: viewer(name), cumulative_months: months, tier: tierOf(tier), message }),
  ),
  method(
    'void Gift(string? name, string recipient, int months = 1, int tier = 1)',
    'A viewer gives another a subscription. A name of `null` is anonymous.',
    (_: unknown, name: string | null, recipient: string, months: number, tier: number) =>
      send(GIFT, { user: giver(name), recipient: viewer(recipient), months, tier: tierOf(tier) }),
  ),
  method(
    'void CommunityGift(string? name, int count, int tier = 1)',
    'A viewer gives subscriptions to viewer1, viewer2 and so on. A name of `null` is anonymous.',
    communityGift,
  ),
  method(
    'void Redeem(string name, string reward, string input = "")',
    'A viewer redeems the channel-point reward with this title.',
    (_: unknown, name: string, reward: string, input: string) =>
      send(REDEMPTION, { user: viewer(name), reward, input }),
  ),
  method('void Press(string label)', "You press a script's button.", press),
  method(
    'void Emit(string type, object? data = null)',
    'Sends any event, with data like `new { size = 5 }`.',
    perSite(
      ({ registry }) =>
        (_: unknown, type: string, data: Value) =>
          sendAll([{ type, data: plainData(data, registry) }]),
    ),
  ),
];
