import { fail } from '../../../runtime/failures.js';
import { defineEnum } from '../../../types/define.js';
import { RESTRICTED_DATUM } from '../../core/handlers/restriction.js';
import type { User } from './user.js';

export const LEVELS = { Restricted: 0, None: 1, Elevated: 2, Moderator: 3, Admin: 4 } as const;

export const AuthorizationLevelType = defineEnum('AuthorizationLevel', LEVELS, {
  doc: "A user's rank, lowest first. `Elevated` is a VIP or someone whom a script has raised, and `Admin` the broadcaster.",
});

/** Marks someone who is `Elevated` without being a VIP. */
export const ELEVATED_DATUM = 'tas.elevated';

export function levelOf(user: User): number {
  if (user.hasBadge('broadcaster')) return LEVELS.Admin;
  if (user.hasBadge('moderator')) return LEVELS.Moderator;
  const { userData } = user.store;
  if (userData.has(RESTRICTED_DATUM, user.id)) return LEVELS.Restricted;
  return user.hasBadge('vip') || userData.has(ELEVATED_DATUM, user.id) ? LEVELS.Elevated : LEVELS.None;
}

/** Only Twitch makes moderators, so that no script from a stranger can. */
export function setLevel(user: User, level: number): void {
  if (level < LEVELS.Restricted || level > LEVELS.Elevated) {
    if (level === levelOf(user)) return;
    const hint = 'Moderators are made on Twitch, with /mod.';
    fail('InvalidOperationException', 'A script can make a user only Restricted, None or Elevated.', hint);
  }
  const mark = (key: string, isOn: boolean): void => {
    if (isOn) user.store.userData.set(key, 'true', user.id);
    else user.store.userData.remove(key, user.id);
  };
  mark(RESTRICTED_DATUM, level === LEVELS.Restricted);
  mark(ELEVATED_DATUM, level === LEVELS.Elevated);
}
