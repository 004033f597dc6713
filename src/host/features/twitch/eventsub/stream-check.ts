import * as z from 'zod';
import type { Clock } from '../../../base/clock.js';
import { Alarm, Backoff } from '../../../base/waiting.js';
import type { Helix } from '../api/helix.js';
import { type LiveStream, STREAM_LAG_MS } from '../arrivals/stream-watch.js';
import type { Login } from '../login/login.js';

const STREAMS = z.object({ data: z.array(z.object({ id: z.string(), started_at: z.string() })) });

/** EventSub tells only of changes, so whenever it begins to listen, this asks whether the stream is live. */
export class StreamCheck {
  readonly #next: Alarm;
  readonly #backoff: Backoff;
  /** An answer that comes in a later round is out of date. */
  #round = 0;

  constructor(
    clock: Clock,
    private readonly helix: Helix,
    private readonly onAnswer: (stream: LiveStream | undefined) => void,
  ) {
    this.#next = new Alarm(clock);
    this.#backoff = new Backoff(clock);
  }

  /** Twice, since the first answer may not know of a change that came just before. */
  start(login: Login, channel: string): void {
    this.stop();
    void this.#ask(login, channel, 2);
  }

  stop(): void {
    this.#round++;
    this.#next.cancel();
  }

  async #ask(login: Login, channel: string, times: number): Promise<void> {
    const round = this.#round;
    const streams = await this.#streamsOf(login, channel).catch(() => undefined);
    if (round !== this.#round) return;
    if (!streams) return this.#next.set(this.#backoff.next(), () => void this.#ask(login, channel, times));
    this.#backoff.succeeded();
    if (times > 1) this.#next.set(STREAM_LAG_MS, () => void this.#ask(login, channel, times - 1));
    this.onAnswer(streams.at(0));
  }

  async #streamsOf(login: Login, channel: string): Promise<LiveStream[]> {
    const user_id = await this.helix.idOf(login, channel, { isPatient: false });
    return STREAMS.parse(await this.helix.callOnce(login, { url: 'streams', query: { user_id } })).data;
  }
}
