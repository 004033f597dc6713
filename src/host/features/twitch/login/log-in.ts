// Logging in and out, for the terminal and the studio alike.
import { statsOf, tryFiles } from '../../../base/files/file-system.js';
import { changeWhenFree } from '../../../base/files/held-files.js';
import { installation } from '../../../base/installation.js';
import { type DeviceLoginOptions, logInByCode, LoginFailure } from './device-login.js';
import { loginPath, parseLogin, readLoginText, type SavedLogin, saveLogin } from './login-file.js';
import type { Role } from './scopes.js';

export interface LogInOptions extends DeviceLoginOptions {
  readonly dataFolder: string;
  /** The one that the settings name. */
  readonly channel?: string;
}

function savedLogin(dataFolder: string, role: Role): SavedLogin | undefined {
  const path = loginPath(dataFolder, role);
  return statsOf(path) && parseLogin(readLoginText(path) ?? '');
}

/** `setClientId` is that of the settings. Without any, the user has to register an application. */
export function knownClientId(dataFolder: string, setClientId: string | undefined): string | undefined {
  if (setClientId !== undefined) return setClientId;
  const saved = savedLogin(dataFolder, 'broadcaster') ?? savedLogin(dataFolder, 'bot');
  return saved?.client_id ?? installation().twitchClientId;
}

/** Saves the login, and gives the account's name. */
export async function logIn(options: LogInOptions): Promise<string> {
  const { dataFolder, role, channel } = options;
  const saved = await logInByCode(options);
  if (role === 'bot' && (saved.user_id === savedLogin(dataFolder, 'broadcaster')?.user_id || saved.login === channel)) {
    throw new LoginFailure('account', `${saved.login} is the broadcaster, so nothing was saved.`);
  }
  saveLogin(loginPath(dataFolder, role), saved);
  return saved.login;
}

export function logOut(dataFolder: string, role: Role): void {
  const path = loginPath(dataFolder, role);
  tryFiles(`Cannot delete ${path}`, () => changeWhenFree({ path }));
}
