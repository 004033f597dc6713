import type { Middleware } from '../../../core/events/bus.js';
import type { EventUser } from '../../../core/events/event-user.js';
import { FROM_SCRIPT } from '../../../core/events/event.js';
import type { UserDirectory } from '../../../core/store/user-directory.js';
import { CHAT } from './twitch-events.js';

const USER_FIELDS = ['user', 'recipient', 'from_broadcaster'];

/** Notes the users in each Twitch event, before any script looks for them. A script's word does not count. */
export function rememberUsers(users: UserDirectory): Middleware {
  return (event) => {
    if (!event.type.startsWith('twitch.') || event.source === FROM_SCRIPT) return event;
    for (const field of USER_FIELDS) {
      const user = event.data[field] as Partial<EventUser> | null | undefined;
      if (typeof user?.id !== 'string' || typeof user.username !== 'string') continue;
      // A chat message shows every badge, so a rank from before must not be assumed.
      const badges = user.badges ?? (event.type === CHAT.type ? [] : undefined);
      users.remember((badges === user.badges ? user : { ...user, badges }) as EventUser);
    }
    return event;
  };
}
