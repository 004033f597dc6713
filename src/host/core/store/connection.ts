import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Libsql from 'libsql';
import { DamagedData, failureOf } from './failures.js';

export type SqlValue = string | number | boolean | null;

export const BUSY_MILLISECONDS = 3_000;

/** libsql cuts text at NUL and cannot hold half of an emoji, so those travel as U+FFFF and four hex digits. */
const UNSAFE = /[\0\uFFFF\p{Surrogate}]/gu;
const ESCAPED = /\uFFFF([0-9a-f]{4})/g;

export function openDatabase(path: string, timeout = BUSY_MILLISECONDS): Libsql.Database {
  // Loaded here, so that a script that stores nothing does not wait for it.
  const Database = createRequire(import.meta.url)('libsql') as typeof Libsql;
  return new Database(path, { timeout });
}

function toSql(value: SqlValue): string | number | null {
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
  readonly #database: Libsql.Database;
  readonly #statements = new Map<string, Libsql.Statement>();

  constructor(readonly path: string) {
    this.#database = this.#guarded(() => openDatabase(path));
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
    return row?.map((value) => fromSql(value, this.path)) as Row | undefined;
  }

  rows<Row extends unknown[]>(sql: string, ...values: SqlValue[]): Row[] {
    const rows = this.#guarded(() => this.#prepared(sql).all(values.map(toSql))) as unknown[][];
    return rows.map((row) => row.map((value) => fromSql(value, this.path)) as Row);
  }

  close(): void {
    this.#statements.clear();
    this.#database.close();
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
      throw failureOf(this.path, thrown);
    }
  }
}
