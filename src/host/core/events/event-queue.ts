import { LRUMap, Queue } from 'mnemonist';
import { isPlainChat } from './command-words.js';
import { senderIn } from './event-data.js';
import { CHAT_BAN, CHAT_CLEAR, type EventInput } from './event.js';

const [PLAIN_CHAT, ORDINARY, NEVER_SHED] = [0, 1, 2];
const REMEMBERED_BANS = 1_000;

export type IsPaid = (event: EventInput) => boolean;

interface Entry<Event> {
  readonly turn: number;
  readonly event: Event;
}

const senderIdIn = (event: EventInput): string => senderIn(event)?.id ?? '';

/** Events in order of arrival. When it is full, the oldest of the least important goes; a paid event never does. */
export class EventQueue<Event extends EventInput> {
  /** One for each rank. */
  readonly #lanes = [PLAIN_CHAT, ORDINARY, NEVER_SHED].map(() => new Queue<Entry<Event>>());
  /** By the user's id. */
  readonly #banTurns = new LRUMap<string, number>(REMEMBERED_BANS);
  #clearTurn = Infinity;
  #turns = 0;
  size = 0;
  shed = 0;

  constructor(
    readonly capacity: number,
    private readonly isPaid: IsPaid,
  ) {}

  add(event: Event): void {
    const rank = isPlainChat(event) ? PLAIN_CHAT : this.isPaid(event) ? NEVER_SHED : ORDINARY;
    if (event.type === CHAT_BAN) this.#banTurns.set(senderIdIn(event), this.#turns);
    if (event.type === CHAT_CLEAR) this.#clearTurn = this.#turns;
    this.#lanes[rank].enqueue({ turn: this.#turns++, event });
    if (++this.size <= this.capacity) return;
    if (!(this.#lanes[PLAIN_CHAT].dequeue() ?? this.#lanes[ORDINARY].dequeue())) return;
    this.size--;
    this.shed++;
  }

  take(): Event | undefined {
    if (this.size === 0) return undefined;
    let [first] = this.#lanes;
    for (const lane of this.#lanes) {
      if ((lane.peek()?.turn ?? Infinity) < (first.peek()?.turn ?? Infinity)) first = lane;
    }
    this.size--;
    return first.dequeue()?.event;
  }

  /** The oldest paid event, ahead of its turn. With none, the oldest of all. */
  takePaidFirst(): Event | undefined {
    const paid = this.#lanes[NEVER_SHED].peek();
    if (!paid || this.#waitsForWithdrawal(paid)) return this.take();
    this.size--;
    return this.#lanes[NEVER_SHED].dequeue()?.event;
  }

  #waitsForWithdrawal({ turn, event }: Entry<Event>): boolean {
    const banTurn = this.#banTurns.peek(senderIdIn(event)) ?? Infinity;
    const oldestWaiting = this.#lanes[ORDINARY].peek()?.turn ?? Infinity;
    return [banTurn, this.#clearTurn].some((other) => other < turn && other >= oldestWaiting);
  }
}
