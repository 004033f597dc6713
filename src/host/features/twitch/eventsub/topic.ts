import * as z from 'zod';
import type { EventDeclaration } from '../../../core/events/define-event.js';
import type { EventUser } from '../../../core/events/event-user.js';
import type { EventInput } from '../../../core/events/event.js';
import type { DataOf, Fields } from '../../../core/events/fields.js';
import type { Ability } from '../login/scopes.js';

/** The topics that a streamer thinks of as one thing. They need the same of a login. */
export interface Subject {
  /** A plural, as it stands inside a sentence. */
  readonly name: string;
  /** Its own line on the status board. Without one, it shares a line with the rest. */
  readonly line?: string;
  /** Without one, any login will do. */
  readonly ability?: Ability;
  /** Twitch may refuse it to a channel that is no affiliate or partner. */
  readonly isForAffiliates?: boolean;
}

interface TopicDetails<Payload, All extends Fields> {
  readonly version: string;
  readonly subject: Subject;
  /** The condition names the login as a moderator, beside the channel. */
  readonly namesModerator?: boolean;
  /** It happens once to whatever the payload's `id` names, however many messages tell of it. */
  readonly isOncePerId?: boolean;
  /** A payload like this raises no event. */
  readonly ignores?: z.ZodType;
  readonly payload: z.ZodType<Payload>;
  readonly event: EventDeclaration<All>;
  read(payload: Payload): NoInfer<DataOf<All>>;
}

export interface Topic {
  readonly type: string;
  readonly version: string;
  readonly subject: Subject;
  readonly isOncePerId: boolean;
  conditionFor(channelId: string, accountId: string): Record<string, string>;
  /** For a notification's `payload.event`. */
  eventOf(payload: unknown): EventInput | undefined;
}

/** Throws an error that names the first wrong field, counted from `path`. */
export function readFields<Shape>(schema: z.ZodType<Shape>, value: unknown, path: readonly string[] = []): Shape {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const field = [...path, ...result.error.issues[0].path].join('.');
  throw new Error(`This EventSub message's \`${field}\` is missing or wrong.`);
}

export function defineTopic<Payload, All extends Fields>(type: string, details: TopicDetails<Payload, All>): Topic {
  const { version, subject, namesModerator, isOncePerId = false } = details;
  return {
    ...{ type, version, subject, isOncePerId },
    conditionFor: (channelId, accountId) => ({
      broadcaster_user_id: channelId,
      ...(namesModerator && { moderator_user_id: accountId }),
    }),
    eventOf(payload) {
      if (details.ignores?.safeParse(payload).success) return undefined;
      const data = details.read(readFields(details.payload, payload, ['payload', 'event']));
      return details.event.of(data, 'twitch', payload);
    },
  };
}

export const BY_USER = z.object({
  user_id: z.string().min(1),
  user_login: z.string().min(1),
  user_name: z.string().nullish(),
});

export function userOf({ user_id, user_login, user_name }: z.infer<typeof BY_USER>): EventUser {
  return { id: user_id, username: user_login, display_name: user_name || user_login };
}

/** Twitch writes what is absent as null, as empty text or not at all. */
export const MAYBE_TEXT = z
  .string()
  .nullish()
  .transform((text) => text || undefined);

/** It is left out while there is nothing to count. */
export const TALLY = z
  .int()
  .nonnegative()
  .nullish()
  .transform((count) => count ?? 0);

export const listOf = <Item>(item: z.ZodType<Item>): z.ZodType<Item[]> =>
  z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);
