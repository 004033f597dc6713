import { meter } from '../../../../runtime/meter.js';
import type { Value } from '../../../../runtime/value.js';
import type { Waiting } from '../../../../runtime/waiting/fiber.js';
import { List } from '../../../../stdlib/containers/list.js';
import type { MemberDeclaration } from '../../../../types/declare.js';
import type { Table } from '../../../base/settings/read-settings.js';
import { noLongerThan } from '../../../core/members/arguments.js';
import { currentRun } from '../../../core/runs/run.js';
import { profileOf, type UserProfile } from '../../../core/store/user-directory.js';
import type { Target } from '../../twitch/api/target.js';
import type { Item, Steps } from '../../twitch/asking/call.js';
import { taskOf } from '../../twitch/asking/define-operation.js';
import { asText, asTime } from '../../twitch/asking/records.js';
import type { Role } from '../../twitch/login/scopes.js';
import { findUser, soughtUser } from '../../twitch/operations/find-user.js';
import { STEPS_A_QUERY } from '../../users/datum-members.js';
import { User } from '../../users/user.js';
import { accountOf } from '../actions/accounts.js';
import { userArguments } from '../actions/arguments.js';
import { userNamed, userWithId } from './chat.js';
import { EXTENDED_USER_INFO, USER_INFO } from './models.js';
import { attempt, plain, tried, twitch, waiting } from './services.js';

function basicsOf(profile: UserProfile): Table {
  const { user, userName, userId, isModerator, isVip, isSubscribed } = userArguments(profile);
  const roles = { IsModerator: isModerator, IsVip: isVip, IsSubscribed: isSubscribed };
  return { UserId: userId, UserLogin: userName, UserName: user, ...roles };
}

/** Twitch's names, with the roles that the bot has seen. */
function profileIn(item: Item): UserProfile {
  const user = { id: asText(item.id), username: asText(item.login), display_name: asText(item.display_name) };
  return profileOf(user, currentRun().store.users.byId(user.id));
}

export function lookUp<Result>(subject: string, steps: Steps<Result>): Waiting<Result | undefined> {
  return attempt<Result>(() => taskOf({ aim: `look up ${subject}`, isAction: false, steps }));
}

function* userInfo(user: User | string): Waiting {
  const { users } = currentRun().store;
  meter.tick(STEPS_A_QUERY);
  const seen = typeof user === 'string' ? users.byName(noLongerThan('userLogin', user, 500)) : users.byId(user.id);
  if (seen) return USER_INFO.of(basicsOf(seen));
  const target = soughtUser(user);
  const item = target && (yield* lookUp('the user', findUser(target)));
  return item ? USER_INFO.of(basicsOf(profileIn(item))) : null;
}

function* userAndChannel(target: Target): Steps<[Item, Item] | undefined> {
  const user = yield* findUser(target);
  if (!user) return undefined;
  const { items } = yield {
    ...{ path: 'channels', freshSeconds: 15, isIncidental: true },
    query: () => ({ broadcaster_id: asText(user.id) }),
    makeUp: ({ title, game }) => [{ title, game_name: game }],
  };
  return [user, items[0] ?? {}];
}

function* extendedUserInfo(user: User | string): Waiting {
  const target = soughtUser(user);
  const found = target && (yield* lookUp('the user', userAndChannel(target)));
  if (!found) return null;
  const [item, channel] = found;
  const followedAt = yield* attempt(() =>
    twitch('GetFollowedAtAsync', User.fromId(currentRun().store, asText(item.id), asText(item.login))),
  );
  const kind = asText(item.broadcaster_type);
  return EXTENDED_USER_INFO.of({
    ...basicsOf(profileIn(item)),
    Description: asText(item.description),
    ProfileImageUrl: asText(item.profile_image_url),
    UserType: kind,
    IsPartner: kind === 'partner',
    IsAffiliate: kind === 'affiliate',
    IsFollowing: Boolean(followedAt),
    CreatedAt: asTime(item.created_at),
    AccountAge: (currentRun().now() - Date.parse(asText(item.created_at))) / 1000 || 0,
    Game: asText(channel.game_name),
    GameId: asText(channel.game_id),
    ChannelTitle: asText(channel.title),
    Tags: new List(Array.isArray(channel.tags) ? channel.tags.map(asText) : []),
  });
}

function byIdAndLogin(start: string, doc: string, find: (user: User | string) => Waiting): MemberDeclaration[] {
  return [
    waiting(`${start}ByLogin(string? userLogin)`, doc, (login: string | null) => find(login ?? '')),
    waiting(`${start}ById(string? userId)`, doc, (id: string | null) => find(id?.trim() ? userWithId(id) : '')),
  ];
}

const accountInfo = (role: Role): Value => USER_INFO.of(basicsOf(accountOf(role, currentRun().surroundings)));

export const twitchUserMembers = (): MemberDeclaration[] => [
  plain('TwitchUserInfo TwitchGetBroadcaster()', 'The streamer.', () => accountInfo('broadcaster')),
  plain('TwitchUserInfo TwitchGetBot()', "The bot's own account, or else the streamer's.", () => accountInfo('bot')),
  ...byIdAndLogin(
    'TwitchUserInfo TwitchGetUserInfo',
    'A user; null if there is none. Twitch is asked only about a stranger.',
    userInfo,
  ),
  ...byIdAndLogin(
    'TwitchUserInfoEx TwitchGetExtendedUserInfo',
    'A user with their profile and channel, from Twitch; null if there is none.',
    extendedUserInfo,
  ),
  tried('bool TwitchAddVip(string userName)', 'Makes a user a VIP.', (name: string) =>
    twitch('AddVipAsync', userNamed(name)),
  ),
  tried('bool TwitchRemoveVip(string userName)', "Takes a user's VIP badge away.", (name: string) =>
    twitch('RemoveVipAsync', userNamed(name)),
  ),
];
