import { dirname, join, resolve } from 'node:path';
import { statsOf } from '../../base/files/file-system.js';
import { backupsIn, DATABASE_NAME } from './data-folder.js';
import { DataTable } from './data-table.js';
import { DamagedData } from './failures.js';
import { lockFolder } from './folder-lock.js';
import { Ranking } from './ranking.js';
import { checkNow } from './soundness.js';
import { Transactions } from './transactions.js';
import { UserDirectory } from './user-directory.js';

/** Checking more than this would slow the start, so a running bot does it in the background. */
export const MOST_BYTES_CHECKED_AT_ONCE = 4 * 1024 * 1024;

/** All that outlives the process. */
export class Store {
  readonly transactions: Transactions;
  readonly users: UserDirectory;
  readonly globalData: DataTable;
  /** Its owners are user ids, as are those of `speechPreferences`. */
  readonly userData: DataTable;
  readonly speechPreferences: DataTable;
  /** Of the numbers in `userData`. */
  readonly ranking: Ranking;
  #unlock: (() => void) | undefined;

  constructor(path: string, unlock?: () => void) {
    this.#unlock = unlock;
    this.transactions = new Transactions(path, () => {
      this.users.clearCache();
      this.userData.clearCache();
    });
    this.users = new UserDirectory(this.transactions);
    this.globalData = new DataTable(this.transactions, 'global');
    this.userData = new DataTable(this.transactions, 'user');
    this.speechPreferences = new DataTable(this.transactions, 'speech');
    this.ranking = new Ranking(this.transactions);
  }

  /** Closing twice is harmless. */
  close(): void {
    try {
      this.transactions.close();
    } finally {
      this.#unlock?.();
      this.#unlock = undefined;
    }
  }
}

/** SQLite would start afresh without a word, and backups of the new data would then push out those of the old. */
export function refuseLostDatabase(path: string): void {
  const stats = statsOf(path);
  if (!stats?.size && backupsIn(dirname(path)).length > 0) throw new DamagedData(path, stats ? 'empty' : 'missing');
}

/** Without a folder, the data is in memory. Data that cannot be used gives a `UserError`, and is left as it is. */
export function openStore(dataFolder: string | undefined): Store {
  if (dataFolder === undefined) return new Store(':memory:');
  const path = join(resolve(dataFolder), DATABASE_NAME);
  const store = new Store(path, lockFolder(dirname(path)));
  try {
    refuseLostDatabase(path);
    // Trouble with the file should show now, and not at the first command.
    store.users.byId('');
    if ((statsOf(path)?.size ?? 0) <= MOST_BYTES_CHECKED_AT_ONCE) checkNow(path);
  } catch (thrown) {
    store.close();
    throw thrown;
  }
  return store;
}
