// Reading an event's data, which can hold anything.
import { asEventUser, type EventUser } from './event-user.js';
import type { EventInput } from './event.js';

/** An exact match comes first, then one in any letter case. */
function member(holder: unknown, name: string): unknown {
  if (typeof holder !== 'object' || holder === null) return undefined;
  const lower = name.toLowerCase();
  const key = Object.hasOwn(holder, name) ? name : Object.keys(holder).find((one) => one.toLowerCase() === lower);
  return key === undefined ? undefined : (holder as Record<string, unknown>)[key];
}

/** What is at a path like `user.badges.0`. Null counts as absent. */
export function valueAt({ data }: EventInput, path: string): unknown {
  const whole = Object.hasOwn(data, path) ? data[path] : path.split('.').reduce<unknown>(member, data);
  return whole ?? undefined;
}

/** Also for a number that is written as text, like a tier. */
export function numberAt(event: EventInput, path: string): number | undefined {
  const value = valueAt(event, path);
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && !Number.isNaN(number) ? number : undefined;
}

/** The fields that name whoever caused an event. */
export const SENDER_FIELDS = ['user', 'from_broadcaster'];

export function senderIn({ data }: EventInput): EventUser | undefined {
  return asEventUser(data.user ?? data.from_broadcaster ?? member(data, 'user'));
}
