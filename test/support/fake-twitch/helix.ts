// The API: it checks tokens, scopes and ranks, and notes what it was asked to do.
import { CLIENT_ID, refusal } from './auth.js';
import { FakeChannel } from './channel.js';

const SCOPE_OF = {
  'POST whispers': 'user:manage:whispers',
  'POST chat/announcements': 'moderator:manage:announcements',
  'POST chat/shoutouts': 'moderator:manage:shoutouts',
  'POST moderation/bans': 'moderator:manage:banned_users',
  'DELETE moderation/bans': 'moderator:manage:banned_users',
  'DELETE moderation/chat': 'moderator:manage:chat_messages',
};

export class FakeHelix {
  /** Each action that took effect, as [route, query, body]. */
  done = [];
  channel = new FakeChannel();
  /** What `GET streams` lists, if not what the channel has. */
  streams;

  constructor(
    readonly auth,
    readonly eventSub,
    readonly moderators,
  ) {}

  answer(request) {
    const reset = Math.ceil(Date.now() / 1000);
    const headers = { 'ratelimit-limit': 800, 'ratelimit-remaining': 799, 'ratelimit-reset': reset };
    return { headers, ...this.#act(request) };
  }

  #act({ method, path, headers, query, body: text }) {
    const account = this.auth.accessTokens.get(headers.authorization?.replace('Bearer ', ''));
    if (!account || headers['client-id'] !== CLIENT_ID) return refusal(401, 'Invalid OAuth token');
    const route = `${method} ${path.replace(/^\/(mock\/)?/, '')}`;
    const body = text ? JSON.parse(text) : undefined;
    const isStaff = account.login === 'home' || this.moderators.has(account.login);
    if (route === 'POST eventsub/subscriptions') return this.eventSub.subscribe(body, account, isStaff);
    if (route === 'GET streams' && this.streams) return { status: 200, body: { data: this.streams } };
    if (!SCOPE_OF[route]) {
      const answer = this.channel.answer(route, { account, isStaff, query, body }) ?? refusal(404, 'Not Found');
      if (method !== 'GET' && answer.status < 300) this.done.push([route, query, body]);
      return answer;
    }
    if (!account.scopes.includes(SCOPE_OF[route])) return refusal(401, `Missing scope: ${SCOPE_OF[route]}`);
    if ((query.moderator_id ?? query.from_user_id) !== account.user_id) return refusal(401, 'Wrong user');
    if (query.moderator_id && !isStaff) return refusal(403, 'The user is not a moderator.');
    this.done.push([route, query, body]);
    return { status: 204 };
  }
}
