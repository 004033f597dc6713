import { createHash, randomUUID } from 'node:crypto';
import { withoutSecrets } from '../../../base/secrets.js';
import { UserError } from '../../../base/user-error.js';
import type { DataTable } from '../../../core/store/data-table.js';
import type { Store } from '../../../core/store/store.js';
import { misfitOf } from './misfit.js';
import type { DatumName } from './stored-data.js';
import { jsonOf, type TypedValue, typedValueOf } from './typed-value.js';

/** The live bot lays a value out and checks it in one go. */
const LONGEST_EDITED = 100_000;
const MOST_UNDONE = 20;

export interface Datum {
  /** Differs once the value does. */
  readonly stamp: string;
  /** Absent if nothing is stored, or if it can only be removed. */
  readonly value?: TypedValue;
  /** Why there is no `value`. */
  readonly remark?: string;
}

export type ChangeOutcome =
  | { readonly outcome: 'done'; readonly changeId: string }
  /** It is no longer what the page showed, and stays as it is. */
  | { readonly outcome: 'outdated'; readonly now: Datum }
  /** Scripts may not be able to read it, so it waits for a confirmation. */
  | { readonly outcome: 'misfit'; readonly misfit: string };

export interface Change {
  readonly name: DatumName;
  /** Of the value that the page showed. */
  readonly stamp: string;
  /** Null removes it. */
  readonly value: TypedValue | null;
  readonly isConfirmed: boolean;
}

interface MadeChange {
  readonly name: DatumName;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

const stampOf = (json = ''): string => createHash('sha256').update(json, 'utf16le').digest('hex');

function datumOf(json: string | undefined): Datum {
  const stamp = stampOf(json);
  if (json === undefined) return { stamp, remark: 'Nothing is stored under this name any more.' };
  if (json.length > LONGEST_EDITED) return { stamp, remark: 'This value is too long to edit here.' };
  const value = typedValueOf(json);
  const holdsSecret = withoutSecrets(value.typed) !== value.typed;
  return holdsSecret ? { stamp, remark: "This value holds one of the bot's secrets." } : { stamp, value };
}

/** Changes one bot's stored values between its runs, each as a run of its own would. */
export class DataEditor {
  static readonly #editors = new WeakMap<Store, DataEditor>();
  readonly #made = new Map<string, MadeChange>();

  private constructor(private readonly store: Store) {}

  static of(store: Store): DataEditor {
    const editor = this.#editors.get(store) ?? new DataEditor(store);
    this.#editors.set(store, editor);
    return editor;
  }

  read(name: DatumName): Datum {
    return datumOf(this.#get(name));
  }

  change({ name, stamp, value, isConfirmed }: Change): ChangeOutcome {
    const after = value ? jsonOf(value) : undefined;
    if (after && after.length > LONGEST_EDITED) throw new UserError('This value is too long.');
    const before = this.#get(name);
    if (stampOf(before) !== stamp) return { outcome: 'outdated', now: datumOf(before) };
    const misfit = !isConfirmed && before && after && misfitOf(before, after);
    if (misfit) return { outcome: 'misfit', misfit };

    this.#put(name, after);
    // Not a count, which would start anew with the bot and then mean another change.
    const changeId = randomUUID();
    this.#made.set(changeId, { name, before, after });
    if (this.#made.size > MOST_UNDONE) this.#made.delete([...this.#made.keys()][0]);
    return { outcome: 'done', changeId };
  }

  undo(changeId: string): void {
    const made = this.#made.get(changeId);
    if (!made) throw new UserError('This change can no longer be undone.');
    if (this.#get(made.name) !== made.after) {
      throw new UserError('The value has changed again since then, so it stays as it is.');
    }
    this.#put(made.name, made.before);
    this.#made.delete(changeId);
  }

  #tableOf({ scope }: DatumName): DataTable {
    return scope === 'user' ? this.store.userData : this.store.globalData;
  }

  #get(name: DatumName): string | undefined {
    return this.#asRun(() => this.#tableOf(name).get(name.key, name.owner));
  }

  #put(name: DatumName, json: string | undefined): void {
    const table = this.#tableOf(name);
    this.#asRun(() =>
      json === undefined ? table.remove(name.key, name.owner) : table.set(name.key, json, name.owner),
    );
  }

  #asRun<T>(action: () => T): T {
    const { transactions } = this.store;
    try {
      const result = action();
      transactions.commitRun();
      return result;
    } catch (thrown) {
      transactions.rollBackRun();
      throw thrown;
    }
  }
}
