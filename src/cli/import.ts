import { printable } from '../diagnostics/printable.js';
import { renderProblem } from '../diagnostics/render.js';
import { counted } from '../host/base/counted.js';
import type { Outcome } from '../host/tools/import/destination.js';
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

export function importCommand(source: string, options: FolderOptions): number {
  const dataFolder = dataFolderOf(options);
  const { items, errors, warnings } = importFolder(source, options.scripts, dataFolder);
  const print = (text: string): void => void process.stdout.write(`${text}\n`);
  for (const { outcome, subject, detail } of items) {
    print(printable(`${LABELS[outcome].padEnd(LABELS.imported.length)}  ${subject}${detail && `: ${detail}`}`));
  }
  for (const problem of [...warnings, ...errors]) print(`\n${renderProblem(problem, paintFor(process.stdout))}`);

  const count = (wanted: Outcome): number => items.filter(({ outcome }) => outcome === wanted).length;
  const totals = (['imported', 'kept', 'skipped', 'failed'] as const).map((outcome) => `${count(outcome)} ${outcome}`);
  print('');
  print(printable(`${totals.join(', ')}. The scripts are in ${options.scripts}, and the data in ${dataFolder}.`));
  if (warnings.length > 0)
    print(`Look at the ${counted(warnings.length, 'warning')} above: that code means something else here.`);
  const broken = [...new Set(errors.map(({ file }) => file.name))];
  if (broken.length > 0) print(printable(`${counted(broken.length, 'script')} did not compile: ${broken.join(', ')}`));
  if (count('failed') > 0) return 2;
  return broken.length > 0 ? 1 : 0;
}
