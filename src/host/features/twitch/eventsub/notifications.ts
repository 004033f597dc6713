import { LRUMap } from 'mnemonist';
import * as z from 'zod';
import type { EventUser } from '../../../core/events/event-user.js';
import type { EventInput } from '../../../core/events/event.js';
import { DataTable } from '../../../core/store/data-table.js';
import type { Store } from '../../../core/store/store.js';
import { FOLLOW } from '../events/twitch-events.js';
import { eventSubEvents } from './eventsub-events.js';
import type { Frame } from './eventsub-session.js';

const REMEMBERED_IDS = 10_000;
const STALE_FOLLOW_MS = 600_000;

const MARKS = z.object({ id: z.string().optional(), followed_at: z.string().optional() });

/** Turns live notifications into events, each once, whichever session brings them. */
export class Notifications {
  readonly #seenIds = new LRUMap<string, true>(REMEMBERED_IDS);
  readonly #followers: DataTable;

  constructor(store: Store) {
    this.#followers = new DataTable(store.transactions, 'follow');
  }

  /** A notification that lacks something throws an error that says what. */
  eventsOf({ metadata, payload }: Frame, channel: string): EventInput[] {
    const events = eventSubEvents(metadata.subscription_type ?? payload.subscription?.type ?? '', payload.event);
    const { id, followed_at } = MARKS.safeParse(payload.event).data ?? {};
    // A redemption has an id of its own, which is the same in a message of another session.
    const key = id ?? metadata.message_id;
    if (this.#seenIds.has(key)) return [];
    this.#seenIds.set(key, true);
    // Both times are Twitch's, so this computer's clock can be wrong.
    if (Date.parse(metadata.message_timestamp ?? '') - Date.parse(followed_at ?? '') > STALE_FOLLOW_MS) return [];
    return events.filter(
      ({ type, data }) => type !== FOLLOW.type || this.#isFirstFollow(channel, data.user as EventUser),
    );
  }

  #isFirstFollow(channel: string, { id }: EventUser): boolean {
    try {
      if (this.#followers.has(channel, id)) return false;
      this.#followers.setLazily(channel, 'true', id);
    } catch {
      // A full disk must not cost a follow its alert.
    }
    return true;
  }
}
