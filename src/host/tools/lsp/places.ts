// Between an editor's URIs and a scripts folder.
import { basename, join } from 'node:path';
import { URI } from 'vscode-uri';
import { type Place, placeOfFile } from '../checking/place.js';

export function placeOf(uri: string): Place {
  const { scheme, fsPath } = URI.parse(uri);
  return scheme === 'file' ? placeOfFile(fsPath) : { name: basename(fsPath) };
}

export function uriOf(scriptsFolder: string, name: string): string {
  return URI.file(join(scriptsFolder, name)).toString();
}
