import type { Text } from '../../../runtime/value.js';
import { CURRENT_FOLDER, randomLetters } from '../../../stdlib/io/path-type.js';
import { type MemberDeclaration, method, property } from '../../../types/declare.js';
import { defineClass, defineStatic } from '../../../types/define.js';
import { writeFileText } from './file-operations.js';
import { makeFolder } from './folder-operations.js';
import { isDirectory, isFile, isThere } from './places.js';

export const HOME_DOC = `The script's own folder, which it sees as \`${CURRENT_FOLDER}\`.`;

const BASE_FOLDER = `${CURRENT_FOLDER}/`;
const TEMP_FOLDER = `${BASE_FOLDER}temp/`;

class AppDomain {}

const DOMAIN = new AppDomain();

export const APP_TYPES = [
  defineClass('AppDomain', {
    doc: 'Tells a script where its files are.',
    namespace: 'System',
    instanceOf: AppDomain,
    members: () => [
      property('static AppDomain CurrentDomain', 'The only one.', () => DOMAIN),
      property('string BaseDirectory', HOME_DOC, () => BASE_FOLDER),
    ],
  }),
  defineStatic('AppContext', {
    doc: 'Tells a script where its files are.',
    namespace: 'System',
    members: () => [property('static string BaseDirectory', HOME_DOC, () => BASE_FOLDER)],
  }),
];

export const environmentMembers = (): MemberDeclaration[] => [
  property('static string CurrentDirectory', HOME_DOC, () => CURRENT_FOLDER),
];

function tempFolder(): string {
  makeFolder(TEMP_FOLDER);
  return TEMP_FOLDER;
}

function newTempFile(): string {
  const path = `${tempFolder()}tmp${randomLetters(6)}.tmp`;
  if (isThere(path, isFile)) return newTempFile();
  writeFileText(path, '');
  return path;
}

export const tempMembers = (): MemberDeclaration[] => [
  method('static string GetTempPath()', "Makes the folder `temp` in the script's own, and gives its path.", tempFolder),
  method('static string GetTempFileName()', 'Makes an empty file in that folder, and gives its path.', newTempFile),
  method('static bool Exists(string? path)', 'Whether there is such a file or folder.', (path: Text) =>
    isThere(path, (place) => isFile(place) || isDirectory(place)),
  ),
];
