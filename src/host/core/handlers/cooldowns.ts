import { foldName } from '../../base/files/file-system.js';
import { MADE_UP_ID_PREFIX } from '../events/event-user.js';
import type { Surroundings } from '../runs/surroundings.js';
import { DataTable } from '../store/data-table.js';
import type { Store } from '../store/store.js';
import type { UserProfile } from '../store/user-directory.js';
import { MOD_ONLY } from './conditions.js';

const SCOPE = 'cooldown';

export class Cooldown {
  isPerUser = true;
  message: string | null = null;
  areModsExempt = false;
  isBroadcasterExempt = false;

  constructor(readonly seconds: number) {}
}

/** The start is stored, and not the end, so that a change to the seconds holds at once. */
interface Spent {
  readonly at: number;
  readonly isTold?: boolean;
}

/** One cooldown of one handler, as it stands for one user. It writes as part of the current run. */
export class CooldownWindow {
  readonly #table: DataTable;
  readonly #key: string;
  readonly #holder: string;
  readonly #spent: Spent | undefined;

  constructor(
    readonly cooldown: Cooldown,
    handlerId: string,
    user: UserProfile,
    store: Store,
    readonly now: number,
  ) {
    this.#table = new DataTable(store.transactions, SCOPE);
    this.#key = `${handlerId} ${cooldown.isPerUser ? 'each' : 'all'}`;
    // A test event must not make real viewers wait.
    const everyone = user.id.startsWith(MADE_UP_ID_PREFIX) ? MADE_UP_ID_PREFIX : '';
    this.#holder = cooldown.isPerUser ? user.id : everyone;
    const stored = this.#table.get(this.#key, this.#holder);
    this.#spent = stored === undefined ? undefined : (JSON.parse(stored) as Spent);
  }

  get secondsLeft(): number {
    return this.#spent ? Math.max(0, this.#spent.at + this.cooldown.seconds * 1000 - this.now) / 1000 : 0;
  }

  /** Its message, until that has gone out. */
  get notice(): string | null {
    return this.#spent?.isTold ? null : this.cooldown.message;
  }

  spend(): void {
    this.#write({ at: this.now });
  }

  markTold(): void {
    if (this.#spent) this.#write({ ...this.#spent, isTold: true });
  }

  #write(spent: Spent): void {
    this.#table.set(this.#key, JSON.stringify(spent), this.#holder);
  }
}

export function windowsFor(
  cooldowns: readonly Cooldown[],
  handlerId: string,
  user: UserProfile,
  { store, clock }: Surroundings,
): CooldownWindow[] {
  return cooldowns
    .filter(({ seconds, areModsExempt }) => seconds > 0 && !(areModsExempt && MOD_ONLY.admits(user)))
    .filter(({ isBroadcasterExempt }) => !(isBroadcasterExempt && user.badges.includes('broadcaster')))
    .map((cooldown) => new CooldownWindow(cooldown, handlerId, user, store, clock.now()));
}

/** For a script that is renamed, between runs. A handler's id starts with its script's name and a space. */
export function moveCooldowns({ transactions }: Store, script: string, newName: string): void {
  new DataTable(transactions, SCOPE).replaceKeyStart(`${foldName(script)} `, `${foldName(newName)} `);
  transactions.commitRun();
}
