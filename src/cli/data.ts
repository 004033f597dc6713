import { closeSync, openSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { counted } from '../host/base/counted.js';
import { causeOf, statsOf, tryFiles } from '../host/base/files/file-system.js';
import { readPieces } from '../host/base/files/read-pieces.js';
import { renamePatiently } from '../host/base/files/rename-patiently.js';
import { UserError } from '../host/base/user-error.js';
import { describeBackup } from '../host/core/store/data-folder.js';
import { restoreBackup } from '../host/core/store/restore.js';
import { mergeExport } from '../host/core/store/transfer/merge-export.js';
import { Export } from '../host/core/store/transfer/write-export.js';
import { dataFolderOf, type FolderOptions } from './options.js';
import { printLine } from './terminal/print-line.js';

/** The file appears whole or not at all. */
async function writeWhole(file: string, pieces: Iterable<string>): Promise<void> {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    await writeFile(draft, pieces, { flush: true });
    renamePatiently(draft, file);
  } catch (thrown) {
    rmSync(draft, { force: true });
    throw thrown instanceof UserError ? thrown : new UserError(`Cannot write ${file}: ${causeOf(thrown)}.`);
  }
}

export async function exportData(file: string | undefined, options: FolderOptions): Promise<void> {
  const exported = new Export(dataFolderOf(options));
  if (file === undefined) return pipeline(exported, process.stdout, { end: false });
  if (statsOf(file)) throw new UserError(`${file} exists already. Choose another name.`);
  await writeWhole(file, exported);
  const { users, data } = exported.counts;
  printLine(`Wrote ${counted(users, 'user')} and ${counted(data, 'value')} to ${file}.`);
}

export async function importData(name: string, options: FolderOptions & { overwrite?: boolean }): Promise<void> {
  const file = tryFiles(`Cannot read ${name}`, () => openSync(name, 'r'));
  const folder = dataFolderOf(options);
  const merging = mergeExport(
    folder,
    { name, pieces: readPieces(file, name) },
    options.overwrite ? 'replace' : 'refuse',
  );
  const { newUsers, added, replaced, backupPath, warning } = await merging.finally(() => closeSync(file));
  printLine(`Added ${counted(newUsers, 'user')} and ${counted(added, 'value')} to ${folder}.`);
  if (backupPath) printLine(`Replaced ${counted(replaced, 'value')}. The data as it was is in ${backupPath}.`);
  if (warning) printLine(warning);
}

export async function restoreData(name: string | undefined, options: FolderOptions): Promise<void> {
  const { backup, passedOver, setAsideIn } = await restoreBackup(dataFolderOf(options), name);
  for (const damaged of passedOver) printLine(`The backup ${damaged.name} is damaged too, and was passed over.`);
  printLine(`Restored the backup ${describeBackup(backup)}.`);
  if (setAsideIn) printLine(`What it replaced is in ${setAsideIn}.`);
}
