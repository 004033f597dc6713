import type { Log } from './log.js';

/** `off` is by the streamer's choice. `limited` works in part, and `down` not at all. */
export type StatusState = 'off' | 'starting' | 'ok' | 'limited' | 'down';

export interface Status {
  /** As the streamer knows it: `Chat`, `Follows`, `OBS`. */
  readonly name: string;
  readonly state: StatusState;
  /** Whole sentences, which make sense without the name. */
  readonly detail: string;
  /** What the streamer can do about it. */
  readonly remedy?: string;
}

export type StatusListener = (status: Status, previous: Status | undefined) => void;

/** How each of the bot's connections is doing. */
export class StatusBoard {
  readonly #statuses = new Map<string, Status>();
  readonly #listeners = new Set<StatusListener>();

  /** In the order in which they were first set. */
  get all(): Status[] {
    return [...this.#statuses.values()];
  }

  get(name: string): Status | undefined {
    return this.#statuses.get(name);
  }

  /** Setting what holds already is no change, so each failed attempt of a long outage may set it. */
  set(name: string, state: StatusState, detail: string, remedy?: string): void {
    const previous = this.#statuses.get(name);
    if (previous?.state === state && previous.detail === detail && previous.remedy === remedy) return;
    const status = { name, state, detail, ...(remedy !== undefined && { remedy }) };
    this.#statuses.set(name, status);
    for (const listener of [...this.#listeners]) listener(status, previous);
  }

  /** Gives a function that removes the listener. */
  onChange(listener: StatusListener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }
}

const BETWEEN_WAYS = ' in the studio, or ';

/** A remedy for readers in any place. `otherWay` takes a terminal or a file, and the studio leaves it out. */
export const inStudioOr = (studioWay: string, otherWay: string): string => `${studioWay}${BETWEEN_WAYS}${otherWay}.`;

export const studioWayOf = (remedy: string): string =>
  remedy.includes(BETWEEN_WAYS) ? `${remedy.split(BETWEEN_WAYS)[0]}.` : remedy;

export const inSentences = ({ detail, remedy }: Status): string => (remedy ? `${detail} ${remedy}` : detail);

/** Says each change once. What is starting, or has been off from the start, is no news. */
export function logChanges(board: StatusBoard, log: Log): void {
  const lastSaid = new Map<string, string>();
  board.onChange((status) => {
    const { name, state } = status;
    const text = inSentences(status);
    if (state === 'starting' || (state === 'off' && !lastSaid.has(name)) || lastSaid.get(name) === text) return;
    lastSaid.set(name, text);
    log(state === 'limited' || state === 'down' ? 'warning' : 'info', text);
  });
}
