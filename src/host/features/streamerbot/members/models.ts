// The classes that members of `CPH` give. Their values are plain data, by the names of their properties.
import { meter } from '../../../../runtime/meter.js';
import type { Value } from '../../../../runtime/value.js';
import { defaultOf } from '../../../../types/behavior.js';
import { construct, type MemberDeclaration, perSite, property } from '../../../../types/declare.js';
import { TypeDefinition } from '../../../../types/type.js';
import { NAMESPACE } from '../actions/enums.js';
import { lackingProperty } from '../reach/no-counterpart.js';

type Data = Readonly<Record<string, Value>>;

class ModelValue {
  readonly data: Map<string, Value>;

  constructor(data: Data = {}) {
    this.data = new Map(Object.entries(data));
  }
}

export interface Model {
  readonly definition: TypeDefinition;
  readonly Class: typeof ModelValue;
  of(data: Data): Value;
}

interface ModelDetails {
  readonly doc: string;
  /** The doc of each, by its type and name. */
  readonly properties: Readonly<Record<string, string>>;
  /** Why each has no counterpart. */
  readonly lacking?: Readonly<Record<string, string>>;
  readonly base?: Model;
  readonly isBase?: boolean;
  readonly typeParameters?: readonly string[];
}

function dataProperty([signature, doc]: [string, string]): MemberDeclaration {
  const name = signature.slice(signature.lastIndexOf(' ') + 1);
  const get = perSite(({ returnType }) => {
    return ({ data }: ModelValue) => data.get(name) ?? defaultOf(returnType);
  });
  return property(signature, doc, get, ({ data }: ModelValue, value: Value) => void data.set(name, value));
}

function defineModel(name: string, { properties, lacking = {}, base, ...options }: ModelDetails): Model {
  class Class extends (base?.Class ?? ModelValue) {}
  const definition = new TypeDefinition('class', name, {
    ...options,
    namespace: `${NAMESPACE}.Model`,
    instanceOf: Class,
    supertypes: base && (() => [base.definition.of()]),
    members: () => [
      construct('()', 'An empty one.', () => new Class()),
      ...Object.entries(properties).map(dataProperty),
      ...Object.entries(lacking).map(([signature, reason]) => lackingProperty(signature, reason)),
    ],
  });
  const of = (data: Data): Value => {
    meter.allocate(BYTES_A_PROPERTY * Object.keys(data).length);
    return new Class(data);
  };
  return { definition, Class, of };
}

const BYTES_A_PROPERTY = 48;
const NO_WRITE_TIME = { 'DateTime LastWrite': 'stored data does not record when it was written' };
const NO_VISIT_TIME = 'the bot does not record when a user was last seen';

const WHO = {
  'string UserId': 'The id.',
  'string UserLogin': 'The name in lower case.',
  'string UserName': 'The name that chat shows.',
};

export const USER_VARIABLE = defineModel('UserVariableValue', {
  doc: 'What one user has stored under a name.',
  typeParameters: ['T'],
  properties: { ...WHO, 'string UserType': '"twitch".', 'string VariableName': 'The name.', 'T Value': 'The value.' },
  lacking: NO_WRITE_TIME,
});

export const GLOBAL_VARIABLE = defineModel('GlobalVariableValue', {
  doc: 'What is stored under a name.',
  properties: { 'string VariableName': 'The name.', 'object Value': 'The value.' },
  lacking: NO_WRITE_TIME,
});

export const USER_INFO = defineModel('TwitchUserInfo', {
  doc: 'Someone on Twitch. Their roles are those that the bot last saw.',
  isBase: true,
  properties: {
    ...WHO,
    'bool IsSubscribed': 'Whether this is a subscriber.',
    'bool IsModerator': 'Whether this is a moderator or the broadcaster.',
    'bool IsVip': 'Whether this is a VIP.',
  },
  lacking: {
    'string SubscriptionTier': "the bot does not keep a subscriber's tier",
    'DateTime LastActive': NO_VISIT_TIME,
    'DateTime PreviousActive': NO_VISIT_TIME,
  },
});

export const EXTENDED_USER_INFO = defineModel('TwitchUserInfoEx', {
  doc: 'Someone on Twitch, with their profile and channel.',
  base: USER_INFO,
  properties: {
    'string Description': 'What they have written about themselves.',
    'string ProfileImageUrl': "The address of the profile's picture.",
    'string UserType': '"affiliate", "partner" or empty.',
    'bool IsPartner': 'Whether this is a partner.',
    'bool IsAffiliate': 'Whether this is an affiliate.',
    'bool IsFollowing': 'Whether they follow you.',
    'DateTime CreatedAt': 'When the account was made, in UTC.',
    'double AccountAge': 'The seconds since then.',
    'string Game': "Their channel's game or category.",
    'string GameId': 'The id of that.',
    'string ChannelTitle': "Their channel's title.",
    'List<string> Tags': "Their channel's tags.",
  },
});

export const GROUP_USER = defineModel('GroupUser', {
  doc: 'A member of a group.',
  properties: {
    'string Id': 'The id.',
    'string Login': 'The name in lower case.',
    'string Username': 'The name that chat shows.',
    'string Type': '"twitch".',
  },
});

export const GAME_INFO = defineModel('GameInfo', {
  doc: 'A game or category.',
  properties: { 'int Id': 'The id.', 'string Name': 'The name.', 'string BoxArtUrl': 'The address of its picture.' },
});

export const STREAM_MARKER = defineModel('StreamMarker', {
  doc: 'A marked moment of the stream.',
  properties: {
    'int Id': "Twitch's id for it, if that is a number; else 0.",
    'int Position': 'The seconds since the stream began.',
    'string Description': 'The description.',
    'DateTime CreatedAt': 'When it was set, in UTC.',
  },
});

export const CLIP = defineModel('ClipData', {
  doc: 'A clip.',
  properties: {
    'string Id': "Twitch's id for it.",
    'string Url': 'Its address.',
    'string EmbedUrl': 'Its address for a frame.',
    'string ThumbnailUrl': 'The address of its picture.',
    'string Title': 'The title.',
    'string BroadcasterId': "The streamer's id.",
    'string BroadcasterName': "The streamer's name.",
    'int CreatorId': 'The id of whoever made it.',
    'string CreatorName': 'The name of whoever made it.',
    'string VideoId': 'The id of the recording that it is from.',
    'string GameId': 'The id of the game.',
    'string Language': 'The language of the stream.',
    'int ViewCount': 'How often it was watched.',
    'float Duration': 'Its seconds.',
    'bool IsFeatured': 'Whether the streamer features it.',
    'DateTime CreatedAt': 'When it was made, in UTC.',
  },
});

const SWITCHABLE = {
  'Guid Id': 'The id in tas.toml, or else one made from its name.',
  'string Name': 'The name.',
  'string Group': 'Its `group` in tas.toml.',
  'bool Enabled': 'Whether it is switched on.',
};

export const COMMAND_DATA = defineModel('CommandData', {
  doc: 'A command of an action.',
  properties: { ...SWITCHABLE, 'List<string> Commands': 'Its aliases.', 'string RegexCommand': 'Its regex, or null.' },
});

export const ACTION_DATA = defineModel('ActionData', {
  doc: 'An action.',
  properties: { ...SWITCHABLE, 'string Queue': 'Its `queue` in tas.toml.' },
});

const NEVER_GIVEN = 'It is here so that scripts which name it compile.';

export const MODEL_TYPES = [
  ...[USER_VARIABLE, GLOBAL_VARIABLE, USER_INFO, EXTENDED_USER_INFO, GROUP_USER, GAME_INFO, STREAM_MARKER, CLIP],
  COMMAND_DATA,
  ACTION_DATA,
  defineModel('YouTubeUserInfo', { doc: `Someone on YouTube. ${NEVER_GIVEN}`, properties: WHO }),
  defineModel('KickUserInfo', { doc: `Someone on Kick. ${NEVER_GIVEN}`, properties: WHO }),
  defineModel('QuoteData', {
    doc: `A quote. ${NEVER_GIVEN}`,
    properties: {
      'int Id': 'Its number.',
      'string Quote': 'The words.',
      'string User': 'Who said them.',
      'string UserId': 'Their id.',
      'string Platform': 'Where they said them.',
      'string GameName': 'The game at the time.',
      'DateTime Timestamp': 'The time.',
    },
  }),
].map(({ definition }) => definition);
