import { join, resolve } from 'node:path';
import { statsOf } from '../../../base/files/file-system.js';
import { UserError } from '../../../base/user-error.js';
import { Connection, guardedText } from '../connection.js';
import { DATABASE_NAME } from '../data-folder.js';
import { versionOf } from '../schema.js';
import { checkNow } from '../soundness.js';
import { refuseLostDatabase } from '../store.js';
import { describeEntry, type ExportedUser, FORMAT, VERSION } from './export-format.js';

const PIECE_LENGTH = 32 * 1024;

// Every schema version has these columns. An export migrates nothing, since an older bot may be running.
const SELECT_USERS = 'SELECT id, login, display_name, color, badges, login_rank FROM users ORDER BY id';
const SELECT_ENTRIES = `SELECT scope, key, owner, ${guardedText('json')} FROM data ORDER BY scope, key, owner`;

type UserRow = [id: string, login: string, displayName: string, color: string | null, badges: string, rank: number];
type EntryRow = [scope: string, key: string, owner: string, json: string];

function userLine([id, login, display_name, color, badges, login_rank]: UserRow): string {
  const user: ExportedUser = { id, login, display_name, color, badges: badges.split(',').filter(Boolean), login_rank };
  return JSON.stringify(user);
}

function entryLine([scope, key, owner, json]: EntryRow): string {
  try {
    JSON.parse(json);
  } catch {
    const name = describeEntry([scope, key, owner]);
    throw new UserError(`What is stored as ${name} is not JSON, so it cannot be exported.`);
  }
  // UTF-8 cannot hold half of an emoji.
  const value = json.replace(/\p{Surrogate}/gu, (half) => JSON.stringify(half).slice(1, -1));
  return `${JSON.stringify({ scope, key, owner: owner || undefined }).slice(0, -1)},"value":${value}}`;
}

/** The text of all that was committed at one moment, a piece at a time. The bot may be running. */
export class Export implements Iterable<string> {
  /** Of what has been given so far. */
  readonly counts = { users: 0, data: 0 };
  readonly #path: string;

  constructor(readonly dataFolder: string) {
    this.#path = join(resolve(dataFolder), DATABASE_NAME);
  }

  *[Symbol.iterator](): Generator<string> {
    refuseLostDatabase(this.#path);
    const connection = statsOf(this.#path) && new Connection(this.#path);
    try {
      if (!connection || versionOf(connection) === 0) {
        throw new UserError(`There is no data in ${this.dataFolder}. Name the data folder with --data.`);
      }
      checkNow(this.#path);
      connection.execute('BEGIN');
      yield `{\n  "format": "${FORMAT}",\n  "version": ${VERSION}`;
      yield* this.#list('users', connection.eachRow<UserRow>(SELECT_USERS), userLine);
      yield* this.#list('data', connection.eachRow<EntryRow>(SELECT_ENTRIES), entryLine);
      yield '\n}\n';
    } finally {
      connection?.close();
    }
  }

  /** One item a line. */
  *#list<Row>(name: 'users' | 'data', rows: Iterable<Row>, lineOf: (row: Row) => string): Generator<string> {
    let piece = `,\n  "${name}": [`;
    for (const row of rows) {
      piece += `${this.counts[name]++ > 0 ? ',' : ''}\n    ${lineOf(row)}`;
      if (piece.length < PIECE_LENGTH) continue;
      yield piece;
      piece = '';
    }
    yield `${piece}\n  ]`;
  }
}
