import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { describeGuess, guessFor } from '../../../base/files/decode-text.js';
import { isFolder, statsOf } from '../../../base/files/file-system.js';
import { UserError } from '../../../base/user-error.js';
import type { Destination } from '../destination.js';
import { findPath, readBytes } from '../read-source.js';
import { type ImportReport, runImport } from '../run-import.js';
import { importData } from './import-data.js';
import { importAssets } from './import-images.js';
import { importQuotes } from './import-quotes.js';
import { importAlerts, importCommands } from './import-scripts.js';
import { importSounds } from './import-sounds.js';
import { importTextCommands } from './import-text-commands.js';
import { importUsers } from './import-users.js';
import { reportOtherFiles, reportOtherTables } from './left-behind.js';
import { readDatabase } from './read-database.js';

function importDatabase(path: string, to: Destination): void {
  const { users, textCommands, quotes, otherTables } = readDatabase(path);
  to.attempt('users', () => importUsers(users, to));
  importTextCommands(textCommands, to);
  to.attempt('quotes', () => importQuotes(quotes, to));
  reportOtherTables(otherTables, to);
}

/** In order: of two commands with one name, the first stays. */
const IMPORTERS: Readonly<Record<string, (path: string, to: Destination, source: string) => void>> = {
  'Config/ScriptedCommandsConfig.json': importCommands,
  'Config/ScriptedNotificationConfig.json': importAlerts,
  'Config/SoundEffects.json': importSounds,
  'Data/PersistentData.json': importData,
  'Config/data.sqlite': importDatabase,
};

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
  return runImport('TASagentBot', scriptsFolder, dataFolder, (to) => {
    to.attempt('wwwroot/Assets', () => importAssets(source, to));
    for (const { name, path } of files) {
      if (path) to.attempt(name, () => importFile(name, path, to, source));
      else to.report('skipped', name, 'There is no such file.');
    }
    to.attempt('other files', () => reportOtherFiles(source, Object.keys(IMPORTERS), to));
  });
}
