import { LRUMap } from 'mnemonist';
import * as z from 'zod';
import type { Clock } from '../../../base/clock.js';
import { parseAs } from '../../../base/parse-as.js';
import { DataTable } from '../../../core/store/data-table.js';
import type { Store } from '../../../core/store/store.js';

/** Where no stream is known to be live, chat that has been silent for this long begins a new one. */
export const SILENCE_MS = 4 * 3_600_000;

const NOTE_CHAT_EVERY_MS = 60_000;
const REMEMBERED_CHATTERS = 10_000;

const STREAM = z.object({
  /** Counts up with each stream. A chatter is stored with that of their last. */
  number: z.int(),
  id: z.string().optional(),
  /** When it was taken to begin, for want of word from Twitch. */
  guessed_at: z.number().optional(),
  chat_at: z.number().optional(),
});

type Stream = z.infer<typeof STREAM>;

/** Which stream a channel is in, and who has written during it. With a store, that outlives a restart. */
export class StreamMemory {
  readonly #streams: DataTable | undefined;
  readonly #chatters: DataTable | undefined;
  readonly #heard = new LRUMap<string, true>(REMEMBERED_CHATTERS);
  #stream: Stream;

  constructor(
    private readonly clock: Clock,
    private readonly channel: string,
    store?: Store,
  ) {
    this.#streams = store && new DataTable(store.transactions, 'stream');
    this.#chatters = store && new DataTable(store.transactions, 'chatter');
    const stored = despiteDisk(() => this.#streams?.get(channel));
    this.#stream = parseAs(STREAM, stored ?? '') ?? { number: 1, guessed_at: clock.now() };
  }

  get streamId(): string | undefined {
    return this.#stream.id;
  }

  /** `startedAt` is for a stream that is found late: if it has been guessed since, those who wrote are not new again. */
  begin(id: string | undefined, startedAt = Infinity): void {
    const { number, guessed_at = -Infinity } = this.#stream;
    this.#save({ number: guessed_at >= startedAt ? number : number + 1, id, chat_at: this.clock.now() });
  }

  /** Tells whether this is the user's first message of the stream. */
  noteChatter(userId: string, isLive: boolean): boolean {
    this.#noteChat(isLive);
    if (this.#heard.get(userId)) return false;
    this.#heard.set(userId, true);
    const number = String(this.#stream.number);
    if (despiteDisk(() => this.#chatters?.get(this.channel, userId)) === number) return false;
    despiteDisk(() => this.#chatters?.setLazily(this.channel, number, userId));
    return true;
  }

  #noteChat(isLive: boolean): void {
    const now = this.clock.now();
    const { number, chat_at } = this.#stream;
    if (!isLive && now - (chat_at ?? now) >= SILENCE_MS) {
      this.#save({ ...this.#stream, number: number + 1, guessed_at: now, chat_at: now });
    } else if (now - (chat_at ?? -Infinity) >= NOTE_CHAT_EVERY_MS) this.#save({ ...this.#stream, chat_at: now });
  }

  #save(stream: Stream): void {
    if (stream.number !== this.#stream.number) this.#heard.clear();
    this.#stream = stream;
    despiteDisk(() => this.#streams?.setLazily(this.channel, JSON.stringify(stream)));
  }
}

/** A full disk must not cost an event. */
function despiteDisk<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
