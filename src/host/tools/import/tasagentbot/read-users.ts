import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { foldName, statsOf } from '../../../base/files/file-system.js';
import { messageOf, UserError } from '../../../base/user-error.js';
import { Connection, quoted } from '../../../core/store/connection.js';
import { DamagedData } from '../../../core/store/failures.js';
import { readBytes } from '../read-source.js';

const COLUMNS = {
  id: 'TwitchUserId',
  name: 'TwitchUserName',
  color: 'Color',
  level: 'AuthorizationLevel',
  voice: 'TTSVoicePreference',
  pitch: 'TTSPitchPreference',
  speed: 'TTSSpeedPreference',
  effect: 'TTSEffectsChain',
};

/** Every value is text, and empty where it is null or its column is absent. */
export type UserRow = Readonly<Record<keyof typeof COLUMNS, string>>;

function selectUsers(connection: Connection): UserRow[] {
  const present = connection.rows<[string]>("SELECT name FROM pragma_table_info('Users')").flat().map(foldName);
  if (!present.includes(foldName(COLUMNS.id))) throw new UserError(`It has no table Users with a ${COLUMNS.id}.`);
  // As hex, since libsql aborts the process on text that is not UTF-8.
  const values = Object.values(COLUMNS).map((name) => (present.includes(foldName(name)) ? `hex(${name})` : "''"));
  return connection.rows<string[]>(`SELECT ${values.join(', ')} FROM Users`).map((row) => {
    const fields = Object.keys(COLUMNS).map((field, index) => [field, String(Buffer.from(row[index], 'hex')).trim()]);
    return Object.fromEntries(fields) as UserRow;
  });
}

function readCopy(copy: string): UserRow[] {
  // Attached, since libsql would keep its own file open, and Windows could not delete the copy.
  const connection = new Connection(':memory:');
  try {
    connection.execute(`ATTACH ${quoted(copy)} AS copy`);
    try {
      return selectUsers(connection);
    } finally {
      connection.execute('DETACH copy');
    }
  } catch (thrown) {
    // The store's advice is about its own file.
    if (thrown instanceof DamagedData) throw new UserError('It cannot be read: it is damaged, or is no database.');
    const [, cause] = /cannot be used: ([^.?]*)/.exec(messageOf(thrown)) ?? [];
    throw cause ? new UserError(`It cannot be read: ${cause}.`) : thrown;
  } finally {
    connection.close();
  }
}

/** From a copy, because SQLite writes beside a database even to read it. The newest rows may be in its log. */
export function readUsers(path: string): UserRow[] {
  const folder = mkdtempSync(join(tmpdir(), 'tas-import-'));
  const copy = join(folder, 'copy.sqlite');
  try {
    for (const suffix of ['', '-wal', '-journal']) {
      if (statsOf(path + suffix)) writeFileSync(copy + suffix, readBytes(path + suffix));
    }
    return readCopy(copy);
  } finally {
    try {
      rmSync(folder, { recursive: true, force: true });
    } catch {
      // A virus scanner may be holding the copy, which is no reason to fail.
    }
  }
}
