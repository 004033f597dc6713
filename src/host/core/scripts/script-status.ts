import { foldName } from '../../base/files/file-system.js';
import { DataTable } from '../store/data-table.js';
import type { Store } from '../store/store.js';
import type { Transactions } from '../store/transactions.js';

export type ScriptState = 'running' | 'broken' | 'paused' | 'disabled';

export interface ScriptStatus {
  /** Relative to the scripts folder. */
  readonly name: string;
  readonly state: ScriptState;
  /** Why the text on disk does not load. A script that is running all the same is an earlier version. */
  readonly error?: string;
  /** Those of a running script that have run out of time too often. */
  readonly pausedHandlers?: readonly string[];
}

export const WHY_OUT_OF_SERVICE: Readonly<Record<Exclude<ScriptState, 'running'>, string>> = {
  broken: 'the script has an error',
  paused: 'the script is paused until it is saved again',
  disabled: 'the script is disabled',
};

const DISABLED = 'disabled';

/** By store, so that the loader knows at once what an import has switched off. */
const knownNames = new WeakMap<Transactions, ReadonlySet<string>>();

/** The scripts that someone has switched off, remembered across restarts. */
export class DisabledScripts {
  readonly #table: DataTable;

  constructor({ transactions }: Store) {
    this.#table = new DataTable(transactions, 'script');
    // Data in memory starts empty, so SQLite need not load to say so.
    if (transactions.path === ':memory:') knownNames.set(transactions, new Set());
  }

  has(name: string): boolean {
    const { transactions } = this.#table;
    const names = knownNames.get(transactions) ?? new Set(this.#table.ownersOf(DISABLED));
    knownNames.set(transactions, names);
    return names.has(foldName(name));
  }

  /** For use between runs. It is on the disk when this returns. */
  set(name: string, isDisabled: boolean): void {
    if (isDisabled) this.#table.set(DISABLED, 'true', foldName(name));
    else this.#table.remove(DISABLED, foldName(name));
    this.#table.transactions.commitRun();
    knownNames.delete(this.#table.transactions);
  }

  /** What is off of one file: an empty text for the script itself, and an ending like ` (!pat)` for each binding. */
  partsOf(file: string): string[] {
    const start = foldName(file);
    const names = [...this.#table.ownersOf(DISABLED)].filter((name) => name === start || name.startsWith(`${start} (`));
    return names.map((name) => name.slice(start.length));
  }

  /** Just these parts of the file are off from its next load. It need not exist yet. */
  setParts(file: string, parts: readonly string[]): void {
    for (const part of parts) this.set(file + part, true);
    for (const part of this.partsOf(file)) if (!parts.includes(part)) this.set(file + part, false);
  }
}
