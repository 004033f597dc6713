import { accessSync, constants, mkdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, statsOf } from '../../base/files/file-system.js';
import { UserError } from '../../base/user-error.js';
import { openDatabase } from './connection.js';
import { DATABASE_NAME } from './data-folder.js';
import { codeOf, DataInUse, failureOf, UnwritableData } from './failures.js';
import type { Database } from './sqlite/database.js';

const LOCK_NAME = 'tas.lock';
/** Time for a bot that is just ending to let go. */
const PATIENCE_MILLISECONDS = 500;

/** By real path. The lock is against other processes, so the stores of this one share it. */
const locks = new Map<string, { readonly database: Database; holders: number }>();

function prepareFolder(folder: string, lockName: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (thrown) {
    throw new UnwritableData(`Cannot make the data folder ${folder}: ${causeOf(thrown)}.`, folder, causeOf(thrown));
  }
  // SQLite would open a read-only file without a word, and fail at the first write.
  for (const path of [folder, join(folder, DATABASE_NAME), join(folder, lockName)].filter(statsOf)) {
    try {
      accessSync(path, constants.W_OK);
    } catch (thrown) {
      const advice = 'Allow writing there, or choose another folder with --data.';
      throw new UnwritableData(`Cannot store data in ${path}: ${causeOf(thrown)}. ${advice}`, path, causeOf(thrown));
    }
  }
}

/** The lock is the operating system's, taken through SQLite on an empty file, so it ends with the process. */
function takeLock(folder: string, lockName: string): Database {
  const path = join(folder, lockName);
  let database: Database | undefined;
  try {
    database = openDatabase(path, PATIENCE_MILLISECONDS);
    database.execute('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return database;
  } catch (thrown) {
    database?.close();
    if (codeOf(thrown) === 'SQLITE_NOTADB') throw new UserError(`${path} should be empty. Delete it, and try again.`);
    if (codeOf(thrown) !== 'SQLITE_BUSY') throw failureOf(path, thrown);
    throw new DataInUse(folder);
  }
}

/** Makes the folder if need be, and keeps every other `tas` from writing there. Gives a function to call once after. */
export function lockFolder(folder: string, lockName = LOCK_NAME): () => void {
  prepareFolder(folder, lockName);
  const key = join(realpathSync.native(folder), lockName);
  const lock = locks.get(key) ?? { database: takeLock(folder, lockName), holders: 0 };
  locks.set(key, lock);
  lock.holders++;
  return () => {
    if (--lock.holders > 0) return;
    locks.delete(key);
    lock.database.close();
  };
}
