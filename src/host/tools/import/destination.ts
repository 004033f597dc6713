import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Problem } from '../../../diagnostics/problem.js';
import { LimitExceeded } from '../../../runtime/failures.js';
import { causeOf, findEntry } from '../../base/files/file-system.js';
import { messageOf, UserError } from '../../base/user-error.js';
import type { Store } from '../../core/store/store.js';
import type { Stepwise } from './stepwise.js';

/** `kept` is what was here already, `skipped` has nothing to bring over, and `failed` is damaged. */
export type Outcome = 'imported' | 'kept' | 'skipped' | 'failed' | 'note';

export interface ImportItem {
  readonly outcome: Outcome;
  readonly subject: string;
  readonly detail: string;
}

const LONGEST_NAME = 80;
const UNFIT_ON_WINDOWS = /[<>:"/\\|?*\p{Cc}\p{Surrogate}]|[. ]$/gu;
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(?:\.|$))/i;

/** A name that every system takes, that stays in its folder, and that the bot does not ignore as a hidden file. */
export function safeFileName(name: string): string {
  const characters = [...name.trim()].slice(0, LONGEST_NAME);
  while (Buffer.byteLength(characters.join('')) > 3 * LONGEST_NAME) characters.pop();
  const fit = characters.join('').replace(UNFIT_ON_WINDOWS, '_');
  return fit.replace(DEVICE, '$1_').replace(/^[.~#]|^$/, '_');
}

/** Where an import goes, and what it has done so far. */
export class Destination {
  readonly items: ImportItem[] = [];
  /** The paths of the scripts that hold imported text, from this run or an earlier one. */
  readonly scripts: string[] = [];
  readonly warnings: Problem[] = [];

  constructor(
    /** The name of the program that it comes from. */
    readonly otherBot: string,
    readonly scriptsFolder: string,
    readonly store: Store,
  ) {}

  report(outcome: Outcome, subject: string, ...sentences: (string | false)[]): void {
    this.items.push({ outcome, subject, detail: sentences.filter(Boolean).join(' ') });
  }

  /** One thing that is damaged stops no other. */
  attempt(subject: string, action: () => void): void {
    try {
      action();
    } catch (thrown) {
      this.#fail(subject, thrown);
    }
  }

  *attemptSteps(subject: string, work: Stepwise): Stepwise {
    try {
      yield* work;
    } catch (thrown) {
      this.#fail(subject, thrown);
    }
  }

  /** Where a file is or would go. A name in another letter case is the same name to the bot. */
  pathOf(names: readonly string[]): string {
    return names.reduce((folder, name) => findEntry(folder, name) ?? join(folder, name), this.scriptsFolder);
  }

  #fail(subject: string, thrown: unknown): void {
    this.store.transactions.rollBackRun();
    this.report('failed', subject, thrown instanceof LimitExceeded ? 'It is too large.' : messageOf(thrown));
  }
}

export function writeNewFile(path: string, content: string | Buffer): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: 'wx' });
  } catch (thrown) {
    // Half a file would count as the streamer's own at the next import.
    if ((thrown as NodeJS.ErrnoException).syscall === 'write') rmSync(path, { force: true });
    throw new UserError(`Cannot write ${path}: ${causeOf(thrown)}.`);
  }
}
