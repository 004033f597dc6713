import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';

const STANDARD_OUTPUT = 1;
const MOST_HELD_CHARACTERS = 32 * 1024;

function waitBriefly(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}

function writeToPipeOrFile(text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(STANDARD_OUTPUT, bytes, written);
    } catch (thrown) {
      const { code } = thrown as NodeJS.ErrnoException;
      if (code !== 'EAGAIN') throw thrown;
      waitBriefly();
    }
  }
}

/**
 * Standard output for commands that keep the event loop busy. Text is held until `flush`, or until there is a lot,
 * and a slow reader makes the writer wait. Once the reader has gone, as after `| head`, the process ends quietly.
 */
export class DirectOutput {
  readonly isTTY = isatty(STANDARD_OUTPUT);
  #held = '';

  write(text: string): void {
    this.#held += text;
    // Half of an emoji waits for its other half.
    if (this.#held.length > MOST_HELD_CHARACTERS && !/\p{Surrogate}/u.test(text.slice(-2))) this.flush();
  }

  flush(): void {
    const text = this.#held;
    if (text === '') return;
    this.#held = '';
    try {
      // Only Node's stream shows UTF-8 rightly in a Windows console.
      if (this.isTTY) process.stdout.write(text);
      else writeToPipeOrFile(text);
    } catch (thrown) {
      const { code } = thrown as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') process.exit(0);
      throw thrown;
    }
  }
}
