import { messageOf } from '../../base/user-error.js';
import { EventQueue, type IsPaid } from './event-queue.js';
import type { BusEvent, EventInput } from './event.js';
import { type EventHandler, type HandlerOptions, Registration, Routes } from './routes.js';

export interface BusOptions {
  /** Gives timestamps, in milliseconds since 1970. */
  readonly now?: () => number;
  /** How many events may wait. */
  readonly queueSize?: number;
}

/** Sees each event before its handlers do. It gives back the event, another in its place, or null to drop it. */
export type Middleware = (event: BusEvent) => BusEvent | null | PromiseLike<BusEvent | null>;

/** `name` is that of the function that threw. */
export type ErrorHandler = (thrown: unknown, event: BusEvent, name: string) => unknown;

export interface BusStats {
  readonly isRunning: boolean;
  readonly queued: number;
  readonly emitted: number;
  /** Events that a full queue let go. */
  readonly shed: number;
  readonly errors: number;
  readonly handlers: number;
  readonly handlersByPattern: Readonly<Record<string, number>>;
  /** Until the last handler of an event has returned or reached its first `await`. */
  readonly averageDispatchMilliseconds: number;
}

export const DEFAULT_QUEUE_SIZE = 10_000;
/** With this many async handlers under way, events wait in the queue, where their number is bounded. */
const MOST_UNFINISHED = 1_000;

/** The key of a method for the bot alone, which the package does not export. */
export const HOLD = Symbol('hold');

function isPromise<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === 'function';
}

/** Hands events to their handlers, one event at a time. */
export class Bus {
  readonly #now: () => number;
  readonly #queue: EventQueue<BusEvent>;
  readonly #routes = new Routes();
  #middleware: readonly Middleware[] = [];
  readonly #errorHandlers = new Set<ErrorHandler>();
  readonly #unfinished = new Set<Promise<void>>();
  #isRunning = true;
  /** While this is above 0, emitted events wait. */
  #holds = 0;
  readonly #totals = { emitted: 0, dispatched: 0, milliseconds: 0, errors: 0 };

  constructor(isPaid: IsPaid, { now = Date.now, queueSize = DEFAULT_QUEUE_SIZE }: BusOptions = {}) {
    if (!(queueSize >= 1)) throw new RangeError('queueSize must be 1 or more.');
    this.#now = now;
    this.#queue = new EventQueue(queueSize, isPaid);
  }

  /** Its handlers are called before this returns, unless the bus is stopped or busy with another event. */
  emit({
    type,
    data = {},
    source = 'unknown',
    raw = null,
    context = {},
  }: Partial<EventInput> & { type: string }): void {
    if (typeof type !== 'string' || typeof data !== 'object' || data === null) {
      throw new TypeError("An event is an object like { type: 'party.start', data: {} }.");
    }
    this.#totals.emitted++;
    this.#queue.add({ type, data, source, raw, context, timestamp: this.#now() });
    this.#drain();
  }

  /** Gives a function that unregisters it. */
  register(pattern: string, handler: EventHandler, options: HandlerOptions = {}): () => void {
    if (typeof pattern !== 'string' || typeof handler !== 'function') {
      throw new TypeError('register takes a pattern, and then a function.');
    }
    const registration = new Registration(pattern, handler, options);
    this.#routes.add(registration);
    return () => this.#routes.remove(registration);
  }

  /** Tells whether it was registered. */
  unregister(pattern: string, handler: EventHandler): boolean {
    return this.#removeWhere((one) => one.pattern === pattern && one.handler === handler) > 0;
  }

  /** Gives the number of handlers removed. */
  unregisterModule(module: string): number {
    return this.#removeWhere(({ options }) => options.module === module);
  }

  /** Gives a function that removes it. */
  use(middleware: Middleware): () => void {
    this.#middleware = [...this.#middleware, middleware];
    return () => void (this.#middleware = this.#middleware.filter((other) => other !== middleware));
  }

  /** Hears what a handler, a filter or a middleware throws. Gives a function that removes it. */
  onError(handler: ErrorHandler): () => void {
    this.#errorHandlers.add(handler);
    return () => void this.#errorHandlers.delete(handler);
  }

  /** A new bus is running already. */
  start(): void {
    this.#isRunning = true;
    this.#drain();
  }

  /** Events wait from now until `start`. It resolves when the handlers under way have ended. */
  stop(): Promise<void> {
    this.#isRunning = false;
    return this.idle();
  }

  /** Resolves when no async handler or middleware is under way. */
  async idle(): Promise<void> {
    while (this.#unfinished.size > 0) await Promise.all(this.#unfinished);
  }

  stats(): BusStats {
    const { emitted, dispatched, milliseconds, errors } = this.#totals;
    const counts = new Map<string, number>();
    for (const { pattern } of this.#routes.all) counts.set(pattern, (counts.get(pattern) ?? 0) + 1);
    return {
      isRunning: this.#isRunning,
      queued: this.#queue.size,
      emitted,
      shed: this.#queue.shed,
      errors,
      handlers: this.#routes.all.size,
      handlersByPattern: Object.fromEntries(counts),
      averageDispatchMilliseconds: dispatched === 0 ? 0 : milliseconds / dispatched,
    };
  }

  /** What is emitted during `action` waits until it is over. */
  [HOLD]<T>(action: () => T): T {
    this.#holds++;
    try {
      return action();
    } finally {
      this.#holds--;
      this.#drain();
    }
  }

  #removeWhere(isMeant: (registration: Registration) => boolean): number {
    const meant = [...this.#routes.all].filter(isMeant);
    for (const registration of meant) this.#routes.remove(registration);
    return meant.length;
  }

  #drain(): void {
    while (this.#holds === 0 && this.#isRunning && this.#unfinished.size < MOST_UNFINISHED) {
      const event = this.#queue.take();
      if (!event) return;
      this.#holds++;
      try {
        this.#pass(event, this.#middleware, 0);
      } finally {
        this.#holds--;
      }
    }
  }

  /** Takes an event through the middleware from `position` on, and then to its handlers. */
  #pass(event: BusEvent | null, chain: readonly Middleware[], position: number): void {
    if (!event) return;
    if (position === chain.length) return this.#dispatch(event);
    const middleware = chain[position];
    let next: ReturnType<Middleware> = event;
    try {
      next = middleware(event);
    } catch (thrown) {
      this.#report(thrown, event, middleware.name);
    }
    if (!isPromise(next)) return this.#pass(next, chain, position + 1);

    // Later events wait, so that none overtakes this one.
    this.#holds++;
    const answered = Promise.resolve(next).catch((thrown: unknown) => {
      this.#report(thrown, event, middleware.name);
      return event;
    });
    const passed = answered.then((answer) => this.#pass(answer, chain, position + 1)).finally(() => this.#holds--);
    this.#track(passed, event, middleware.name);
  }

  #dispatch(event: BusEvent): void {
    const start = performance.now();
    for (const { handler, options, isActive } of this.#routes.find(event)) {
      try {
        if (!isActive || options.filters?.some((filter) => !filter(event))) continue;
        const result = handler(event);
        if (isPromise(result)) this.#track(result, event, handler.name);
      } catch (thrown) {
        this.#report(thrown, event, handler.name);
      }
    }
    this.#totals.dispatched++;
    this.#totals.milliseconds += performance.now() - start;
  }

  #track(work: PromiseLike<unknown>, event: BusEvent, name: string): void {
    const tracked: Promise<void> = Promise.resolve(work)
      .catch((thrown: unknown) => this.#report(thrown, event, name))
      .then(() => {
        this.#unfinished.delete(tracked);
        this.#drain();
      });
    this.#unfinished.add(tracked);
  }

  #report(thrown: unknown, event: BusEvent, name: string): void {
    this.#totals.errors++;
    const print = (cause: unknown): void => console.error(`While handling ${event.type}: ${messageOf(cause)}`);
    if (this.#errorHandlers.size === 0) print(thrown);
    for (const handler of this.#errorHandlers) {
      new Promise((resolve) => resolve(handler(thrown, event, name))).catch(print);
    }
  }
}
