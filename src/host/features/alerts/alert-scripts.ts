import type { FunctionSymbol } from '../../../checker/tree/symbols.js';
import { closestName } from '../../../diagnostics/suggest.js';
import type { Value } from '../../../runtime/value.js';
import type { EventData, EventDeclaration } from '../../core/events/define-event.js';
import type { EventUser } from '../../core/events/event-user.js';
import type { BusEvent } from '../../core/events/event.js';
import type { DataOf, Fields } from '../../core/events/fields.js';
import type { ScriptKind } from '../../core/folder/script-kind.js';
import type { Binder } from '../../core/handlers/binder.js';
import type { Handler } from '../../core/handlers/handler.js';
import { currentRun, type Run } from '../../core/runs/run.js';
import { cheerOf } from '../twitch/events/detail-parameters.js';
import { GiftSub, Sub } from '../twitch/events/event-details.js';
import { CHEER, COMMUNITY_GIFT, FOLLOW, GIFT, RAID, SUBSCRIPTION, TIERS } from '../twitch/events/twitch-events.js';
import { User } from '../users/user.js';
import { uncoveredGiftsIn } from './queue/community-gifts.js';
import { showAlert } from './show-alert.js';

type Gift = EventData<typeof GIFT>;

const userOf = (user: EventUser | null, run: Run): User => User.fromEvent(run.store, user);

function alertOn<All extends Fields>(
  binder: Binder,
  { type }: EventDeclaration<All>,
  entryPoint: FunctionSymbol | undefined,
  argumentsFor: (data: DataOf<All>, run: Run, event: BusEvent) => Value[],
  accepts?: (event: BusEvent) => boolean,
): void {
  if (!entryPoint) return;
  binder.handlers.push({
    pattern: type,
    target: entryPoint,
    accepts,
    handle(event, run) {
      const args = argumentsFor(event.data as DataOf<All>, run, event);
      binder.script.start(entryPoint, args, (alert) => showAlert(alert, currentRun()));
    },
  });
}

function bindFollow(binder: Binder): void {
  const entryPoint = binder.entryPoint('IAlert GetAlertData(User follower)');
  alertOn(binder, FOLLOW, entryPoint, ({ user }, run) => [userOf(user, run)]);
}

function bindCheer(binder: Binder): void {
  const entryPoint = binder.entryPoint('IAlert GetAlertData(User user, Cheer cheer)');
  alertOn(binder, CHEER, entryPoint, ({ user, bits, message }, run) => {
    return [userOf(user, run), cheerOf(bits, message, run)];
  });
}

function bindRaid(binder: Binder): void {
  const entryPoint = binder.entryPoint('IAlert GetAlertData(User user, int raiders)');
  alertOn(binder, RAID, entryPoint, (raid, run) => [userOf(raid.from_broadcaster, run), raid.viewers]);
}

function bindSub(binder: Binder): void {
  const entryPoint = binder.entryPoint('IAlert GetAlertData(User user, Sub sub)');
  alertOn(binder, SUBSCRIPTION, entryPoint, ({ user, tier, cumulative_months = 1, message }, run) => {
    return [userOf(user, run), new Sub(TIERS.indexOf(tier), cumulative_months, message)];
  });
}

function recipientAndSub({ recipient, tier, months = 1 }: Gift, run: Run): Value[] {
  return [userOf(recipient, run), new GiftSub(TIERS.indexOf(tier), months)];
}

const isNamed = ({ data }: BusEvent): boolean => data.user !== null;
const isAnonymous = (event: BusEvent): boolean => !isNamed(event);
const isUncovered = (event: BusEvent): boolean => uncoveredGiftsIn(event) > 0;
const isNamedAndAlone = (event: BusEvent): boolean => isNamed(event) && isUncovered(event);
const isAnonymousAndAlone = (event: BusEvent): boolean => isAnonymous(event) && isUncovered(event);

/** Whether it passes over the gifts of a batch, and so must be asked again if the batch is never announced. */
export const waitsForBatch = ({ accepts }: Handler): boolean =>
  accepts === isNamedAndAlone || accepts === isAnonymousAndAlone;

function bindGiftSub(binder: Binder): void {
  const named = binder.entryPoint('IAlert GetAlertData(User sender, User recipient, GiftSub sub)');
  const anonymous = binder.entryPoint('IAlert GetAnonAlertData(User recipient, GiftSub sub)');
  const community = binder.entryPoint('IAlert GetCommunityAlertData(User sender, GiftSub sub, int count)', {
    isOptional: true,
  });

  alertOn(
    binder,
    COMMUNITY_GIFT,
    community,
    (gift, run, event) => [userOf(gift.user, run), new GiftSub(TIERS.indexOf(gift.tier), 1), uncoveredGiftsIn(event)],
    isUncovered,
  );
  const allThree = (gift: Gift, run: Run): Value[] => [userOf(gift.user, run), ...recipientAndSub(gift, run)];
  alertOn(binder, GIFT, named, allThree, community ? isNamedAndAlone : isNamed);
  alertOn(binder, GIFT, anonymous, recipientAndSub, community ? isAnonymousAndAlone : isAnonymous);
}

const ALERT_SCRIPTS = new Map([
  ['follow', { bind: bindFollow, pattern: FOLLOW.type }],
  ['cheer', { bind: bindCheer, pattern: CHEER.type }],
  ['raid', { bind: bindRaid, pattern: RAID.type }],
  ['sub', { bind: bindSub, pattern: SUBSCRIPTION.type }],
  ['giftsub', { bind: bindGiftSub, pattern: GIFT.type }],
]);

export const alertScripts: ScriptKind = {
  folder: 'alerts',
  rank: 1,
  objectionTo(name) {
    if (ALERT_SCRIPTS.has(name)) return undefined;
    const names = [...ALERT_SCRIPTS.keys()];
    const meant = closestName(name, names) ?? names.find((known) => name.includes(known));
    return meant ? `Should it be named ${meant}.tas?` : `An alert script is one of ${names.join('.tas, ')}.tas.`;
  },
  triggerOf: (name) => ({ pattern: ALERT_SCRIPTS.get(name)?.pattern ?? '' }),
  bind: (binder, name) => ALERT_SCRIPTS.get(name)?.bind(binder),
};
