import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { causeOf } from '../files/file-system.js';
import { UserError } from '../user-error.js';
import { DataTable } from './data-table.js';
import { Transactions } from './transactions.js';
import { UserDirectory } from './user-directory.js';

export const DATABASE_NAME = 'tas.sqlite';

/** All that outlives the process. */
export class Store {
  readonly transactions: Transactions;
  readonly users: UserDirectory;
  readonly globalData: DataTable;
  /** Its owners are user ids, as are those of `speechPreferences`. */
  readonly userData: DataTable;
  readonly speechPreferences: DataTable;

  constructor(path: string) {
    this.transactions = new Transactions(path, () => this.users.clearCache());
    this.users = new UserDirectory(this.transactions);
    this.globalData = new DataTable(this.transactions, 'global');
    this.userData = new DataTable(this.transactions, 'user');
    this.speechPreferences = new DataTable(this.transactions, 'speech');
  }

  /** Closing twice is harmless. */
  close(): void {
    this.transactions.close();
  }
}

/** Without a folder, the data is in memory. Data that cannot be used gives a `UserError`, and is left as it is. */
export function openStore(dataFolder: string | undefined): Store {
  if (dataFolder === undefined) return new Store(':memory:');
  try {
    mkdirSync(dataFolder, { recursive: true });
  } catch (thrown) {
    throw new UserError(`Cannot make the data folder ${dataFolder}: ${causeOf(thrown)}.`);
  }
  const store = new Store(join(resolve(dataFolder), DATABASE_NAME));
  // Trouble with the file should show now, and not at the first command.
  store.users.byId('');
  return store;
}
