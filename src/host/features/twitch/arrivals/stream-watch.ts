import type { Clock } from '../../../base/clock.js';
import type { EventData } from '../../../core/events/define-event.js';
import type { EventInput } from '../../../core/events/event.js';
import type { Store } from '../../../core/store/store.js';
import { STREAM_OFFLINE, STREAM_ONLINE } from '../events/channel-events.js';
import { CHAT } from '../events/twitch-events.js';
import { StreamMemory } from './stream-memory.js';

/** How far Twitch's list of streams may be behind its notifications. */
export const STREAM_LAG_MS = 180_000;

export interface LiveStream {
  readonly id: string;
  readonly started_at: string;
}

/** Follows one channel's stream. It tells of each start and end once, and marks each viewer's first message. */
export class StreamWatch {
  readonly #memory: StreamMemory;
  /** `idle` is offline, with no end seen since the bot started. */
  #state: 'idle' | 'live' | 'ended' = 'idle';
  #notifiedAt = -Infinity;

  constructor(
    private readonly clock: Clock,
    readonly channel: string,
    store?: Store,
  ) {
    this.#memory = new StreamMemory(clock, channel, store);
  }

  /** The event as scripts get it; undefined if they have had it already. */
  pass(event: EventInput): EventInput | undefined {
    if (event.type === CHAT.type) return this.#marked(event);
    if (event.type !== STREAM_ONLINE.type && event.type !== STREAM_OFFLINE.type) return event;
    this.#notifiedAt = this.clock.now();
    const isNews = event.type === STREAM_ONLINE.type ? this.#goLive(event) : this.#state !== 'ended';
    this.#state = event.type === STREAM_ONLINE.type ? 'live' : 'ended';
    return isNews ? event : undefined;
  }

  /**
   * The events that were missed, given what Twitch lists as live. A stream that ended while the bot was not running
   * raises none, since that may be days ago.
   */
  catchUp(stream: LiveStream | undefined): EventInput[] {
    if (this.clock.now() - this.#notifiedAt < STREAM_LAG_MS) return [];
    if (stream && stream.id === this.#memory.streamId) {
      this.#state = 'live';
      return [];
    }
    const missed = this.#state === 'live' ? [STREAM_OFFLINE.of({}, 'twitch')] : [];
    if (missed.length > 0) this.#state = 'ended';
    if (!stream) return missed;
    const { id, started_at } = stream;
    this.#state = 'live';
    this.#memory.begin(id, Date.parse(started_at));
    return [...missed, STREAM_ONLINE.of({ stream_id: id, started_at }, 'twitch', stream)];
  }

  /** Tells whether that is news. A stream that resumes under its id has the same viewers. */
  #goLive({ data }: EventInput): boolean {
    const { stream_id } = data as EventData<typeof STREAM_ONLINE>;
    if (stream_id !== undefined && stream_id === this.#memory.streamId) return this.#state === 'ended';
    this.#memory.begin(stream_id);
    return true;
  }

  #marked(event: EventInput): EventInput {
    const { user } = event.data as EventData<typeof CHAT>;
    const isFirst = this.#memory.noteChatter(user.id, this.#state === 'live');
    return isFirst ? { ...event, data: { ...event.data, is_first_of_stream: true } } : event;
  }
}
