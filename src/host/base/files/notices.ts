// Files are read and written in many places that have no log, so what is worth telling of them has one for the process.
import { printable } from '../../../diagnostics/printable.js';
import type { Log } from '../log.js';

let listener: Log = (_level, text) => void process.stderr.write(`${printable(text)}\n`);

export const tellOfFile: Log = (level, text) => listener(level, text);

/** In place of standard error. Gives what undoes it. */
export function sendFileNoticesTo(log: Log): () => void {
  const before = listener;
  listener = log;
  return () => void (listener = before);
}
