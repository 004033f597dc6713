import { createRequire } from 'node:module';
import type Libsql from 'libsql';
import { loadAddon } from '../../../base/load-addon.js';
import type { Database, Driver, Statement } from './database.js';

/** Kept from the garbage collector, which would free a database after its statements. So would a thread's end. */
const unclosed = new Set<LibsqlDatabase>();

/**
 * When a database is the last to hold its SQLite handle, libsql 0.5.29 closes the handle twice, and reads freed memory.
 * On Windows that kills the process. A statement closes it once. So every database has a statement that outlives it,
 * and the handle closes when that is collected.
 */
class LibsqlDatabase implements Database {
  #open: { readonly database: Libsql.Database; readonly survivor: Libsql.Statement } | undefined;

  constructor(database: Libsql.Database) {
    this.#open = { database, survivor: database.prepare('SELECT 1') };
    unclosed.add(this);
  }

  get #database(): Libsql.Database {
    // libsql would abort the process.
    if (!this.#open) throw new Error('the database is closed');
    return this.#open.database;
  }

  get isInTransaction(): boolean {
    return this.#database.inTransaction;
  }

  execute(sql: string): void {
    this.#database.exec(sql);
  }

  prepare(sql: string): Statement {
    const statement = this.#database.prepare(sql);
    if (statement.columns().length > 0) statement.raw(true);
    return {
      run: (values) => statement.run(values).changes,
      get: (values) => statement.get(values) as unknown[] | undefined,
      iterate: (values) => statement.iterate(values) as Iterable<unknown[]>,
    };
  }

  close(): void {
    if (!this.#open) return;
    try {
      // Its locks must not wait for the collector.
      if (this.isInTransaction) this.execute('ROLLBACK');
    } finally {
      this.#database.close();
      this.#open = undefined;
      unclosed.delete(this);
    }
  }
}

export function libsqlDriver(): Driver {
  const failure = 'Nothing can be stored on a Node older than 22.16';
  const NativeDatabase = loadAddon('libsql', failure) as typeof Libsql;
  process.once('exit', () => unclosed.forEach((database) => database.close()));
  return {
    specifier: createRequire(import.meta.url).resolve('libsql'),
    open: (path) => new LibsqlDatabase(new NativeDatabase(path)),
  };
}
