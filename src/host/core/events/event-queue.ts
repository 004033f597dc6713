import { Queue } from 'mnemonist';
import { isPlainChat } from './command-words.js';
import type { EventInput } from './event.js';

const [PLAIN_CHAT, ORDINARY, NEVER_SHED] = [0, 1, 2];

export type IsPaid = (event: EventInput) => boolean;

/** Events in order of arrival. When it is full, the oldest of the least important goes; a paid event never does. */
export class EventQueue<Event extends EventInput> {
  /** One for each rank. */
  readonly #lanes = [PLAIN_CHAT, ORDINARY, NEVER_SHED].map(() => new Queue<{ turn: number; event: Event }>());
  #turns = 0;
  size = 0;
  shed = 0;

  constructor(
    readonly capacity: number,
    private readonly isPaid: IsPaid,
  ) {}

  add(event: Event): void {
    const rank = isPlainChat(event) ? PLAIN_CHAT : this.isPaid(event) ? NEVER_SHED : ORDINARY;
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
}
