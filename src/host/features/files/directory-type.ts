import type { Text } from '../../../runtime/value.js';
import { CURRENT_FOLDER, requireFilled } from '../../../stdlib/io/path-type.js';
import { type MemberDeclaration, method } from '../../../types/declare.js';
import { defineStatic } from '../../../types/define.js';
import { staticTimeMembers } from './file-operations.js';
import { deleteFolder, type Found, moveFolder, search, SEARCH_PARAMETERS } from './folder-operations.js';
import { madeFolder, parentOf } from './infos.js';
import { HOME_DOC } from './known-folders.js';
import { isDirectory, isThere, shownPathOf } from './places.js';

function searchMembers(name: string, doc: string, isWanted: (found: Found) => boolean): MemberDeclaration[] {
  const find = (path: string, pattern: string, option: number): string[] =>
    search(path, pattern, option)
      .filter(isWanted)
      .map(({ written }) => written);
  return ['string[] Get', 'IEnumerable<string> Enumerate'].map((start) =>
    method(`static ${start}${name}(string path, ${SEARCH_PARAMETERS})`, `${doc} A pattern is like \`*.mp3\`.`, find),
  );
}

export const DirectoryType = defineStatic('Directory', {
  doc: "Makes, lists and deletes folders inside the script's own.",
  namespace: 'System.IO',
  members: () => [
    method('static bool Exists(string? path)', 'Whether there is such a folder.', (path: Text) =>
      isThere(path, isDirectory),
    ),
    method('static DirectoryInfo CreateDirectory(string path)', 'Makes a folder, with those above it.', madeFolder),
    method(
      'static void Delete(string path, bool recursive = false)',
      'Deletes a folder; with `true`, whatever it holds.',
      deleteFolder,
    ),
    method('static void Move(string sourceDirName, string destDirName)', 'Moves or renames a folder.', moveFolder),
    ...searchMembers('Files', 'The paths of the files in a folder.', ({ isFolder }) => !isFolder),
    ...searchMembers('Directories', 'The paths of the folders in a folder.', ({ isFolder }) => isFolder),
    ...searchMembers('FileSystemEntries', 'The paths of all that is in a folder.', () => true),
    method('static DirectoryInfo GetParent(string path)', 'The folder that a path is in.', (path: string) =>
      parentOf(shownPathOf(requireFilled(path))),
    ),
    method('static string GetCurrentDirectory()', HOME_DOC, () => CURRENT_FOLDER),
    ...staticTimeMembers(),
  ],
});
