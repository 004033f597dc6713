// Looks for damage in a whole database, and copies one. Both can take seconds, so they can run off the main thread.
import { createRequire } from 'node:module';
import type { UserError } from '../../base/user-error.js';
import { BUSY_MILLISECONDS, openDatabase } from './connection.js';
import { codeOf, DamagedData, failureOf } from './failures.js';

interface BackgroundDatabase {
  exec(sql: string): Promise<void>;
  close(): void;
}

type BackgroundLibsql = new (path: string, options: { timeout: number }) => BackgroundDatabase;

// A finding fails the statement, so no row has to be read. libsql cannot close a file that it has read rows from, and
// Windows cannot rename one that is open.
const CHECK_STRUCTURE = `
  PRAGMA temp_store = MEMORY;
  CREATE TEMP TABLE findings (finding CHECK (finding = 'ok'));
  INSERT INTO findings SELECT * FROM pragma_integrity_check(1);`;

/** SQLite does not look inside values. We never store a zero byte, and zeros are what a power cut leaves. */
const CHECK_VALUES = `INSERT INTO findings SELECT 'zeros' FROM data WHERE instr(CAST(json AS BLOB), x'00') LIMIT 1;`;

function findingOf(path: string, thrown: unknown): UserError {
  return codeOf(thrown).startsWith('SQLITE_CONSTRAINT') ? new DamagedData(path) : failureOf(path, thrown);
}

async function inBackground(path: string, sql: string): Promise<void> {
  const Database = createRequire(import.meta.url)('libsql/promise') as BackgroundLibsql;
  let database: BackgroundDatabase | undefined;
  try {
    database = new Database(path, { timeout: BUSY_MILLISECONDS });
    await database.exec(sql);
  } catch (thrown) {
    throw findingOf(path, thrown);
  } finally {
    database?.close();
  }
}

/** Throws `DamagedData` if it finds any. */
export function checkNow(path: string): void {
  let database: ReturnType<typeof openDatabase> | undefined;
  try {
    database = openDatabase(path);
    database.exec(CHECK_STRUCTURE + CHECK_VALUES);
  } catch (thrown) {
    throw findingOf(path, thrown);
  } finally {
    database?.close();
  }
}

export function checkInBackground(path: string): Promise<void> {
  return inBackground(path, CHECK_STRUCTURE + CHECK_VALUES);
}

/** The copy holds what was committed at one moment, whatever is written meanwhile. */
export function copyInBackground(path: string, target: string): Promise<void> {
  return inBackground(path, `VACUUM INTO '${target.replaceAll("'", "''")}'`);
}
