import { Connection, type SqlValue } from './connection.js';
import { prepareSchema } from './schema.js';

const LAZY_COMMIT_MILLISECONDS = 1_000;

/**
 * Decides when writes reach the disk. All of them join one open transaction. A run's writes sit in a savepoint
 * inside it, so they can be undone alone; the bot's own notes wait for the next commit, or a second at most.
 */
export class Transactions {
  #connection: Connection | undefined;
  #hasRunWritten = false;
  #lazyCommit: NodeJS.Timeout | undefined;
  #isClosed = false;

  /** `onLoss` hears when writes that no run waited for are gone. */
  constructor(
    readonly path: string,
    readonly onLoss: () => void,
  ) {}

  /** Opens the database on first use. */
  get connection(): Connection {
    // libsql aborts the process when a closed database is used.
    if (this.#isClosed) throw new Error('The store is closed.');
    return (this.#connection ??= this.#open());
  }

  /** Gives the number of rows changed. */
  writeForRun(sql: string, ...values: SqlValue[]): number {
    if (!this.#hasRunWritten) {
      this.#begin();
      this.connection.execute('SAVEPOINT run');
      this.#hasRunWritten = true;
    }
    return this.connection.change(sql, ...values);
  }

  /** For use between runs, and for what a crash may lose. */
  writeLazily(sql: string, ...values: SqlValue[]): void {
    this.#begin();
    this.#lazyCommit ??= setTimeout(() => this.#commitQuietly(), LAZY_COMMIT_MILLISECONDS).unref();
    this.connection.change(sql, ...values);
  }

  /** Returns once the run's writes are on the disk. If it throws, none of them is. */
  commitRun(): void {
    if (!this.#hasRunWritten) return;
    this.#hasRunWritten = false;
    this.#commit();
  }

  rollBackRun(): void {
    if (!this.#hasRunWritten) return;
    this.#hasRunWritten = false;
    // After some failures, SQLite has rolled back everything by itself.
    if (this.connection.isInTransaction) this.connection.execute('ROLLBACK TO run');
    else this.onLoss();
    if (this.#lazyCommit) return;
    this.#commitQuietly();
  }

  close(): void {
    if (this.#connection && !this.#isClosed) {
      this.rollBackRun();
      this.#commitQuietly();
      this.#emptyLog();
      this.#connection.close();
    }
    this.#isClosed = true;
  }

  #open(): Connection {
    const connection = new Connection(this.path);
    try {
      prepareSchema(connection);
      return connection;
    } catch (thrown) {
      connection.close();
      throw thrown;
    }
  }

  /** libsql leaves its log behind when it closes, and a copy of the main file alone would then lack data. */
  #emptyLog(): void {
    try {
      this.connection.execute('PRAGMA wal_checkpoint(TRUNCATE)');
    } catch {
      // The data is safe in the log, and the next start finds it there.
    }
  }

  #begin(): void {
    if (!this.connection.isInTransaction) this.connection.execute('BEGIN IMMEDIATE');
  }

  #commit(): void {
    clearTimeout(this.#lazyCommit);
    this.#lazyCommit = undefined;
    try {
      if (this.connection.isInTransaction) this.connection.execute('COMMIT');
    } catch (thrown) {
      this.onLoss();
      if (this.connection.isInTransaction) this.connection.execute('ROLLBACK');
      throw thrown;
    }
  }

  #commitQuietly(): void {
    try {
      this.#commit();
    } catch {
      // Only lazy writes are lost, and they are made again. The next run that stores something reports the cause.
    }
  }
}
