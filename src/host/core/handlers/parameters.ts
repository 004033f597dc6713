// Fills a function's parameters by their types.
import { isBroken } from '../../../checker/tree/placeholder-types.js';
import type { FunctionSymbol } from '../../../checker/tree/symbols.js';
import { error } from '../../../diagnostics/diagnostic.js';
import type { Value } from '../../../runtime/value.js';
import { List, ListOf } from '../../../stdlib/containers/list.js';
import type { Match } from '../../../stdlib/regex/match.js';
import { MatchType } from '../../../stdlib/regex/match-types.js';
import { StringType } from '../../../types/core-types.js';
import type { Parameter } from '../../../types/members.js';
import { isSubtype } from '../../../types/relations.js';
import type { Type } from '../../../types/type.js';
import { Cheer, CheerType, GiftSub, GiftSubType, Sub, SubType } from '../../features/twitch/events/event-details.js';
import { fallbackOf, isArgumentType, isOptional, parseArguments, Usage } from './command-arguments.js';
import { argumentsIn, commandIn, textOf, wordsOf } from '../events/command-words.js';
import { BUTTON_PRESS, type BusEvent } from '../events/event.js';
import { compilePattern } from '../events/pattern.js';
import { type Tier, TIERS } from '../../features/twitch/events/twitch-events.js';
import type { Run } from '../runs/run.js';
import type { Binder } from './binder.js';
import { UserType } from '../../features/users/user-type.js';
import { numberAt, senderOf, valueAt } from '../events/event-data.js';
import { EventType, ScriptEvent, triggerOf, TriggerType } from '../../features/events/event-type.js';
import type { Handler, Trigger } from './handler.js';
import { canHaveUser } from '../events/known-events.js';

type Filler = (event: BusEvent, run: Run, match?: Match) => Value;

/** Why a parameter cannot be filled, and what to try. */
type Objection = readonly [reason: string, hint: string];

const count = (event: BusEvent, path: string, fallback: number): number => (numberAt(event, path) ?? fallback) | 0;
const tierOf = (event: BusEvent): number => Math.max(0, TIERS.indexOf(String(valueAt(event, 'tier')) as Tier));

function cheerOf(event: BusEvent, run: Run): Cheer {
  const bits = count(event, 'bits', 0);
  return new Cheer(bits, textOf(event), bits >= run.surroundings.settings.alerts.ttsBitThreshold);
}

/** Each is null at an event of any other type. */
const DETAILS = new Map<Type, { readonly eventTypes: readonly string[]; readonly fill: Filler }>([
  [CheerType, { eventTypes: ['twitch.cheer'], fill: cheerOf }],
  [
    SubType,
    {
      eventTypes: ['twitch.subscription'],
      fill: (event) => new Sub(tierOf(event), count(event, 'cumulative_months', 1), textOf(event)),
    },
  ],
  [
    GiftSubType,
    {
      eventTypes: ['twitch.subscription.gift', 'twitch.subscription.community_gift'],
      fill: (event) => new GiftSub(tierOf(event), count(event, 'months', 1)),
    },
  ],
]);

function wordsIn(event: BusEvent): List {
  return new List(wordsOf(commandIn(event) === undefined ? textOf(event) : argumentsIn(event)));
}

function senderFiller(triggers: readonly Trigger[]): Filler | Objection {
  const patterns = triggers.map(({ pattern }) => pattern);
  if (canHaveUser(patterns) || patterns.includes(BUTTON_PRESS)) return (event, run) => senderOf(event, run.store);
  return ['no user sets this function off', 'Remove the parameter.'];
}

/** Undefined where the type alone does not decide. */
function fillerFor(type: Type, binder: Binder, triggers: readonly Trigger[]): Filler | Objection | undefined {
  if (type === EventType) return (event) => new ScriptEvent(event);
  if (type === TriggerType) return triggerOf;
  if (type === ListOf.of(StringType)) return wordsIn;
  if (type === MatchType) {
    if (triggers.some(({ regex }) => regex)) return (_event, _run, match) => match ?? null;
    return ['only `[Regex]` gives a `Match`', 'Add `[Regex("…")]`, or remove the parameter.'];
  }
  const details = DETAILS.get(type);
  if (details) {
    const { eventTypes, fill } = details;
    if (triggers.some(({ pattern }) => eventTypes.some(compilePattern(pattern)))) {
      return (event, run) => (eventTypes.includes(event.type) ? fill(event, run) : null);
    }
    return [`none of this function's events has a \`${type}\``, `It comes with \`[OnEvent("${eventTypes[0]}")]\`.`];
  }
  if (isArgumentType(type)) return undefined;
  const services = [...binder.globals.provided().values()];
  const service =
    services.find((one) => one.type === type) ??
    services.find((one) => type.definition.name !== 'object' && isSubtype(one.type, type));
  return service && (() => service.cell.value);
}

function objectionToWord(parameter: Parameter, triggers: readonly Trigger[]): Objection | undefined {
  const { type, name } = parameter;
  if (!isArgumentType(type)) {
    const hint = 'A handler can take `Event`, `User`, `List<string>` and services; a command also text and numbers.';
    return [`the bot has no \`${type}\` to give`, hint];
  }
  if (!triggers.some(({ key }) => key)) {
    return ['only a command has words to read it from', `Take an \`Event e\`, and use \`e.Get<${type}>("${name}")\`.`];
  }
  if (triggers.every(({ key }) => key) || isOptional(parameter)) return undefined;
  return ['this function also runs without a command', 'Give the parameter a default value.'];
}

/** Reports each parameter that cannot be filled. */
export function bindParameters(
  binder: Binder,
  target: FunctionSymbol,
  triggers: readonly Trigger[],
): (trigger: Trigger) => NonNullable<Handler['prepare']> {
  const sender = target.parameters.find(({ type }) => type === UserType);
  const fromWords: Parameter[] = [];
  const fillers = target.parameters.map((parameter): Filler | undefined => {
    const { type, name, modifier } = parameter;
    let found = parameter === sender ? senderFiller(triggers) : fillerFor(type, binder, triggers);
    if (modifier) found = [`it is marked \`${modifier}\``, 'Remove that word. `List<string>` holds all the words.'];
    if (typeof found === 'function') return found;
    const objection = found ?? objectionToWord(parameter, triggers);
    if (objection && !isBroken(type)) {
      const message = `The parameter \`${type} ${name}\` cannot be filled: ${objection[0]}.`;
      binder.diagnostics.push(error('handler-parameter', target.span, message, objection[1]));
    }
    fromWords.push(parameter);
    return undefined;
  });

  return ({ key }) =>
    (event, store, match) => {
      const command = fromWords.length > 0 && key !== undefined ? commandIn(event) : undefined;
      const words = command ? parseArguments(command, argumentsIn(event), fromWords, store) : fromWords.map(fallbackOf);
      if (words instanceof Usage) return words;
      return (run) => {
        let taken = 0;
        return fillers.map((fill) => (fill ? fill(event, run, match) : words[taken++]));
      };
    };
}
