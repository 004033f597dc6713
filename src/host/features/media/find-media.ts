import { realpathSync } from 'node:fs';
import { extname, join, parse, sep } from 'node:path';
import { findEntry, foldName, namesIn, statsOf } from '../../base/files/file-system.js';

export type MediaKind = 'sounds' | 'images';

/** What a browser can play or show, the preferred first. */
const EXTENSIONS: Readonly<Record<MediaKind, readonly string[]>> = {
  sounds: ['.mp3', '.wav', '.ogg', '.oga', '.opus', '.m4a', '.aac', '.flac', '.webm'],
  images: ['.gif', '.png', '.apng', '.webp', '.jpg', '.jpeg', '.avif', '.svg', '.bmp', '.webm', '.mp4'],
};

function playableIn(folder: string, kind: MediaKind): string[] {
  return namesIn(folder).filter((entry) => EXTENSIONS[kind].includes(extname(entry).toLowerCase()));
}

function findFile(folder: string, kind: MediaKind, name: string): string | undefined {
  const byFoldedName = new Map(playableIn(folder, kind).map((entry) => [foldName(entry), entry]));
  return ['', ...EXTENSIONS[kind]]
    .flatMap((extension) => byFoldedName.get(foldName(name) + extension) ?? [])
    .map((entry) => join(folder, entry))
    .find((path) => statsOf(path)?.isFile());
}

/**
 * The path of a sound or an image, named in any letter case and with or without its extension.
 * Each part of the name is matched against a listing, so `..` finds nothing; nor does a link that leads outside.
 */
export function findMedia(scriptsFolder: string, kind: MediaKind, name: string): string | undefined {
  try {
    const root = findEntry(scriptsFolder, kind);
    const parts = name.trim().split(/[\\/]/);
    let folder = root;
    for (const part of parts.slice(0, -1)) folder &&= findEntry(folder, part);
    const path = folder && findFile(folder, kind, parts[parts.length - 1]);
    return root && path && realpathSync(path).startsWith(realpathSync(root) + sep) ? path : undefined;
  } catch {
    // What cannot be read cannot be played either.
    return undefined;
  }
}

/** The names at the top of the folder, without extensions, for suggestions. */
export function mediaNames(scriptsFolder: string, kind: MediaKind): string[] {
  try {
    const root = findEntry(scriptsFolder, kind);
    return root ? playableIn(root, kind).map((entry) => parse(entry).name) : [];
  } catch {
    return [];
  }
}

export function mediaUrl(kind: MediaKind, name: string): string {
  return `/media/${kind}?${new URLSearchParams({ name })}`;
}
