import { guardedText } from './connection.js';
import type { Scope } from './scopes.js';
import type { Transactions } from './transactions.js';

const ONE = 'scope = ? AND key = ? AND owner = ?';
const UPSERT = 'INSERT INTO data VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET json = excluded.json';

/** JSON texts by key and owner, written as part of the current run. Tables of different scopes never meet. */
export class DataTable {
  /** For `hasRare`: keys under which nobody has anything. */
  readonly #unusedKeys = new Set<string>();

  constructor(
    readonly transactions: Transactions,
    readonly scope: Scope,
  ) {}

  get(key: string, owner = ''): string | undefined {
    const sql = `SELECT ${guardedText('json')} FROM data WHERE ${ONE}`;
    return this.transactions.readForRun().row<[string]>(sql, this.scope, key, owner)?.[0];
  }

  has(key: string, owner = ''): boolean {
    return this.transactions.readForRun().row(`SELECT 1 FROM data WHERE ${ONE}`, this.scope, key, owner) !== undefined;
  }

  /** `has` for use between runs, with a key that most channels never use. For those it asks the database once. */
  hasRare(key: string, owner: string): boolean {
    if (this.#unusedKeys.has(key)) return false;
    const { connection } = this.transactions;
    if (connection.row(`SELECT 1 FROM data WHERE ${ONE}`, this.scope, key, owner)) return true;
    if (!connection.row('SELECT 1 FROM data WHERE scope = ? AND key = ?', this.scope, key)) this.#unusedKeys.add(key);
    return false;
  }

  clearCache(): void {
    this.#unusedKeys.clear();
  }

  set(key: string, json: string, owner = ''): void {
    this.#unusedKeys.delete(key);
    this.transactions.writeForRun(UPSERT, this.scope, key, owner, json);
  }

  /** For use between runs, and for what a crash may lose. */
  setLazily(key: string, json: string, owner = ''): void {
    this.#unusedKeys.delete(key);
    this.transactions.writeLazily(UPSERT, this.scope, key, owner, json);
  }

  /** Tells whether there was anything to remove. */
  remove(key: string, owner = ''): boolean {
    return this.transactions.writeForRun(`DELETE FROM data WHERE ${ONE}`, this.scope, key, owner) > 0;
  }

  /** Removes some of a key's values, and tells how many: 0 once there are none. A run's limits can stop it in between. */
  removeSome(key: string): number {
    const sql = 'DELETE FROM data WHERE rowid IN (SELECT rowid FROM data WHERE scope = ? AND key = ? LIMIT 1000)';
    return this.transactions.writeForRun(sql, this.scope, key);
  }

  /** Every key with the one start gets the other, and takes the place of what is there. */
  replaceKeyStart(start: string, newStart: string): void {
    const sql =
      'UPDATE OR REPLACE data SET key = ? || substr(key, length(?) + 1) WHERE scope = ? AND key BETWEEN ? AND ?';
    this.clearCache();
    this.transactions.writeForRun(sql, newStart, start, this.scope, start, `${start}\u{10ffff}`);
  }

  /** Removes every value of every owner. */
  clear(): void {
    this.transactions.writeForRun('DELETE FROM data WHERE scope = ?', this.scope);
  }

  /** Those under which there is a value without an owner. In order, and read a page at a time. */
  *keys(): Generator<string> {
    const sql = "SELECT key FROM data WHERE scope = ? AND key > ? AND owner = '' ORDER BY key LIMIT 1000";
    for (let last = ''; ;) {
      const page = this.transactions.readForRun().rows<[string]>(sql, this.scope, last);
      if (page.length === 0) return;
      for (const [key] of page) yield (last = key);
    }
  }

  /** In order, and read a page at a time, so that a run's limits can stop the walk. */
  *ownersOf(key: string): Generator<string> {
    const sql = 'SELECT owner FROM data WHERE scope = ? AND key = ? AND owner > ? ORDER BY owner LIMIT 1000';
    for (let last = ''; ;) {
      const page = this.transactions.readForRun().rows<[string]>(sql, this.scope, key, last);
      if (page.length === 0) return;
      for (const [owner] of page) yield (last = owner);
    }
  }
}
