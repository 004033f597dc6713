import { createInterface } from 'node:readline';
import { systemClock } from '../host/base/clock.js';
import { statsOf } from '../host/base/files/file-system.js';
import { tasCommand } from '../host/base/installation.js';
import { UserError } from '../host/base/user-error.js';
import { loadSettings } from '../host/bot/load-settings.js';
import { requireScriptsFolder } from '../host/core/folder/require-folder.js';
import { standInPort } from '../host/features/twitch/login/addresses.js';
import { logInByCode } from '../host/features/twitch/login/device-login.js';
import {
  loginPath,
  parseLogin,
  readLoginText,
  type SavedLogin,
  saveLogin,
} from '../host/features/twitch/login/login-file.js';
import type { Role } from '../host/features/twitch/login/scopes.js';
import { TWITCH_SETTINGS } from '../host/features/twitch/settings.js';
import { dataFolderOf, type FolderOptions } from './options.js';
import { printLine } from './terminal/print-line.js';

const CLIENT_ID_GUIDE = `Twitch wants every bot registered as an application. It is free, and you do it once:

  1. Open https://dev.twitch.tv/console/apps and press Register Your Application.
     Your account needs a verified email address and two-factor authentication.
  2. Name: any that is not taken.   OAuth Redirect URL: http://localhost
     Category: Chat Bot.            Client Type: Public
  3. Press Create, then Manage, and copy the Client ID. It is no secret.
`;

function savedLogin(dataFolder: string, role: Role): SavedLogin | undefined {
  const path = loginPath(dataFolder, role);
  return statsOf(path) && parseLogin(readLoginText(path) ?? '');
}

async function askForClientId(): Promise<string> {
  process.stdout.write(`${CLIENT_ID_GUIDE}\nClient ID: `);
  const input = createInterface({ input: process.stdin });
  try {
    for await (const line of input) {
      const clientId = TWITCH_SETTINGS.fields.clientId.read(line.trim().replace(/^["']|["']$/g, ''));
      if (typeof clientId === 'string') return clientId;
      process.stdout.write('A Client ID has only letters and digits. Client ID: ');
    }
  } finally {
    input.close();
  }
  throw new UserError('\nNo Client ID was given. Type it here, or put it in tas.toml: client_id = "…" under [twitch].');
}

export async function loginCommand(options: FolderOptions & { bot?: boolean }): Promise<number> {
  // In the wrong folder, the login would be saved where no bot looks for it.
  if (options.data === undefined) requireScriptsFolder(options.scripts);
  standInPort();
  const role = options.bot ? 'bot' : 'broadcaster';
  const dataFolder = dataFolderOf(options);
  const { channel, clientId: setClientId } = TWITCH_SETTINGS.of(loadSettings(options.scripts));
  const broadcaster = savedLogin(dataFolder, 'broadcaster');
  const clientId = setClientId ?? (broadcaster ?? savedLogin(dataFolder, 'bot'))?.client_id ?? (await askForClientId());

  function showCode(address: string, code: string): void {
    const account = options.bot ? "the bot's account (a private window helps)" : 'the account that you stream on';
    printLine(`Open ${address}`);
    printLine(`Log in there with ${account}, and confirm the code ${code}.`);
    printLine('Keep both off your stream. Waiting…');
  }
  const saved = await logInByCode({ clientId, role, clock: systemClock, showCode });
  if (options.bot && (saved.user_id === broadcaster?.user_id || saved.login === channel)) {
    throw new UserError(
      `${saved.login} is the broadcaster, so nothing was saved. Run \`${tasCommand('login --bot')}\` again, and open its address in a private window.`,
    );
  }

  const path = loginPath(dataFolder, role);
  saveLogin(path, saved);
  printLine(`Logged in as ${saved.login}. A bot that is running picks this up by itself.`);
  printLine(`${path} now works like a password: never share it.`);
  if (options.bot) printLine(`Type /mod ${saved.login} in your chat, so that Twitch lets it talk faster.`);
  else if (channel && channel !== saved.login) {
    printLine(`tas.toml names the channel ${channel}. Its channel points arrive only with the login of ${channel}.`);
  }
  return 0;
}
