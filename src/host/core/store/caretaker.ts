import { dirname } from 'node:path';
import type { Clock } from '../../base/clock.js';
import type { StatusBoard } from '../../base/status-board.js';
import { messageOf } from '../../base/user-error.js';
import { makeBackup } from './backups.js';
import { backupsIn } from './data-folder.js';
import { DamagedData } from './failures.js';
import { checkInBackground } from './soundness.js';
import type { Store } from './store.js';

export const DATA_STATUS = 'Data';
const BACKUP_EVERY_MILLISECONDS = 3_600_000;
/** While there is nothing to back up yet, or after a failure. */
const RETRY_MILLISECONDS = 300_000;

/** Checks a running bot's data as it starts, and backs it up every hour. It speaks only of trouble, and of its end. */
export class Caretaker {
  #cancel: (() => void) | undefined;
  #isClosed = false;

  constructor(
    readonly store: Store,
    readonly clock: Clock,
    readonly board: StatusBoard,
  ) {}

  /** Resolves after the first round. It never rejects. */
  async start(): Promise<void> {
    let wait = RETRY_MILLISECONDS;
    try {
      wait = await this.#takeRound();
      if (!this.#isClosed && this.board.get(DATA_STATUS)) this.board.set(DATA_STATUS, 'ok', 'Backups work again.');
    } catch (thrown) {
      const state = thrown instanceof DamagedData ? 'down' : 'limited';
      if (!this.#isClosed) this.board.set(DATA_STATUS, state, messageOf(thrown));
    }
    if (!this.#isClosed) this.#cancel = this.clock.after(wait, () => void this.start(), true);
  }

  close(): void {
    this.#isClosed = true;
    this.#cancel?.();
  }

  /** Gives the time until the next round. */
  async #takeRound(): Promise<number> {
    const { path, connection } = this.store.transactions;
    if (!connection.row('SELECT 1 FROM data UNION ALL SELECT 1 FROM users LIMIT 1')) return RETRY_MILLISECONDS;
    const now = this.clock.now();
    const last = backupsIn(dirname(path)).find(({ madeAt }) => madeAt <= now);
    const untilDue = last ? last.madeAt + BACKUP_EVERY_MILLISECONDS - now : 0;
    // Many restarts in a row must not push out the older backups.
    if (untilDue > RETRY_MILLISECONDS) {
      await checkInBackground(path);
      return untilDue;
    }
    await makeBackup(path, now);
    return BACKUP_EVERY_MILLISECONDS;
  }
}
