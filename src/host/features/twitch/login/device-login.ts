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

/** What has to be different next time. */
export type LoginFault = 'client id' | 'code' | 'account' | 'network';

/** Its message gives the cause. What to do about it differs between the terminal and the studio. */
export class LoginFailure extends UserError {
  constructor(
    readonly fault: LoginFault,
    message: string,
  ) {
    super(message);
  }
}

export interface DeviceLoginOptions {
  readonly clientId: string;
  readonly role: Role;
  readonly clock: Clock;
  /** Once it aborts, the login ends with its reason. */
  readonly signal?: AbortSignal;
  showCode(address: string, code: string): void;
  /** Told after each question whether the code is confirmed, with the reason if Twitch gave no answer. */
  onWaiting?(outage: string | undefined): void;
}

async function waitForGrant(ask: () => Promise<Grant>, code: DeviceCode, options: DeviceLoginOptions): Promise<Grant> {
  const { clock, signal, onWaiting } = options;
  const end = clock.now() + code.expires_in * 1000;
  for (let intervalMs = Math.max(code.interval * 1000, SHORTEST_INTERVAL_MS); clock.now() < end;) {
    await sleep(clock, intervalMs);
    signal?.throwIfAborted();
    try {
      return await ask();
    } catch (thrown) {
      const isAnswered = thrown instanceof OAuthRefusal;
      if (isAnswered && thrown.message === 'slow_down') intervalMs += SLOW_DOWN_MS;
      else if (isAnswered && thrown.message !== 'authorization_pending') {
        throw new LoginFailure('code', `The login was declined, or its code ran out (${thrown.message}).`);
      }
      onWaiting?.(isAnswered ? undefined : messageOf(thrown));
    }
  }
  throw new LoginFailure('code', 'The code ran out before it was confirmed.');
}

/** An application that is not public can log in, and would fail only four hours later, in the middle of a stream. */
async function provenRenewable(clientId: string, grant: Grant): Promise<Grant> {
  try {
    return await refresh(clientId, grant.refresh_token);
  } catch (thrown) {
    if (!(thrown instanceof OAuthRefusal)) return grant;
    throw new LoginFailure(
      'client id',
      `Twitch would not renew this login (${thrown.message}). Register an application whose Client Type is Public.`,
    );
  }
}

function explain(thrown: unknown): never {
  if (!(thrown instanceof OAuthRefusal)) {
    throw new LoginFailure('network', `${messageOf(thrown)} Check the connection, and try again.`);
  }
  throw new LoginFailure(
    'client id',
    `Twitch refused the client id (${thrown.message}). Copy it again from https://dev.twitch.tv/console/apps.`,
  );
}

/** The device-code flow. Whatever goes wrong is a `LoginFailure`. */
export async function logInByCode(options: DeviceLoginOptions): Promise<SavedLogin> {
  const { clientId, role, signal, showCode } = options;
  const asked = abilitiesOf(role).map((ability) => SCOPES[ability]);
  const code = await requestDeviceCode(clientId, asked).catch(explain);
  showCode(code.verification_uri, code.user_code);
  const first = await waitForGrant(() => redeemDeviceCode(clientId, asked, code.device_code), code, options);
  const grant = await provenRenewable(clientId, first);
  const { user_id, login, scopes } = await validate(grant.access_token).catch(explain);
  signal?.throwIfAborted();
  return { client_id: clientId, user_id, login, scopes: scopes ?? [], ...grant };
}
