// Users, followers, chatters and VIPs.
import { List } from '../../../../stdlib/containers/list.js';
import { MADE_UP_ID_PREFIX } from '../../../core/events/event-user.js';
import { currentRun } from '../../../core/runs/run.js';
import type { Store } from '../../../core/store/store.js';
import { User } from '../../users/user.js';
import { type Target, TARGET, targetOf } from '../api/target.js';
import { allPages, asModerator, type Item, ofChannel, type Steps, TwitchFailure } from '../asking/call.js';
import { defineAction, defineLookUp } from '../asking/define-operation.js';
import { DAY_MS, type MadeUpChannel, timeText } from '../asking/made-up-channel.js';
import { asText, asTime, defineRecord, text, time } from '../asking/records.js';
import { findUser, idOf, requireId, soughtUser } from './find-user.js';

export const NO_MODERATOR = 'the login is not that of the streamer or a moderator';

export const TWITCH_USER = defineRecord('TwitchUser', 'An account, as Twitch describes it.', 'display_name', [
  text('Id', 'id', 'The id, which stays the same after a rename.'),
  text('Login', 'login', 'The name in lower case, as in a twitch.tv address.'),
  text('DisplayName', 'display_name', 'The name that chat shows.'),
  text('Description', 'description', 'What they have written about themselves.'),
  text(
    'AvatarUrl',
    'profile_image_url',
    "The address of the profile's picture, for `Image.LoadAsync` or `ImageOverride`.",
  ),
  text('BroadcasterType', 'broadcaster_type', '"affiliate", "partner" or empty.'),
  time('CreatedAt', 'created_at', 'When the account was made, in UTC.'),
]);

const madeUpPerson = (login: string): Item => ({
  user_id: MADE_UP_ID_PREFIX + login,
  user_login: login,
  user_name: login[0].toUpperCase() + login.slice(1),
});

/** Someone can be on two pages, if the list has changed between them. */
function usersOf(items: readonly Item[], store: Store): List<User> {
  const users = new Map<string, User>();
  for (const { user_id, user_login, user_name } of items) {
    const user = { id: asText(user_id), username: asText(user_login), display_name: asText(user_name) };
    if (user.id !== '') users.set(user.id, User.fromEvent(store, user));
  }
  return new List([...users.values()]);
}

const FOLLOWERS = { path: 'channels/followers', freshSeconds: 60 } as const;
const MADE_UP_FOLLOWERS = 128;

function* newestFollower(): Steps<{ total: number; isHidden: boolean }> {
  const { items, total = items.length } = yield {
    ...FOLLOWERS,
    query: (asker) => ({ ...ofChannel(asker), first: '1' }),
    makeUp: () => [madeUpPerson('juniper')],
    madeUpTotal: MADE_UP_FOLLOWERS,
  };
  return { total, isHidden: total > 0 && items.length === 0 };
}

export const PEOPLE_LOOK_UPS = [
  defineLookUp({
    signature: 'Task<TwitchUser> GetUserAsync(User user)',
    doc: 'An account, with its avatar and its age; null if there is no such user.',
    subject: 'the user',
    take: soughtUser,
    *steps(target) {
      return TWITCH_USER.of(target && (yield* findUser(target)));
    },
  }),
  defineLookUp({
    signature: 'Task<DateTime?> GetFollowedAtAsync(User user)',
    doc: 'Since when someone follows you, in UTC; null if they do not.',
    subject: 'the follow',
    ability: 'follows',
    take: soughtUser,
    *steps(target) {
      const user_id = yield* idOf(target);
      if (!target || !user_id) return null;
      const { items, isForGuest } = yield {
        ...FOLLOWERS,
        query: (asker) => ({ ...ofChannel(asker), user_id }),
        makeUp: (_channel, now) => [{ ...madeUpPerson(target.user), followed_at: timeText(now - 400 * DAY_MS) }],
      };
      // To someone who is no moderator, Twitch shows no followers, and no error either.
      if (items.length === 0 && isForGuest && (yield* newestFollower()).isHidden) throw new TwitchFailure(NO_MODERATOR);
      return asTime((items.find((item) => item.user_id === user_id) ?? items[0])?.followed_at);
    },
  }),
  defineLookUp({
    signature: 'Task<int> GetFollowerCountAsync()',
    doc: 'How many follow you.',
    subject: 'the followers',
    *steps() {
      return (yield* newestFollower()).total;
    },
  }),
  defineLookUp({
    signature: 'Task<List<User>> GetChattersAsync()',
    doc: 'Everyone who has your chat open, bots included. Twitch is slow to notice who comes and goes.',
    subject: 'the chatters',
    ability: 'listing chatters',
    take: () => currentRun().store,
    *steps(store) {
      const makeUp = (): Item[] => ['juniper', 'robin', 'sage'].map(madeUpPerson);
      const refusals = { 403: NO_MODERATOR };
      const call = { path: 'chat/chatters', query: asModerator, freshSeconds: 30, refusals, makeUp } as const;
      return usersOf(yield* allPages(call, 1_000), store);
    },
  }),
  defineLookUp({
    signature: 'Task<List<User>> GetVipsAsync()',
    doc: 'Your VIPs.',
    subject: 'the VIPs',
    ability: 'VIPs',
    take: () => currentRun().store,
    *steps(store) {
      const makeUp = ({ vips }: MadeUpChannel): Item[] => [...vips].map(madeUpPerson);
      const call = { path: 'channels/vips', query: ofChannel, freshSeconds: 30, makeUp } as const;
      return usersOf(yield* allPages(call, 100), store);
    },
  }),
];

function* changeVip(method: 'POST' | 'DELETE', target: Target, refusals: Record<number, string>): Steps {
  const user_id = yield* requireId(target);
  yield {
    ...{ method, path: 'channels/vips', refusals },
    query: (asker) => ({ ...ofChannel(asker), user_id }),
    makeUp: ({ vips }) => void (method === 'POST' ? vips.add(target.user) : vips.delete(target.user)),
  };
}

export const PEOPLE_ACTIONS = [
  defineAction('add_vip', {
    signature: 'Task AddVipAsync(User user)',
    doc: 'Makes a user a VIP.',
    ability: 'VIPs',
    fields: TARGET,
    take: targetOf,
    words: ({ user }) => `make ${user} a VIP`,
    steps: (target) =>
      changeVip('POST', target, {
        409: 'the channel has no free VIP slot',
        422: 'they are a VIP already, or a moderator',
        425: 'the channel has not unlocked VIPs yet',
      }),
  }),
  defineAction('remove_vip', {
    signature: 'Task RemoveVipAsync(User user)',
    doc: "Takes a user's VIP badge away.",
    ability: 'VIPs',
    fields: TARGET,
    take: targetOf,
    words: ({ user }) => `take the VIP badge from ${user}`,
    steps: (target) => changeVip('DELETE', target, { 422: 'they are no VIP' }),
  }),
];
