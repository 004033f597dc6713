import { LRUMap } from 'mnemonist';
import type { Clock } from './clock.js';

export const LOG_LEVELS = ['debug', 'info', 'warning', 'error'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** Tells the streamer something. */
export type Log = (level: LogLevel, text: string) => void;

/** A log that says each thing only the first time. Give it a fixed set of texts, since it keeps them all. */
export function onceEach(log: Log): Log {
  const said = new Set<string>();
  return (level, text) => {
    if (said.has(text)) return;
    said.add(text);
    log(level, text);
  };
}

const QUIET_MS = 60_000;
const REMEMBERED_TEXTS = 100;

/** A log that says the same thing once a minute at most. */
export function sparingly(log: Log, clock: Clock): Log {
  const saidAt = new LRUMap<string, number>(REMEMBERED_TEXTS);
  return (level, text) => {
    if (Math.abs(clock.now() - (saidAt.get(text) ?? -Infinity)) < QUIET_MS) return;
    saidAt.set(text, clock.now());
    log(level, text);
  };
}
