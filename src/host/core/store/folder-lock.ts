import { accessSync, constants, mkdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, statsOf } from '../../base/files/file-system.js';
import { UserError } from '../../base/user-error.js';
import { openDatabase } from './connection.js';
import { DATABASE_NAME } from './data-folder.js';
import { codeOf, failureOf } from './failures.js';
import type { Database } from './sqlite/database.js';

const LOCK_NAME = 'tas.lock';
/** Time for a bot that is just ending to let go. */
const PATIENCE_MILLISECONDS = 500;

/** By real path. The lock is against other processes, so the stores of this one share it. */
const locks = new Map<string, { readonly database: Database; holders: number }>();

function prepareFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (thrown) {
    throw new UserError(`Cannot make the data folder ${folder}: ${causeOf(thrown)}.`);
  }
  // SQLite would open a read-only file without a word, and fail at the first write.
  for (const path of [folder, join(folder, DATABASE_NAME), join(folder, LOCK_NAME)].filter(statsOf)) {
    try {
      accessSync(path, constants.W_OK);
    } catch (thrown) {
      const advice = 'Allow writing there, or choose another folder with --data.';
      throw new UserError(`Cannot store data in ${path}: ${causeOf(thrown)}. ${advice}`);
    }
  }
}

/** The lock is the operating system's, taken through SQLite on an empty file, so it ends with the process. */
function takeLock(folder: string): Database {
  const path = join(folder, LOCK_NAME);
  let database: Database | undefined;
  try {
    database = openDatabase(path, PATIENCE_MILLISECONDS);
    database.execute('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return database;
  } catch (thrown) {
    database?.close();
    if (codeOf(thrown) === 'SQLITE_NOTADB') throw new UserError(`${path} should be empty. Delete it, and try again.`);
    if (codeOf(thrown) !== 'SQLITE_BUSY') throw failureOf(path, thrown);
    throw new UserError(
      `The data in ${folder} is in use. The bot may be running in another window: stop it there with Ctrl+C, ` +
        'or choose another folder with --data.',
    );
  }
}

/** Makes the folder if need be, and keeps every other `tas` from writing there. Gives a function to call once after. */
export function lockFolder(folder: string): () => void {
  prepareFolder(folder);
  const key = realpathSync.native(folder);
  const lock = locks.get(key) ?? { database: takeLock(folder), holders: 0 };
  locks.set(key, lock);
  lock.holders++;
  return () => {
    if (--lock.holders > 0) return;
    locks.delete(key);
    lock.database.close();
  };
}
