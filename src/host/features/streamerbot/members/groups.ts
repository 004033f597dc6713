// A group's members are the users with its datum, and those whom tas.toml names.
import { fail } from '../../../../runtime/failures.js';
import { meter } from '../../../../runtime/meter.js';
import { List } from '../../../../stdlib/containers/list.js';
import { type MemberDeclaration, method } from '../../../../types/declare.js';
import { noLongerThan } from '../../../core/members/arguments.js';
import { profileOf, type UserProfile } from '../../../core/store/user-directory.js';
import { STEPS_A_QUERY } from '../../users/datum-members.js';
import { User } from '../../users/user.js';
import type { ActionBoard } from '../actions/action-board.js';
import { TWITCH_PLATFORM } from '../actions/enums.js';
import { groupDatum } from '../actions/records.js';
import { isSameName } from '../bindings/binding.js';
import { GROUP_USER } from './models.js';
import { idAsGiven, idByName, removeFromEveryone, warnOfStranger } from './variables.js';

type Act = (board: ActionBoard, id: string | undefined, group: string, written: string | null) => boolean;

function datumOf(group: string): string {
  meter.tick(STEPS_A_QUERY);
  return groupDatum(noLongerThan('groupName', group, 200));
}

const isMember: Act = ({ records, surroundings }, id, group, written) => {
  meter.tick(STEPS_A_QUERY + (group.length >> 4));
  if (id) return records.isInGroup(User.fromId(surroundings.store, id).profile, group);
  return records.fixedMembersOf(group).some((login) => isSameName(login, written ?? ''));
};

const add: Act = ({ surroundings }, id, group, written) => {
  if (id) surroundings.store.userData.set(datumOf(group), 'true', id);
  else warnOfStranger(written);
  return id !== undefined;
};

const remove: Act = ({ surroundings }, id, group) =>
  id !== undefined && surroundings.store.userData.remove(datumOf(group), id);

/** By name and by id, each with a platform and, as in older scripts, without. `USER` in the name stands for either. */
function forms(name: string, doc: string, act: Act): MemberDeclaration[] {
  const ways = [
    ['User', 'userName', idByName],
    ['UserId', 'userId', idAsGiven],
  ] as const;
  return ways.flatMap(([noun, who, findId]) => {
    const start = `bool ${name.replace('USER', noun)}(string? ${who}`;
    const run = (board: ActionBoard, user: string | null, group: string): boolean =>
      act(board, findId(user), group, user);
    const runOn = (board: ActionBoard, user: string | null, platform: number, group: string): boolean =>
      platform === TWITCH_PLATFORM
        ? run(board, user, group)
        : fail('NotSupportedException', 'Groups hold only users of Twitch here.');
    return [
      method(`${start}, Platform platform, string groupName)`, doc, runOn),
      method(`${start}, string groupName)`, doc, run),
    ];
  });
}

function usersInGroup({ surroundings: { store }, records }: ActionBoard, group: string): List {
  const members = new Map<string, UserProfile>();
  for (const login of records.fixedMembersOf(group)) {
    const profile = store.users.byName(login) ?? profileOf({ id: '', username: login });
    members.set(profile.login, profile);
  }
  for (const id of store.userData.ownersOf(datumOf(group))) {
    meter.tick(STEPS_A_QUERY);
    const { profile } = User.fromId(store, id);
    members.set(profile.login, profile);
  }
  return new List(
    [...members.values()].map(({ id, login, displayName }) => {
      return GROUP_USER.of({ Id: id, Login: login, Username: displayName, Type: 'twitch' });
    }),
  );
}

export const groupMembers = (): MemberDeclaration[] => [
  ...forms('USERInGroup', 'Whether a user is in a group.', isMember),
  ...forms('AddUSERToGroup', 'Puts a user in a group; false if the bot does not know them.', add),
  ...forms('RemoveUSERFromGroup', 'Takes a user out of a group, and tells whether a script had put them in.', remove),
  method('List<GroupUser> UsersInGroup(string groupName)', "A group's members.", usersInGroup),
  method(
    'bool ClearUsersFromGroup(string groupName)',
    'Takes out all whom scripts have put in a group.',
    ({ surroundings }: ActionBoard, group: string) => {
      removeFromEveryone(surroundings.store.userData, datumOf(group));
      return true;
    },
  ),
];
