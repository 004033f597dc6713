// The login server, for public clients: a refresh token works once.
import { loginPath, saveLogin } from '../../../src/host/features/twitch/login/login-file.js';
import { abilitiesOf, SCOPES } from '../../../src/host/features/twitch/login/scopes.js';

export const CLIENT_ID = 'app123';
/** Every token starts so, which lets a test look for leaks. */
export const SECRET_PREFIX = 'sekret';
/** What `tas login` asked for in the first release. */
export const FIRST_SCOPES = [
  ...['chat:read', 'chat:edit', 'user:manage:whispers', 'channel:read:redemptions', 'moderator:read:followers'],
  ...['announcements', 'shoutouts', 'banned_users', 'chat_messages'].map((what) => `moderator:manage:${what}`),
];

/** The channel `home` is room 1. */
export const idOf = (login) => (login === 'home' ? '1' : `id-${login}`);
export const refusal = (status, message) => ({ status, body: { status, message } });

export class FakeAuth {
  /** Token -> { login, user_id, scopes }. */
  accessTokens = new Map();
  refreshTokens = new Map();
  lifeSeconds = 14_400;
  isPublicClient = true;
  /** The device code in waiting, with its `scopes`. Set its `login` to confirm it, or `isDeclined`. */
  device;
  #count = 0;

  /** Leaves a login in a data folder, as `tas login` would. */
  logIn(dataFolder, role, login, { without = [], only = undefined } = {}) {
    const scopes = abilitiesOf(role)
      .filter((ability) => !without.includes(ability))
      .map((ability) => SCOPES[ability])
      .filter((scope) => only?.includes(scope) ?? true);
    const account = { login, user_id: idOf(login), scopes };
    const { access_token, refresh_token } = this.#grant(account).body;
    saveLogin(loginPath(dataFolder, role), { client_id: CLIENT_ID, ...account, access_token, refresh_token });
  }

  expireTokens() {
    this.accessTokens.clear();
  }

  revoke(login) {
    for (const tokens of [this.accessTokens, this.refreshTokens]) {
      for (const [token, account] of tokens) if (account.login === login) tokens.delete(token);
    }
  }

  answer({ path, headers, body }) {
    if (path === '/auth/validate') return this.#validate(headers.authorization?.replace('OAuth ', ''));
    const form = Object.fromEntries(new URLSearchParams(body));
    if (form.client_id !== CLIENT_ID) return refusal(400, 'invalid client');
    if (path === '/auth/device') return this.#startDevice(form);
    return form.grant_type === 'refresh_token' ? this.#refresh(form) : this.#redeem(form);
  }

  #newSecret() {
    return `${SECRET_PREFIX}${++this.#count}token`;
  }

  #grant(account) {
    const [access_token, refresh_token] = [this.#newSecret(), this.#newSecret()];
    this.accessTokens.set(access_token, account);
    this.refreshTokens.set(refresh_token, account);
    return { status: 200, body: { access_token, refresh_token, expires_in: this.lifeSeconds, scope: account.scopes } };
  }

  #validate(token) {
    const account = this.accessTokens.get(token);
    if (!account) return refusal(401, 'invalid access token');
    return { status: 200, body: { client_id: CLIENT_ID, expires_in: this.lifeSeconds, ...account } };
  }

  #refresh({ refresh_token, client_secret }) {
    if (!this.isPublicClient) return refusal(400, 'missing client secret');
    if (client_secret !== undefined) return refusal(403, 'invalid client secret');
    const account = this.refreshTokens.get(refresh_token);
    this.refreshTokens.delete(refresh_token);
    return account ? this.#grant(account) : refusal(400, 'Invalid refresh token');
  }

  #startDevice({ scopes }) {
    this.device = { code: this.#newSecret(), scopes: scopes.split(' ') };
    const shown = { user_code: 'ABCDEFGH', verification_uri: 'http://127.0.0.1/activate' };
    return { status: 200, body: { device_code: this.device.code, expires_in: 1_800, interval: 0.05, ...shown } };
  }

  #redeem({ device_code, grant_type }) {
    const { code, login, scopes, isDeclined } = this.device ?? {};
    const isKnown = device_code === code && grant_type === 'urn:ietf:params:oauth:grant-type:device_code';
    if (!isKnown || isDeclined) return refusal(400, 'invalid device code');
    if (!login) return refusal(400, 'authorization_pending');
    this.device = undefined;
    return this.#grant({ login, user_id: idOf(login), scopes });
  }
}
