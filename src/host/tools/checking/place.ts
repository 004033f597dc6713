import { basename, dirname, resolve } from 'node:path';
import { KINDS } from '../../bot/features.js';
import { kindOfFolder } from '../../core/folder/scan-folder.js';

export interface Place {
  /** Absent for a script that stands alone, or that was never saved. */
  readonly scriptsFolder?: string;
  /** Relative to the scripts folder, with forward slashes. */
  readonly name: string;
}

/** A file belongs to a scripts folder if its own folder is `commands` or the like. */
export function placeOfFile(path: string): Place {
  const [folder, file] = [dirname(resolve(path)), basename(path)];
  if (!kindOfFolder(basename(folder), KINDS)) return { name: file };
  return { scriptsFolder: dirname(folder), name: `${basename(folder)}/${file}` };
}
