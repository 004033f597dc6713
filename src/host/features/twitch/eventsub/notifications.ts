import * as z from 'zod';
import type { EventUser } from '../../../core/events/event-user.js';
import type { EventInput } from '../../../core/events/event.js';
import { DataTable } from '../../../core/store/data-table.js';
import type { Store } from '../../../core/store/store.js';
import { FOLLOW } from '../events/twitch-events.js';
import type { Frame } from './eventsub-session.js';
import { TopicReader } from './topic-reader.js';

const STALE_FOLLOW_MS = 600_000;

const MARKS = z.object({ followed_at: z.string().optional() });

/** Turns live notifications into events, each once, whichever session brings them. */
export class Notifications {
  readonly #topics = new TopicReader();
  readonly #followers: DataTable;

  constructor(store: Store) {
    this.#followers = new DataTable(store.transactions, 'follow');
  }

  /** A notification that lacks something throws an error that says what. */
  eventsOf({ metadata, payload }: Frame, channel: string): EventInput[] {
    const type = metadata.subscription_type ?? payload.subscription?.type ?? '';
    const events = this.#topics.read(type, metadata.message_id, payload.event);
    const { followed_at } = MARKS.safeParse(payload.event).data ?? {};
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
