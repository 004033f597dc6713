import { meter } from '../../../runtime/meter.js';
import { List } from '../../../stdlib/containers/list.js';
import { type Implementation, method } from '../../../types/declare.js';
import { defineInterface } from '../../../types/define.js';
import { currentRun } from '../../core/runs/run.js';
import { BotState } from '../../core/runs/surroundings.js';
import type { UserDirectory, UserProfile } from '../../core/store/user-directory.js';
import { datumMembers, STEPS_A_QUERY } from './datum-members.js';
import { User } from './user.js';

const BYTES_A_USER = 200;

export class ScriptHelper extends BotState {}

function finder(find: (users: UserDirectory, text: string) => UserProfile | undefined): Implementation {
  return (_helper: ScriptHelper, text: string | null): User | null => {
    if (text === null) return null;
    meter.tick(STEPS_A_QUERY + (text.length >> 4));
    const { store } = currentRun();
    const profile = find(store.users, text);
    return profile ? new User(store, profile) : null;
  };
}

function usersWithDatum(_helper: ScriptHelper, key: string): List {
  const { store } = currentRun();
  const users: User[] = [];
  meter.tick(STEPS_A_QUERY);
  for (const id of store.userData.ownersOf(key)) {
    meter.tick();
    meter.allocateItems(users.length + 1, 1, BYTES_A_USER);
    users.push(User.fromId(store, id));
  }
  return new List(users);
}

export const ScriptHelperType = defineInterface('IScriptHelper', {
  doc: 'Stores data and finds users. Get it with `extern IScriptHelper scriptHelper;`.',
  instanceOf: ScriptHelper,
  members: () => [
    ...datumMembers('GlobalDatum', 'for all scripts', () => ({ table: currentRun().store.globalData })),
    method(
      'User GetUserByTwitchLogin(string? userName)',
      'The user of this login or display name, typed as in chat, like `@Bo,`; null if the bot has not seen them.',
      finder((users, name) => users.byName(name)),
    ),
    method(
      'User GetUserByTwitchId(string? userId)',
      'The user with this id; null if the bot has not seen them.',
      finder((users, id) => users.byId(id)),
    ),
    method(
      'List<User> GetAllUsersWithDatum(string key)',
      'Every user who has something stored under this key.',
      usersWithDatum,
    ),
  ],
});
