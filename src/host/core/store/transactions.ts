import { messageOf, UserError } from '../../base/user-error.js';
import { Connection, type SqlValue } from './connection.js';
import { prepareSchema } from './schema.js';

const LAZY_COMMIT_MILLISECONDS = 1_000;

const ROLLED_BACK = 'The data could not be written to the disk.';

/** `loss` says why the data did not reach the disk, if it did not. */
type Waiter = (loss?: string) => void;

/**
 * Decides when writes reach the disk. All of them join one open transaction. A run's writes sit in a savepoint
 * inside it, so they can be undone alone; the bot's own notes wait for the next commit, or a second at most.
 */
export class Transactions {
  #connection: Connection | undefined;
  #hasRunWritten = false;
  #hasRunUsedData = false;
  /** Whether the run that ended last could have seen what its group has stored. */
  #hasLastRunUsedData = false;
  #lazyCommit: NodeJS.Timeout | undefined;
  #isClosed = false;
  #isInGroup = false;
  /** Present while finished runs wait for their group's commit. */
  #waiting: Waiter[] | undefined;

  /** `onLoss` hears when writes that no run waited for are gone. */
  constructor(
    readonly path: string,
    readonly onLoss: () => void,
  ) {}

  /** Opens the database on first use. */
  get connection(): Connection {
    if (this.#isClosed) throw new Error('The store is closed.');
    return (this.#connection ??= this.#open());
  }

  /** The connection, for reading what runs have stored. */
  readForRun(): Connection {
    this.#hasRunUsedData = true;
    return this.connection;
  }

  /** Gives the number of rows changed. */
  writeForRun(sql: string, ...values: SqlValue[]): number {
    this.#hasRunUsedData = true;
    this.#requireRunIntact();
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
    this.#endRun();
    if (!this.#hasRunWritten && !this.#waiting) return;
    this.#finishWrites();
    this.#commit();
  }

  /** Like `commitRun`, but inside a group the writes wait for its end, and `onLoss` hears if they are lost there. */
  commitRunInGroup(onLoss: (loss: string) => void): void {
    if (!this.#isInGroup) return this.commitRun();
    this.#endRun();
    if (!this.#hasRunWritten) return;
    this.#finishWrites();
    this.connection.execute('RELEASE run');
    (this.#waiting ??= []).push((loss) => loss !== undefined && onLoss(loss));
  }

  /** Lets the runs inside share one commit, since waiting for the disk costs more than all the rest of a run. */
  inGroup(action: () => void): void {
    this.#isInGroup = true;
    try {
      action();
    } finally {
      this.#isInGroup = false;
      if (this.#waiting) this.#commitQuietly();
    }
  }

  /** Whether finished runs are waiting for their group's commit. */
  get isWaiting(): boolean {
    return this.#waiting !== undefined;
  }

  /**
   * Calls the waiter once every finished run is on the disk, which outside a group is at once. It hears of a loss only
   * if the run that ended last used stored data: a full disk must not cost a raid its alert.
   */
  whenDurable(waiter: Waiter): void {
    if (this.#waiting) this.#waiting.push(this.#hasLastRunUsedData ? waiter : () => waiter());
    else waiter();
  }

  rollBackRun(): void {
    this.#endRun();
    if (!this.#hasRunWritten) return;
    this.#hasRunWritten = false;
    // After some failures, SQLite has rolled back everything by itself.
    if (this.connection.isInTransaction) this.connection.execute('ROLLBACK TO run; RELEASE run');
    else this.#lose(ROLLED_BACK);
    if (!this.#lazyCommit && !this.#waiting) this.#commitQuietly();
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
      // Ctrl+C must not wait for a backup that is reading.
      this.connection.execute('PRAGMA busy_timeout = 0; PRAGMA wal_checkpoint(TRUNCATE)');
    } catch {
      // The data is safe in the log, and the next start finds it there.
    }
  }

  #endRun(): void {
    this.#hasLastRunUsedData = this.#hasRunUsedData;
    this.#hasRunUsedData = false;
  }

  #finishWrites(): void {
    try {
      this.#requireRunIntact();
    } finally {
      this.#hasRunWritten = false;
    }
  }

  /** Once SQLite has rolled back by itself, a run's further writes would each be stored alone. */
  #requireRunIntact(): void {
    if (!this.#hasRunWritten || this.connection.isInTransaction) return;
    this.#lose(ROLLED_BACK);
    throw new UserError(ROLLED_BACK);
  }

  #begin(): void {
    if (this.connection.isInTransaction) return;
    if (this.#waiting) this.#lose(ROLLED_BACK);
    this.connection.execute('BEGIN IMMEDIATE');
  }

  #commit(): void {
    clearTimeout(this.#lazyCommit);
    this.#lazyCommit = undefined;
    if (!this.connection.isInTransaction) return this.#waiting && this.#lose(ROLLED_BACK);
    try {
      this.connection.execute('COMMIT');
    } catch (thrown) {
      if (this.connection.isInTransaction) this.connection.execute('ROLLBACK');
      this.#lose(messageOf(thrown));
      throw thrown;
    }
    this.#release();
  }

  #lose(loss: string): void {
    this.onLoss();
    this.#release(loss);
  }

  #release(loss?: string): void {
    const waiters = this.#waiting ?? [];
    this.#waiting = undefined;
    for (const waiter of waiters) waiter(loss);
  }

  #commitQuietly(): void {
    try {
      this.#commit();
    } catch {
      // A group's runs have been told. Lazy writes are made again, and the next run that stores reports the cause.
    }
  }
}
