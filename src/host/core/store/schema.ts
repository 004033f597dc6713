import type { Connection } from './connection.js';
import { unusableData } from './failures.js';

/** "TAS!", which tells our file from any other SQLite database. */
const APPLICATION_ID = 0x54415321;

/** Each step leads from one schema version to the next. A released step never changes: add another. */
const MIGRATIONS = [
  `CREATE TABLE users (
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
   );`,
];

/** 0 for an empty database. One that is not ours, or is newer, is refused. */
export function versionOf(connection: Connection): number {
  const number = (sql: string): number => connection.row<[number]>(sql)?.[0] ?? 0;
  const isEmpty = number('SELECT count(*) FROM sqlite_schema') === 0;
  if (!isEmpty && number('PRAGMA application_id') !== APPLICATION_ID) {
    throw unusableData(connection.path, "it is another program's database. Choose another folder with --data");
  }
  const version = number('PRAGMA user_version');
  if (version > MIGRATIONS.length) {
    throw unusableData(connection.path, 'a newer version of TAScript wrote it. Update TAScript to use it');
  }
  return version;
}

/** Brings a database up to date. */
export function prepareSchema(connection: Connection): void {
  const version = versionOf(connection);
  connection.execute('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL');
  if (version === MIGRATIONS.length) return;
  connection.execute(`
    BEGIN IMMEDIATE;
    ${MIGRATIONS.slice(version).join('\n')}
    PRAGMA application_id = ${APPLICATION_ID};
    PRAGMA user_version = ${MIGRATIONS.length};
    COMMIT`);
}
