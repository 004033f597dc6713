// Looks for damage in a whole database, and copies one. Both can take seconds, so they can run in the background.
import type { UserError } from '../../base/user-error.js';
import { executeOnFile, executeOnFileInBackground, quoted } from './connection.js';
import { codeOf, DamagedData, failureOf } from './failures.js';

// A finding fails the statement, so no row has to be read.
const CHECK_STRUCTURE = `
  PRAGMA temp_store = MEMORY;
  CREATE TEMP TABLE findings (finding CHECK (finding = 'ok'));
  INSERT INTO findings SELECT * FROM pragma_integrity_check LIMIT 1;`;

/** SQLite does not look inside values. We never store a zero byte, and zeros are what a power cut leaves. */
const CHECK_VALUES = `INSERT INTO findings SELECT 'zeros' FROM data WHERE instr(CAST(json AS BLOB), x'00') LIMIT 1;`;

function findingOf(path: string, thrown: unknown): UserError {
  return codeOf(thrown).startsWith('SQLITE_CONSTRAINT') ? new DamagedData(path) : failureOf(path, thrown);
}

async function inBackground(path: string, sql: string): Promise<void> {
  try {
    await executeOnFileInBackground(path, sql);
  } catch (thrown) {
    throw findingOf(path, thrown);
  }
}

/** Throws `DamagedData` if it finds any. */
export function checkNow(path: string): void {
  try {
    executeOnFile(path, CHECK_STRUCTURE + CHECK_VALUES);
  } catch (thrown) {
    throw findingOf(path, thrown);
  }
}

export function checkInBackground(path: string): Promise<void> {
  return inBackground(path, CHECK_STRUCTURE + CHECK_VALUES);
}

/** The copy holds what was committed at one moment, whatever is written meanwhile. */
export function copyInBackground(path: string, target: string): Promise<void> {
  return inBackground(path, `VACUUM file INTO ${quoted(target)}`);
}
