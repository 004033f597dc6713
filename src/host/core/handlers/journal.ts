// What became of recent events, for "why did it not fire?".
import { CircularBuffer } from 'mnemonist';
import { commandIn, isPlainChat, textOf } from '../events/command-words.js';
import { SENDER_FIELDS } from '../events/event-data.js';
import { type BusEvent, TIMER_TICK } from '../events/event.js';

export interface Verdict {
  readonly script: string;
  /** The function's name. */
  readonly handler: string;
  /** `unmatched`: its trigger did not apply. `stopped`: it did, but something else stood in the way. */
  readonly outcome: 'ran' | 'failed' | 'stopped' | 'unmatched';
  readonly reason?: string;
  /** Whether the handler is that of a command. */
  readonly isCommand?: boolean;
}

export interface Entry {
  readonly turn: number;
  readonly event: BusEvent;
  readonly verdicts: Verdict[];
}

const ENTRIES_OF_A_KIND = 100;

/** A handler's usual verdicts are made once, so that noting one costs a push. Words wait until someone asks. */
export class Journal {
  /** Kept apart, so that busy chat does not push out the cheer that someone wonders about. */
  readonly #routine = new CircularBuffer<Entry>(Array, ENTRIES_OF_A_KIND);
  readonly #notable = new CircularBuffer<Entry>(Array, ENTRIES_OF_A_KIND);
  #turns = 0;
  #latest: Entry | undefined;

  /** An event has one entry, however often this is asked while it is handled. */
  entryFor(event: BusEvent): Entry {
    if (this.#latest?.event === event) return this.#latest;
    const entry: Entry = { turn: this.#turns++, event, verdicts: [] };
    (isPlainChat(event) || event.type === TIMER_TICK ? this.#routine : this.#notable).push(entry);
    return (this.#latest = entry);
  }

  /** Oldest first. Given text, those that mention it; else all but routine ones from outside. */
  recent(text = ''): Entry[] {
    const all = [...this.#routine, ...this.#notable].sort((a, b) => a.turn - b.turn);
    if (text !== '') return all.filter(({ event }) => summaryOf(event).toLowerCase().includes(text.toLowerCase()));
    const notable = new Set(this.#notable);
    return all.filter((entry) => notable.has(entry) || entry.event.source === 'terminal');
  }
}

const LONGEST_SUMMARY = 100;

/** Like `twitch.chat.message from ann: !dice`. */
export function summaryOf(event: BusEvent): string {
  const { label, reward } = event.data;
  const sender = SENDER_FIELDS.map((field) => event.data[field]).find(Boolean);
  const name = (sender as { username?: unknown } | undefined)?.username;
  const detail = [label, reward, textOf(event)].filter((one) => typeof one === 'string' && one !== '').join(', ');
  const shown = [...detail.slice(0, 2 * LONGEST_SUMMARY)].slice(0, LONGEST_SUMMARY).join('');
  return `${event.type}${typeof name === 'string' ? ` from ${name}` : ''}${shown && `: ${shown}`}`;
}

/** The command in the event, if no handler is that command's. */
export function unknownCommandIn({ event, verdicts }: Entry): string | undefined {
  const isAnswered = verdicts.some(({ isCommand }) => isCommand);
  return isAnswered ? undefined : commandIn(event);
}
