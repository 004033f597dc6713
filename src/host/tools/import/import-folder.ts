import { mkdirSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Problem } from '../../../diagnostics/problem.js';
import { describeGuess, guessFor } from '../../base/files/decode-text.js';
import { isFolder, statsOf, tryFiles } from '../../base/files/file-system.js';
import { UserError } from '../../base/user-error.js';
import { openStore } from '../../core/store/store.js';
import { checkPaths } from '../checking/check-paths.js';
import { Destination, type ImportItem } from './destination.js';
import { importData } from './import-data.js';
import { importAlerts, importCommands } from './import-scripts.js';
import { importSounds } from './import-sounds.js';
import { importUsers } from './import-users.js';
import { findPath, readBytes } from './source-folder.js';

const IMPORTERS: Readonly<Record<string, (path: string, to: Destination, source: string) => void>> = {
  'Config/ScriptedCommandsConfig.json': importCommands,
  'Config/ScriptedNotificationConfig.json': importAlerts,
  'Config/SoundEffects.json': importSounds,
  'Data/PersistentData.json': importData,
  'Config/data.sqlite': importUsers,
};

export interface ImportReport {
  readonly items: readonly ImportItem[];
  /** Why imported scripts do not compile. */
  readonly errors: readonly Problem[];
}

/** Without links, as far as the path exists. */
function realPathOf(path: string): string {
  if (statsOf(path) || dirname(path) === path) return realpathSync.native(path);
  return join(realPathOf(dirname(path)), basename(path));
}

/** On Windows, our `data` would even be TASagentBot's `Data`. */
function requireOutside(source: string, folder: string, flag: string): void {
  const way = relative(realPathOf(resolve(source)), realPathOf(resolve(folder)));
  if (way.split(sep)[0] === '..' || isAbsolute(way)) return;
  throw new UserError(
    `${folder} is inside TASagentBot's folder, which an import never changes. ` +
      `Run it from another folder, or name one with ${flag}.`,
  );
}

function importFile(name: string, path: string, to: Destination, source: string): void {
  const guess = name.endsWith('.json') && guessFor(readBytes(path));
  if (guess) to.report('note', name, describeGuess('It', guess));
  IMPORTERS[name](path, to, source);
}

/** Brings over what a TASagentBot folder holds and the destination lacks. */
export function importFolder(source: string, scriptsFolder: string, dataFolder: string): ImportReport {
  if (!isFolder(source)) throw new UserError(`There is no folder ${source}.`);
  const files = Object.keys(IMPORTERS).map((name) => ({ name, path: findPath(source, name.split('/')) }));
  if (!findPath(source, ['Config']) && !findPath(source, ['Data'])) {
    throw new UserError(`${source} has none of TASagentBot's files. Name the folder that holds Config and Data.`);
  }
  requireOutside(source, scriptsFolder, '--scripts');
  requireOutside(source, dataFolder, '--data');
  tryFiles(`Cannot make the scripts folder ${scriptsFolder}`, () => mkdirSync(scriptsFolder, { recursive: true }));

  const to = new Destination(scriptsFolder, openStore(dataFolder));
  try {
    for (const { name, path } of files) {
      if (path) to.attempt(name, () => importFile(name, path, to, source));
      else to.report('skipped', name, 'There is no such file.');
    }
  } finally {
    to.store.close();
  }
  const { problems } = checkPaths(to.scripts);
  return { items: to.items, errors: problems.filter(({ severity }) => severity === 'error') };
}
