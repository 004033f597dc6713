// The part of the API that scripts await: a channel with state, which refuses what Twitch's reference says it does.
import { idOf, refusal } from './auth.js';

const REWARDS = 'channel_points/custom_rewards';
const found = (data, more = {}) => ({ status: 200, body: { data, ...more } });
const DONE = { status: 204 };
const person = (login) => ({ user_id: idOf(login), user_login: login, user_name: login.toUpperCase() });
const loginOf = (id) => (id === '1' ? 'home' : id?.replace(/^id-/, ''));

/** Each route's scope. Those of `channel:` work only for the token's own channel. */
export const CHANNEL_SCOPES = {
  'PATCH channels': 'channel:manage:broadcast',
  'POST streams/markers': 'channel:manage:broadcast',
  'POST clips': 'clips:edit',
  'GET chat/chatters': 'moderator:read:chatters',
  'PATCH chat/settings': 'moderator:manage:chat_settings',
  [`GET ${REWARDS}`]: 'channel:read:redemptions',
  [`POST ${REWARDS}`]: 'channel:manage:redemptions',
  [`PATCH ${REWARDS}`]: 'channel:manage:redemptions',
  [`PATCH ${REWARDS}/redemptions`]: 'channel:manage:redemptions',
  'GET channels/ads': 'channel:read:ads',
  'POST channels/commercial': 'channel:edit:commercial',
  'POST channels/ads/schedule/snooze': 'channel:manage:ads',
  'POST raids': 'channel:manage:raids',
  'DELETE raids': 'channel:manage:raids',
  ...Object.fromEntries(['GET', 'POST', 'DELETE'].map((verb) => [`${verb} channels/vips`, 'channel:manage:vips'])),
  ...Object.fromEntries(
    ['polls', 'predictions'].flatMap((path) => {
      return ['GET', 'POST', 'PATCH'].map((verb) => [`${verb} ${path}`, `channel:manage:${path}`]);
    }),
  ),
};

function paged(items, { first = 20, after = 0 }, largest) {
  if (Number(first) > largest) return refusal(400, 'first is too large');
  const end = Number(after) + Number(first);
  const pagination = end < items.length ? { cursor: String(end) } : {};
  return found(items.slice(Number(after), end), { pagination, total: items.length });
}

export class FakeChannel {
  title = 'Blitz';
  game = 'Chess';
  games = ['Chess', 'Celeste', 'Just Chatting'];
  isLive = false;
  isAffiliate = true;
  unknownLogins = new Set(['nobody']);
  followers = ['ann'];
  chatters = ['ann', 'bo'];
  vips = ['vi'];
  /** `isOurs` marks those that the bot's client id made. */
  rewards = [
    { id: 'r1', title: 'Hydrate', cost: 50, prompt: 'Drink', is_paused: false, is_enabled: true, isOurs: true },
    { id: 'r2', title: 'By hand', cost: 9, prompt: '', is_paused: true, is_enabled: false },
  ];
  /** Redemption id -> status. */
  redemptions = new Map([['d1', 'UNFULFILLED']]);
  /** The newest first. */
  polls = [];
  predictions = [];
  ads = { next_ad_at: 1_767_639_600, last_ad_at: 0, duration: 90, snooze_count: 1, snooze_refresh_at: 0 };
  hasJustRunAd = false;
  isRaiding = false;
  /** How often a new clip is asked for in vain. */
  clipMisses = 0;

  /** Undefined for a route that is not its own. */
  answer(route, request) {
    const { account, isStaff, query, body } = request;
    const act = this.#routes[route];
    if (!act) return undefined;
    const scope = CHANNEL_SCOPES[route];
    if (scope && !account.scopes.includes(scope)) return refusal(401, `Missing scope: ${scope}`);
    const owner = query.broadcaster_id ?? query.from_broadcaster_id ?? body?.broadcaster_id ?? body?.user_id;
    if (scope && owner !== '1') return refusal(400, 'Missing required parameter "broadcaster_id"');
    if (scope?.startsWith('channel:') && owner !== account.user_id) return refusal(401, 'Wrong user');
    if (scope?.startsWith('moderator:') && query.moderator_id !== account.user_id) return refusal(401, 'Wrong user');
    if (scope?.startsWith('moderator:') && !isStaff) return refusal(403, 'The user is not a moderator.');
    if (!this.isAffiliate && /channel_points|polls|predictions/.test(route)) return refusal(403, 'not an affiliate');
    return act(request);
  }

  #routes = {
    'GET users': ({ query: { id, login = loginOf(id) } }) => {
      if (login.startsWith('_')) return refusal(400, 'Invalid login names, emails or IDs in request');
      const user = { id: idOf(login), login, display_name: login.toUpperCase(), description: 'Hi', type: '' };
      const profile = {
        profile_image_url: `https://static-cdn.jtvnw.net/${login}.png`,
        created_at: '2016-12-14T20:32:28Z',
      };
      return found(this.unknownLogins.has(login) ? [] : [{ ...user, ...profile, broadcaster_type: 'affiliate' }]);
    },
    'GET streams': ({ query: { user_id } }) => {
      const stream = { id: '9', ...person(loginOf(user_id)), ...this.#topicOf(user_id), type: 'live' };
      const isLive = user_id === '1' ? this.isLive : user_id === idOf('bo');
      return found(isLive ? [{ ...stream, viewer_count: 12, started_at: '2026-01-05T18:30:00Z' }] : []);
    },
    'GET channels': ({ query: { broadcaster_id } }) => {
      const login = loginOf(broadcaster_id);
      const names = { broadcaster_id, broadcaster_login: login, broadcaster_name: login.toUpperCase() };
      return found(this.unknownLogins.has(login) ? [] : [{ ...names, ...this.#topicOf(broadcaster_id) }]);
    },
    'PATCH channels': ({ body: { title = this.title, game_id } }) => {
      if (title === '') return refusal(400, 'The title may not be empty');
      Object.assign(this, { title, game: this.games[game_id] ?? this.game });
      return DONE;
    },
    'GET games': ({ query }) => found(this.#games((name) => name === query.name)),
    'GET search/categories': ({ query }) => found(this.#games((name) => name.toLowerCase().includes(query.query))),
    'GET channels/followers': ({ query, account, isStaff }) => {
      const shown = this.followers
        .map((login) => ({ ...person(login), followed_at: '2022-05-24T22:22:08Z' }))
        .filter(({ user_id }) => isStaff && (query.user_id ?? user_id) === user_id);
      const data = account.scopes.includes('moderator:read:followers') ? shown.slice(0, query.first ?? 20) : [];
      return found(data, { total: this.followers.length, pagination: {} });
    },
    'GET chat/chatters': ({ query }) => paged(this.chatters.map(person), query, 1_000),
    'PATCH chat/settings': ({ body }) => found([body]),
    'GET channels/vips': ({ query }) => paged(this.vips.map(person), query, 100),
    'POST channels/vips': ({ query: { user_id } }) => {
      if (this.vips.includes(loginOf(user_id))) return refusal(422, 'The user is already a VIP');
      this.vips.push(loginOf(user_id));
      return DONE;
    },
    'DELETE channels/vips': ({ query: { user_id } }) => {
      if (!this.vips.includes(loginOf(user_id))) return refusal(422, 'The user is not a VIP');
      this.vips = this.vips.filter((login) => login !== loginOf(user_id));
      return DONE;
    },
    'POST clips': () => {
      const clip = { id: 'Slug', edit_url: 'http://127.0.0.1/Slug/edit' };
      return this.isLive ? { ...found([clip]), status: 202 } : refusal(404, 'Clipping is not possible');
    },
    'GET clips': ({ query: { id } }) =>
      found(this.clipMisses-- > 0 ? [] : [{ id, url: `http://127.0.0.1/${id}`, title: this.title }]),
    'POST streams/markers': ({ body: { description } }) =>
      this.isLive ? found([{ id: 'm1', description, position_seconds: 244 }]) : refusal(404, 'Not Found'),
    'POST raids': () => {
      if (this.isRaiding) return refusal(409, 'Conflict');
      this.isRaiding = true;
      return found([{ created_at: '2026-01-05T19:00:00Z', is_mature: false }]);
    },
    'DELETE raids': () => {
      if (!this.isRaiding) return refusal(404, 'Not Found');
      this.isRaiding = false;
      return DONE;
    },
    'GET channels/ads': () => found([this.ads]),
    'POST channels/commercial': ({ body: { length } }) => {
      if (!this.isLive) return refusal(400, 'To start a commercial, the broadcaster must be streaming live.');
      if (this.hasJustRunAd) return refusal(429, 'Too Many Requests');
      this.hasJustRunAd = true;
      return found([{ length, message: '', retry_after: 480 }]);
    },
    'POST channels/ads/schedule/snooze': () => {
      if (this.ads.snooze_count === 0) return refusal(429, 'Too Many Requests');
      this.ads = { ...this.ads, snooze_count: this.ads.snooze_count - 1, next_ad_at: this.ads.next_ad_at + 300 };
      return found([this.ads]);
    },
    [`GET ${REWARDS}`]: () => found(this.rewards),
    [`POST ${REWARDS}`]: ({ body }) => {
      const isTaken = this.rewards.some(({ title }) => title === body.title);
      if (isTaken) return refusal(400, 'CREATE_CUSTOM_REWARD_DUPLICATE_REWARD');
      this.rewards.push({ id: `r${this.rewards.length + 1}`, is_paused: false, isOurs: true, ...body });
      return found([this.rewards.at(-1)]);
    },
    [`PATCH ${REWARDS}`]: ({ query, body }) =>
      this.#ownReward(query.id, (reward) => found([Object.assign(reward, body)])),
    [`PATCH ${REWARDS}/redemptions`]: ({ query: { id, reward_id }, body: { status } }) =>
      this.#ownReward(reward_id, () => {
        if (this.redemptions.get(id) !== 'UNFULFILLED') return refusal(404, 'Not Found');
        this.redemptions.set(id, status);
        return found([{ id, status }]);
      }),
    ...this.#voteRoutes('polls', 'choices', { votes: 3 }),
    ...this.#voteRoutes('predictions', 'outcomes', { users: 2, channel_points: 700 }),
  };

  #topicOf(id) {
    return id === '1' ? { title: this.title, game_name: this.game } : { title: 'Any%', game_name: 'Celeste' };
  }

  #games(matches) {
    return this.games.map((name, id) => ({ id: String(id), name })).filter(({ name }) => matches(name));
  }

  #ownReward(id, act) {
    const reward = this.rewards.find((one) => one.id === id);
    if (!reward) return refusal(404, 'Not Found');
    return reward.isOurs ? act(reward) : refusal(403, 'The ID in the Client-Id header must match');
  }

  #voteRoutes(path, key, tally) {
    const isOpen = (vote) => ['ACTIVE', 'LOCKED'].includes(vote?.status);
    return {
      [`GET ${path}`]: ({ query }) => paged(this[path], query, 20),
      [`POST ${path}`]: ({ body }) => {
        if (isOpen(this[path][0])) return refusal(400, 'One is already running');
        const options = body[key].map(({ title }, index) => ({ id: `o${index}`, title, ...tally }));
        this[path].unshift({ ...body, id: `v${this[path].length}`, status: 'ACTIVE', [key]: options });
        return found([this[path][0]]);
      },
      [`PATCH ${path}`]: ({ body }) => {
        const vote = this[path].find(({ id }) => id === body.id);
        return isOpen(vote) ? found([Object.assign(vote, body)]) : refusal(400, 'It must be active');
      },
    };
  }
}
