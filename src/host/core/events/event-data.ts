// Reading an event's data, which can hold anything.
import type { EventInput } from './event.js';
import { BADGES, type EventUser } from '../../features/twitch/events/twitch-events.js';
import type { Store } from '../store/store.js';
import { User } from '../../features/users/user.js';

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

export function asEventUser(value: unknown): EventUser | undefined {
  const { id, username, display_name: name, color, badges } = (value ?? {}) as Record<string, unknown>;
  if ((typeof id !== 'string' && typeof id !== 'number') || typeof username !== 'string') return undefined;
  return {
    id: String(id),
    username,
    display_name: typeof name === 'string' ? name : undefined,
    color: typeof color === 'string' ? color : undefined,
    badges: Array.isArray(badges) ? BADGES.filter((badge) => badges.includes(badge)) : undefined,
  };
}

/** Whoever caused the event; anonymous if it names nobody. */
export function senderOf(event: EventInput, store: Store): User {
  const named = event.data.user ?? event.data.from_broadcaster ?? member(event.data, 'user');
  return User.fromEvent(store, asEventUser(named) ?? null);
}
