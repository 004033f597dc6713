import { appendFileSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { withoutAddressKeys, withoutSecrets } from '../secrets.js';
import { causeOf, statsOf } from './file-system.js';
import { OWNER_ONLY } from './owner-only.js';

const LARGEST_FILE_BYTES = 2 * 1024 * 1024;
const OLD_FILES = 4;
const WRITE_AFTER_MS = 200;
const MOST_HELD_CHARACTERS = 64 * 1024;

/** `tas.log`, which becomes `tas.1.log` when it is full, and so on. It is what people paste when they ask for help. */
export class LogFile {
  readonly path: string;
  #held = '';
  #timer: NodeJS.Timeout | undefined;
  #isFailing = false;
  #stamp = { at: 0, text: '' };

  /** `complain` hears why it cannot be written, once until it can be again. */
  constructor(
    private readonly folder: string,
    private readonly complain: (text: string) => void,
  ) {
    this.path = this.#pathOf(0);
  }

  add(text: string): void {
    const safe = withoutAddressKeys(withoutSecrets(stripVTControlCharacters(text)));
    this.#held += `${this.#timeNow()} ${safe}\n`;
    if (this.#held.length > MOST_HELD_CHARACTERS) this.flush();
    else this.#timer ??= setTimeout(() => this.flush(), WRITE_AFTER_MS).unref();
  }

  flush(): void {
    const text = this.#held;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#held = '';
    if (text === '') return;
    try {
      mkdirSync(this.folder, { recursive: true });
      this.#makeRoom();
      appendFileSync(this.path, text, { mode: OWNER_ONLY });
      this.#isFailing = false;
    } catch (thrown) {
      if (this.#isFailing) return;
      this.#isFailing = true;
      this.complain(`Cannot write the log ${this.path}: ${causeOf(thrown)}.`);
    }
  }

  /** In a flood, many lines share a millisecond. */
  #timeNow(): string {
    const at = Date.now();
    if (at !== this.#stamp.at) this.#stamp = { at, text: new Date(at).toISOString() };
    return this.#stamp.text;
  }

  #pathOf(age: number): string {
    return join(this.folder, age === 0 ? 'tas.log' : `tas.${age}.log`);
  }

  #makeRoom(): void {
    const size = statsOf(this.path)?.size ?? 0;
    if (size < LARGEST_FILE_BYTES) return;
    // Only those up to the first gap move, so that trying again pushes out no further file.
    let oldest = 1;
    while (oldest < OLD_FILES && statsOf(this.#pathOf(oldest))) oldest++;
    try {
      for (let age = oldest; age > 0; age--) renameSync(this.#pathOf(age - 1), this.#pathOf(age));
    } catch (thrown) {
      // Windows cannot rename a file that someone is reading, so it may grow for a while.
      if (size >= 2 * LARGEST_FILE_BYTES) throw thrown;
    }
  }
}
