import { realpathSync, type Stats } from 'node:fs';
import { basename, extname, join, parse, sep } from 'node:path';
import { didYouMean } from '../../../diagnostics/suggest.js';
import { findEntry, foldName, namesIn, statsOf } from '../../base/files/file-system.js';
import { EXTENSIONS, hasExtensionOf, type MediaKind, mediaTypeOf, USUAL_FORMATS } from './media-kinds.js';

export interface MediaFile {
  readonly path: string;
  readonly size: number;
  /** As HTTP names it. Undefined if the file is of a kind that cannot be used. */
  readonly type: string | undefined;
  /** Changes whenever the file does. */
  readonly version: string;
}

export type UsableFile = MediaFile & { readonly type: string };

/** A copy keeps the time at which its original was written, so that alone would not tell of a change. */
export const versionOf = ({ size, mtimeMs, ctimeMs, ino }: Stats): string => [size, mtimeMs, ctimeMs, ino].join('-');

/** The entries that a name may mean, the preferred first. */
function entriesNamed(folder: string, kind: MediaKind, name: string): string[] {
  const wanted = foldName(name);
  const entries = namesIn(folder).filter((entry) => [entry, parse(entry).name].map(foldName).includes(wanted));
  const preferred = ['', ...EXTENSIONS[kind]].flatMap((extension) =>
    entries.filter((entry) => foldName(entry) === wanted + extension),
  );
  return [...new Set([...preferred, ...entries])];
}

export function fileAt(path: string, kind: MediaKind, root: string): MediaFile[] {
  try {
    const stats = statsOf(path);
    if (!stats?.isFile() || !realpathSync(path).startsWith(realpathSync(root) + sep)) return [];
    return [{ path, size: stats.size, type: mediaTypeOf(kind, path), version: versionOf(stats) }];
  } catch {
    // What cannot be read cannot be played either.
    return [];
  }
}

/** Each part of the name is matched against a listing, so `..` finds nothing; nor does a link that leads outside. */
function filesNamed(scriptsFolder: string, kind: MediaKind, name: string): MediaFile[] {
  try {
    const root = findEntry(scriptsFolder, kind);
    // TASagentBot's scripts name an image by its address, like /Assets/Images/wave.gif.
    const parts = name.trim().replace(/^\//, '').split(/[\\/]/);
    let folder = root;
    for (const part of parts.slice(0, -1)) folder &&= findEntry(folder, part);
    if (!root || !folder) return [];
    const paths = entriesNamed(folder, kind, parts[parts.length - 1]).map((entry) => join(folder, entry));
    return paths.flatMap((path) => fileAt(path, kind, root));
  } catch {
    return [];
  }
}

/** A sound, an image or a font, named in any letter case and with or without its extension. */
export function findMedia(scriptsFolder: string, kind: MediaKind, name: string): UsableFile | undefined {
  return filesNamed(scriptsFolder, kind, name).find((file): file is UsableFile => file.type !== undefined);
}

/** The names at the top of the folder, without extensions. */
function mediaNames(scriptsFolder: string, kind: MediaKind): string[] {
  try {
    const root = findEntry(scriptsFolder, kind);
    const entries = root ? namesIn(root) : [];
    return entries.filter((entry) => hasExtensionOf(kind, entry)).map((entry) => parse(entry).name);
  } catch {
    return [];
  }
}

export interface Absence {
  /** Set if a file of that name is there, but of a kind that cannot be used. */
  readonly objection?: string;
  readonly hint: string | undefined;
}

/** Why `findMedia` finds nothing. */
export function explainAbsence(scriptsFolder: string, kind: MediaKind, name: string): Absence {
  const [file] = filesNamed(scriptsFolder, kind, name);
  if (file) {
    const objection = `"${basename(file.path)}" in the ${kind} folder is of a kind that cannot be used.`;
    return { objection, hint: `Convert it to ${USUAL_FORMATS[kind]}.` };
  }
  const [namesake] = filesNamed(scriptsFolder, kind, name.slice(0, name.length - extname(name).length));
  if (namesake) return { hint: `There is "${basename(namesake.path)}".` };
  return { hint: didYouMean(name, mediaNames(scriptsFolder, kind)) };
}

/** A page keeps what it has loaded from an address, whatever the headers say, so a new version needs a new one. */
export function mediaUrl(kind: MediaKind, name: string, version = ''): string {
  return `/media/${kind}?${new URLSearchParams({ name, version })}`;
}
