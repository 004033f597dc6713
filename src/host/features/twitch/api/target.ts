import { failArgument } from '../../../../runtime/failures.js';
import { MADE_UP_ID_PREFIX } from '../../../core/events/event-user.js';
import { type DataOf, optional, TEXT } from '../../../core/events/fields.js';
import { noLongerThan } from '../../../core/members/arguments.js';
import type { User } from '../../users/user.js';

/** A login, and the id too if the script gave a `User`, since that outlasts a rename. */
export const TARGET = { user: TEXT, user_id: optional(TEXT) };
export type Target = DataOf<typeof TARGET>;

export const isLogin = (text: string): boolean => /^\w{1,25}$/.test(text);

/** Whom a script wants to act on. */
export function targetOf(user: User | string): Target {
  if (typeof user !== 'string') {
    if (user.isAnonymous) failArgument('ArgumentException', 'user', 'An anonymous giver is nobody on Twitch.');
    return { user: user.profile.login, ...(!user.id.startsWith(MADE_UP_ID_PREFIX) && { user_id: user.id }) };
  }
  const login = noLongerThan('user', user, 100).trim().replace(/^@/, '');
  if (!isLogin(login)) {
    failArgument('ArgumentException', 'user', `"${user}" is no Twitch login: those have 1 to 25 of a-z, 0-9 and _.`);
  }
  return { user: login.toLowerCase() };
}
