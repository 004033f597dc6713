// Takes all data out of a data folder, and puts it into one.
import { join, resolve } from 'node:path';
import { foldName, statsOf } from '../../base/files/file-system.js';
import { UserError } from '../../base/user-error.js';
import { makeBackup } from './backups.js';
import { Connection, guardedText } from './connection.js';
import { DATABASE_NAME } from './data-folder.js';
import { DataTable } from './data-table.js';
import { type Contents, describeEntry, type Entry } from './export-file.js';
import { versionOf } from './schema.js';
import { checkNow } from './soundness.js';
import { openStore, refuseLostDatabase, type Store } from './store.js';

const CONFLICTS_SHOWN = 5;

type UserRow = [id: string, login: string, displayName: string, color: string | null, badges: string, rank: number];

export interface ImportOutcome {
  readonly newUsers: number;
  readonly added: number;
  readonly replaced: number;
  /** Of the data as it was, if any of it was replaced. */
  readonly backupPath?: string;
}

function readAll(connection: Connection): Contents {
  connection.execute('BEGIN');
  const users = connection.rows<UserRow>('SELECT * FROM users ORDER BY id');
  const data = connection.rows<string[]>(
    `SELECT scope, key, owner, ${guardedText('json')} FROM data ORDER BY scope, key, owner`,
  );
  connection.execute('COMMIT');
  return {
    users: users.map(([id, login, display_name, color, badges, login_rank]) => {
      return { id, login, display_name, color, badges: badges.split(',').filter(Boolean), login_rank };
    }),
    entries: data.map(([scope, key, owner, json]) => ({ scope, key, owner, json })),
  };
}

/** All that was committed at one moment. The bot may be running. */
export function contentsOf(dataFolder: string): Contents {
  const path = join(resolve(dataFolder), DATABASE_NAME);
  refuseLostDatabase(path);
  const connection = statsOf(path) && new Connection(path);
  try {
    if (!connection || versionOf(connection) === 0) {
      throw new UserError(`There is no data in ${dataFolder}. Name the data folder with --data.`);
    }
    checkNow(path);
    return readAll(connection);
  } finally {
    connection?.close();
  }
}

function conflictRefusal(conflicts: readonly Entry[]): UserError {
  const lines = conflicts.slice(0, CONFLICTS_SHOWN).map(describeEntry);
  if (conflicts.length > lines.length) lines.push(`and ${conflicts.length - lines.length} more`);
  return new UserError(
    `Nothing is imported, because other values are stored already for:\n  ${lines.join('\n  ')}\n` +
      'Add --overwrite to replace them. A backup is made first.',
  );
}

async function merge({ transactions }: Store, contents: Contents, mayOverwrite: boolean): Promise<ImportOutcome> {
  const { connection, path } = transactions;
  const tableOf = ({ scope }: Entry): DataTable => new DataTable(transactions, scope);
  // Values are read from a file without their spaces.
  const compact = (json: string): unknown => connection.row('SELECT json(?)', json)?.[0];
  const added: Entry[] = [];
  const conflicts: Entry[] = [];
  for (const entry of contents.entries) {
    const stored = tableOf(entry).get(entry.key, entry.owner);
    if (stored === undefined) added.push(entry);
    else if (stored !== entry.json && compact(stored) !== entry.json) conflicts.push(entry);
  }
  if (conflicts.length > 0 && !mayOverwrite) throw conflictRefusal(conflicts);
  const backupPath = conflicts.length > 0 ? await makeBackup(path, Date.now()) : undefined;

  let newUsers = 0;
  for (const { id, login, display_name, color, badges, login_rank } of contents.users) {
    const row: UserRow = [id, login, display_name, color, badges.join(','), login_rank];
    newUsers += transactions.writeForRun(
      'INSERT OR IGNORE INTO users VALUES (?, ?, ?, ?, ?, ?, ?)',
      ...row,
      foldName(display_name),
    );
  }
  for (const entry of [...added, ...conflicts]) tableOf(entry).set(entry.key, entry.json, entry.owner);
  transactions.commitRun();
  return { newUsers, added: added.length, replaced: conflicts.length, backupPath };
}

/** Adds all of the contents, or nothing. It removes nothing, and users who are known stay as they are. */
export async function importContents(
  folder: string,
  contents: Contents,
  mayOverwrite: boolean,
): Promise<ImportOutcome> {
  const store = openStore(folder);
  try {
    return await merge(store, contents, mayOverwrite);
  } finally {
    store.close();
  }
}
