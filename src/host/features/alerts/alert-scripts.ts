import type { FunctionSymbol } from '../../../checker/tree/symbols.js';
import { closestName } from '../../../diagnostics/suggest.js';
import type { Value } from '../../../runtime/value.js';
import { type EventUser, TIERS, type TwitchEventData, type TwitchEventType } from '../twitch/events/twitch-events.js';
import type { Run } from '../../core/runs/run.js';
import type { Binder, ScriptKind } from '../../core/handlers/binder.js';
import { User } from '../users/user.js';
import { CommunityGifts } from './community-gifts.js';
import { Cheer, GiftSub, Sub } from '../twitch/events/event-details.js';
import { showAlert } from './show-alert.js';

type Gift = TwitchEventData['twitch.subscription.gift'];

const userOf = (user: EventUser | null, run: Run): User => User.fromEvent(run.store, user);

function alertOn<Type extends TwitchEventType>(
  binder: Binder,
  type: Type,
  entryPoint: FunctionSymbol | undefined,
  argumentsFor: (data: TwitchEventData[Type], run: Run) => Value[],
  accepts?: (data: TwitchEventData[Type]) => boolean,
): void {
  if (!entryPoint) return;
  binder.handlers.push({
    pattern: type,
    target: entryPoint,
    accepts: (event) => accepts?.(event.data as TwitchEventData[Type]) ?? true,
    handle(event, run) {
      const args = argumentsFor(event.data as TwitchEventData[Type], run);
      showAlert(binder.script.call(entryPoint, args), run);
    },
  });
}

function bindFollow(binder: Binder): void {
  const entryPoint = binder.entryPoint('IAlert GetAlertData(User follower)');
  alertOn(binder, 'twitch.follow', entryPoint, ({ user }, run) => [userOf(user, run)]);
}

function bindCheer(binder: Binder): void {
  const entryPoint = binder.entryPoint('IAlert GetAlertData(User user, Cheer cheer)');
  alertOn(binder, 'twitch.cheer', entryPoint, ({ user, bits, message }, run) => {
    const { ttsBitThreshold } = run.surroundings.settings.alerts;
    return [userOf(user, run), new Cheer(bits, message, bits >= ttsBitThreshold)];
  });
}

function bindRaid(binder: Binder): void {
  const entryPoint = binder.entryPoint('IAlert GetAlertData(User user, int raiders)');
  alertOn(binder, 'twitch.raid', entryPoint, (raid, run) => [userOf(raid.from_broadcaster, run), raid.viewers]);
}

function bindSub(binder: Binder): void {
  const entryPoint = binder.entryPoint('IAlert GetAlertData(User user, Sub sub)');
  alertOn(binder, 'twitch.subscription', entryPoint, ({ user, tier, cumulative_months = 1, message }, run) => {
    return [userOf(user, run), new Sub(TIERS.indexOf(tier), cumulative_months, message)];
  });
}

function recipientAndSub({ recipient, tier, months = 1 }: Gift, run: Run): Value[] {
  return [userOf(recipient, run), new GiftSub(TIERS.indexOf(tier), months)];
}

function bindGiftSub(binder: Binder): void {
  const named = binder.entryPoint('IAlert GetAlertData(User sender, User recipient, GiftSub sub)');
  const anonymous = binder.entryPoint('IAlert GetAnonAlertData(User recipient, GiftSub sub)');
  const community = binder.entryPoint('IAlert GetCommunityAlertData(User sender, GiftSub sub, int count)', {
    isOptional: true,
  });

  const communityGifts = new CommunityGifts();
  alertOn(binder, 'twitch.subscription.community_gift', community, (gift, run) => {
    communityGifts.announce(gift);
    return [userOf(gift.user, run), new GiftSub(TIERS.indexOf(gift.tier), 1), gift.total];
  });

  const standsAlone = (gift: Gift): boolean => !community || !communityGifts.claim(gift);
  alertOn(
    binder,
    'twitch.subscription.gift',
    named,
    (gift, run) => [userOf(gift.user, run), ...recipientAndSub(gift, run)],
    (gift) => gift.user !== null && standsAlone(gift),
  );
  alertOn(
    binder,
    'twitch.subscription.gift',
    anonymous,
    recipientAndSub,
    (gift) => gift.user === null && standsAlone(gift),
  );
}

const BINDERS = new Map([
  ['follow', bindFollow],
  ['cheer', bindCheer],
  ['raid', bindRaid],
  ['sub', bindSub],
  ['giftsub', bindGiftSub],
]);

/** Where a script's name is not its event's. */
const EVENT_NAMES = new Map([
  ['sub', 'subscription'],
  ['giftsub', 'subscription.gift'],
]);

export const alertScripts: ScriptKind = {
  folder: 'alerts',
  objectionTo(name) {
    if (BINDERS.has(name)) return undefined;
    const names = [...BINDERS.keys()];
    const meant = closestName(name, names) ?? names.find((known) => name.includes(known));
    return meant ? `Should it be named ${meant}.tas?` : `An alert script is one of ${names.join('.tas, ')}.tas.`;
  },
  triggerOf: (name) => ({ pattern: `twitch.${EVENT_NAMES.get(name) ?? name}` }),
  bind: (binder, name) => BINDERS.get(name)?.(binder),
};
