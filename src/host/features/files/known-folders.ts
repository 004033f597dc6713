import type { Text } from '../../../runtime/value.js';
import { CURRENT_FOLDER, randomLetters } from '../../../stdlib/io/path-type.js';
import { EnvironmentType } from '../../../stdlib/text/register.js';
import { type MemberDeclaration, method, property } from '../../../types/declare.js';
import { defineClass, defineEnum, defineStatic } from '../../../types/define.js';
import { writeFileText } from './file-operations.js';
import { makeFolder } from './folder-operations.js';
import { isDirectory, isFile, isThere } from './places.js';

export const HOME_DOC = `The script's own folder, which it sees as \`${CURRENT_FOLDER}\`.`;

const BASE_FOLDER = `${CURRENT_FOLDER}/`;
const TEMP_FOLDER = `${BASE_FOLDER}temp/`;

class AppDomain {}

const DOMAIN = new AppDomain();

/** Nobody's real folder. Like any full path, it is refused until [allow.paths] gives it one. */
const USER_FOLDER = 'C:\\Users\\me';

const SPECIAL_FOLDERS: readonly (readonly [name: string, value: number, path: string])[] = [
  ['Desktop', 0, `${USER_FOLDER}\\Desktop`],
  ['MyDocuments', 5, `${USER_FOLDER}\\Documents`],
  ['Personal', 5, `${USER_FOLDER}\\Documents`],
  ['MyMusic', 13, `${USER_FOLDER}\\Music`],
  ['MyVideos', 14, `${USER_FOLDER}\\Videos`],
  ['DesktopDirectory', 16, `${USER_FOLDER}\\Desktop`],
  ['ApplicationData', 26, `${USER_FOLDER}\\AppData\\Roaming`],
  ['LocalApplicationData', 28, `${USER_FOLDER}\\AppData\\Local`],
  ['CommonApplicationData', 35, 'C:\\ProgramData'],
  ['ProgramFiles', 38, 'C:\\Program Files'],
  ['MyPictures', 39, `${USER_FOLDER}\\Pictures`],
  ['UserProfile', 40, USER_FOLDER],
  ['ProgramFilesX86', 42, 'C:\\Program Files (x86)'],
];

export const APP_TYPES = [
  defineEnum('SpecialFolder', Object.fromEntries(SPECIAL_FOLDERS.map(([name, value]) => [name, value])), {
    doc: "One of Windows' folders, for `Environment.GetFolderPath`.",
    namespace: 'System',
    nestedIn: EnvironmentType,
  }),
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
  method(
    'static string GetFolderPath(SpecialFolder folder)',
    `A made-up path like \`${USER_FOLDER}\\Documents\`, to which tas.toml can give a folder.`,
    (folder: number) => SPECIAL_FOLDERS.find(([, value]) => value === folder)?.[2] ?? '',
  ),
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
