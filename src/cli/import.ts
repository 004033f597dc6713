import { printable } from '../diagnostics/printable.js';
import { renderProblem } from '../diagnostics/render.js';
import { counted } from '../host/base/counted.js';
import { isFolder, statsOf } from '../host/base/files/file-system.js';
import { UserError } from '../host/base/user-error.js';
import type { Outcome } from '../host/tools/import/destination.js';
import type { ImportReport } from '../host/tools/import/run-import.js';
import { isExportString } from '../host/tools/import/streamerbot/export/unpack.js';
import { importExport } from '../host/tools/import/streamerbot/import-export.js';
import { importFolder } from '../host/tools/import/tasagentbot/import-folder.js';
import { dataFolderOf, type FolderOptions } from './options.js';
import { paintFor } from './terminal/paint.js';

const LABELS: Readonly<Record<Outcome, string>> = {
  imported: 'Imported',
  kept: 'Kept',
  skipped: 'Skipped',
  failed: 'Failed',
  note: 'Note',
};

interface ImportOptions extends FolderOptions {
  readonly enable?: boolean;
}

function bringOver(source: string, { scripts, enable }: ImportOptions, dataFolder: string): ImportReport {
  if (!statsOf(source)) {
    // The export string itself can be far longer than a screen.
    if (isExportString(source)) throw new UserError('Save the export string in a file, and name that file.');
    throw new UserError(`There is no folder ${source}, and no such file.`);
  }
  if (!isFolder(source)) return importExport(source, scripts, dataFolder, enable);
  if (enable) throw new UserError('--enable is only for an export of Streamer.bot.');
  return importFolder(source, scripts, dataFolder);
}

export function importCommand(source: string, options: ImportOptions): number {
  const dataFolder = dataFolderOf(options);
  const { items, errors, warnings } = bringOver(source, options, dataFolder);
  const print = (text: string): void => void process.stdout.write(`${text}\n`);
  for (const { outcome, subject, detail } of items) {
    print(printable(`${LABELS[outcome].padEnd(LABELS.imported.length)}  ${subject}${detail && `: ${detail}`}`));
  }
  for (const problem of [...warnings, ...errors]) print(`\n${renderProblem(problem, paintFor(process.stdout))}`);

  const count = (wanted: Outcome): number => items.filter(({ outcome }) => outcome === wanted).length;
  const totals = (['imported', 'kept', 'skipped', 'failed'] as const).map((outcome) => `${count(outcome)} ${outcome}`);
  print('');
  print(printable(`${totals.join(', ')}. The scripts are in ${options.scripts}, and the data in ${dataFolder}.`));
  if (!isFolder(source) && !options.enable && count('imported') > 0) {
    print('Read them before you switch them on. The same import with --enable switches on all of them.');
  }
  if (warnings.length > 0)
    print(`Look at the ${counted(warnings.length, 'warning')} above: that code means something else here.`);
  const broken = [...new Set(errors.map(({ file }) => file.name))];
  if (broken.length > 0) print(printable(`${counted(broken.length, 'script')} did not compile: ${broken.join(', ')}`));
  if (count('failed') > 0) return 2;
  return broken.length > 0 ? 1 : 0;
}
