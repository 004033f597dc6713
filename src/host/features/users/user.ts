import { senderIn } from '../../core/events/event-data.js';
import type { Badge, EventUser } from '../../core/events/event-user.js';
import type { EventInput } from '../../core/events/event.js';
import type { Store } from '../../core/store/store.js';
import { ANONYMOUS, profileOf, type UserProfile } from '../../core/store/user-directory.js';

const DEFAULT_COLOR = '#0000FF';

export interface SpeechPreferences {
  readonly voice: string;
  readonly pitch: number;
  readonly speed: number;
  readonly effect: string;
}

const DEFAULT_SPEECH: SpeechPreferences = { voice: '', pitch: 0, speed: 0, effect: '' };
/** A colour that a script has given, which outranks the one from Twitch. */
const COLOR_DATUM = 'tas.color';
const SPEECH_KEY = 'preferences';

/** A Twitch user as scripts hold one. It follows renames for as long as it is held. */
export class User {
  /** `lastKnown` serves where the store has never seen this id. */
  constructor(
    readonly store: Store,
    readonly lastKnown: UserProfile,
  ) {}

  static fromEvent(store: Store, user: EventUser | null): User {
    return new User(store, user ? profileOf(user) : ANONYMOUS);
  }

  static causing(event: EventInput, store: Store): User {
    return User.fromEvent(store, senderIn(event) ?? null);
  }

  /** For an id found in stored data, whose user the bot may never have seen. */
  static fromId(store: Store, id: string, name = id): User {
    return User.fromEvent(store, id === ANONYMOUS.id ? null : { id, username: name });
  }

  get id(): string {
    return this.lastKnown.id;
  }

  get isAnonymous(): boolean {
    return this.id === ANONYMOUS.id;
  }

  get profile(): UserProfile {
    return this.store.users.byId(this.id) ?? this.lastKnown;
  }

  get color(): string {
    const given: unknown = JSON.parse(this.store.userData.get(COLOR_DATUM, this.id) ?? 'null');
    return typeof given === 'string' ? given : (this.profile.color ?? DEFAULT_COLOR);
  }

  set color(color: string | null) {
    if (color) this.store.userData.set(COLOR_DATUM, JSON.stringify(color), this.id);
    else this.store.userData.remove(COLOR_DATUM, this.id);
  }

  get speech(): SpeechPreferences {
    const stored = this.store.speechPreferences.get(SPEECH_KEY, this.id);
    return stored === undefined ? DEFAULT_SPEECH : (JSON.parse(stored) as SpeechPreferences);
  }

  set speech(preferences: SpeechPreferences) {
    this.store.speechPreferences.set(SPEECH_KEY, JSON.stringify(preferences), this.id);
  }

  hasBadge(badge: Badge): boolean {
    return this.profile.badges.includes(badge);
  }
}
