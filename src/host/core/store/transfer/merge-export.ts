// Puts an export into a data folder. The file goes to temporary tables first, which SQLite keeps on the disk.
import { join } from 'node:path';
import { counted } from '../../../base/counted.js';
import { foldName } from '../../../base/files/file-system.js';
import { UserError } from '../../../base/user-error.js';
import { makeBackup } from '../backups.js';
import { Connection } from '../connection.js';
import { DATABASE_NAME } from '../data-folder.js';
import { SCOPES } from '../scopes.js';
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

const OWNER_NAME = 'coalesce((SELECT display_name FROM users WHERE id = owner), owner)';
const NEW_USERS = 'FROM (SELECT DISTINCT id FROM new_users) WHERE id NOT IN (SELECT id FROM users)';
const NEW_ENTRIES = 'FROM new_data LEFT JOIN data USING (scope, key, owner) WHERE data.json IS NULL';

const ADD_USERS = 'INSERT OR IGNORE INTO users SELECT * FROM new_users';
const ADD_ENTRIES = `
  INSERT INTO data SELECT * FROM new_data WHERE true ORDER BY scope, key, owner ON CONFLICT DO NOTHING`;
const REPLACE_ENTRIES = `
  INSERT INTO data SELECT scope, key, owner, new_data.json ${CONFLICTS} ON CONFLICT DO UPDATE SET json = excluded.json`;

export interface ExportFile {
  readonly name: string;
  readonly pieces: Iterable<string>;
}

/** What becomes of a stored value that differs from the file's. */
export type ConflictRule = 'refuse' | 'replace' | 'keep';

export interface ImportPreview {
  readonly newUsers: number;
  readonly added: number;
  readonly conflicts: number;
  /** The first few, in words. */
  readonly someConflicts: readonly string[];
  readonly warning?: string;
}

export interface ImportOutcome {
  readonly newUsers: number;
  readonly added: number;
  readonly replaced: number;
  /** Of the data as it was, if any of it was replaced. */
  readonly backupPath?: string;
  readonly warning?: string;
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

/** Fills the temporary tables. */
function stage(connection: Connection, { name, pieces }: ExportFile): void {
  connection.execute(`${CREATE_TABLES}; BEGIN`);
  try {
    readExport(pieces, name, receiverFor(connection));
  } finally {
    if (connection.isInTransaction) connection.execute('COMMIT');
  }
}

const countOf = (connection: Connection, rows: string): number =>
  connection.row<[number]>(`SELECT count(*) ${rows}`)?.[0] ?? 0;

/** Such values are kept all the same, since an export must come back whole. */
function warningOnScopes(connection: Connection): string | undefined {
  const unknown = `FROM new_data WHERE scope NOT IN ('${SCOPES.join("', '")}')`;
  const [scope] = connection.row<[string]>(`SELECT substr(scope, 1, 50) ${unknown}`) ?? [];
  if (scope === undefined) return undefined;
  const values = counted(countOf(connection, unknown), 'value');
  return `No script can read ${values} under an unknown scope, such as ${JSON.stringify(scope)}. Scripts use "global" and "user".`;
}

/** `whose` is the column that names an owner. */
function listConflicts(connection: Connection, conflicts: number, whose = 'owner'): string[] {
  const sql = `SELECT scope, key, ${whose} ${CONFLICTS} LIMIT ${CONFLICTS_SHOWN}`;
  const lines = connection.rows<[...EntryName]>(sql).map(describeEntry);
  return conflicts > lines.length ? [...lines, `and ${conflicts - lines.length} more`] : lines;
}

function conflictRefusal(connection: Connection, conflicts: number): UserError {
  const list = listConflicts(connection, conflicts).join('\n  ');
  return new UserError(
    `Nothing is imported, because other values are stored already for:\n  ${list}\n` +
      'Add --overwrite to replace them. A backup is made first.',
  );
}

async function merge(transactions: Transactions, onConflict: ConflictRule): Promise<ImportOutcome> {
  const { connection, path } = transactions;
  const conflicts = onConflict === 'keep' ? 0 : countOf(connection, CONFLICTS);
  if (conflicts > 0 && onConflict === 'refuse') throw conflictRefusal(connection, conflicts);
  const backupPath = conflicts > 0 ? await makeBackup(path, Date.now()) : undefined;

  const newUsers = transactions.writeForRun(ADD_USERS);
  const replaced = conflicts > 0 ? transactions.writeForRun(REPLACE_ENTRIES) : 0;
  const added = transactions.writeForRun(ADD_ENTRIES);
  transactions.commitRun();
  return { newUsers, added, replaced, backupPath, warning: warningOnScopes(connection) };
}

/** Adds all of a file, or nothing. It removes nothing, and users who are known stay as they are. */
export async function mergeExport(folder: string, file: ExportFile, onConflict: ConflictRule): Promise<ImportOutcome> {
  const store = openStore(folder);
  try {
    stage(store.transactions.connection, file);
    return await merge(store.transactions, onConflict);
  } finally {
    store.close();
  }
}

/** Checks all of a file against the data of a bot that is running, and changes nothing. */
export function previewMerge(folder: string, file: ExportFile): ImportPreview {
  const connection = new Connection(join(folder, DATABASE_NAME));
  try {
    stage(connection, file);
    const conflicts = countOf(connection, CONFLICTS);
    return {
      newUsers: countOf(connection, NEW_USERS),
      added: countOf(connection, NEW_ENTRIES),
      conflicts,
      someConflicts: listConflicts(connection, conflicts, OWNER_NAME),
      warning: warningOnScopes(connection),
    };
  } finally {
    connection.close();
  }
}
