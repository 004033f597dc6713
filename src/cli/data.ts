import { readFileSync } from 'node:fs';
import { decodeText } from '../host/base/files/decode-text.js';
import { statsOf, tryFiles } from '../host/base/files/file-system.js';
import { replaceFile } from '../host/base/files/replace-file.js';
import { UserError } from '../host/base/user-error.js';
import { describeBackup } from '../host/core/store/data-folder.js';
import { parseExport, printExport } from '../host/core/store/export-file.js';
import { restoreBackup } from '../host/core/store/restore.js';
import { contentsOf, importContents } from '../host/core/store/transfer.js';
import { counted } from '../host/tools/import/import-data.js';
import { dataFolderOf, type FolderOptions } from './options.js';
import { printLine } from './terminal/print-line.js';

export function exportData(file: string | undefined, options: FolderOptions): void {
  if (file !== undefined && statsOf(file)) throw new UserError(`${file} exists already. Choose another name.`);
  const contents = contentsOf(dataFolderOf(options));
  if (file === undefined) return void process.stdout.write(printExport(contents));
  replaceFile(file, printExport(contents));
  printLine(
    `Wrote ${counted(contents.users.length, 'user')} and ${counted(contents.entries.length, 'value')} to ${file}.`,
  );
}

export async function importData(file: string, options: FolderOptions & { overwrite?: boolean }): Promise<void> {
  // An export can be far larger than `readText` allows.
  const text = tryFiles(`Cannot read ${file}`, () => decodeText(readFileSync(file), file));
  const contents = parseExport(text, file);
  const folder = dataFolderOf(options);
  const { newUsers, added, replaced, backupPath } = await importContents(folder, contents, options.overwrite ?? false);
  printLine(`Added ${counted(newUsers, 'user')} and ${counted(added, 'value')} to ${folder}.`);
  if (backupPath) printLine(`Replaced ${counted(replaced, 'value')}. The data as it was is in ${backupPath}.`);
}

export async function restoreData(name: string | undefined, options: FolderOptions): Promise<void> {
  const { backup, passedOver, setAsideIn } = await restoreBackup(dataFolderOf(options), name);
  for (const damaged of passedOver) printLine(`The backup ${damaged.name} is damaged too, and was passed over.`);
  printLine(`Restored the backup ${describeBackup(backup)}.`);
  if (setAsideIn) printLine(`What it replaced is in ${setAsideIn}.`);
}
