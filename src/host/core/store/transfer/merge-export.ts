// Puts an export into a data folder. The file goes to temporary tables first, which SQLite keeps on the disk.
import { foldName } from '../../../base/files/file-system.js';
import { UserError } from '../../../base/user-error.js';
import { makeBackup } from '../backups.js';
import type { Connection } from '../connection.js';
import { openStore } from '../store.js';
import type { Transactions } from '../transactions.js';
import { describeEntry, type EntryName } from './export-format.js';
import { readExport, type Receiver } from './read-export.js';

const CONFLICTS_SHOWN = 5;

const CREATE_TABLES = `
  PRAGMA temp_store = FILE;
  CREATE TEMP TABLE new_users AS SELECT * FROM users LIMIT 0;
  CREATE TEMP TABLE new_data (scope TEXT, key TEXT, owner TEXT, json TEXT, PRIMARY KEY (scope, key, owner))`;

/** Values are read from a file without their spaces. */
const CONFLICTS = `
  FROM new_data CROSS JOIN data USING (scope, key, owner)
  WHERE data.json <> new_data.json AND iif(json_valid(data.json), json(data.json), '') <> new_data.json`;

const ADD_USERS = 'INSERT OR IGNORE INTO users SELECT * FROM new_users';
const ADD_ENTRIES = `
  INSERT INTO data SELECT * FROM new_data WHERE true ORDER BY scope, key, owner ON CONFLICT DO NOTHING`;
const REPLACE_ENTRIES = `
  INSERT INTO data SELECT scope, key, owner, new_data.json ${CONFLICTS} ON CONFLICT DO UPDATE SET json = excluded.json`;

export interface ImportOutcome {
  readonly newUsers: number;
  readonly added: number;
  readonly replaced: number;
  /** Of the data as it was, if any of it was replaced. */
  readonly backupPath?: string;
}

function receiverFor(connection: Connection): Receiver {
  return {
    addUser({ id, login, display_name, color, badges, login_rank }) {
      const row = [id, login, display_name, color, badges.join(','), login_rank, foldName(display_name)];
      connection.change('INSERT INTO new_users VALUES (?, ?, ?, ?, ?, ?, ?)', ...row);
    },
    addEntry(name, text) {
      // SQLite's JSON functions keep every digit.
      const sql = "INSERT INTO new_data VALUES (?, ?, ?, ? -> '$.value') ON CONFLICT DO NOTHING";
      if (connection.change(sql, ...name, text) === 0) throw new Error(`it holds ${describeEntry(name)} twice`);
    },
  };
}

function conflictRefusal(connection: Connection, conflicts: number): UserError {
  const sql = `SELECT scope, key, owner ${CONFLICTS} LIMIT ${CONFLICTS_SHOWN}`;
  const lines = connection.rows<[...EntryName]>(sql).map(describeEntry);
  if (conflicts > lines.length) lines.push(`and ${conflicts - lines.length} more`);
  return new UserError(
    `Nothing is imported, because other values are stored already for:\n  ${lines.join('\n  ')}\n` +
      'Add --overwrite to replace them. A backup is made first.',
  );
}

async function merge(transactions: Transactions, mayOverwrite: boolean): Promise<ImportOutcome> {
  const { connection, path } = transactions;
  const conflicts = connection.row<[number]>(`SELECT count(*) ${CONFLICTS}`)?.[0] ?? 0;
  if (conflicts > 0 && !mayOverwrite) throw conflictRefusal(connection, conflicts);
  const backupPath = conflicts > 0 ? await makeBackup(path, Date.now()) : undefined;

  const newUsers = transactions.writeForRun(ADD_USERS);
  const replaced = conflicts > 0 ? transactions.writeForRun(REPLACE_ENTRIES) : 0;
  const added = transactions.writeForRun(ADD_ENTRIES);
  transactions.commitRun();
  return { newUsers, added, replaced, backupPath };
}

/** Adds all of a file, or nothing. It removes nothing, and users who are known stay as they are. */
export async function mergeExport(
  folder: string,
  file: { readonly name: string; readonly pieces: Iterable<string> },
  mayOverwrite: boolean,
): Promise<ImportOutcome> {
  const store = openStore(folder);
  try {
    const { connection } = store.transactions;
    connection.execute(`${CREATE_TABLES}; BEGIN`);
    try {
      readExport(file.pieces, file.name, receiverFor(connection));
    } finally {
      if (connection.isInTransaction) connection.execute('COMMIT');
    }
    return await merge(store.transactions, mayOverwrite);
  } finally {
    store.close();
  }
}
