// Where the user's scripts, settings and data are, when no flag says so.
import { join, resolve } from 'node:path';

/** The folder of `tas open`. Not in Documents, where OneDrive would sync a database that is open. */
export function userFolder(named?: string): string {
  const { homedir } = process.getBuiltinModule('node:os');
  return resolve(named || process.env.TASCRIPT_HOME || join(homedir(), 'TAScript'));
}
