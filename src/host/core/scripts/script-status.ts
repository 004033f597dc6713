import { foldName } from '../../base/files/file-system.js';
import { DataTable } from '../store/data-table.js';
import type { Store } from '../store/store.js';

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

/** The scripts that someone has switched off, remembered across restarts. */
export class DisabledScripts {
  readonly #table: DataTable;
  #names: Set<string> | undefined;

  constructor({ transactions }: Store) {
    this.#table = new DataTable(transactions, 'script');
    // Data in memory starts empty, so SQLite need not load to say so.
    if (transactions.path === ':memory:') this.#names = new Set();
  }

  has(name: string): boolean {
    return (this.#names ??= new Set(this.#table.ownersOf(DISABLED))).has(foldName(name));
  }

  /** For use between runs. It is on the disk when this returns. */
  set(name: string, isDisabled: boolean): void {
    if (isDisabled) this.#table.set(DISABLED, 'true', foldName(name));
    else this.#table.remove(DISABLED, foldName(name));
    this.#table.transactions.commitRun();
    this.#names = undefined;
  }
}
