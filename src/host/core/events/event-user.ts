export const BADGES = ['broadcaster', 'moderator', 'vip', 'subscriber'] as const;
export type Badge = (typeof BADGES)[number];

export interface EventUser {
  readonly id: string;
  readonly username: string;
  readonly display_name?: string;
  readonly color?: string;
  /** Absent where the event does not tell (a follow, a gift's recipient); empty where the user has none. */
  readonly badges?: readonly Badge[];
}

/** Starts the id of a user made up for a test event. Twitch's own ids are digits. */
export const MADE_UP_ID_PREFIX = 'test-';

export function madeUpUser(name: string, badges: readonly Badge[] = []): EventUser {
  const login = name.toLowerCase();
  return { id: MADE_UP_ID_PREFIX + login, username: login, display_name: name, badges };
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
