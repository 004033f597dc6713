import { failArgument } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Text } from '../../runtime/value.js';
import { type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineStatic } from '../../types/define.js';
import { unitsOf } from '../text/units.js';
import {
  combinePaths,
  extensionOf,
  fileNameOf,
  folderOf,
  fullPathOf,
  isSeparator,
  joinPaths,
  relativePathOf,
  rootOf,
  withoutEndingSeparator,
  withoutExtension,
} from './path.js';

/** Where paths without a root start, as scripts see it. It is no real folder, so it gives nothing away. */
export const CURRENT_FOLDER = '/files';

const NAME_LETTERS = 'abcdefghijklmnopqrstuvwxyz012345';

export function randomLetters(count: number): string {
  const next = (): string => NAME_LETTERS[Math.floor(meter.environment.random() * NAME_LETTERS.length)];
  return Array.from({ length: count }, next).join('');
}

export function requireFilled(path: string, parameter = 'path'): string {
  return path === '' ? failArgument('ArgumentException', parameter, 'The value cannot be an empty string.') : path;
}

const isFullyQualified = (path: string): boolean => !/^(?:|\\|[a-z]:)$/i.test(rootOf(path));

function fullPath(path: string, base = CURRENT_FOLDER): string {
  if (!isFullyQualified(base))
    failArgument('ArgumentException', 'basePath', 'Basepath argument is not fully qualified.');
  return fullPathOf(requireFilled(path), base);
}

function changeExtension(path: Text, extension: Text): Text {
  if (!path) return path;
  meter.allocateString(path.length + (extension?.length ?? 0) + 1);
  return withoutExtension(path) + (extension === null ? '' : extension.replace(/^\.?/, '.'));
}

function combine(paths: Text[]): string {
  const present = (path: Text): string =>
    path ?? failArgument('ArgumentNullException', 'paths', 'Value cannot be null.');
  return paths.map(present).reduce(combinePaths, '');
}

function partMembers(): MemberDeclaration[] {
  const part = (name: string, doc: string, pick: (path: string) => Text): MemberDeclaration =>
    method(`static string ${name}(string? path)`, doc, (path: Text) => (path === null ? null : pick(path)));
  return [
    part('GetFileName', 'The last name in the path.', fileNameOf),
    part('GetFileNameWithoutExtension', 'The last name, up to its last dot.', (path) =>
      withoutExtension(fileNameOf(path)),
    ),
    part('GetExtension', 'The end of the last name, like `.mp3`; empty if it has none.', extensionOf),
    part('GetDirectoryName', 'The path without its last name; null for a root.', folderOf),
    part('GetPathRoot', 'Its start, like `C:\\`; empty if it has none.', (path) => (path === '' ? null : rootOf(path))),
  ];
}

function testMembers(): MemberDeclaration[] {
  const test = (name: string, doc: string, holds: (path: string) => boolean): MemberDeclaration =>
    method(`static bool ${name}(string? path)`, doc, (path: Text) => holds(path ?? ''));
  return [
    test('HasExtension', 'Whether its last name ends in something like `.mp3`.', (path) => extensionOf(path) !== ''),
    test('IsPathRooted', 'Whether it starts with a drive or a separator.', (path) => rootOf(path) !== ''),
    test('IsPathFullyQualified', 'Whether it means the same from every folder.', isFullyQualified),
    test('EndsInDirectorySeparator', 'Whether it ends in `/` or `\\`.', (path) => isSeparator(path.at(-1))),
  ];
}

function characterMembers(): MemberDeclaration[] {
  const controlsAnd = (signs: string) => (): number[] => [...Array(32).keys(), ...unitsOf(signs)];
  const character = (name: string, value: string): MemberDeclaration =>
    property(`static char ${name}`, `\`${value}\` on every computer.`, () => value.charCodeAt(0));
  return [
    character('DirectorySeparatorChar', '/'),
    character('AltDirectorySeparatorChar', '/'),
    character('VolumeSeparatorChar', ':'),
    character('PathSeparator', ';'),
    method(
      'static char[] GetInvalidFileNameChars()',
      'What Windows refuses in the name of a file.',
      controlsAnd('"<>|:*?\\/'),
    ),
    method('static char[] GetInvalidPathChars()', 'What Windows refuses in a path.', controlsAnd('|')),
  ];
}

export const PathType = defineStatic('Path', {
  doc: 'Takes paths apart and joins them, as text. On every computer, both `/` and `\\` part names.',
  namespace: 'System.IO',
  members: () => [
    method(
      'static string Combine(params string[] paths)',
      'Joins paths. One that starts with a drive or a separator replaces those before it.',
      combine,
    ),
    method('static string Join(params string[] paths)', 'Joins paths, whatever they start with.', (paths: Text[]) =>
      paths.map((path) => path ?? '').reduce(joinPaths, ''),
    ),
    ...partMembers(),
    method(
      'static string ChangeExtension(string? path, string? extension)',
      'The path with another extension; with null, without one.',
      changeExtension,
    ),
    method(
      'static string TrimEndingDirectorySeparator(string path)',
      'The path without a separator at its end.',
      withoutEndingSeparator,
    ),
    ...['', ', string basePath'].map((more) =>
      method(
        `static string GetFullPath(string path${more})`,
        `The path from its root on, without \`.\` and \`..\`. The script's own folder is \`${CURRENT_FOLDER}\`.`,
        fullPath,
      ),
    ),
    method(
      'static string GetRelativePath(string relativeTo, string path)',
      'The way from a folder to a path.',
      (from: string, to: string) => relativePathOf(fullPath(from), fullPath(to)),
    ),
    method(
      'static string GetRandomFileName()',
      'A random name like `k3vbx0pq.1ta`.',
      () => `${randomLetters(8)}.${randomLetters(3)}`,
    ),
    ...testMembers(),
    ...characterMembers(),
  ],
});
