import { LRUMap } from 'mnemonist';
import type { Clock } from '../../../base/clock.js';
import { type Rank, RANKS } from '../../../core/events/event.js';

/** Long enough for the thanks for a large community gift, or for an outage. */
export const LONGEST_PAID_WAIT_MS = 3_600_000;
const REMEMBERED_SCRIPTS = 1_000;

/** Whose turn something takes, and how readily it gives way. */
export interface Standing {
  readonly script: string;
  readonly rank: Rank;
}

/** For what is no script's, and for what must stay in the order in which it was asked for. */
export const COMMON: Standing = { script: '', rank: 'usual' };

export interface Bounds {
  /** What was paid for counts toward neither. */
  readonly mostWaiting: number;
  readonly longestWaitMs: number;
}

export interface Waiting<Item> extends Standing {
  readonly item: Item;
  readonly since: number;
}

/** What one script has waiting of one rank, oldest first. Never empty. */
type Line<Item> = Waiting<Item>[];

const keyOf = ({ rank, script }: Standing): string => `${rank} ${script}`;
const heightOf = ({ rank }: Standing): number => RANKS.indexOf(rank);
const isBulk = ({ rank }: Standing): number => Number(rank === 'bulk');

/** What waits for Twitch to take it. Scripts take turns, and thanks for follows come after all else. */
export class FairQueue<Item> {
  readonly #lines = new Map<string, Line<Item>>();
  /** By script. */
  readonly #lastTurns = new LRUMap<string, number>(REMEMBERED_SCRIPTS);
  #turns = 0;

  constructor(
    private readonly clock: Clock,
    private readonly bounds: Bounds,
    private readonly onLoss: (item: Item) => void,
  ) {}

  /** False if it is itself what had to give way. */
  add(item: Item, { script, rank }: Standing): boolean {
    this.#dropStale();
    const waiting = { item, script, rank, since: this.clock.now() };
    this.#lineOf(waiting).push(waiting);
    return this.#makeRoom() !== waiting;
  }

  /** For one that was taken, and has to go again. */
  putBack(waiting: Waiting<Item>): void {
    this.#lineOf(waiting).unshift(waiting);
  }

  /** The first of each line, in the order of their turns. */
  candidates(): Waiting<Item>[] {
    this.#dropStale();
    const lastTurn = ({ script }: Standing): number => this.#lastTurns.peek(script) ?? 0;
    return [...this.#lines.values()]
      .map(([first]) => first)
      .sort((a, b) => isBulk(a) - isBulk(b) || lastTurn(a) - lastTurn(b) || heightOf(b) - heightOf(a));
  }

  /** Takes out one of the candidates, which uses up its script's turn. */
  take(candidate: Waiting<Item>): void {
    this.#lastTurns.set(candidate.script, ++this.#turns);
    this.#remove(this.#lineOf(candidate), 0);
  }

  clear(): void {
    this.#lines.clear();
  }

  #lineOf(standing: Standing): Line<Item> {
    const line = this.#lines.get(keyOf(standing)) ?? [];
    this.#lines.set(keyOf(standing), line);
    return line;
  }

  #remove(line: Line<Item>, position: number): Waiting<Item> {
    const [removed] = line.splice(position, 1);
    if (line.length === 0) this.#lines.delete(keyOf(removed));
    return removed;
  }

  /** Drops the newest of the longest line of the lowest rank, if too many are waiting. */
  #makeRoom(): Waiting<Item> | undefined {
    const unpaid = [...this.#lines.values()].filter(([{ rank }]) => rank !== 'paid');
    if (unpaid.reduce((count, line) => count + line.length, 0) <= this.bounds.mostWaiting) return undefined;
    const [line] = unpaid.sort((a, b) => heightOf(a[0]) - heightOf(b[0]) || b.length - a.length);
    const dropped = this.#remove(line, -1);
    this.onLoss(dropped.item);
    return dropped;
  }

  #dropStale(): void {
    const isStale = ({ rank, since }: Waiting<Item>): boolean =>
      this.clock.now() - since > (rank === 'paid' ? LONGEST_PAID_WAIT_MS : this.bounds.longestWaitMs);
    for (const line of this.#lines.values()) {
      while (line.length > 0 && isStale(line[0])) this.onLoss(this.#remove(line, 0).item);
    }
  }
}
