import * as z from 'zod';
import type { EventUser } from '../../../core/events/event-user.js';
import type { EventInput } from '../../../core/events/event.js';
import { FOLLOW, REDEMPTION } from '../events/twitch-events.js';

export const FOLLOW_TOPIC = 'channel.follow';
export const REDEMPTION_TOPIC = 'channel.channel_points_custom_reward_redemption.add';

const USER = z.object({ user_id: z.string().min(1), user_login: z.string().min(1), user_name: z.string().nullish() });

const REDEMPTION_PAYLOAD = USER.extend({
  user_input: z.string().nullish(),
  reward: z.object({ title: z.string(), cost: z.int().optional() }),
});

/** Throws an error that names the first wrong field, counted from `path`. */
export function readFields<Fields>(schema: z.ZodType<Fields>, value: unknown, path: readonly string[] = []): Fields {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const field = [...path, ...result.error.issues[0].path].join('.');
  throw new Error(`This EventSub message's \`${field}\` is missing or wrong.`);
}

function userOf({ user_id, user_login, user_name }: z.infer<typeof USER>): EventUser {
  return { id: user_id, username: user_login, display_name: user_name || user_login };
}

/** The event for a notification's `payload.event`. Subs, cheers and raids come from chat, so here they give none. */
export function eventSubEvents(subscriptionType: string, event: unknown): EventInput[] {
  const path = ['payload', 'event'];
  switch (subscriptionType) {
    case FOLLOW_TOPIC:
      return [FOLLOW.of({ user: userOf(readFields(USER, event, path)) }, 'twitch', event)];
    case REDEMPTION_TOPIC: {
      const { reward, user_input, ...user } = readFields(REDEMPTION_PAYLOAD, event, path);
      const data = { user: userOf(user), reward: reward.title, cost: reward.cost, input: user_input || undefined };
      return [REDEMPTION.of(data, 'twitch', event)];
    }
    default:
      return [];
  }
}
