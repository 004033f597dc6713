import type { LogEffect } from '../effects/effect.js';

/** Tells the streamer something. */
export type Log = (level: LogEffect['level'], text: string) => void;

/** A log that says each thing only the first time. Give it a fixed set of texts, since it keeps them all. */
export function onceEach(log: Log): Log {
  const said = new Set<string>();
  return (level, text) => {
    if (said.has(text)) return;
    said.add(text);
    log(level, text);
  };
}
