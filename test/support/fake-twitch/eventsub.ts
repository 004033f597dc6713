// EventSub over a websocket. As on Twitch, subscriptions end with their socket, and nothing missed is sent later.
import { randomUUID } from 'node:crypto';
import { refusal } from './auth.js';

export const FOLLOW = 'channel.follow';
export const REDEMPTION = 'channel.channel_points_custom_reward_redemption.add';

const POINTS = ['channel:read:redemptions', 'channel:manage:redemptions'];
const phases = (prefix, names, version, scopes) => names.map((name) => [`${prefix}.${name}`, { version, scopes }]);

/** By type, as in Twitch's reference. Any one of the scopes will do; with none, any user may subscribe. */
export const KNOWN_TOPICS = new Map([
  [FOLLOW, { version: '2', scopes: ['moderator:read:followers'] }],
  [REDEMPTION, { version: '1', scopes: POINTS }],
  ['channel.channel_points_automatic_reward_redemption.add', { version: '2', scopes: POINTS }],
  ['channel.bits.use', { version: '1', scopes: ['bits:read'] }],
  ['channel.update', { version: '2', scopes: [] }],
  ['channel.ad_break.begin', { version: '1', scopes: ['channel:read:ads'] }],
  ...phases('stream', ['online', 'offline'], '1', []),
  ...phases('channel.poll', ['begin', 'progress', 'end'], '1', ['channel:read:polls', 'channel:manage:polls']),
  ...phases('channel.prediction', ['begin', 'progress', 'lock', 'end'], '1', [
    'channel:read:predictions',
    'channel:manage:predictions',
  ]),
  ...phases('channel.hype_train', ['begin', 'progress', 'end'], '2', ['channel:read:hype_train']),
]);

const userFields = (name) => ({ user_id: `id-${name}`, user_login: name.toLowerCase(), user_name: name });

function frameOf(message_type, payload, more = {}) {
  const metadata = { message_id: randomUUID(), message_type, message_timestamp: new Date().toISOString(), ...more };
  return JSON.stringify({ metadata, payload });
}

export class FakeEventSub {
  /** Id -> { socket, subscriptions by type }. */
  sessions = new Map();
  sockets = new Set();
  socketsSoFar = 0;
  keepaliveSeconds = 10;
  sendsKeepalives = true;
  sendsWelcome = true;
  /** Types that get a 403 whatever the login. */
  forbidden = new Set();
  port;

  /** The types that are subscribed to now. */
  get topics() {
    return [...this.sessions.values()].flatMap(({ subscriptions }) => [...subscriptions.keys()]).sort();
  }

  accept(socket, url) {
    const [, movedId] = /session=(.+)/.exec(url) ?? [];
    const id = movedId ?? randomUUID();
    this.sessions.set(id, { subscriptions: new Map(), ...this.sessions.get(id), socket });
    this.sockets.add(socket);
    this.socketsSoFar++;
    const keepAlive = () => this.sendsKeepalives && socket.send(frameOf('session_keepalive', {}));
    const timer = setInterval(keepAlive, this.keepaliveSeconds * 500);
    socket.on('close', () => {
      clearInterval(timer);
      this.sockets.delete(socket);
      if (this.sessions.get(id)?.socket === socket) this.sessions.delete(id);
    });
    const session = { id, keepalive_timeout_seconds: this.keepaliveSeconds };
    if (this.sendsWelcome) socket.send(frameOf('session_welcome', { session }));
  }

  subscribe(body, account, isStaff) {
    const { version, scopes } = KNOWN_TOPICS.get(body.type) ?? {};
    if (version !== body.version) return refusal(400, 'invalid subscription type and version');
    const { broadcaster_user_id, moderator_user_id } = body.condition;
    const owner = body.type === FOLLOW ? moderator_user_id : broadcaster_user_id;
    const isAllowed = isStaff && owner === account.user_id && scopes.some((scope) => account.scopes.includes(scope));
    if (this.forbidden.has(body.type) || (scopes.length > 0 && !isAllowed)) {
      return refusal(403, 'subscription missing proper authorization');
    }
    const subscriptions = this.sessions.get(body.transport.session_id)?.subscriptions;
    if (!subscriptions) return refusal(400, 'websocket transport session does not exist');
    if (subscriptions.has(body.type)) return refusal(409, 'subscription already exists');
    subscriptions.set(body.type, { ...body, id: randomUUID(), status: 'enabled' });
    return { status: 202, body: { data: [subscriptions.get(body.type)] } };
  }

  /** Tells whether anyone was subscribed. `metadata` can repeat a `message_id`, or set the time. */
  notify(type, event, metadata = {}) {
    const subscribers = [...this.sessions.values()].filter(({ subscriptions }) => subscriptions.has(type));
    for (const { socket, subscriptions } of subscribers) {
      const payload = { subscription: subscriptions.get(type), event };
      socket.send(frameOf('notification', payload, { subscription_type: type, ...metadata }));
    }
    return subscribers.length > 0;
  }

  follow(name, fields = {}, metadata = {}) {
    return this.notify(FOLLOW, { ...userFields(name), followed_at: new Date().toISOString(), ...fields }, metadata);
  }

  redeem(name, title, fields = {}, metadata = {}) {
    const event = { id: randomUUID(), ...userFields(name), user_input: '', reward: { title, cost: 50 }, ...fields };
    return this.notify(REDEMPTION, event, metadata);
  }

  revoke(type, status = 'authorization_revoked') {
    for (const { socket, subscriptions } of this.sessions.values()) {
      const subscription = { ...subscriptions.get(type), status };
      if (subscriptions.delete(type)) socket.send(frameOf('revocation', { subscription }, { subscription_type: type }));
    }
  }

  askToMove(address = undefined) {
    for (const [id, { socket }] of this.sessions) {
      const reconnect_url = address ?? `ws://127.0.0.1:${this.port}/ws?session=${id}`;
      socket.send(frameOf('session_reconnect', { session: { id, reconnect_url } }));
    }
  }

  sendRaw(text) {
    for (const socket of this.sockets) socket.send(text);
  }
}
