import { foldName } from '../../../base/files/file-system.js';
import { literalPattern } from '../../../base/literal-pattern.js';
import type { Badge } from '../../../core/events/event-user.js';
import type { Surroundings } from '../../../core/runs/surroundings.js';
import { DataTable } from '../../../core/store/data-table.js';
import { bareName } from '../../../core/store/typed-name.js';
import type { UserProfile } from '../../../core/store/user-directory.js';
import { identityOf, type Switchable } from '../bindings/binding.js';
import { STREAMERBOT_SETTINGS } from '../bindings/settings.js';

/** Twitch's own groups, which a user is in by a badge. */
const BADGE_OF_GROUP = new Map<string, Badge>([
  ['moderators', 'moderator'],
  ['vips', 'vip'],
  ['subscribers', 'subscriber'],
]);

/** The user datum that makes someone a member. */
export const groupDatum = (group: string): string => `group.${foldName(group)}`;

/** `over` is what tas.toml said at the time. A change there holds, so the streamer has the last word. */
interface Switching {
  readonly isOn: boolean;
  readonly over?: boolean;
}

const SWITCH_KINDS = ['action', 'command', 'timer'] as const;
export type SwitchKind = (typeof SWITCH_KINDS)[number];

/** What actions keep in the bot's store, beside the stored data that all scripts share. */
export class Records {
  readonly temporaryGlobals: DataTable;
  readonly temporaryUserData: DataTable;
  readonly #counters: DataTable;
  readonly #switches: DataTable;

  constructor(private readonly surroundings: Surroundings) {
    const { transactions } = surroundings.store;
    this.temporaryGlobals = new DataTable(transactions, 'temporary');
    this.temporaryUserData = new DataTable(transactions, 'temporary user');
    this.#counters = new DataTable(transactions, 'action counter');
    this.#switches = new DataTable(transactions, 'action switch');
  }

  /** Drops what lasts only until the bot stops. For use between runs. */
  forgetLastSession(): void {
    const { transactions } = this.surroundings.store;
    for (const table of [this.temporaryGlobals, this.temporaryUserData, this.#counters]) table.clear();
    transactions.commitRun();
  }

  /** Counts one more, and gives the count. */
  count(key: string, userId?: string): number {
    const count = Number(this.#counters.get(key, userId) ?? 0) + 1;
    this.#counters.set(key, String(count), userId);
    return count;
  }

  isOn(kind: SwitchKind, thing: Switchable): boolean {
    const stored = this.#switches.get(kind, identityOf(thing));
    const switching = stored === undefined ? undefined : (JSON.parse(stored) as Switching);
    return switching && switching.over === thing.enabled ? switching.isOn : (thing.enabled ?? true);
  }

  switch(kind: SwitchKind, thing: Switchable, isOn: boolean): void {
    const switching: Switching = { isOn, over: thing.enabled };
    this.#switches.set(kind, JSON.stringify(switching), identityOf(thing));
  }

  /** Unless tas.toml names them, an action, its command and its timers go by its file's name. For use between runs. */
  copySwitches(stem: string, newStem: string): void {
    const named = new RegExp(`^(!?)${literalPattern(stem)}( \\d+)?$`);
    for (const kind of SWITCH_KINDS) {
      for (const identity of [...this.#switches.ownersOf(kind)]) {
        const [match, mark, number = ''] = named.exec(identity) ?? [];
        const stored = match && this.#switches.get(kind, identity);
        if (stored) this.#switches.set(kind, stored, mark + newStem + number);
      }
    }
    this.#switches.transactions.commitRun();
  }

  /** The logins that tas.toml puts in it. */
  fixedMembersOf(group: string): readonly string[] {
    return STREAMERBOT_SETTINGS.of(this.surroundings.settings).groups.get(foldName(group)) ?? [];
  }

  isInGroup({ id, login, badges }: UserProfile, group: string): boolean {
    const badge = BADGE_OF_GROUP.get(foldName(group));
    if (badge) return badges.includes(badge);
    const isFixed = this.fixedMembersOf(group).some((name) => bareName(name) === login);
    return isFixed || this.surroundings.store.userData.has(groupDatum(group), id);
  }
}
