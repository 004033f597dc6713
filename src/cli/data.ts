import { readFileSync } from 'node:fs';
import { printable } from '../diagnostics/printable.js';
import { decodeText } from '../host/base/files/decode-text.js';
import { causeOf, statsOf } from '../host/base/files/file-system.js';
import { counted } from '../host/tools/import/import-data.js';
import { replaceFile } from '../host/base/files/replace-file.js';
import { describeBackup } from '../host/core/store/data-folder.js';
import { parseExport, printExport } from '../host/core/store/export-file.js';
import { restoreBackup } from '../host/core/store/restore.js';
import { contentsOf, importContents } from '../host/core/store/transfer.js';
import { UserError } from '../host/base/user-error.js';
import { dataFolderOf, type DataOptions } from './options.js';

const print = (text: string): void => void process.stdout.write(`${printable(text)}\n`);

/** An export can be far larger than `readText` allows. */
function readExport(file: string): string {
  try {
    return decodeText(readFileSync(file));
  } catch (thrown) {
    throw new UserError(`Cannot read ${file}: ${causeOf(thrown)}.`);
  }
}

export function exportData(file: string | undefined, options: DataOptions): void {
  if (file !== undefined && statsOf(file)) throw new UserError(`${file} exists already. Choose another name.`);
  const contents = contentsOf(dataFolderOf(options));
  if (file === undefined) return void process.stdout.write(printExport(contents));
  replaceFile(file, printExport(contents));
  print(`Wrote ${counted(contents.users.length, 'user')} and ${counted(contents.entries.length, 'value')} to ${file}.`);
}

export async function importData(file: string, options: DataOptions): Promise<void> {
  const contents = parseExport(readExport(file), file);
  const folder = dataFolderOf(options);
  const { newUsers, added, replaced, backupPath } = await importContents(folder, contents, options.overwrite ?? false);
  print(`Added ${counted(newUsers, 'user')} and ${counted(added, 'value')} to ${folder}.`);
  if (backupPath) print(`Replaced ${counted(replaced, 'value')}. The data as it was is in ${backupPath}.`);
}

export async function restoreData(name: string | undefined, options: DataOptions): Promise<void> {
  const { backup, passedOver, setAsideIn } = await restoreBackup(dataFolderOf(options), name);
  for (const damaged of passedOver) print(`The backup ${damaged.name} is damaged too, and was passed over.`);
  print(`Restored the backup ${describeBackup(backup)}.`);
  if (setAsideIn) print(`What it replaced is in ${setAsideIn}.`);
}
