import { fail } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import type { Value } from '../../../runtime/value.js';
import { StringType } from '../../../types/core-types.js';
import { type MemberDeclaration, method, property } from '../../../types/declare.js';
import type { Shape } from '../../../types/shape.js';
import { TypeDefinition } from '../../../types/type.js';
import { MOD_ONLY } from '../../core/handlers/conditions.js';
import { currentRun } from '../../core/runs/run.js';
import { datumMembers, STEPS_A_QUERY } from './datum-members.js';
import { levelOf, setLevel } from './levels.js';
import { type SpeechPreferences, User } from './user.js';

/** A property that is kept in the store. */
function stored<T>(
  signature: string,
  doc: string,
  get: (user: User) => T,
  set: (user: User, value: T) => void,
): MemberDeclaration {
  return property(signature, doc, get, (user: User, value: T) => {
    meter.tick(STEPS_A_QUERY + (String(value).length >> 4));
    set(user, value);
  });
}

function preference(signature: string, doc: string, field: keyof SpeechPreferences): MemberDeclaration {
  return stored<string | number | null>(
    signature,
    `${doc} Setting it is remembered.`,
    (user) => user.speech[field],
    (user, value) => void (user.speech = { ...user.speech, [field]: value ?? '' }),
  );
}

const nameOf = (user: User): string => user.profile.displayName;
const isSameUser = (a: User | null, b: User | null): boolean => a?.id === b?.id;

function readStoredUser([id, name]: Value[]): User {
  if (typeof id !== 'string' || id === '') fail('JsonException', 'A stored User needs its TwitchUserId.');
  return User.fromId(currentRun().store, id, typeof name === 'string' ? name : undefined);
}

/** A user is stored by id, and so is up to date when read back. The name is for people who look at the data. */
function storedShape(): Shape {
  const text = { type: StringType, isField: false };
  const properties = [
    { ...text, name: 'TwitchUserId', get: (user: Value) => (user as User).id },
    { ...text, name: 'TwitchUserName', get: (user: Value) => nameOf(user as User) },
  ];
  const parameters = properties.map(({ name, type }) => ({ name, type }));
  return { properties, constructors: [{ parameters, create: readStoredUser }] };
}

export const UserType = new TypeDefinition('class', 'User', {
  doc: 'Someone on Twitch.',
  instanceOf: User,
  shape: storedShape,
  traits: () => ({ format: nameOf, key: (user: User) => user.id }),
  members: () => [
    property('string TwitchUserName', 'The name that chat shows.', nameOf),
    property('string TwitchUserId', 'The id, which stays the same after a rename.', (user: User) => user.id),
    property('string Login', 'The name in lower case, as in a twitch.tv address.', (user: User) => user.profile.login),
    stored<string | null>(
      'string Color',
      'The colour of the name in chat; `#0000FF` if none. Setting it is remembered, for scripts and alerts; null undoes that.',
      (user) => user.color,
      (user, color) => void (user.color = color),
    ),
    stored(
      'AuthorizationLevel AuthorizationLevel',
      "The rank in this channel. Setting `Restricted`, `None` or `Elevated` is remembered. A `Restricted` user's commands are ignored.",
      levelOf,
      setLevel,
    ),
    property('bool IsModerator', 'Whether this is a moderator or the broadcaster.', (user: User) => {
      return MOD_ONLY.admits(user.profile);
    }),
    property('bool IsSubscriber', 'Whether this is a subscriber.', (user: User) => user.hasBadge('subscriber')),
    property('bool IsVip', 'Whether this is a VIP.', (user: User) => user.hasBadge('vip')),
    property('bool IsBroadcaster', 'Whether this is the broadcaster.', (user: User) => user.hasBadge('broadcaster')),
    property('bool IsAnonymous', 'Whether this is a giver who hid their name.', (user: User) => user.isAnonymous),
    preference('string TTSVoice', "The voice that reads this user's messages; empty for the default.", 'voice'),
    preference('TTSPitch TTSPitch', 'How high that voice speaks.', 'pitch'),
    preference('TTSSpeed TTSSpeed', 'How fast that voice speaks.', 'speed'),
    preference('string TTSEffect', 'The effect on that voice; empty for none.', 'effect'),
    ...datumMembers('Datum', 'for this user', (user: User) => ({ table: user.store.userData, owner: user.id })),
    method('static bool operator ==(User? left, User? right)', 'Whether both are the same person.', isSameUser),
    method(
      'static bool operator !=(User? left, User? right)',
      'Whether they are different people.',
      (left: User | null, right: User | null) => !isSameUser(left, right),
    ),
  ],
}).of();
