import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { causeOf, statsOf, tryFiles } from '../../base/files/file-system.js';
import { renamePatiently } from '../../base/files/rename-patiently.js';
import { tasCommand } from '../../base/installation.js';
import { UserError } from '../../base/user-error.js';
import { writeCheckedCopy } from './backups.js';
import { Connection } from './connection.js';
import { type Backup, BACKUPS_FOLDER, backupsIn, DATABASE_NAME, describeBackup, stampOf } from './data-folder.js';
import { DamagedData } from './failures.js';
import { lockFolder } from './folder-lock.js';
import { versionOf } from './schema.js';
import { checkInBackground, checkNow } from './soundness.js';

const DRAFT_NAME = 'restoring.tmp';
/** A log that stayed behind would be played into the restored database. */
const DATABASE_FILES = ['', '-wal', '-shm', '-journal'].map((ending) => DATABASE_NAME + ending);

export interface Restoration {
  readonly backup: Backup;
  /** Newer backups that turned out to be damaged. */
  readonly passedOver: readonly Backup[];
  /** The folder that now holds the files that were replaced, if there were any. */
  readonly setAsideIn?: string;
}

function isSound(path: string): boolean {
  try {
    if (!statsOf(path)?.size) return false;
    checkNow(path);
    return true;
  } catch (thrown) {
    if (thrown instanceof DamagedData) return false;
    throw thrown;
  }
}

function candidatesIn(folder: string, wanted: string | undefined): Backup[] {
  const backups = backupsIn(folder);
  const list = backups.map((backup) => `\n  ${describeBackup(backup)}`).join('');
  if (wanted === undefined) {
    if (!isSound(join(folder, DATABASE_NAME))) return backups;
    const advice = `To go back in time all the same, put one of these names after \`${tasCommand('data restore')}\`:`;
    throw new UserError(`The data in ${folder} is not damaged, so it stays. ${advice}${list}`);
  }
  const named = backups.filter(({ name, path }) => name === wanted || path === resolve(wanted));
  if (named.length === 0) throw new UserError(`There is no backup ${wanted}. These exist:${list}`);
  return named;
}

function requireReadableVersion({ path }: Backup): void {
  const connection = new Connection(path);
  try {
    versionOf(connection);
  } finally {
    connection.close();
  }
}

/** Refuses what `restoreBackup` would, while the bot goes on. */
export async function requireRestorable(dataFolder: string, name: string): Promise<Backup> {
  const backup = backupsIn(dataFolder).find((one) => one.name === name);
  if (!backup) throw new UserError(`The backup ${name} is no longer there.`);
  try {
    if (!statsOf(backup.path)?.size) throw new DamagedData(backup.path);
    await checkInBackground(backup.path);
  } catch (thrown) {
    if (!(thrown instanceof DamagedData)) throw thrown;
    throw new UserError('This backup is damaged, so nothing is restored. Choose another.');
  }
  requireReadableVersion(backup);
  return backup;
}

function setAside(folder: string, entries = DATABASE_FILES): string | undefined {
  const names = entries.filter((name) => statsOf(join(folder, name)));
  if (names.length === 0) return undefined;
  const aside = join(folder, `set-aside-${stampOf(Date.now())}`);
  mkdirSync(aside);
  for (const name of names) renamePatiently(join(folder, name), join(aside, name));
  return aside;
}

async function putInPlace(backup: Backup, folder: string): Promise<string | undefined> {
  const draft = join(folder, DRAFT_NAME);
  try {
    await writeCheckedCopy(backup.path, draft);
    const setAsideIn = setAside(folder);
    renamePatiently(draft, join(folder, DATABASE_NAME));
    return setAsideIn;
  } catch (thrown) {
    throw new UserError(`Cannot restore ${backup.name}: ${causeOf(thrown).replace(/\.$/, '')}. Nothing is deleted.`);
  }
}

/** Replaces damaged data with the newest sound backup, or any data with the backup named. */
export async function restoreBackup(dataFolder: string, wanted?: string): Promise<Restoration> {
  const folder = resolve(dataFolder);
  if (backupsIn(folder).length === 0) throw new UserError(`There are no backups in ${join(folder, BACKUPS_FOLDER)}.`);
  const unlock = lockFolder(folder);
  try {
    const candidates = candidatesIn(folder, wanted);
    const backup = candidates.find(({ path }) => isSound(path));
    if (!backup) {
      throw new UserError(`${wanted ?? `Every backup in ${folder}`} is damaged, so nothing is restored.`);
    }
    requireReadableVersion(backup);
    const passedOver = candidates.slice(0, candidates.indexOf(backup));
    return { backup, passedOver, setAsideIn: await putInPlace(backup, folder) };
  } finally {
    unlock();
  }
}

function isUsable(backup: Backup): boolean {
  try {
    if (!isSound(backup.path)) return false;
    requireReadableVersion(backup);
    return true;
  } catch {
    return false;
  }
}

/** The newest that is sound, and that this version can read. It can take seconds. */
export const newestUsableBackup = (dataFolder: string): Backup | undefined => backupsIn(dataFolder).find(isUsable);

/** Sets the data aside. Its backups go with it, or those of the new data would push them out. */
export function startAfresh(dataFolder: string): void {
  const unlock = lockFolder(dataFolder);
  try {
    tryFiles(`Cannot set the data in ${dataFolder} aside`, () =>
      setAside(dataFolder, [...DATABASE_FILES, BACKUPS_FOLDER]),
    );
  } finally {
    unlock();
  }
}
