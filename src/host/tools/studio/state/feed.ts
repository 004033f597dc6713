import { AsyncLocalStorage } from 'node:async_hooks';
import { CircularBuffer } from 'mnemonist';
import type { Problem } from '../../../../diagnostics/problem.js';
import { placeOf } from '../../../../diagnostics/render.js';
import { withoutSecrets } from '../../../base/secrets.js';
import { effectWords } from '../../../bot/features.js';
import type { KnownEffect } from '../../../bot/known-effect.js';
import { type FeedEntry, type FeedLine, MOST_FEED_ENTRIES } from './messages.js';

const LONGEST_TEXT = 2_000;
const MOST_CALLERS = 5;
/** How `logger` and the loader's warnings start a line. */
const LEADING_PLACE = /^(?<script>[^:\n]+\.(?:tas|cs)):(?<line>\d+)(?::\d+)?: /i;

/** It cuts between words: in practice, secrets are hidden only afterwards, and half of one would not be known. */
export function cutShort(text: string, longest: number): string {
  if (text.length <= longest) return text;
  // A slice alone would keep all of a vast text in memory.
  return structuredClone(`${text.slice(0, longest - 1).replace(/\w{1,100}$/, '')}…`);
}

export function problemLine(problem: Problem): FeedLine {
  const { severity, file, span, message, hint, stack = [] } = problem;
  const callers = stack.slice(1, 1 + MOST_CALLERS).map((call) => `Called from ${call.functionName} (${placeOf(call)})`);
  const text = [hint ? `${message} ${hint}` : message, ...callers].join('\n');
  return { kind: severity, text, place: { script: file.name, line: file.positionAt(span.start).line } };
}

export function linesOf(effect: KnownEffect): FeedLine[] {
  if (effect.effect === 'error') return effect.problems.map(problemLine);
  if (effect.effect === 'log') {
    const kind = effect.level === 'debug' ? 'info' : effect.level;
    const found = LEADING_PLACE.exec(effect.text);
    const place = found?.groups && { script: found.groups.script, line: Number(found.groups.line) };
    return [{ kind, text: effect.text.slice(found?.[0].length), place }];
  }
  const [label, lines] = effectWords(effect);
  return [{ kind: label === 'chat' ? 'chat' : 'effect', label, text: lines.join('\n') }];
}

/** The latest that a bot has said and done, for pages that are open now or later. */
export class Feed {
  readonly #entries = new CircularBuffer<FeedEntry>(Array, MOST_FEED_ENTRIES);
  readonly #follower = new AsyncLocalStorage<(entry: FeedEntry) => void>();
  #lastId = 0;

  constructor(private readonly onAdd: (entry: FeedEntry) => void) {}

  get lastId(): number {
    return this.#lastId;
  }

  add(line: FeedLine): void {
    const text = cutShort(withoutSecrets(line.text), LONGEST_TEXT);
    const entry = Object.assign({}, line, { text, id: ++this.#lastId, at: Date.now() });
    this.#entries.push(entry);
    this.#follower.getStore()?.(entry);
    this.onAdd(entry);
  }

  /** The listener hears the lines that come of the action, after its waits too, and no others. */
  following(action: () => void, listener: (entry: FeedEntry) => void): void {
    this.#follower.run(listener, action);
  }

  addEffect(effect: KnownEffect, isUnsent = false): void {
    for (const line of linesOf(effect)) this.add(Object.assign(line, { isUnsent }));
  }

  after(id: number): FeedEntry[] {
    return id === this.#lastId ? [] : [...this.#entries].filter((entry) => entry.id > id);
  }

  clear(): void {
    this.#entries.clear();
  }
}
