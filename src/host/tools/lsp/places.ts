// Between an editor's URIs and a scripts folder.
import { basename, dirname, join } from 'node:path';
import { URI } from 'vscode-uri';
import { KINDS } from '../../bot/features.js';
import { kindOfFolder } from '../../core/folder/scan-folder.js';

export interface Place {
  /** Absent for a script that stands alone, or that was never saved. */
  readonly scriptsFolder?: string;
  /** Relative to the scripts folder, with forward slashes. */
  readonly name: string;
}

/** As for `tas check`, a file belongs to a scripts folder if its own folder is `commands` or the like. */
export function placeOf(uri: string): Place {
  const { scheme, fsPath } = URI.parse(uri);
  const [folder, file] = [dirname(fsPath), basename(fsPath)];
  if (scheme !== 'file' || !kindOfFolder(basename(folder), KINDS)) return { name: file };
  return { scriptsFolder: dirname(folder), name: `${basename(folder)}/${file}` };
}

export function uriOf(scriptsFolder: string, name: string): string {
  return URI.file(join(scriptsFolder, name)).toString();
}
