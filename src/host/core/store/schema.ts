import { foldName } from '../../base/files/file-system.js';
import type { Connection } from './connection.js';
import { NewerData, unusableData } from './failures.js';
import { ADD_RANKING } from './ranking-schema.js';
import { checkNow } from './soundness.js';

/** "TAS!", which tells our file from any other SQLite database. */
const APPLICATION_ID = 0x54415321;

const FIRST_TABLES = `CREATE TABLE users (
     id TEXT PRIMARY KEY,
     login TEXT NOT NULL,
     display_name TEXT NOT NULL,
     color TEXT,
     badges TEXT NOT NULL,
     login_rank INTEGER NOT NULL
   ) WITHOUT ROWID;
   CREATE INDEX users_by_login ON users (login, login_rank);
   CREATE TABLE data (
     scope TEXT NOT NULL,
     key TEXT NOT NULL,
     owner TEXT NOT NULL,
     json TEXT NOT NULL,
     PRIMARY KEY (scope, key, owner)
 );`;

function addFoldedNames(connection: Connection): void {
  connection.execute(`
    ALTER TABLE users ADD COLUMN folded_name TEXT NOT NULL DEFAULT '';
    UPDATE users SET folded_name = lower(display_name)`);
  // SQLite folds only ASCII.
  const others = connection.rows<[string, string]>(
    "SELECT id, display_name FROM users WHERE display_name GLOB '*[^ -~]*'",
  );
  for (const [id, name] of others)
    connection.change('UPDATE users SET folded_name = ? WHERE id = ?', foldName(name), id);
  connection.execute('CREATE INDEX users_by_name ON users (folded_name, login_rank)');
}

/** Each step leads from one schema version to the next. A released step never changes: add another. */
const MIGRATIONS: readonly ((connection: Connection) => void)[] = [
  (connection) => connection.execute(FIRST_TABLES),
  (connection) => {
    connection.execute(ADD_RANKING);
    addFoldedNames(connection);
  },
];

/** 0 for an empty database. One that is not ours, or is newer, is refused. */
export function versionOf(connection: Connection): number {
  const number = (sql: string): number => connection.row<[number]>(sql)?.[0] ?? 0;
  const isEmpty = number('SELECT count(*) FROM sqlite_schema') === 0;
  if (!isEmpty && number('PRAGMA application_id') !== APPLICATION_ID) {
    throw unusableData(connection.path, "it is another program's database. Choose another folder with --data");
  }
  const version = number('PRAGMA user_version');
  if (version > MIGRATIONS.length) throw new NewerData(connection.path);
  return version;
}

/** Brings a database up to date, in one transaction. If it throws, close the connection. */
export function prepareSchema(connection: Connection): void {
  const version = versionOf(connection);
  // A migration rebuilds tables, which can hide what they have lost.
  if (version > 0 && version < MIGRATIONS.length) checkNow(connection.path);
  connection.execute('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL');
  if (version === MIGRATIONS.length) return;
  connection.execute('BEGIN IMMEDIATE');
  for (const migrate of MIGRATIONS.slice(version)) migrate(connection);
  connection.execute(`
    PRAGMA application_id = ${APPLICATION_ID};
    PRAGMA user_version = ${MIGRATIONS.length};
    COMMIT`);
}
