import { fail } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import { fileNameOf, folderOf, joinPaths, withoutEndingSeparator } from '../../../stdlib/io/path.js';
import { defineEnum } from '../../../types/define.js';
import { foldName } from '../../base/files/file-system.js';
import { noLongerThan } from '../../core/members/arguments.js';
import { copyFile } from './file-operations.js';
import { currentFiles } from './files-state.js';
import { partsAfter } from './path-map.js';
import { existingFolder, failTaken, isDirectory, isFile, placeOf, requireParent, shownPathOf } from './places.js';

export const SearchOptionType = defineEnum('SearchOption', ['TopDirectoryOnly', 'AllDirectories'], {
  doc: 'Whether a search also looks in the folders inside a folder.',
  namespace: 'System.IO',
});

export const SEARCH_PARAMETERS =
  'string searchPattern = "*", SearchOption searchOption = SearchOption.TopDirectoryOnly';

export interface Found {
  /** It starts as the searched folder's path does. */
  readonly written: string;
  readonly isFolder: boolean;
}

/**
 * `*` is any text. As on Windows, `?` is any character, or none at a dot or the end.
 * It goes back only to the latest `*`, where a regular expression could hang.
 */
function matchesWildcards(name: string, pattern: string): boolean {
  let [at, next, afterStar, starStart] = [0, 0, -1, 0];
  while (at < name.length) {
    meter.tick();
    if (pattern[next] === '*') [afterStar, starStart] = [++next, at];
    else if (pattern[next] === '?' && name[at] === '.') next++;
    else if (pattern[next] === '?' || pattern[next] === name[at]) [at, next] = [at + 1, next + 1];
    else if (afterStar >= 0) [at, next] = [++starStart, afterStar];
    else return false;
  }
  return /^[*?]*$/.test(pattern.slice(next));
}

/** A folder comes before what it holds. */
function contentsOf(written: string, isDeep: boolean): Found[] {
  const [files, { path }] = [currentFiles(), existingFolder(written, 'read')];
  const found = (names: string[], isFolder: boolean): Found[] =>
    names.map((name) => ({ written: joinPaths(written, name), isFolder }));
  const folders = found(files.folders.list(path), true);
  const deeper = isDeep ? folders.flatMap((folder) => contentsOf(folder.written, true)) : [];
  return [...found(files.list(path), false), ...folders, ...deeper];
}

/** As on Windows, letter case makes no difference. */
export function search(written: string, pattern: string, searchOption: number): Found[] {
  const sought = foldName(fileNameOf(noLongerThan('searchPattern', pattern, 255)));
  const wildcards = sought === '' || sought === '*.*' ? '*' : sought;
  const all = contentsOf(joinPaths(written, folderOf(pattern) ?? ''), searchOption !== 0);
  return all.filter((found) => matchesWildcards(foldName(fileNameOf(found.written)), wildcards));
}

export function makeFolder(written: string): void {
  if (isDirectory(placeOf(written, 'read'))) return;
  const [files, place] = [currentFiles(), placeOf(written, 'write')];
  if (files.isBlockedByFile(place.path)) failTaken(place);
  files.folders.set(place.path, true);
}

/** The folders above one that goes stay, even if nothing made them but the path to it. */
function keepParent(written: string): void {
  makeFolder(folderOf(withoutEndingSeparator(shownPathOf(written))) ?? written);
}

export function deleteFolder(written: string, isDeep = false): void {
  const [files, place] = [currentFiles(), existingFolder(written, 'write')];
  const contents = contentsOf(written, isDeep);
  if (contents.length > 0 && !isDeep) fail('IOException', `Directory not empty : '${shownPathOf(written)}'`);
  // All are located first, so that nothing goes if one may not.
  const places = contents.map((found) => ({ ...placeOf(found.written, 'write'), isFolder: found.isFolder }));
  for (const inner of places) {
    if (inner.isFolder) files.folders.set(inner.path, false);
    else files.set(inner, null);
  }
  files.folders.set(place.path, false);
  keepParent(written);
}

export function moveFolder(from: string, to: string): void {
  const [source, target] = [existingFolder(from, 'write'), requireParent(placeOf(to, 'write'))];
  if (isDirectory(target) || isFile(target)) failTaken(target);
  if (partsAfter(source.path, target.path)) fail('IOException', 'A folder cannot be moved into itself.');
  const contents = contentsOf(from, true);
  makeFolder(to);
  for (const { written, isFolder } of contents) {
    const moved = joinPaths(to, written.slice(from.length));
    if (isFolder) makeFolder(moved);
    else copyFile(written, moved);
  }
  deleteFolder(from, true);
}
