import type { Clock } from '../../../base/clock.js';
import { messageOf, UserError } from '../../../base/user-error.js';
import { sleep } from '../../../base/waiting.js';
import type { SavedLogin } from './login-file.js';
import {
  type DeviceCode,
  type Grant,
  OAuthRefusal,
  redeemDeviceCode,
  refresh,
  requestDeviceCode,
  validate,
} from './oauth.js';
import { abilitiesOf, type Role, SCOPES } from './scopes.js';

const SHORTEST_INTERVAL_MS = 50;
const SLOW_DOWN_MS = 5_000;

export interface DeviceLoginOptions {
  readonly clientId: string;
  readonly role: Role;
  readonly clock: Clock;
  showCode(address: string, code: string): void;
}

async function waitForGrant(ask: () => Promise<Grant>, code: DeviceCode, clock: Clock): Promise<Grant> {
  const end = clock.now() + code.expires_in * 1000;
  for (let intervalMs = Math.max(code.interval * 1000, SHORTEST_INTERVAL_MS); clock.now() < end;) {
    await sleep(clock, intervalMs);
    try {
      return await ask();
    } catch (thrown) {
      if (!(thrown instanceof OAuthRefusal) || thrown.message === 'authorization_pending') continue;
      if (thrown.message !== 'slow_down') {
        throw new UserError(`The login was declined, or its code ran out (${thrown.message}). Run the command again.`);
      }
      intervalMs += SLOW_DOWN_MS;
    }
  }
  throw new UserError('The code ran out before it was confirmed. Run the command again.');
}

/** An application that is not public can log in, and would fail only four hours later, in the middle of a stream. */
async function provenRenewable(clientId: string, grant: Grant): Promise<Grant> {
  try {
    return await refresh(clientId, grant.refresh_token);
  } catch (thrown) {
    if (!(thrown instanceof OAuthRefusal)) return grant;
    throw new UserError(
      `Twitch would not renew this login (${thrown.message}). Register an application whose Client Type is Public, ` +
        'and put its id in tas.toml: client_id = "…" under [twitch].',
    );
  }
}

function explain(thrown: unknown): never {
  if (!(thrown instanceof OAuthRefusal))
    throw new UserError(`${messageOf(thrown)} Check the connection, and try again.`);
  throw new UserError(
    `Twitch refused the client id (${thrown.message}). Copy it again from https://dev.twitch.tv/console/apps, ` +
      'and put it in tas.toml: client_id = "…" under [twitch].',
  );
}

/** The device-code flow. Whatever goes wrong is a `UserError`. */
export async function logInByCode({ clientId, role, clock, showCode }: DeviceLoginOptions): Promise<SavedLogin> {
  const asked = abilitiesOf(role).map((ability) => SCOPES[ability]);
  const code = await requestDeviceCode(clientId, asked).catch(explain);
  showCode(code.verification_uri, code.user_code);
  const first = await waitForGrant(() => redeemDeviceCode(clientId, asked, code.device_code), code, clock);
  const grant = await provenRenewable(clientId, first);
  const { user_id, login, scopes } = await validate(grant.access_token).catch(explain);
  return { client_id: clientId, user_id, login, scopes: scopes ?? [], ...grant };
}
