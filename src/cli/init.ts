import { join, resolve } from 'node:path';
import { tasCommand } from '../host/base/installation.js';
import { writeStarters } from '../host/bot/starters.js';
import { DEFAULT_SCRIPTS_FOLDER } from './options.js';
import { printLine } from './terminal/print-line.js';

function commandFor(name: string, scripts: string): string {
  if (resolve(scripts) === resolve(DEFAULT_SCRIPTS_FOLDER)) return tasCommand(name);
  return `${tasCommand(name)} --scripts ${/[^\w./\\:-]/.test(scripts) ? `"${scripts}"` : scripts}`;
}

export function initCommand(folder: string, options: { scripts?: string }): number {
  const { scripts = join(folder, DEFAULT_SCRIPTS_FOLDER) } = options;
  writeStarters(scripts, (path, outcome) =>
    printLine(outcome === 'kept' ? `Kept  ${path} (it was there already)` : `Wrote ${path}`),
  );

  printLine('');
  printLine('Next:');
  printLine(`  1. Run \`${commandFor('start', scripts)}\`, and type !dice or :raid ann 20 to try the scripts.`);
  printLine('  2. Add the local file that it names to OBS, as a Browser source.');
  printLine(`  3. Run \`${commandFor('login', scripts)}\` to bring the bot into your channel.`);
  return 0;
}
