import { fail } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import type { Value } from '../../../runtime/value.js';
import { StringType } from '../../../types/core-types.js';
import { type MemberDeclaration, method, property } from '../../../types/declare.js';
import { defineEnum } from '../../../types/define.js';
import type { Shape } from '../../../types/shape.js';
import { TypeDefinition } from '../../../types/type.js';
import { currentRun } from '../../core/runs/run.js';
import { datumMembers, STEPS_A_QUERY } from './datum-members.js';
import { RESTRICTED_DATUM, type SpeechPreferences, User } from './user.js';

const LEVELS = { Restricted: 0, None: 1, Elevated: 2, Moderator: 3, Admin: 4 } as const;

export const AuthorizationLevelType = defineEnum('AuthorizationLevel', LEVELS, {
  doc: "A user's rank, lowest first. `Elevated` is a VIP, and `Admin` the broadcaster.",
});

function levelOf(user: User): number {
  if (user.hasBadge('broadcaster')) return LEVELS.Admin;
  if (user.hasBadge('moderator')) return LEVELS.Moderator;
  return user.hasBadge('vip') ? LEVELS.Elevated : LEVELS.None;
}

function preference(signature: string, doc: string, field: keyof SpeechPreferences): MemberDeclaration {
  return property(
    signature,
    `${doc} Setting it is remembered.`,
    (user: User) => user.speech[field],
    (user: User, value: string | number | null) => {
      meter.tick(STEPS_A_QUERY + (String(value).length >> 4));
      user.speech = { ...user.speech, [field]: value ?? '' };
    },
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
    property('string Color', 'The colour of the name in chat; `#0000FF` if none.', (user: User) => user.color),
    property(
      'AuthorizationLevel AuthorizationLevel',
      'The rank in this channel. A plain viewer who has the datum `tas.restricted` is `Restricted`.',
      (user: User) => {
        const level = levelOf(user);
        return level === LEVELS.None && user.store.userData.has(RESTRICTED_DATUM, user.id) ? LEVELS.Restricted : level;
      },
    ),
    property('bool IsModerator', 'Whether this is a moderator or the broadcaster.', (user: User) => {
      return levelOf(user) >= LEVELS.Moderator;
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
