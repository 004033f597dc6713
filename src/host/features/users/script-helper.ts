import { failArgument } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import { List } from '../../../stdlib/containers/list.js';
import { type Implementation, method } from '../../../types/declare.js';
import { defineInterface } from '../../../types/define.js';
import { currentRun } from '../../core/runs/run.js';
import { BotState } from '../../core/runs/surroundings.js';
import type { Store } from '../../core/store/store.js';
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
  const store = storeAskedFor(key);
  const users: User[] = [];
  for (const id of store.userData.ownersOf(key)) {
    meter.tick();
    meter.allocateItems(users.length + 1, 1, BYTES_A_USER);
    users.push(User.fromId(store, id));
  }
  return new List(users);
}

function storeAskedFor(key: string): Store {
  meter.tick(STEPS_A_QUERY + (key.length >> 4));
  return currentRun().store;
}

function topUsers(_helper: ScriptHelper, key: string, count: number): List {
  if (count < 0) failArgument('ArgumentOutOfRangeException', 'count', 'The count cannot be negative.');
  const store = storeAskedFor(key);
  const found = Math.min(count, store.ranking.count(key));
  meter.allocateItems(found, found, BYTES_A_USER);
  meter.tick(found);
  return new List(store.ranking.top(key, found).map((id) => User.fromId(store, id)));
}

function removeFromAllUsers(_helper: ScriptHelper, key: string): number {
  const { userData } = storeAskedFor(key);
  let total = 0;
  for (let removed; (removed = userData.removeSome(key)) > 0; total += removed) meter.tick(removed * STEPS_A_QUERY);
  return total;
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
    method(
      'int RemoveDatumFromAllUsers(string key)',
      'Removes what every user has stored under this key, and tells how many had something.',
      removeFromAllUsers,
    ),
    method(
      'List<User> GetTopUsers(string key, int count)',
      'The users with the highest numbers under this key, the highest first. Values that are no numbers are left out.',
      topUsers,
    ),
    method(
      'int CountRankedUsers(string key)',
      'How many users have a number under this key.',
      (_helper: ScriptHelper, key: string) => storeAskedFor(key).ranking.count(key),
    ),
    method(
      'int GetPlace(User user, string key)',
      "A user's place by the number under this key: 1 for the highest, and shared in a tie; 0 if they have no number.",
      (_helper: ScriptHelper, user: User, key: string) => storeAskedFor(key).ranking.placeOf(key, user.id) ?? 0,
    ),
  ],
});
