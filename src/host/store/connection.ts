import { createRequire } from 'node:module';
import type Libsql from 'libsql';
import { messageOf, UserError } from '../user-error.js';

export type SqlValue = string | number | boolean | null;

const BUSY_MILLISECONDS = 3_000;

/** libsql cuts text at NUL and cannot hold half of an emoji, so those travel as U+FFFF and four hex digits. */
const UNSAFE = /[\0\uFFFF\p{Surrogate}]/gu;
const ESCAPED = /\uFFFF([0-9a-f]{4})/g;

const CAUSES: readonly [code: string, cause: string][] = [
  ['SQLITE_NOTADB', 'it is damaged, or is no database. Restore its folder, or move that away to start afresh'],
  ['SQLITE_CORRUPT', 'it is damaged. Restore its folder, or move that away to start afresh'],
  ['SQLITE_BUSY', 'another program is using it. Is the bot running twice?'],
  ['SQLITE_FULL', 'the disk is full'],
  ['SQLITE_READONLY', 'it is read-only'],
  ['SQLITE_CANTOPEN', 'it cannot be opened. Check that its folder can be written to'],
  ['SQLITE_IOERR', 'the disk cannot be read or written'],
];

function toSql(value: SqlValue): string | number | null {
  // Binding a boolean aborts the process.
  if (typeof value === 'boolean') return Number(value);
  if (typeof value !== 'string') return value;
  return value.replace(UNSAFE, (unit) => `\uFFFF${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function fromSql(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  return value.replace(ESCAPED, (_escape, digits: string) => String.fromCharCode(parseInt(digits, 16)));
}

/** A SQLite database that takes any value safely, and whose failures are `UserError`s that name the cause. */
export class Connection {
  readonly #database: Libsql.Database;
  readonly #statements = new Map<string, Libsql.Statement>();

  constructor(readonly path: string) {
    // Loaded here, so that a script that stores nothing does not wait for it.
    const Database = createRequire(import.meta.url)('libsql') as typeof Libsql;
    this.#database = this.#guarded(() => new Database(path, { timeout: BUSY_MILLISECONDS }));
  }

  get isInTransaction(): boolean {
    return this.#database.inTransaction;
  }

  /** Runs statements that have no parameters. */
  execute(sql: string): void {
    this.#guarded(() => this.#database.exec(sql));
  }

  /** Gives the number of rows changed. */
  change(sql: string, ...values: SqlValue[]): number {
    return this.#guarded(() => this.#prepared(sql).run(values.map(toSql)).changes);
  }

  row<Row extends unknown[]>(sql: string, ...values: SqlValue[]): Row | undefined {
    const row = this.#guarded(() => this.#prepared(sql).get(values.map(toSql))) as unknown[] | undefined;
    return row?.map(fromSql) as Row | undefined;
  }

  rows<Row extends unknown[]>(sql: string, ...values: SqlValue[]): Row[] {
    const rows = this.#guarded(() => this.#prepared(sql).all(values.map(toSql))) as unknown[][];
    return rows.map((row) => row.map(fromSql) as Row);
  }

  close(): void {
    this.#statements.clear();
    this.#database.close();
  }

  refusal(cause: string): UserError {
    return new UserError(`The data in ${this.path} cannot be used: ${cause}${cause.endsWith('?') ? '' : '.'}`);
  }

  #prepared(sql: string): Libsql.Statement {
    let statement = this.#statements.get(sql);
    if (!statement) {
      statement = this.#database.prepare(sql);
      if (statement.columns().length > 0) statement.raw(true);
      this.#statements.set(sql, statement);
    }
    return statement;
  }

  #guarded<T>(operation: () => T): T {
    try {
      return operation();
    } catch (thrown) {
      // A statement that failed is not reset, and would keep its old parameters.
      this.#statements.clear();
      const code = String((thrown as { code?: unknown }).code);
      throw this.refusal(CAUSES.find(([start]) => code.startsWith(start))?.[1] ?? messageOf(thrown));
    }
  }
}
