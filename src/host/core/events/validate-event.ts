import * as z from 'zod/mini';
import { closestName } from '../../../diagnostics/suggest.js';
import { UserError } from '../../base/user-error.js';
import type { EventInput } from './event.js';
import {
  BADGES,
  TIERS,
  type TwitchEventData,
  type TwitchEventType,
} from '../../features/twitch/events/twitch-events.js';

// Each schema's message ends the sentence "It must be…".

const LONGEST_QUOTE = 60;

/** Null counts as absent. */
function optional<T>(schema: z.ZodMiniType<T>): z.ZodMiniType<T | undefined> {
  const nullAsAbsent = z.transform((value): unknown => value ?? undefined);
  return z.optional(z.pipe(nullAsAbsent, z.optional(schema)));
}

/** Ids and tiers are text, but people write them as numbers too. */
function orNumber<T>(schema: z.ZodMiniType<T>): z.ZodMiniType<T> {
  const numberAsText = z.transform((value): unknown => (Number.isSafeInteger(value) ? String(value) : value));
  return z.pipe(numberAsText, schema);
}

const oneOf = (names: readonly string[]): string => `one of "${names.join('", "')}"`;

const COUNT = 'a whole number from 0 to 2147483647';
const count = z.int32(COUNT).check(z.gte(0, COUNT));
const text = z.string('text in quotes');
const name = text.check(z.minLength(1, 'text that is not empty'));
const tier = orNumber(z.enum(TIERS, oneOf(TIERS)));
const giftId = optional(orNumber(text));

const user = z.looseObject(
  {
    id: orNumber(name),
    username: name,
    display_name: optional(text),
    color: optional(text),
    badges: optional(z.array(z.enum(BADGES, oneOf(BADGES)), 'a list like ["moderator"]')),
  },
  'a user like {"id":"1","username":"ann"}',
);
const giver = z._default(z.nullable(user), null);

const TWITCH_DATA: { readonly [Type in TwitchEventType]: z.ZodMiniType<TwitchEventData[Type]> } = {
  'twitch.chat.message': z.looseObject({ user, message: text, message_id: optional(text) }),
  'twitch.chat.message_deleted': z.looseObject({ message_id: name, user: optional(user) }),
  'twitch.chat.user_banned': z.looseObject({ user, seconds: optional(count) }),
  'twitch.follow': z.looseObject({ user }),
  'twitch.cheer': z.looseObject({ user: giver, bits: count, message: optional(text), message_id: optional(text) }),
  'twitch.raid': z.looseObject({ from_broadcaster: user, viewers: count }),
  'twitch.subscription': z.looseObject({
    user,
    tier,
    cumulative_months: optional(count),
    message: optional(text),
    message_id: optional(text),
  }),
  'twitch.subscription.gift': z.looseObject({
    user: giver,
    recipient: user,
    tier,
    months: optional(count),
    community_gift_id: giftId,
  }),
  'twitch.subscription.community_gift': z.looseObject({ user: giver, tier, total: count, community_gift_id: giftId }),
  'twitch.channel_points': z.looseObject({ user, reward: text, cost: optional(count), input: optional(text) }),
};

/** zod's own record would drop a key named `__proto__`. */
const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);

const ENVELOPE = z.object(
  {
    at: optional(z.number('a number of seconds').check(z.gte(0, '0 or more'), z.lte(1e10, 'seconds from the start'))),
    type: name,
    data: optional(z.custom<EventInput['data']>(isObject, 'an object in braces')),
  },
  'an object like {"type":"twitch.follow","data":{…}}',
);

export interface TimedEvent extends EventInput {
  /** Seconds from the start. */
  readonly at?: number;
}

function parse<T>(schema: z.ZodMiniType<T>, value: unknown, within: readonly string[]): T {
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const sentences = result.error.issues.map(({ path, message, input }) => {
    const subject = within.length + path.length > 0 ? `\`${[...within, ...path].join('.')}\`` : 'An event';
    if (input === undefined) return `${subject} is missing; it must be ${message}.`;
    return `${subject} must be ${message}, not ${JSON.stringify(input).slice(0, LONGEST_QUOTE)}.`;
  });
  throw new UserError([...new Set(sentences)].join(' '));
}

/** Checks an event that a person wrote as JSON. A `UserError` names each wrong field. Custom events take any data. */
export function validateEvent(json: unknown): TimedEvent {
  const { at, type, data = {} } = parse(ENVELOPE, json, []);
  if (Object.hasOwn(TWITCH_DATA, type)) {
    return { at, type, data: parse<EventInput['data']>(TWITCH_DATA[type as TwitchEventType], data, ['data']) };
  }
  const meant = /^twitch\./i.test(type) && closestName(type, Object.keys(TWITCH_DATA));
  if (meant) throw new UserError(`Twitch has no event \`${type}\`. Did you mean \`${meant}\`?`);
  return { at, type, data };
}
