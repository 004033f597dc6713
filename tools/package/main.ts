// `npm run package`: builds the installer and the archives that need no Node. See docs/install.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { UserError } from '../../src/host/base/user-error.js';
import { readClientId } from '../../src/host/features/twitch/settings.js';
import { ROOT } from './project.js';
import { buildRelease, type Order } from './release.js';
import { TARGETS } from './targets.js';

function asClientId(text: string): string {
  const id = readClientId(text);
  if (!id) throw new InvalidArgumentError('A Client ID is letters and digits.');
  return id;
}

function readOrder(): Order {
  const targetNames = TARGETS.map(({ name }) => name);
  const { only, twitchClientId, out } = new Command('npm run package --')
    .addOption(new Option('--only <target...>', 'build for these systems alone').choices(targetNames))
    .option('--twitch-client-id <id>', 'the Twitch application that users log in with', asClientId)
    .option('--out <folder>', 'where the packages go (default: release)')
    .parse()
    .opts<{ only?: string[]; twitchClientId?: string; out?: string }>();
  return {
    targets: TARGETS.filter(({ name }) => only?.includes(name) ?? true),
    edition: { twitchClientId },
    // npm starts a script in the checkout, wherever it was typed.
    outFolder: out ? resolve(process.env.INIT_CWD ?? '', out) : join(ROOT, 'release'),
  };
}

const order = readOrder();
const workFolder = mkdtempSync(join(tmpdir(), 'tas-package-'));
process.once('exit', () => rmSync(workFolder, { recursive: true, force: true }));
process.once('SIGINT', () => process.exit(130));
try {
  await buildRelease(order, workFolder);
} catch (thrown) {
  if (!(thrown instanceof UserError)) throw thrown;
  console.error(thrown.message);
  process.exitCode = 1;
}
