import { fail, ScriptException } from '../../../../runtime/failures.js';
import { asEventUser } from '../../../core/events/event-user.js';
import type { BusEvent } from '../../../core/events/event.js';
import { type DataOf, optional, shaped, TEXT } from '../../../core/events/fields.js';
import { FailureRule } from '../../../core/handlers/failure-rule.js';
import { markerAttribute } from '../../../core/handlers/rule-attributes.js';
import { notBlank } from '../../../core/members/arguments.js';
import type { Owner } from '../../../core/runs/owner.js';
import { currentRun } from '../../../core/runs/run.js';
import { ofChannel, type Steps, TwitchFailure } from '../asking/call.js';
import { defineAction } from '../asking/define-operation.js';
import { asText } from '../asking/records.js';
import { TwitchDesk } from '../asking/twitch-desk.js';
import { REDEMPTION } from '../events/twitch-events.js';
import { NOT_OUR_REWARD, REWARDS } from './rewards.js';

/** The ids are null for a test event. `user` and `reward` are there for the redemption that the run answers. */
const FIELDS = {
  user: optional(TEXT),
  reward: optional(TEXT),
  reward_id: shaped<string | null>(),
  redemption_id: shaped<string | null>(),
};
type Redemption = DataOf<typeof FIELDS>;

const LONGEST_ID = 100;

/** The events whose redemption has been fulfilled or refunded, so that a failure refunds it no more. */
const settled = new WeakSet<BusEvent>();

function redemptionIn({ data }: BusEvent): Redemption {
  const ids = { reward_id: asText(data.reward_id) || null, redemption_id: asText(data.redemption_id) || null };
  return { user: asEventUser(data.user)?.username, reward: asText(data.reward), ...ids };
}

function take(rewardId?: string, redemptionId?: string): Redemption {
  const run = currentRun();
  const event = run.event?.type === REDEMPTION.type ? run.event : undefined;
  if (event && (redemptionId === undefined || redemptionId === event.data.redemption_id)) {
    run.afterCommit(() => settled.add(event));
    return redemptionIn(event);
  }
  if (rewardId === undefined || redemptionId === undefined) {
    const hint = "Keep the event's `reward_id` and `redemption_id`, and pass them.";
    return fail('InvalidOperationException', 'No channel-point redemption started this run.', hint);
  }
  return {
    reward_id: notBlank('rewardId', rewardId, LONGEST_ID),
    redemption_id: notBlank('redemptionId', redemptionId, LONGEST_ID),
  };
}

const nameOf = ({ user, reward, redemption_id }: Redemption): string =>
  user ? `${user}'s "${reward}"` : `the redemption ${redemption_id}`;

function* settle({ reward_id, redemption_id }: Redemption, status: string): Steps {
  yield {
    ...{ method: 'PATCH', path: `${REWARDS}/redemptions`, isPatient: true },
    query(asker) {
      if (!reward_id || !redemption_id) throw new TwitchFailure('its event did not come from Twitch');
      return { ...ofChannel(asker), reward_id, id: redemption_id };
    },
    body: () => ({ status }),
    refusals: {
      403: NOT_OUR_REWARD,
      404: 'it is fulfilled or refunded already, or its reward skips the request queue',
    },
  };
}

const signaturesOf = (name: string): string[] => [
  `Task ${name}()`,
  `Task ${name}(string rewardId, string redemptionId)`,
];

const REFUND = defineAction('refund_redemption', {
  signature: signaturesOf('RefundRedemptionAsync'),
  doc: 'Gives back the points of the redemption that started this run, or of the one with these ids.',
  ability: 'managing rewards',
  fields: FIELDS,
  take,
  words: (redemption) => `refund ${nameOf(redemption)}`,
  steps: (redemption) => settle(redemption, 'CANCELED'),
});

export const REDEMPTION_ACTIONS = [
  defineAction('fulfill_redemption', {
    signature: signaturesOf('FulfillRedemptionAsync'),
    doc: 'Marks as done the redemption that started this run, or the one with these ids.',
    ability: 'managing rewards',
    fields: FIELDS,
    take,
    words: (redemption) => `fulfil ${nameOf(redemption)}`,
    steps: (redemption) => settle(redemption, 'FULFILLED'),
  }),
  REFUND,
];

/** It takes no run, since the failure may have paused the handler. */
function refund(event: BusEvent, { surroundings, name }: Owner): void {
  if (settled.has(event)) return;
  settled.add(event);
  const redemption = redemptionIn(event);
  surroundings.sink(REFUND.effect.of(redemption), event, name);
  surroundings.stateOf(TwitchDesk).inquire(REFUND.inquiryOf(redemption), (outcome) => {
    if (outcome instanceof ScriptException) surroundings.log('warning', `${name}: ${outcome.message}`);
  });
}

export const RefundOnFailureType = markerAttribute(
  'RefundOnFailure',
  'Gives the viewer their channel points back if this handler fails, also after a wait.',
  new FailureRule('RefundOnFailure', REDEMPTION.type, refund),
);
