import type { Clock } from '../../../base/clock.js';
import { textOf, wordsOf } from '../../../core/events/command-words.js';
import type { EventInput } from '../../../core/events/event.js';
import type { Store } from '../../../core/store/store.js';
import type { ActionPlan, HelixRequest, Parties } from '../api/action-plan.js';
import { withoutRepeatMarker } from '../chat/chat-fields.js';
import { CHAT_ANNOUNCEMENT } from '../events/twitch-events.js';
import { LinePairing } from './line-pairing.js';
import { type LiveStream, StreamWatch } from './stream-watch.js';

/** An announcement is tried for about a minute. */
const ANNOUNCING_MS = 90_000;

export interface ArrivalOptions {
  readonly clock: Clock;
  readonly store: Store;
  channel(): string;
  raise(event: EventInput): void;
}

/** Where the events of chat and EventSub meet, on their way to the scripts. Test events do not come by here. */
export class LiveArrivals {
  readonly #pairing: LinePairing;
  #watch: StreamWatch | undefined;
  #announcing: { readonly text: string; readonly at: number }[] = [];

  constructor(private readonly options: ArrivalOptions) {
    this.#pairing = new LinePairing(options.clock);
  }

  add(arrived: EventInput): void {
    if (arrived.type === CHAT_ANNOUNCEMENT.type && this.#isEcho(arrived)) return;
    const event = this.#watchNow().pass(arrived);
    if (event) this.#pairing.pass(event, (paired) => this.options.raise(paired));
  }

  catchUp(stream: LiveStream | undefined): void {
    for (const event of this.#watchNow().catchUp(stream)) this.options.raise(event);
  }

  /** The bot's own announcement comes back through chat. A handler that answers it with another would never end. */
  expectingEcho(plan: ActionPlan): ActionPlan {
    const { announces } = plan;
    if (announces === undefined) return plan;
    const request = (parties: Parties): HelixRequest => {
      this.#expectEcho(announces);
      return plan.request(parties);
    };
    return { ...plan, request };
  }

  releaseAll(): void {
    this.#pairing.releaseAll();
  }

  #expectEcho(text: string): void {
    const at = this.options.clock.now();
    this.#announcing = [...this.#announcing.filter((one) => at - one.at < ANNOUNCING_MS), { text: gistOf(text), at }];
  }

  #isEcho(event: EventInput): boolean {
    const [gist, now] = [gistOf(textOf(event)), this.options.clock.now()];
    const echoed = this.#announcing.find(({ text, at }) => text === gist && now - at < ANNOUNCING_MS);
    this.#announcing = this.#announcing.filter((one) => one !== echoed);
    return echoed !== undefined;
  }

  #watchNow(): StreamWatch {
    const { clock, store } = this.options;
    const channel = this.options.channel();
    if (this.#watch?.channel !== channel) this.#watch = new StreamWatch(clock, channel, store);
    return this.#watch;
  }
}

/** Twitch tidies spaces, and cuts a long text. */
const gistOf = (text: string): string => wordsOf(withoutRepeatMarker(text)).join('').slice(0, 100);
