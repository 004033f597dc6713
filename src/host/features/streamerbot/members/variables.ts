// Persisted variables are the stored data of all scripts. Temporary ones are kept apart, until the bot starts again.
import { meter } from '../../../../runtime/meter.js';
import type { Value } from '../../../../runtime/value.js';
import { List } from '../../../../stdlib/containers/list.js';
import { ObjectType } from '../../../../types/core-types.js';
import { type Body, type MemberDeclaration, method, perSite } from '../../../../types/declare.js';
import { cutText } from '../../../base/whole-characters.js';
import { noLongerThan } from '../../../core/members/arguments.js';
import { currentRun } from '../../../core/runs/run.js';
import type { DataTable } from '../../../core/store/data-table.js';
import { STEPS_A_QUERY } from '../../users/datum-members.js';
import { User } from '../../users/user.js';
import type { ActionBoard } from '../actions/action-board.js';
import { decodeVariable, encodeVariable } from './conversions.js';
import { GLOBAL_VARIABLE, USER_VARIABLE } from './models.js';

const PERSISTED = 'bool persisted = true';

function globalsOf({ surroundings, records }: ActionBoard, name: string, isPersisted: boolean): DataTable {
  meter.tick(STEPS_A_QUERY + (name.length >> 4));
  return isPersisted ? surroundings.store.globalData : records.temporaryGlobals;
}

function userDataOf({ surroundings, records }: ActionBoard, name: string, isPersisted: boolean): DataTable {
  meter.tick(STEPS_A_QUERY + (name.length >> 4));
  return isPersisted ? surroundings.store.userData : records.temporaryUserData;
}

/** Gives the id of the user whom a script has named, if that is known. */
export type IdFinder = (written: string | null) => string | undefined;

export const idAsGiven: IdFinder = (id) => (id ? noLongerThan('userId', id, 100) : undefined);

export const idByName: IdFinder = (name) => {
  if (!name) return undefined;
  meter.tick(STEPS_A_QUERY + (name.length >> 4));
  return currentRun().store.users.byName(name)?.id;
};

export function warnOfStranger(written: string | null): void {
  const run = currentRun();
  run.warn(
    `${run.owner.name}: The bot has not seen a user "${cutText(written ?? '', 50)}", so it stores nothing for them.`,
  );
}

function globalMembers(): MemberDeclaration[] {
  return [
    method(
      `T GetGlobalVar<T>(string varName, ${PERSISTED})`,
      'A copy of what is stored under this name, as any type that fits; if nothing is, 0, false or null.',
      perSite((site) => (board: ActionBoard, name: string, isPersisted: boolean) => {
        return decodeVariable(name, globalsOf(board, name, isPersisted).get(name), site.returnType, site);
      }),
    ),
    method(
      `void SetGlobalVar(string varName, object? value, ${PERSISTED})`,
      'Stores a copy of a value. A persisted one is what `scriptHelper.GetGlobalDatum` reads.',
      perSite((site) => (board: ActionBoard, name: string, value: Value, isPersisted: boolean) => {
        globalsOf(board, name, isPersisted).set(name, encodeVariable(value, site));
      }),
    ),
    method(
      `void UnsetGlobalVar(string varName, ${PERSISTED})`,
      'Removes what is stored under this name.',
      (board: ActionBoard, name: string, isPersisted: boolean) => void globalsOf(board, name, isPersisted).remove(name),
    ),
    method(
      `List<GlobalVariableValue> GetGlobalVarValues(${PERSISTED})`,
      'Every variable, in order of name.',
      perSite((site) => (board: ActionBoard, isPersisted: boolean) => {
        const all: Value[] = [];
        for (const name of globalsOf(board, '', isPersisted).keys()) {
          const value = decodeVariable(name, globalsOf(board, name, isPersisted).get(name), ObjectType, site);
          all.push(GLOBAL_VARIABLE.of({ VariableName: name, Value: value }));
        }
        return new List(all);
      }),
    ),
    method('void ClearNonPersistedGlobals()', 'Removes every temporary variable.', (board: ActionBoard) =>
      globalsOf(board, '', false).clear(),
    ),
  ];
}

/** `noun` is the middle of the members' names, and `who` their first parameter. */
function userMembers(noun: string, who: string, findId: IdFinder): MemberDeclaration[] {
  return [
    method(
      `T Get${noun}<T>(string? ${who}, string varName, ${PERSISTED})`,
      'A copy of what a user has stored under this name; if nothing is, 0, false or null.',
      perSite((site) => (board: ActionBoard, user: string | null, name: string, isPersisted: boolean) => {
        const id = findId(user);
        return decodeVariable(name, id && userDataOf(board, name, isPersisted).get(name, id), site.returnType, site);
      }),
    ),
    method(
      `void Set${noun}(string? ${who}, string varName, object? value, ${PERSISTED})`,
      'Stores a copy of a value for a user. A persisted one is what `user.GetDatum` reads.',
      perSite((site) => (board: ActionBoard, user: string | null, name: string, value: Value, isPersisted: boolean) => {
        const id = findId(user);
        if (id) userDataOf(board, name, isPersisted).set(name, encodeVariable(value, site), id);
        else warnOfStranger(user);
      }),
    ),
    method(
      `void Unset${noun}(string? ${who}, string varName, ${PERSISTED})`,
      'Removes what a user has stored under this name.',
      (board: ActionBoard, user: string | null, name: string, isPersisted: boolean) => {
        const id = findId(user);
        if (id) userDataOf(board, name, isPersisted).remove(name, id);
      },
    ),
  ];
}

const valuesOfAllUsers = (): Body =>
  perSite((site) => (board: ActionBoard, name: string, isPersisted: boolean) => {
    const all: Value[] = [];
    for (const id of userDataOf(board, name, isPersisted).ownersOf(name)) {
      const { login, displayName } = User.fromId(board.surroundings.store, id).profile;
      const json = userDataOf(board, name, isPersisted).get(name, id);
      const who = { UserId: id, UserLogin: login, UserName: displayName, UserType: 'twitch' };
      all.push(
        USER_VARIABLE.of({
          ...who,
          VariableName: name,
          Value: decodeVariable(name, json, site.typeArgument('T'), site),
        }),
      );
    }
    return new List(all);
  });

export function removeFromEveryone(table: DataTable, name: string): void {
  for (let removed; (removed = table.removeSome(name)) > 0;) meter.tick(removed * STEPS_A_QUERY);
}

export const variableMembers = (): MemberDeclaration[] => [
  ...globalMembers(),
  ...userMembers('TwitchUserVar', 'userName', idByName),
  ...userMembers('TwitchUserVarById', 'userId', idAsGiven),
  ...userMembers('UserVar', 'userName', idByName),
  method(
    `List<UserVariableValue<T>> GetTwitchUsersVar<T>(string varName, ${PERSISTED})`,
    'What every user has stored under this name.',
    valuesOfAllUsers(),
  ),
  method(
    `void UnsetAllUsersVar(string varName, ${PERSISTED})`,
    'Removes what every user has stored under this name.',
    (board: ActionBoard, name: string, isPersisted: boolean) =>
      removeFromEveryone(userDataOf(board, name, isPersisted), name),
  ),
  method('void ClearNonPersistedUserGlobals()', "Removes all users' temporary variables.", (board: ActionBoard) =>
    userDataOf(board, '', false).clear(),
  ),
];
