import type { BusEvent } from '../../../core/events/event.js';
import { Rules } from '../../../core/handlers/handler.js';
import {
  identityOf,
  isSameName,
  type TimerBinding,
  type TriggerBinding,
  type TriggerKind,
} from '../bindings/binding.js';
import { type Action, type ActionBoard, answersTo } from './action-board.js';
import { emptyArguments, hasId, idArgument, type PlainArguments } from './arguments.js';
import { ACTION_RUN, ACTION_TIMER, baggageOf } from './events.js';
import { givenArguments, tierIn, TRIGGER_KINDS } from './trigger-kinds.js';
import type { Wiring } from './wiring.js';

function fits(trigger: TriggerBinding, action: Action, event: BusEvent): boolean {
  const { on, isEnabled, min, max, tiers } = trigger;
  const { applies, amountOf } = TRIGGER_KINDS[on];
  const amount = Number(amountOf?.(event.data));
  if (!isEnabled || applies?.(event, trigger, action) === false) return false;
  if (tiers.length > 0 && !tiers.includes(tierIn(event.data))) return false;
  return (min === undefined || amount >= min) && (max === undefined || amount <= max);
}

/** An exact amount beats a range, which beats any amount. */
function exactnessOf({ min, max }: TriggerBinding): number {
  if (min === undefined && max === undefined) return 0;
  return min === max ? 2 : 1;
}

function isBeaten(trigger: TriggerBinding, event: BusEvent, { actions, records }: ActionBoard): boolean {
  if (trigger.isAlways || !TRIGGER_KINDS[trigger.on].amountOf) return false;
  const isBetter = (rival: TriggerBinding): boolean =>
    rival.on === trigger.on && !rival.isAlways && exactnessOf(rival) > exactnessOf(trigger);
  return [...actions].some((action) => {
    const hasBetter = action.binding.triggers.some((rival) => isBetter(rival) && fits(rival, action, event));
    return hasBetter && records.isOn('action', action.binding);
  });
}

/** The triggers of one kind share their rules, so the action runs once however many of them fit. */
export function wireTriggers(wiring: Wiring): void {
  const { action } = wiring;
  const rulesByKind = new Map<TriggerKind, Rules>();
  for (const trigger of action.binding.triggers.filter(({ isEnabled }) => isEnabled)) {
    const { on, name = '' } = trigger;
    const { type, pattern = name, amountOf, details } = TRIGGER_KINDS[on];
    const rules = rulesByKind.get(on) ?? wiring.rulesFor(`on ${on}`);
    rulesByKind.set(on, rules);
    const count = (key: string, userId?: string): number => wiring.board.records.count(`${action.stem} ${key}`, userId);
    wiring.add(
      {
        pattern,
        label: on === 'button' ? name : undefined,
        accepts: (event) => fits(trigger, action, event) && !isBeaten(trigger, event, wiring.board),
        mismatch: amountOf && 'its trigger does not fit, or another names the amount more exactly',
      },
      rules,
      { type, details: details && ((event, user) => details(event, user, count)) },
    );
  }
}

export function wireTimer(wiring: Wiring, timer: TimerBinding): void {
  const accepts = ({ data: { name } }: BusEvent): boolean =>
    typeof name === 'string' && (isSameName(timer.name, name) || hasId(timer, name));
  const details = (): PlainArguments => ({
    timerName: timer.name,
    timerId: idArgument(timer),
    counter: wiring.board.records.count(`${wiring.action.stem} timer ${identityOf(timer)}`),
  });
  const rules = wiring.rulesFor(`timer ${timer.name}`);
  wiring.add({ pattern: ACTION_TIMER.type, accepts }, rules, { type: 'TimedAction', details });
}

/** Any action can be asked for by name, and made ready as it loads. */
export function wireRequests(wiring: Wiring): void {
  const { action } = wiring;
  const pattern = ACTION_RUN.type;
  const isAsked = (event: BusEvent): boolean => {
    const { name } = event.data;
    if (typeof name !== 'string' || baggageOf(event).purpose || !answersTo(action, name)) return false;
    return wiring.board.find(name)?.stem === action.stem;
  };
  wiring.add({ pattern, accepts: isAsked }, wiring.rulesFor('Execute'), { type: 'Unknown', details: givenArguments });
  if (!action.binding.startsAtLoad) return;
  wiring.handlers.push({
    pattern,
    rules: new Rules('Init'),
    accepts: (event) => baggageOf(event).purpose === 'init' && event.data.name === action.stem,
    handle: (_event, run) => wiring.board.begin(run, emptyArguments(), action.program.ready()),
  });
}
