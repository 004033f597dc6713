import { madeUpUser } from '../../../core/events/event-user.js';
import type { Surroundings } from '../../../core/runs/surroundings.js';
import { profileOf, type UserProfile } from '../../../core/store/user-directory.js';
import { TwitchDesk } from '../../twitch/asking/twitch-desk.js';
import type { Role } from '../../twitch/login/scopes.js';
import { TWITCH_SETTINGS } from '../../twitch/settings.js';

/** Whom a bot without a channel takes for the streamer. */
const MADE_UP_STREAMER = 'Streamer';

/** The streamer, or the account that speaks in chat, as far as that is known without asking Twitch. */
export function accountOf(role: Role, { stateOf, settings, store }: Surroundings): UserProfile {
  const account = stateOf(TwitchDesk).line?.accountOf(role);
  const name = account?.login ?? TWITCH_SETTINGS.of(settings).channel ?? MADE_UP_STREAMER;
  const seen = account?.id ? store.users.byId(account.id) : store.users.byLogin(name);
  const user = madeUpUser(name, role === 'broadcaster' ? ['broadcaster'] : []);
  return seen ?? profileOf({ ...user, id: account?.id ?? user.id });
}
