import { basename, dirname, extname, join } from 'node:path';
import { closestName } from '../../../diagnostics/suggest.js';
import { findEntry, foldName, namesIn, statsOf } from '../../base/files/file-system.js';
import { type ScriptKind, testScripts } from './script-kind.js';

/** A script that an editor has given a second extension, or that has C#'s own. */
const MISNAMED = /(?:\.tas\.(?:txt|cs|rtf|tas)|\.cs(?:\.(?:txt|cs|rtf))?)$/i;
/** How Windows, macOS, browsers and Dropbox name a second copy of a file. */
const COPY_ENDING = /(?: (?:- )?copy(?: \(?\d+\)?)?| ?\(\d+\)| \([^()]*conflicted copy[^()]*\))(?=\.(?:tas|cs)$)/i;
const DEEPEST_FOLDER = 3;

export interface FolderFile {
  /** Relative to the scripts folder, with forward slashes. */
  readonly name: string;
  readonly path: string;
}

export interface ScriptFile extends FolderFile {
  readonly kind: ScriptKind;
  /** The file's name in lower case, without its extension. */
  readonly stem: string;
}

/** A file that looks like a script, in a place where nothing runs it. */
export interface StrayFile extends FolderFile {
  readonly hint: string;
}

export interface FolderContents {
  /** Those that the bot runs. */
  readonly scripts: readonly ScriptFile[];
  readonly tests: readonly ScriptFile[];
  readonly strays: readonly StrayFile[];
}

export const STRAY_MESSAGE = 'Nothing runs this file.';

export const withoutExtension = (name: string): string => name.replace(/\.(?:tas|cs)$/i, '');

/** `.tas`, or that of the kind whose folder the path is in. */
export function hasScriptExtension(path: string, kinds: readonly ScriptKind[] = []): boolean {
  const own = kindOfFolder(basename(dirname(path)), kinds)?.extension;
  return ['.tas', own].includes(extname(path).toLowerCase());
}

export function kindOfFolder(name: string, kinds: readonly ScriptKind[]): ScriptKind | undefined {
  return kinds.find(({ folder }) => folder === foldName(name));
}

/** Hidden files, editors' lock files and installed packages. */
export function isIgnored(name: string): boolean {
  return /^[.~#]/.test(name) || name === 'node_modules';
}

function* scriptLikeFiles(folder: string, parents: readonly string[]): Generator<FolderFile> {
  for (const entry of namesIn(folder).filter((name) => !isIgnored(name))) {
    const path = join(folder, entry);
    const parts = [...parents, entry];
    if (statsOf(path)?.isDirectory()) {
      if (parts.length <= DEEPEST_FOLDER) yield* scriptLikeFiles(path, parts);
    } else if (hasScriptExtension(entry) || MISNAMED.test(entry)) yield { name: parts.join('/'), path };
  }
}

const extensionsOf = (fileName: string): string => MISNAMED.exec(fileName)?.[0].toLowerCase() ?? '';

function hintForPlace([top = '']: readonly string[], kinds: readonly ScriptKind[]): string {
  const known = kinds.toSorted((a, b) => a.rank - b.rank).map(({ folder }) => folder);
  if (kindOfFolder(top, kinds)) return `Scripts in further folders are not loaded. Move it straight into ${top}.`;
  const meant = closestName(top, known);
  if (meant) return `Should its folder be named ${meant}?`;
  return `Move it into one of these folders: ${known.join(', ')}.`;
}

function classify(
  file: FolderFile,
  kinds: readonly ScriptKind[],
  earlier: ReadonlyMap<string, ScriptFile>,
): ScriptFile | StrayFile {
  const folders = file.name.split('/');
  const fileName = folders.pop() ?? '';
  const kind = folders.length === 1 ? kindOfFolder(folders[0], kinds) : undefined;
  const extension = kindOfFolder(folders[0] ?? '', kinds)?.extension ?? '.tas';
  const proper = fileName.replace(MISNAMED.test(fileName) ? MISNAMED : /\.tas$/i, extension);
  if (foldName(proper) !== foldName(fileName)) {
    const home = kinds.find((one) => one.extension === extensionsOf(fileName));
    const hint = home
      ? `If it is one of the ${home.folder}, move it into that folder. If not, rename it to ${proper}.`
      : `Rename it to ${proper}. Windows may be hiding its extension.`;
    return { ...file, hint };
  }
  if (!kind) return { ...file, hint: hintForPlace(folders, kinds) };
  const twin = earlier.get(foldName(file.name));
  if (twin) return { ...file, hint: `${twin.name} has the same name, and runs in its place.` };
  const original = fileName.replace(COPY_ENDING, '');
  if (original !== fileName && findEntry(dirname(file.path), original)) {
    return { ...file, hint: `It is named like a copy of ${original}. To run both, give it a name of its own.` };
  }
  const stem = withoutExtension(foldName(fileName));
  const objection = kind.objectionTo?.(stem);
  return objection ? { ...file, hint: objection } : { ...file, kind, stem };
}

/** What a file of this name would be, whether or not it exists. */
export function roleOf(scriptsFolder: string, name: string, kinds: readonly ScriptKind[]): ScriptFile | StrayFile {
  return classify({ name, path: join(scriptsFolder, name) }, kinds, new Map());
}

/** Lists a scripts folder, in order of name. A folder that is absent is empty. */
export function scanFolder(scriptsFolder: string, kinds: readonly ScriptKind[]): FolderContents {
  const scripts = new Map<string, ScriptFile>();
  const strays: StrayFile[] = [];
  for (const found of scriptLikeFiles(scriptsFolder, [])) {
    const file = classify(found, kinds, scripts);
    if ('hint' in file) strays.push(file);
    else scripts.set(foldName(file.name), file);
  }
  const all = [...scripts.values()];
  const tests = all.filter(({ kind }) => kind === testScripts);
  return { scripts: all.filter(({ kind }) => kind !== testScripts), tests, strays };
}
