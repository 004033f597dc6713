import { SLICE_MILLISECONDS } from '../../base/lanes.js';
import { DEFAULT_QUEUE_SIZE } from './bus.js';
import { EventQueue, type IsPaid } from './event-queue.js';
import type { EventInput } from './event.js';

const MILLISECONDS_BETWEEN_WARNINGS = 60_000;

/**
 * Stands between a live source and the bus. It hands events on in short slices, so that the network is read between
 * them and a backlog grows here, where chat can be shed, and not in a socket. Paid events overtake a backlog.
 */
export class Inbox {
  readonly #queue: EventQueue<EventInput>;
  #nextSlice: NodeJS.Immediate | undefined;
  /** The last slice left events waiting. */
  #isBehind = false;
  #warned = { at: -Infinity, shed: 0 };

  constructor(
    readonly isPaid: IsPaid,
    readonly deliver: (event: EventInput) => void,
    readonly warn: (text: string) => void,
    capacity = DEFAULT_QUEUE_SIZE,
    /** Wraps each slice. */
    readonly around: (deliverSlice: () => void) => void = (deliverSlice) => deliverSlice(),
  ) {
    this.#queue = new EventQueue(capacity, isPaid);
  }

  add(event: EventInput): void {
    this.#queue.add(event);
    this.#nextSlice ??= setImmediate(() => this.around(() => this.#deliverSlice()));
  }

  /** Delivers the paid events that are waiting, and drops the rest. */
  close(): void {
    clearImmediate(this.#nextSlice);
    this.#nextSlice = undefined;
    for (let event = this.#queue.take(); event; event = this.#queue.take()) {
      if (this.isPaid(event)) this.deliver(event);
    }
    // The last warning may be up to a minute behind.
    if (this.#queue.shed > this.#warned.shed) this.#warnOfShed();
  }

  #deliverSlice(): void {
    const start = performance.now();
    this.#nextSlice = undefined;
    for (let event = this.#next(); event; event = this.#next()) {
      this.deliver(event);
      if (performance.now() - start > SLICE_MILLISECONDS) break;
    }
    this.#isBehind = this.#queue.size > 0;
    if (this.#isBehind) this.#nextSlice ??= setImmediate(() => this.around(() => this.#deliverSlice()));

    const isTimeToWarn = start - this.#warned.at >= MILLISECONDS_BETWEEN_WARNINGS;
    if (this.#queue.shed > this.#warned.shed && isTimeToWarn) this.#warnOfShed();
  }

  #next(): EventInput | undefined {
    return this.#isBehind ? this.#queue.takePaidFirst() : this.#queue.take();
  }

  #warnOfShed(): void {
    const { shed } = this.#queue;
    this.#warned = { at: performance.now(), shed };
    this.warn(`Events come faster than the scripts handle them. ${shed} are skipped so far, plain chat first.`);
  }
}
