import { LRUMap } from 'mnemonist';
import * as z from 'zod';
import type { EventInput } from '../../../core/events/event.js';
import { CHANNEL_TOPICS } from './channel-topics.js';
import type { Topic } from './topic.js';
import { VIEWER_TOPICS } from './viewer-topics.js';

export const TOPICS: readonly Topic[] = [...VIEWER_TOPICS, ...CHANNEL_TOPICS];

const REMEMBERED_IDS = 10_000;
const WITH_ID = z.object({ id: z.string().min(1) });

/** The one translation of notifications into events, live and recorded alike. It gives each event once. */
export class TopicReader {
  readonly #seen = new LRUMap<string, true>(REMEMBERED_IDS);

  /** A payload that lacks something throws an error that says what. */
  read(type: string, messageId: string, payload: unknown): EventInput[] {
    const topic = TOPICS.find((one) => one.type === type);
    if (!topic) return [];
    // The payload's own id is the same in a message of another session.
    const ownId = topic.isOncePerId ? WITH_ID.safeParse(payload).data?.id : undefined;
    const key = `${type} ${ownId ?? messageId}`;
    if (this.#seen.has(key)) return [];
    const event = topic.eventOf(payload);
    this.#seen.set(key, true);
    return event ? [event] : [];
  }
}
