import type { Clock } from '../base/clock.js';
import { hasScriptExtension } from '../core/folder/scan-folder.js';
import { KINDS } from './features.js';
import type { KnownEffect } from './known-effect.js';

const FIRST_COUNT_MS = 10_000;
const LATER_COUNTS_MS = 60_000;
const MOST_WATCHED = 1_000;
/** A mistake in a script's text is news after each save. */
const OF_RUNS = ['exception', 'limit', 'internal', 'store'];

interface Repeats {
  count: number;
  latest: string;
  cancel(): void;
}

/** What stays the same when an error comes again, with whatever words of a viewer's. Undefined for any other effect. */
function identify(effect: KnownEffect): { readonly key: string; readonly text: string } | undefined {
  if (effect.effect === 'log') return effect.level === 'error' ? { key: effect.text, text: effect.text } : undefined;
  if (
    effect.effect !== 'error' ||
    !OF_RUNS.includes(effect.problems[0].code) ||
    !hasScriptExtension(effect.script, KINDS)
  )
    return undefined;
  const place = `${effect.script}:${effect.line}`;
  return { key: `${place} ${effect.message.split(':')[0]}`, text: `${place}: ${effect.message}` };
}

/** Keeps an error that comes again and again from burying a live bot's log: it is shown once, and then counted. */
export class RepeatedErrors {
  readonly #watched = new Map<string, Repeats>();

  constructor(
    private readonly clock: Clock,
    private readonly tell: (text: string) => void,
  ) {}

  /** True if the effect is counted, and so is not to be shown. */
  absorbs(effect: KnownEffect): boolean {
    const error = identify(effect);
    if (!error) return false;
    const repeats = this.#watched.get(error.key);
    if (repeats) Object.assign(repeats, { count: repeats.count + 1, latest: error.text });
    else if (this.#watched.size < MOST_WATCHED) this.#watch(error.key, FIRST_COUNT_MS);
    return repeats !== undefined;
  }

  /** Tells the counts that are still open. */
  close(): void {
    for (const key of [...this.#watched.keys()]) this.#tellCount(key);
  }

  #watch(key: string, milliseconds: number): void {
    const goOn = (): void => void (this.#tellCount(key) && this.#watch(key, LATER_COUNTS_MS));
    this.#watched.set(key, { count: 0, latest: '', cancel: this.clock.after(milliseconds, goOn, true) });
  }

  /** False if it has not come again. */
  #tellCount(key: string): boolean {
    const { count = 0, latest, cancel } = this.#watched.get(key) ?? {};
    this.#watched.delete(key);
    cancel?.();
    if (count > 0) this.tell(`${latest} (${count} more ${count === 1 ? 'time' : 'times'})`);
    return count > 0;
  }
}
