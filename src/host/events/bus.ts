import type { Clock } from '../clock.js';
import type { BusEvent, EventInput } from './event.js';
import { compilePattern } from './pattern.js';

export interface Subscription {
  readonly pattern: string;
  /** Narrows it to the events with this key, such as one command's messages. Other events then cost it nothing. */
  readonly key?: string;
  /** Lower comes first; 5 if absent. */
  readonly priority?: number;
  readonly owner?: string;
  handle(event: BusEvent): void;
}

export interface BusOptions {
  readonly clock: Clock;
  keyOf?(event: BusEvent): string | undefined;
  /** Hears what a handler or a middleware throws. The others still run. */
  onError(thrown: unknown, event: BusEvent): void;
}

/** Sees each event before its handlers do. It gives back the event, another in its place, or null to drop it. */
export type Middleware = (event: BusEvent) => BusEvent | null;

interface Entry {
  readonly subscription: Subscription;
  readonly matches: (type: string) => boolean;
}

/** The handlers of one event type, in order. Each list in `byKey` includes those without a key. */
interface Route {
  readonly unkeyed: Entry[];
  readonly byKey: Map<string, Entry[]>;
}

const DEFAULT_PRIORITY = 5;
const MOST_CACHED_ROUTES = 1_000;

/** Owners break a tie, so that reloading a script does not move it. */
function inOrder({ subscription: a }: Entry, { subscription: b }: Entry): number {
  const [ownerOfA, ownerOfB] = [a.owner ?? '', b.owner ?? ''];
  const byOwner = Number(ownerOfA > ownerOfB) - Number(ownerOfA < ownerOfB);
  return (a.priority ?? DEFAULT_PRIORITY) - (b.priority ?? DEFAULT_PRIORITY) || byOwner;
}

/** Hands events to their handlers, one event at a time. */
export class EventBus {
  readonly #entries = new Set<Entry>();
  readonly #routes = new Map<string, Route>();
  readonly #middleware: Middleware[] = [];
  #waiting: BusEvent[] = [];
  #isDispatching = false;

  constructor(readonly options: BusOptions) {}

  /** Gives a function that unregisters it. */
  register(subscription: Subscription): () => void {
    const entry = { subscription, matches: compilePattern(subscription.pattern) };
    this.#entries.add(entry);
    this.#routes.clear();
    return () => this.#remove(entry);
  }

  /** Gives the number of handlers removed. */
  unregisterOwner(owner: string): number {
    const owned = [...this.#entries].filter(({ subscription }) => subscription.owner === owner);
    for (const entry of owned) this.#remove(entry);
    return owned.length;
  }

  use(middleware: Middleware): void {
    this.#middleware.push(middleware);
  }

  /** An event emitted while another is being handled waits for its turn. */
  emit({ type, data, source = 'unknown', raw = null, context = {} }: EventInput): void {
    this.#waiting.push({ type, data, source, raw, context, timestamp: this.options.clock.now() });
    if (this.#isDispatching) return;
    this.#isDispatching = true;
    try {
      while (this.#waiting.length > 0) {
        const events = this.#waiting;
        this.#waiting = [];
        for (const event of events) this.#dispatch(event);
      }
    } finally {
      this.#isDispatching = false;
    }
  }

  #remove(entry: Entry): void {
    this.#entries.delete(entry);
    this.#routes.clear();
  }

  #dispatch(emitted: BusEvent): void {
    const event = this.#throughMiddleware(emitted);
    if (!event) return;
    for (const entry of this.#entriesFor(event)) {
      try {
        if (this.#entries.has(entry)) entry.subscription.handle(event);
      } catch (thrown) {
        this.options.onError(thrown, event);
      }
    }
  }

  #throughMiddleware(emitted: BusEvent): BusEvent | null {
    let event = emitted;
    for (const middleware of this.#middleware) {
      try {
        const next = middleware(event);
        if (!next) return null;
        event = next;
      } catch (thrown) {
        this.options.onError(thrown, event);
      }
    }
    return event;
  }

  #entriesFor(event: BusEvent): readonly Entry[] {
    const { unkeyed, byKey } = this.#routes.get(event.type) ?? this.#buildRoute(event.type);
    const key = byKey.size > 0 ? this.options.keyOf?.(event) : undefined;
    return key === undefined ? unkeyed : (byKey.get(key) ?? unkeyed);
  }

  #buildRoute(type: string): Route {
    const route: Route = { unkeyed: [], byKey: new Map() };
    for (const entry of [...this.#entries].filter(({ matches }) => matches(type)).sort(inOrder)) {
      const { key } = entry.subscription;
      if (key === undefined) for (const list of [route.unkeyed, ...route.byKey.values()]) list.push(entry);
      else route.byKey.set(key, [...(route.byKey.get(key) ?? route.unkeyed), entry]);
    }
    if (this.#routes.size >= MOST_CACHED_ROUTES) this.#routes.clear();
    this.#routes.set(type, route);
    return route;
  }
}
