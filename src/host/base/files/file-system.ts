import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { messageOf, UserError } from '../user-error.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'a part of that path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program is holding it',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

/** Why a file operation failed, as the end of a sentence. */
export function causeOf(thrown: unknown): string {
  return CAUSES[(thrown as NodeJS.ErrnoException).code ?? ''] ?? messageOf(thrown);
}

/** If the action fails, the user reads `failure` and then the cause. */
export function tryFiles<T>(failure: string, action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    throw new UserError(`${failure}: ${causeOf(thrown)}.`);
  }
}

/** Follows links. Undefined for whatever is absent or out of reach. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isFolder = (path: string): boolean => statsOf(path)?.isDirectory() ?? false;

/** The names in a folder, in order. A folder that is absent has none. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (thrown) {
    const { code } = thrown as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return [];
    throw new UserError(`Cannot read the folder ${folder}: ${causeOf(thrown)}.`);
  }
}

/** The same for names that differ only in letter case, or in how macOS spells accents. */
export function foldName(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

/** The same for two spellings that this system takes for one path. */
export const pathKeyOf = (path: string): string => (process.platform === 'linux' ? path : foldName(path));

/** Without links and Windows' short names, as far as the path exists. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}

/** The path of a folder's entry, whatever its letter case. An exact match comes first. */
export function findEntry(folder: string, name: string): string | undefined {
  const names = namesIn(folder);
  const found = names.includes(name) ? name : names.find((candidate) => foldName(candidate) === foldName(name));
  return found && join(folder, found);
}
