import { foldName } from '../../base/files/file-system.js';
import { senderIn } from '../events/event-data.js';
import { type Badge, type EventUser, MADE_UP_ID_PREFIX } from '../events/event-user.js';
import { type EventInput, FROM_SCRIPT } from '../events/event.js';
import type { Transactions } from './transactions.js';
import { bareName } from './typed-name.js';

/** What Twitch last told about a user. */
export interface UserProfile {
  readonly id: string;
  readonly login: string;
  readonly displayName: string;
  readonly color: string | null;
  readonly badges: readonly Badge[];
}

const CACHED_PROFILES = 10_000;
const SELECT_PROFILE = 'SELECT id, login, display_name, color, badges FROM users';

type ProfileRow = [id: string, login: string, displayName: string, color: string | null, badges: string];

function toRow({ id, login, displayName, color, badges }: UserProfile): ProfileRow {
  return [id, login, displayName, color, badges.join(',')];
}

function fromRow([id, login, displayName, color, badges]: ProfileRow): UserProfile {
  return { id, login, displayName, color, badges: badges === '' ? [] : (badges.split(',') as Badge[]) };
}

/** Every anonymous giver is this one user, so that a script which keeps a tally needs no special case. */
export const ANONYMOUS: UserProfile = {
  id: 'anonymous',
  login: 'anonymous',
  displayName: 'Anonymous',
  color: null,
  badges: [],
};

/** What an event leaves out is taken from before. */
export function profileOf(user: EventUser, before?: UserProfile): UserProfile {
  const login = user.username.toLowerCase();
  return {
    id: user.id,
    login,
    displayName: user.display_name || (before?.login === login ? before.displayName : user.username),
    color: user.color || (before?.color ?? null),
    badges: user.badges ?? before?.badges ?? [],
  };
}

function isSameProfile(a: UserProfile, b: UserProfile): boolean {
  const isSameName = a.login === b.login && a.displayName === b.displayName;
  const hasSameBadges = a.badges.length === b.badges.length && a.badges.every((badge, at) => badge === b.badges[at]);
  return a.id === b.id && isSameName && a.color === b.color && hasSameBadges;
}

/** Everyone the bot has seen, by id. */
export class UserDirectory {
  readonly #cache = new Map<string, UserProfile>();
  #lastRank = 0;

  constructor(readonly transactions: Transactions) {}

  byId(id: string): UserProfile | undefined {
    const cached = this.#cache.get(id);
    if (cached) return cached;
    const row = this.transactions.connection.row<ProfileRow>(`${SELECT_PROFILE} WHERE id = ?`, id);
    return row && this.#keep(fromRow(row));
  }

  /** Whoever caused the event; anonymous if it names nobody. A script can name anyone, so then they have no role. */
  senderOf(event: EventInput): UserProfile {
    const sender = senderIn(event);
    const profile = sender ? (this.byId(sender.id) ?? profileOf(sender)) : ANONYMOUS;
    return event.source === FROM_SCRIPT ? { ...profile, badges: [] } : profile;
  }

  /** A login can pass to someone else, so it means whoever was last seen to take it. */
  byLogin(login: string): UserProfile | undefined {
    const sql = `${SELECT_PROFILE} WHERE login = ? ORDER BY login_rank DESC LIMIT 1`;
    const row = this.transactions.connection.row<ProfileRow>(sql, login.toLowerCase());
    return row && fromRow(row);
  }

  /** Whom a person means by a word like `@Bo,` or `@さくら`. A login comes before a display name. */
  byName(typed: string): UserProfile | undefined {
    const name = bareName(typed);
    return this.byLogin(typed.trim().replace(/^@/, '')) ?? this.byLogin(name) ?? this.byDisplayName(name);
  }

  /** In any letter case. Display names are not unique, so it means whoever was last seen to take it. */
  byDisplayName(name: string): UserProfile | undefined {
    const sql = `${SELECT_PROFILE} WHERE folded_name = ? ORDER BY login_rank DESC LIMIT 1`;
    const row = this.transactions.connection.row<ProfileRow>(sql, foldName(name));
    return row && fromRow(row);
  }

  /** Writes only what is news, and does not wait for the disk. */
  remember(user: EventUser): void {
    const before = this.byId(user.id);
    const profile = profileOf(user, before);
    if (before && isSameProfile(before, profile)) return;
    // Kept first, so that a full disk leaves nobody with a rank that they have lost.
    this.#keep(profile);
    this.#lastRank = Math.max(this.#lastRank + 1, Date.now());
    const rank = user.id.startsWith(MADE_UP_ID_PREFIX) ? 0 : this.#lastRank;
    const sql = 'INSERT OR REPLACE INTO users VALUES (?, ?, ?, ?, ?, ?, ?)';
    this.transactions.writeLazily(sql, ...toRow(profile), rank, foldName(profile.displayName));
  }

  clearCache(): void {
    this.#cache.clear();
  }

  #keep(profile: UserProfile): UserProfile {
    if (this.#cache.size >= CACHED_PROFILES) this.clearCache();
    this.#cache.set(profile.id, profile);
    return profile;
  }
}
