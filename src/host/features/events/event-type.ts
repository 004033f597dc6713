import { fail } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import { isIntegerKind } from '../../../runtime/numeric-kinds.js';
import type { Value } from '../../../runtime/value.js';
import { fromJson } from '../../../stdlib/json/codec.js';
import { DateTime } from '../../../stdlib/time/date-time.js';
import { defaultOf } from '../../../types/behavior.js';
import { StringType } from '../../../types/core-types.js';
import { type CallSite, method, perSite, property } from '../../../types/declare.js';
import { defineClass, defineEnum } from '../../../types/define.js';
import type { Type } from '../../../types/type.js';
import { valueAt } from '../../core/events/event-data.js';
import { asEventUser } from '../../core/events/event-user.js';
import { type BusEvent, BUTTON_PRESS, CHAT_MESSAGE, FROM_SCRIPT, TIMER_TICK } from '../../core/events/event.js';
import { textReaderOf } from '../../core/handlers/read-text.js';
import { currentRun } from '../../core/runs/run.js';
import { UserType } from '../users/user-type.js';
import { User } from '../users/user.js';

const TRIGGERS = { Other: 0, Chat: 1, Twitch: 2, Obs: 3, Button: 4, Timer: 5, Script: 6, Api: 7 } as const;

export const TriggerType = defineEnum('Trigger', TRIGGERS, { doc: 'What set a handler off.' });

export function triggerOf({ type, source }: BusEvent): number {
  if (source === FROM_SCRIPT) return TRIGGERS.Script;
  if (type === BUTTON_PRESS) return TRIGGERS.Button;
  if (source === 'api') return TRIGGERS.Api;
  if (type === CHAT_MESSAGE) return TRIGGERS.Chat;
  if (type === TIMER_TICK) return TRIGGERS.Timer;
  if (type.startsWith('twitch.')) return TRIGGERS.Twitch;
  return type.startsWith('obs.') ? TRIGGERS.Obs : TRIGGERS.Other;
}

/** An event as scripts hold one. */
export class ScriptEvent {
  constructor(readonly event: BusEvent) {}
}

function jsonOf(found: unknown): string {
  const json = JSON.stringify(found) ?? 'null';
  meter.tick(json.length >> 4);
  meter.allocateString(json.length);
  return json;
}

/** Users go back into the form in which the JSON reader knows them. */
function storedForm(_key: string, value: unknown): unknown {
  const user = asEventUser(value);
  return user ? { ...user, TwitchUserId: user.id, TwitchUserName: user.display_name ?? user.username } : value;
}

/** The conversion gives undefined for what does not fit. */
function conversionTo(type: Type, { registry }: CallSite): (found: unknown) => Value {
  if (type === StringType) return (found) => (typeof found === 'string' ? found : jsonOf(found));
  if (type === UserType) {
    return (found) => {
      const user = asEventUser(found);
      return user && User.fromEvent(currentRun().store, user);
    };
  }
  const reader = textReaderOf(type);
  const { kind, numeric } = type.nonNullable;
  const holdsUsers = String(type).includes('User') || type.definition.options.isDeclaredByScript;
  return (found) => {
    if (!reader || (kind === 'enum' && typeof found === 'number')) {
      return fromJson(jsonOf(holdsUsers ? JSON.parse(JSON.stringify(found, storedForm)) : found), type, registry);
    }
    if (typeof found === 'object') return undefined;
    const losesFraction = typeof found === 'number' && numeric && isIntegerKind(numeric);
    const text = String(losesFraction ? Math.trunc(found) : found);
    meter.tick(text.length >> 4);
    return reader.read(text);
  };
}

function lookUp({ event }: ScriptEvent, path: string): unknown {
  meter.tick(1 + (path.length >> 2));
  return valueAt(event, path);
}

const get = perSite((site) => {
  const type = site.typeArgument('T');
  const convert = conversionTo(type, site);
  return (held: ScriptEvent, path: string, fallback?: Value): Value => {
    const found = lookUp(held, path);
    if (found === undefined) return fallback ?? defaultOf(type);
    const value = convert(found) ?? fallback;
    if (value !== undefined) return value;
    const problem = `The event's ${path} is ${jsonOf(found).slice(0, 60)}, which is no ${type}.`;
    return fail('InvalidCastException', problem, 'Ask for a string, or give Get a fallback as its second argument.');
  };
});

export const EventType = defineClass('Event', {
  doc: 'Something that happened. A handler gets it through a parameter of this type.',
  instanceOf: ScriptEvent,
  traits: () => ({ format: ({ event }: ScriptEvent) => event.type }),
  members: () => [
    property('string Type', 'Its kind, like `twitch.cheer`.', ({ event }: ScriptEvent) => event.type),
    property('string Source', 'Where it came from, like `twitch` or `script`.', ({ event }: ScriptEvent) => {
      return event.source;
    }),
    property('Trigger Trigger', 'What set the handler off.', ({ event }: ScriptEvent) => triggerOf(event)),
    property('DateTime Timestamp', 'When it happened, in UTC.', ({ event }: ScriptEvent) => {
      return DateTime.fromUnixMilliseconds(event.timestamp);
    }),
    method('T Get<T>(string path)', "The value at a path like `user.username`; the type's default if none.", get),
    method('T Get<T>(string path, T fallback)', 'The value at a path, or the fallback if there is none.', get),
    method('bool Has(string path)', 'Whether there is a value at this path.', (held: ScriptEvent, path: string) => {
      return lookUp(held, path) !== undefined;
    }),
  ],
});
