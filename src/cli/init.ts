import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findEntry, isFolder, tryFiles } from '../host/base/files/file-system.js';
import { inPackage } from '../host/base/package-folder.js';
import { STARTER_SETTINGS } from '../host/bot/starter-settings.js';
import { DEFAULT_SCRIPTS_FOLDER } from './options.js';
import { printLine } from './terminal/print-line.js';

/** A name in another letter case counts as taken, since the bot would take the two for one. */
function writeNew(folder: string, name: string, content: string | Buffer): void {
  const existing = findEntry(folder, name);
  if (existing) return printLine(`Kept  ${existing} (it was there already)`);
  const path = join(folder, name);
  tryFiles(`Cannot write ${path}`, () => {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, content, { flag: 'wx' });
  });
  printLine(`Wrote ${path}`);
}

function copyNew(from: string, to: string): void {
  for (const name of readdirSync(from).sort()) {
    const source = join(from, name);
    if (isFolder(source)) copyNew(source, findEntry(to, name) ?? join(to, name));
    else writeNew(to, name, readFileSync(source));
  }
}

function commandFor(name: string, scripts: string): string {
  if (resolve(scripts) === resolve(DEFAULT_SCRIPTS_FOLDER)) return `tas ${name}`;
  return `tas ${name} --scripts ${/[^\w./\\:-]/.test(scripts) ? `"${scripts}"` : scripts}`;
}

export function initCommand(folder: string, options: { scripts?: string }): number {
  const { scripts = join(folder, DEFAULT_SCRIPTS_FOLDER) } = options;
  copyNew(inPackage('scripts'), scripts);
  writeNew(join(scripts, '..'), 'tas.toml', STARTER_SETTINGS);

  printLine('');
  printLine('Next:');
  printLine(`  1. Run \`${commandFor('start', scripts)}\`, and type !dice or :raid ann 20 to try the scripts.`);
  printLine('  2. Add the local file that it names to OBS, as a Browser source.');
  printLine(`  3. Run \`${commandFor('login', scripts)}\` to bring the bot into your channel.`);
  return 0;
}
