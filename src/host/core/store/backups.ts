import { mkdir, open, rm, statfs } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { causeOf, statsOf } from '../../base/files/file-system.js';
import { renamePatiently } from '../../base/files/rename-patiently.js';
import { UserError } from '../../base/user-error.js';
import { type Backup, BACKUPS_FOLDER, backupsIn, stampOf } from './data-folder.js';
import { DamagedData } from './failures.js';
import { checkInBackground, copyInBackground } from './soundness.js';

const DRAFT_NAME = 'unfinished.tmp';
const NEWEST_KEPT = 4;
const DAYS_KEPT = 7;
const DAY_MILLISECONDS = 86_400_000;

/** The hourly backup and one that is asked for would share a draft, so they take turns. */
let lastTurn: Promise<unknown> = Promise.resolve();

/** All but the newest few, and the last one of each of the latest days that have any. */
function outdated(backups: readonly Backup[]): Backup[] {
  const dayOf = ({ madeAt }: Backup): number => Math.floor(madeAt / DAY_MILLISECONDS);
  const lastOfTheirDays = backups.filter((one, index) => index === 0 || dayOf(one) !== dayOf(backups[index - 1]));
  const kept = new Set([...backups.slice(0, NEWEST_KEPT), ...lastOfTheirDays.slice(0, DAYS_KEPT)]);
  return backups.filter((backup) => !kept.has(backup));
}

/** A backup must not take the room that the bot itself needs. */
async function requireRoom(databasePath: string, folder: string): Promise<void> {
  const bytes = ['', '-wal'].reduce((sum, ending) => sum + (statsOf(databasePath + ending)?.size ?? 0), 0);
  const { bavail, bsize } = await statfs(folder);
  if (bavail * bsize < 2 * bytes) throw new Error('the disk is nearly full');
}

async function removeDraft(draft: string): Promise<void> {
  for (const path of [draft, `${draft}-journal`]) await rm(path, { force: true });
}

/** Puts a checked copy of a database at `draft`, and on the disk. */
export async function writeCheckedCopy(databasePath: string, draft: string): Promise<void> {
  await removeDraft(draft);
  try {
    await copyInBackground(databasePath, draft);
    const file = await open(draft, 'r+');
    await file.sync().finally(() => file.close());
    await checkInBackground(draft);
  } catch (thrown) {
    await removeDraft(draft);
    throw thrown instanceof DamagedData ? new Error('the copy came out damaged, so the disk may be failing') : thrown;
  }
}

async function writeBackup(databasePath: string, now: number, keepsAll: boolean): Promise<string> {
  // Copying rebuilds a database, which can hide what it has lost.
  await checkInBackground(databasePath);
  const dataFolder = dirname(databasePath);
  const folder = join(dataFolder, BACKUPS_FOLDER);
  const [draft, path] = [join(folder, DRAFT_NAME), join(folder, `${stampOf(now)}.sqlite`)];
  try {
    await mkdir(folder, { recursive: true });
    await requireRoom(databasePath, folder);
    await writeCheckedCopy(databasePath, draft);
    renamePatiently(draft, path);
    // A clock that was once ahead must not make every new backup the oldest.
    const upToNow = backupsIn(dataFolder).filter(({ madeAt }) => madeAt <= now);
    for (const old of keepsAll ? [] : outdated(upToNow)) await rm(old.path, { force: true });
    return path;
  } catch (thrown) {
    throw new UserError(`Cannot make a backup in ${folder}: ${causeOf(thrown).replace(/\.$/, '')}.`);
  }
}

/** Gives the new backup's path. Older ones go only once it is whole and checked. The caller holds the folder's lock. */
export function makeBackup(databasePath: string, now: number, { keepsAll = false } = {}): Promise<string> {
  const backup = lastTurn.then(() => writeBackup(databasePath, now, keepsAll));
  lastTurn = backup.catch(() => {});
  return backup;
}
