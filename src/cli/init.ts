import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { printable } from '../diagnostics/printable.js';
import { causeOf, findEntry, statsOf } from '../host/base/files/file-system.js';
import { inPackage } from '../host/base/package-folder.js';
import { STARTER_SETTINGS } from '../host/bot/starter-settings.js';
import { UserError } from '../host/base/user-error.js';
import { DEFAULT_SCRIPTS_FOLDER, type InitOptions } from './options.js';

interface Outcome {
  readonly path: string;
  readonly isWritten: boolean;
}

/** A name in another letter case counts as taken, since the bot would take the two for one. */
function writeNew(folder: string, name: string, content: string | Buffer): Outcome {
  const existing = findEntry(folder, name);
  if (existing) return { path: existing, isWritten: false };
  const path = join(folder, name);
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, content, { flag: 'wx' });
  } catch (thrown) {
    throw new UserError(`Cannot write ${path}: ${causeOf(thrown)}.`);
  }
  return { path, isWritten: true };
}

function* copyNew(from: string, to: string): Generator<Outcome> {
  for (const name of readdirSync(from).sort()) {
    const source = join(from, name);
    if (statsOf(source)?.isDirectory()) yield* copyNew(source, findEntry(to, name) ?? join(to, name));
    else yield writeNew(to, name, readFileSync(source));
  }
}

function commandFor(name: string, scripts: string): string {
  if (resolve(scripts) === resolve(DEFAULT_SCRIPTS_FOLDER)) return `tas ${name}`;
  return `tas ${name} --scripts ${/[^\w./\\:-]/.test(scripts) ? `"${scripts}"` : scripts}`;
}

export function initCommand({ scripts }: InitOptions): number {
  const print = (text: string): void => void process.stdout.write(`${printable(text)}\n`);
  const report = ({ path, isWritten }: Outcome): void =>
    print(isWritten ? `Wrote ${path}` : `Kept  ${path} (it was there already)`);

  for (const outcome of copyNew(inPackage('scripts'), scripts)) report(outcome);
  const settings = writeNew(join(scripts, '..'), 'tas.toml', STARTER_SETTINGS);
  report(settings);

  print('');
  print('Next:');
  print(`  1. Run \`${commandFor('start', scripts)}\`, and type !dice or :raid ann 20 to try the scripts.`);
  print('  2. Add the local file that it names to OBS, as a Browser source.');
  print(`  3. Run \`${commandFor('login', scripts)}\` to bring the bot into your channel.`);
  return 0;
}
