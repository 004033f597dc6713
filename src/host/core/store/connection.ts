import { isUtf8 } from 'node:buffer';
import { DamagedData, failureOf } from './failures.js';
import type { Bound, Database, Driver, Statement } from './sqlite/database.js';
import { libsqlDriver } from './sqlite/libsql-driver.js';
import { nodeDriver } from './sqlite/node-driver.js';
import { executeInOtherProcess } from './sqlite/other-process.js';

export type SqlValue = string | number | boolean | null;

const BUSY_MILLISECONDS = 3_000;

/** libsql cuts text at NUL and cannot hold half of an emoji, so those travel as U+FFFF and four hex digits. */
const UNSAFE = /[\0\uFFFF\p{Surrogate}]/gu;
const ESCAPED = /\uFFFF([0-9a-f]{4})/g;

let loadedDriver: Driver | undefined;

/** Loaded on first use, so that a script that stores nothing does not wait for it. */
const driver = (): Driver => (loadedDriver ??= nodeDriver() ?? libsqlDriver());

const waitWhenBusy = (milliseconds: number): string => `PRAGMA busy_timeout = ${milliseconds};`;

export const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export function openDatabase(path: string, timeout = BUSY_MILLISECONDS): Database {
  const database = driver().open(path);
  database.execute(waitWhenBusy(timeout));
  return database;
}

const attaching = (path: string): string => `ATTACH ${quoted(path)} AS file;`;

/**
 * Runs statements on a file, which they know as `file`. It is closed afterwards, so Windows can rename it: libsql closes
 * at once only what was attached.
 */
export function executeOnFile(path: string, sql: string): void {
  const database = openDatabase(':memory:');
  try {
    database.execute(attaching(path));
    try {
      database.execute(sql);
    } finally {
      database.execute('DETACH file');
    }
  } finally {
    database.close();
  }
}

/** Like `executeOnFile`, while the bot goes on. */
export function executeOnFileInBackground(path: string, sql: string): Promise<void> {
  return executeInOtherProcess(driver(), `${waitWhenBusy(BUSY_MILLISECONDS)} ${attaching(path)} ${sql}; DETACH file`);
}

function toSql(value: SqlValue): Bound {
  // Binding a boolean aborts the process.
  if (typeof value === 'boolean') return Number(value);
  if (typeof value !== 'string') return value;
  return value.replace(UNSAFE, (unit) => `\uFFFF${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Selects a text column. libsql aborts the process on text that is not UTF-8, which damage can leave in a value. */
export const guardedText = (column: string): string => `CAST(${column} AS BLOB)`;

function fromSql(value: unknown, path: string): unknown {
  if (value instanceof ArrayBuffer || value instanceof Uint8Array) {
    if (!isUtf8(value)) throw new DamagedData(path);
    return fromSql(Buffer.from(value as Uint8Array).toString(), path);
  }
  if (typeof value !== 'string') return value;
  return value.replace(ESCAPED, (_escape, digits: string) => String.fromCharCode(parseInt(digits, 16)));
}

/** A SQLite database that takes any value safely, and whose failures are `UserError`s that name the cause. */
export class Connection {
  readonly #database: Database;
  readonly #statements = new Map<string, Statement>();

  constructor(readonly path: string) {
    this.#database = this.#guarded(() => openDatabase(path));
  }

  get isInTransaction(): boolean {
    return this.#database.isInTransaction;
  }

  /** Runs statements that have no parameters. */
  execute(sql: string): void {
    this.#guarded(() => this.#database.execute(sql));
  }

  /** Gives the number of rows changed. */
  change(sql: string, ...values: SqlValue[]): number {
    return this.#guarded(() => this.#prepared(sql).run(values.map(toSql)));
  }

  row<Row extends unknown[]>(sql: string, ...values: SqlValue[]): Row | undefined {
    const row = this.#guarded(() => this.#prepared(sql).get(values.map(toSql)));
    return row?.map((value) => fromSql(value, this.path)) as Row | undefined;
  }

  rows<Row extends unknown[]>(sql: string, ...values: SqlValue[]): Row[] {
    return [...this.eachRow<Row>(sql, ...values)];
  }

  /** Reads rows as they are asked for. The same statement cannot be used meanwhile. */
  *eachRow<Row extends unknown[]>(sql: string, ...values: SqlValue[]): Generator<Row> {
    try {
      for (const row of this.#prepared(sql).iterate(values.map(toSql))) {
        yield row.map((value) => fromSql(value, this.path)) as Row;
      }
    } catch (thrown) {
      throw this.#failure(thrown);
    }
  }

  close(): void {
    this.#statements.clear();
    this.#database.close();
  }

  #prepared(sql: string): Statement {
    let statement = this.#statements.get(sql);
    if (!statement) {
      statement = this.#database.prepare(sql);
      this.#statements.set(sql, statement);
    }
    return statement;
  }

  #guarded<T>(operation: () => T): T {
    try {
      return operation();
    } catch (thrown) {
      throw this.#failure(thrown);
    }
  }

  #failure(thrown: unknown): Error {
    // A statement that failed is not reset, and would keep its old parameters.
    this.#statements.clear();
    return failureOf(this.path, thrown);
  }
}
