import { renameSync } from 'node:fs';

const RENAME_TRIES = 5;
const MILLISECONDS_BETWEEN_TRIES = 20;

/** Windows refuses while OBS or a virus scanner is reading the file, which takes a moment. */
export function renamePatiently(from: string, to: string): void {
  for (let tries = 1; ; tries++) {
    try {
      return renameSync(from, to);
    } catch (thrown) {
      if (tries === RENAME_TRIES) throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, MILLISECONDS_BETWEEN_TRIES);
    }
  }
}
