import * as z from 'zod/mini';
import { closestName } from '../../../diagnostics/suggest.js';
import { UserError } from '../../base/user-error.js';
import { BADGES } from './event-user.js';
import type { EventInput } from './event.js';
import type { Field, Fields } from './fields.js';
import { type KnownEvents, prefixOf } from './known-events.js';

// Each schema's message ends the sentence "It must be…".

const LONGEST_QUOTE = 60;

/** Null counts as absent. */
export function optional<T>(schema: z.ZodMiniType<T>): z.ZodMiniType<T | undefined> {
  const nullAsAbsent = z.transform((value): unknown => value ?? undefined);
  return z.optional(z.pipe(nullAsAbsent, z.optional(schema)));
}

/** Ids and tiers are text, but people write them as numbers too. */
function orNumber<T>(schema: z.ZodMiniType<T>): z.ZodMiniType<T> {
  const numberAsText = z.transform((value): unknown => (Number.isSafeInteger(value) ? String(value) : value));
  return z.pipe(numberAsText, schema);
}

export const oneOf = (names: readonly string[]): string => `one of "${names.join('", "')}"`;

const A_COUNT = 'a whole number from 0 to 2147483647';
const text = z.string('text in quotes');
const name = text.check(z.minLength(1, 'text that is not empty'));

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

const SCHEMAS: Readonly<Record<Exclude<Field['kind'], 'choice'>, z.ZodMiniType>> = {
  text,
  name,
  id: orNumber(text),
  count: z.int32(A_COUNT).check(z.gte(0, A_COUNT)),
  number: z.number('a number'),
  truth: z.boolean('true or false'),
  user,
  giver: z._default(z.nullable(user), null),
  any: z.unknown(),
};

function schemaOf({ kind, choices = [], isOptional }: Field): z.ZodMiniType {
  const schema = kind === 'choice' ? orNumber(z.enum(choices, oneOf(choices))) : SCHEMAS[kind];
  return isOptional ? optional(schema) : schema;
}

const dataSchemas = new Map<Fields, z.ZodMiniType<EventInput['data']>>();

export function dataSchemaOf(fields: Fields): z.ZodMiniType<EventInput['data']> {
  const shape = (): z.core.$ZodLooseShape =>
    Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, schemaOf(field)]));
  const schema = dataSchemas.get(fields) ?? z.looseObject(shape());
  dataSchemas.set(fields, schema);
  return schema;
}

/** zod's own record would drop a key named `__proto__`. */
const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);

export const AT = optional(
  z.number('a number of seconds').check(z.gte(0, '0 or more'), z.lte(1e10, 'seconds from the start')),
);

const ENVELOPE = z.object(
  {
    at: AT,
    type: name,
    data: optional(z.custom<EventInput['data']>(isObject, 'an object in braces')),
  },
  'an object like {"type":"twitch.follow","data":{…}}',
);

export interface TimedEvent extends EventInput {
  /** Seconds from the start. */
  readonly at?: number;
}

export function parse<T>(schema: z.ZodMiniType<T>, value: unknown, within: readonly string[], whole = 'An event'): T {
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const sentences = result.error.issues.map(({ path, message, input }) => {
    const subject = within.length + path.length > 0 ? `\`${[...within, ...path].join('.')}\`` : whole;
    if (input === undefined) return `${subject} is missing; it must be ${message}.`;
    return `${subject} must be ${message}, not ${JSON.stringify(input).slice(0, LONGEST_QUOTE)}.`;
  });
  throw new UserError([...new Set(sentences)].join(' '));
}

/** Checks an event that a person wrote as JSON. A `UserError` names each wrong field. Custom events take any data. */
export function readEvent(json: unknown, known: KnownEvents): TimedEvent {
  const { at, type, data = {} } = parse(ENVELOPE, json, []);
  const declared = known.get(type);
  if (declared)
    return { at, type, data: declared.isUnchecked ? data : parse(dataSchemaOf(declared.fields), data, ['data']) };
  const siblings = known.all.filter((one) => !one.isUnchecked && prefixOf(one.type) === prefixOf(type));
  const meant = closestName(
    type,
    siblings.map((one) => one.type),
  );
  if (!meant) return { at, type, data };
  const origin = meant[0].toUpperCase() + prefixOf(meant).slice(1, -1);
  throw new UserError(`${origin} has no event \`${type}\`. Did you mean \`${meant}\`?`);
}
