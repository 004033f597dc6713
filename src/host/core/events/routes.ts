import { commandIn } from './command-words.js';
import { foldName } from '../../base/files/file-system.js';
import type { BusEvent } from './event.js';
import { compilePattern } from './pattern.js';

/** It may be async. */
export type EventHandler = (event: BusEvent) => unknown;

export interface HandlerOptions {
  /** Lower comes first; 5 if absent. */
  readonly priority?: number;
  /** The handler is called only if all of them give true. */
  readonly filters?: readonly ((event: BusEvent) => boolean)[];
  /** Narrows it to one chat command, like `!dice`. Other messages then cost it nothing. */
  readonly command?: string;
  /** A group that `unregisterModule` removes as one. */
  readonly module?: string;
}

export const DEFAULT_PRIORITY = 5;
const MOST_CACHED_ROUTES = 1_000;

export class Registration {
  readonly matches: (type: string) => boolean;
  isActive = true;

  constructor(
    readonly pattern: string,
    readonly handler: EventHandler,
    readonly options: HandlerOptions,
  ) {
    this.matches = compilePattern(pattern);
  }
}

/** The handlers of one event type, in order. Each list in `byCommand` includes the general ones. */
interface Route {
  readonly general: Registration[];
  readonly byCommand: Map<string, Registration[]>;
}

/** Modules break a tie, so that reloading one does not move it. */
function inOrder({ options: a }: Registration, { options: b }: Registration): number {
  const [moduleOfA, moduleOfB] = [a.module ?? '', b.module ?? ''];
  const byModule = Number(moduleOfA > moduleOfB) - Number(moduleOfA < moduleOfB);
  return (a.priority ?? DEFAULT_PRIORITY) - (b.priority ?? DEFAULT_PRIORITY) || byModule;
}

/** Finds an event's handlers in a time that does not grow with the number of commands. */
export class Routes {
  readonly all = new Set<Registration>();
  readonly #byType = new Map<string, Route>();

  add(registration: Registration): void {
    this.all.add(registration);
    this.#byType.clear();
  }

  remove(registration: Registration): void {
    registration.isActive = false;
    this.all.delete(registration);
    this.#byType.clear();
  }

  find(event: BusEvent): readonly Registration[] {
    const { general, byCommand } = this.#byType.get(event.type) ?? this.#build(event.type);
    const command = byCommand.size > 0 ? commandIn(event) : undefined;
    return command === undefined ? general : (byCommand.get(command) ?? general);
  }

  #build(type: string): Route {
    const route: Route = { general: [], byCommand: new Map() };
    const { general, byCommand } = route;
    for (const one of [...this.all].filter(({ matches }) => matches(type)).sort(inOrder)) {
      const command = one.options.command && foldName(one.options.command);
      if (command) byCommand.set(command, [...(byCommand.get(command) ?? general), one]);
      else for (const list of [general, ...byCommand.values()]) list.push(one);
    }
    if (this.#byType.size >= MOST_CACHED_ROUTES) this.#byType.clear();
    this.#byType.set(type, route);
    return route;
  }
}
