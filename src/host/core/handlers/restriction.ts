import { senderIn } from '../events/event-data.js';
import type { BusEvent } from '../events/event.js';
import type { Store } from '../store/store.js';
import { MOD_ONLY } from './conditions.js';

/** Twitch has no badge for being restricted, so a datum marks it. */
export const RESTRICTED_DATUM = 'tas.restricted';

export const RESTRICTED_REASON = 'the user is Restricted';

/** Such a user's commands are ignored. Nothing restricts a moderator. */
export function isFromRestricted(event: BusEvent, store: Store): boolean {
  const sender = senderIn(event);
  if (!sender || !store.userData.hasRare(RESTRICTED_DATUM, sender.id)) return false;
  return !MOD_ONLY.admits(store.users.senderOf(event));
}
