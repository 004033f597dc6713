import { MADE_UP_ID_PREFIX } from '../../../core/events/event-user.js';
import { currentRun } from '../../../core/runs/run.js';
import { bareName } from '../../../core/store/typed-name.js';
import { User } from '../../users/user.js';
import { isLogin, type Target, targetOf } from '../api/target.js';
import { type Item, type Steps, TwitchFailure } from '../asking/call.js';
import { DAY_MS, timeText } from '../asking/made-up-channel.js';
import { asText } from '../asking/records.js';

const LONGEST_NAME = 100;
const MALFORMED = 400;
/** A bot that makes up users fetches no pictures, and shows a placeholder for any address on this host. */
const MADE_UP_AVATAR = 'https://static-cdn.jtvnw.net/jtv_user_pictures/made-up.png';

/** Undefined for what can be nobody on Twitch. Viewers type these names, so that is no error. */
export function soughtUser(user: User | string): Target | undefined {
  if (typeof user !== 'string') return user.isAnonymous ? undefined : targetOf(user);
  if (user.length > LONGEST_NAME) return undefined;
  const name = bareName(user.trim());
  if (isLogin(name)) return targetOf(name);
  // Twitch cannot find a display name in another alphabet, but the bot may have seen it.
  const { store } = currentRun();
  const profile = store.users.byDisplayName(name);
  return profile && targetOf(new User(store, profile));
}

export function* findUser({ user: login, user_id: id }: Target, isIncidental = false): Steps<Item | undefined> {
  try {
    const { items } = yield {
      ...{ path: 'users', freshSeconds: 300, isIncidental },
      query: () => (id ? { id } : { login }),
      makeUp: (_channel, now) => [
        {
          ...{ id: id ?? MADE_UP_ID_PREFIX + login, login, display_name: login, description: 'Here for the games.' },
          ...{ profile_image_url: MADE_UP_AVATAR, broadcaster_type: '', created_at: timeText(now - 1_500 * DAY_MS) },
        },
      ],
    };
    return items.find((item) => item.login === login) ?? items[0];
  } catch (thrown) {
    // That is Twitch's answer to a login which it would never give out.
    if (thrown instanceof TwitchFailure && thrown.details.status === MALFORMED) return undefined;
    throw thrown;
  }
}

/** Undefined if there is no such user. */
export function* idOf(target: Target | undefined): Steps<string | undefined> {
  if (!target) return undefined;
  if (target.user_id) return target.user_id;
  const user = yield* findUser(target, true);
  return user && (asText(user.id) || target.user);
}

export function* requireId(target: Target): Steps<string> {
  const id = yield* idOf(target);
  if (!id) throw new TwitchFailure(`Twitch has no user ${target.user}`);
  return id;
}
