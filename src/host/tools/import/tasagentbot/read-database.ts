import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { foldName, namesIn, statsOf } from '../../../base/files/file-system.js';
import { messageOf, UserError } from '../../../base/user-error.js';
import { Connection, quoted } from '../../../core/store/connection.js';
import { DamagedData } from '../../../core/store/failures.js';
import { readBytes } from '../read-source.js';
import type { Stepwise } from '../stepwise.js';

const PAGE_ROWS = 1_000;

/** For each table: the fields that are read, and their columns. A table without the first of them is of no use. */
const TABLES = {
  Users: {
    id: 'TwitchUserId',
    name: 'TwitchUserName',
    color: 'Color',
    level: 'AuthorizationLevel',
    voice: 'TTSVoicePreference',
    pitch: 'TTSPitchPreference',
    speed: 'TTSSpeedPreference',
    effect: 'TTSEffectsChain',
    firstSeen: 'FirstSeen',
    firstFollowed: 'FirstFollowed',
  },
  CustomTextCommands: { command: 'Command', text: 'Text', enabled: 'Enabled', shown: 'Shown' },
  Quotes: { text: 'QuoteText', number: 'QuoteId', speaker: 'Speaker', time: 'CreateTime' },
};

type TableName = keyof typeof TABLES;

/** Every value is text, and empty where it is null or its column is absent. */
export type Row<Table extends TableName> = Readonly<Record<keyof (typeof TABLES)[Table], string>>;

export interface Contents {
  readonly users: readonly Row<'Users'>[];
  readonly textCommands: readonly Row<'CustomTextCommands'>[];
  readonly quotes: readonly Row<'Quotes'>[];
  /** The names of those that have rows, and are not read. */
  readonly otherTables: readonly string[];
}

function* select<Table extends TableName>(connection: Connection, table: Table): Stepwise<Row<Table>[] | undefined> {
  const present = connection.rows<[string]>(`SELECT name FROM pragma_table_info('${table}')`).flat().map(foldName);
  const columns: [string, string][] = Object.entries(TABLES[table]);
  if (!present.includes(foldName(columns[0][1]))) return undefined;
  // As hex, since libsql aborts the process on text that is not UTF-8.
  const values = columns.map(([, name]) => (present.includes(foldName(name)) ? `hex(${name})` : "''"));
  const sql = `SELECT ${values.join(', ')} FROM ${table} LIMIT ${PAGE_ROWS} OFFSET ?`;
  const rows: Row<Table>[] = [];
  for (;;) {
    const page = connection.rows<string[]>(sql, rows.length);
    for (const row of page) {
      const fields = columns.map(([field], index) => [field, String(Buffer.from(row[index], 'hex')).trim()]);
      rows.push(Object.fromEntries(fields) as Row<Table>);
    }
    if (page.length < PAGE_ROWS) return rows;
    yield;
  }
}

function* selectAll(connection: Connection): Stepwise<Contents> {
  const users = yield* select(connection, 'Users');
  const textCommands = yield* select(connection, 'CustomTextCommands');
  const quotes = yield* select(connection, 'Quotes');
  if (!users && !textCommands && !quotes) throw new UserError('It has no table of users, text commands or quotes.');
  const read = [users && 'users', textCommands && 'customtextcommands', quotes && 'quotes'];
  const listing = "SELECT hex(name) FROM copy.sqlite_master WHERE type = 'table'";
  const otherTables = connection
    .rows<[string]>(listing)
    .map(([name]) => String(Buffer.from(name, 'hex')))
    .filter((name) => /^(?!sqlite_|__)\w+$/.test(name) && !read.includes(foldName(name)))
    .filter((name) => connection.rows(`SELECT 1 FROM copy."${name}" LIMIT 1`).length > 0);
  return { users: users ?? [], textCommands: textCommands ?? [], quotes: quotes ?? [], otherTables };
}

function* readCopy(copy: string): Stepwise<Contents> {
  // Attached, since libsql would keep its own file open, and Windows could not delete the copy.
  const connection = new Connection(':memory:');
  try {
    connection.execute(`ATTACH ${quoted(copy)} AS copy`);
    try {
      return yield* selectAll(connection);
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

/** Tells whether it worked. A copy that cannot be removed is no reason for the import to fail. */
function tryTo(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** Windows deletes no file that SQLite or a virus scanner still holds, but lets it be emptied. */
function discard(folder: string): void {
  const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  if (tryTo(remove)) return;
  for (const name of namesIn(folder)) tryTo(() => truncateSync(join(folder, name)));
  process.once('exit', () => tryTo(remove));
}

/** From a copy, because SQLite writes beside a database even to read it. The newest rows may be in its log. */
export function* readDatabase(path: string): Stepwise<Contents> {
  const folder = mkdtempSync(join(tmpdir(), 'tas-import-'));
  const copy = join(folder, 'copy.sqlite');
  try {
    for (const suffix of ['', '-wal', '-journal']) {
      if (statsOf(path + suffix)) writeFileSync(copy + suffix, readBytes(path + suffix));
    }
    return yield* readCopy(copy);
  } finally {
    discard(folder);
  }
}
