import { createInterface } from 'node:readline';
import { systemClock } from '../host/base/clock.js';
import { UserError } from '../host/base/user-error.js';
import { loadSettings } from '../host/bot/load-settings.js';
import { requireScriptsFolder } from '../host/core/folder/require-folder.js';
import { standInPort } from '../host/features/twitch/login/addresses.js';
import { LoginFailure } from '../host/features/twitch/login/device-login.js';
import { knownClientId, logIn } from '../host/features/twitch/login/log-in.js';
import { loginPath } from '../host/features/twitch/login/login-file.js';
import { loginCommandFor } from '../host/features/twitch/login/remedies.js';
import { readClientId, TWITCH_SETTINGS } from '../host/features/twitch/settings.js';
import { dataFolderOf, type FolderOptions } from './options.js';
import { printLine } from './terminal/print-line.js';

const CLIENT_ID_GUIDE = `Twitch wants every bot registered as an application. It is free, and you do it once:

  1. Open https://dev.twitch.tv/console/apps and press Register Your Application.
     Your account needs a verified email address and two-factor authentication.
  2. Name: any that is not taken.   OAuth Redirect URL: http://localhost
     Category: Chat Bot.            Client Type: Public
  3. Press Create, then Manage, and copy the Client ID. It is no secret.
`;

async function askForClientId(): Promise<string> {
  process.stdout.write(`${CLIENT_ID_GUIDE}\nClient ID: `);
  const input = createInterface({ input: process.stdin });
  try {
    for await (const line of input) {
      const clientId = readClientId(line);
      if (clientId) return clientId;
      process.stdout.write('A Client ID has only letters and digits. Client ID: ');
    }
  } finally {
    input.close();
  }
  throw new UserError('\nNo Client ID was given. Type it here, or put it in tas.toml: client_id = "…" under [twitch].');
}

function addRemedy(thrown: unknown): never {
  if (!(thrown instanceof LoginFailure) || thrown.fault === 'network') throw thrown;
  const remedies = {
    'client id': 'Put the id in tas.toml: client_id = "…" under [twitch].',
    code: 'Run the command again.',
    account: `Run ${loginCommandFor('bot')} again, and open its address in a private window.`,
  };
  throw new UserError(`${thrown.message} ${remedies[thrown.fault]}`);
}

export async function loginCommand(options: FolderOptions & { bot?: boolean }): Promise<number> {
  // In the wrong folder, the login would be saved where no bot looks for it.
  if (options.data === undefined) requireScriptsFolder(options.scripts);
  standInPort();
  const role = options.bot ? 'bot' : 'broadcaster';
  const dataFolder = dataFolderOf(options);
  const { channel, clientId: setClientId } = TWITCH_SETTINGS.of(loadSettings(options.scripts));
  const clientId = knownClientId(dataFolder, setClientId) ?? (await askForClientId());

  function showCode(address: string, code: string): void {
    const account = options.bot ? "the bot's account (a private window helps)" : 'the account that you stream on';
    printLine(`Open ${address}`);
    printLine(`Log in there with ${account}, and confirm the code ${code}.`);
    printLine('Keep both off your stream. Waiting…');
  }
  const name = await logIn({ clientId, role, dataFolder, channel, clock: systemClock, showCode }).catch(addRemedy);
  printLine(`Logged in as ${name}. A bot that is running picks this up by itself.`);
  printLine(`${loginPath(dataFolder, role)} now works like a password: never share it.`);
  if (options.bot) printLine(`Type /mod ${name} in your chat, so that Twitch lets it talk faster.`);
  else if (channel && channel !== name) {
    printLine(`tas.toml names the channel ${channel}. Its channel points arrive only with the login of ${channel}.`);
  }
  return 0;
}
