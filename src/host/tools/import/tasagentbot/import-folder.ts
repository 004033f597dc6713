import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { describeGuess, guessFor } from '../../../base/files/decode-text.js';
import { isFolder, statsOf } from '../../../base/files/file-system.js';
import { isOutside } from '../../../base/is-outside.js';
import { UserError } from '../../../base/user-error.js';
import type { Destination } from '../destination.js';
import { findPath, readBytes } from '../read-source.js';
import { type ImportReport, type ImportTarget, runImport } from '../run-import.js';
import { atOnce, type Stepwise } from '../stepwise.js';
import { importData } from './import-data.js';
import { importAssets } from './import-images.js';
import { importQuotes } from './import-quotes.js';
import { importAlerts, importCommands } from './import-scripts.js';
import { importSounds } from './import-sounds.js';
import { importTextCommands } from './import-text-commands.js';
import { importUsers } from './import-users.js';
import { reportOtherFiles, reportOtherTables } from './left-behind.js';
import { readDatabase } from './read-database.js';

function* importDatabase(path: string, to: Destination): Stepwise {
  const { users, textCommands, quotes, otherTables } = yield* readDatabase(path);
  yield* to.attemptSteps('users', importUsers(users, to));
  yield* importTextCommands(textCommands, to);
  to.attempt('quotes', () => importQuotes(quotes, to));
  reportOtherTables(otherTables, to);
}

/** In order: of two commands with one name, the first stays. */
const IMPORTERS: Readonly<Record<string, (path: string, to: Destination, source: string) => Stepwise>> = {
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
  if (isOutside(realPathOf(resolve(source)), realPathOf(resolve(folder)))) return;
  throw new UserError(
    `${folder} is inside TASagentBot's folder, which an import never changes. ` +
      `Run it from another folder, or name one with ${flag}.`,
  );
}

function* importFile(name: string, path: string, to: Destination, source: string): Stepwise {
  const guess = name.endsWith('.json') && guessFor(readBytes(path));
  if (guess) to.report('note', name, describeGuess('It', guess));
  yield* IMPORTERS[name](path, to, source);
}

export function isTasagentbotFolder(folder: string): boolean {
  return ['Config', 'Data'].some((name) => findPath(folder, [name]));
}

/** Brings over what a TASagentBot folder holds and the destination lacks. */
export function* folderImport(source: string, target: ImportTarget): Stepwise<ImportReport> {
  if (!isFolder(source)) throw new UserError(`There is no folder ${source}.`);
  const files = Object.keys(IMPORTERS).map((name) => ({ name, path: findPath(source, name.split('/')) }));
  if (!isTasagentbotFolder(source)) {
    throw new UserError(`${source} has none of TASagentBot's files. Name the folder that holds Config and Data.`);
  }
  requireOutside(source, target.scriptsFolder, '--scripts');
  requireOutside(source, target.dataFolder, '--data');
  return yield* runImport('TASagentBot', target, function* (to) {
    yield* to.attemptSteps('wwwroot/Assets', importAssets(source, to));
    for (const { name, path } of files) {
      if (path) yield* to.attemptSteps(name, importFile(name, path, to, source));
      else to.report('skipped', name, 'There is no such file.');
    }
    to.attempt('other files', () => reportOtherFiles(source, Object.keys(IMPORTERS), to));
  });
}

export function importFolder(source: string, scriptsFolder: string, dataFolder: string): ImportReport {
  return atOnce(folderImport(source, { scriptsFolder, dataFolder }));
}
