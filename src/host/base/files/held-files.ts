// Windows refuses to replace or delete a file that another program has open, as OBS has its labels.
// Such a change waits here, and is tried until it works.
import { accessSync, constants, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { format, parse, resolve } from 'node:path';
import { causeOf, pathKeyOf, realPathOf, statsOf } from './file-system.js';
import { tellOfFile } from './notices.js';

const SIGNS_OF_HOLDING = ['EPERM', 'EBUSY', 'EACCES'];
const FIRST_WAIT_MS = 20;
const LONGEST_WAIT_MS = 250;
/** After this the user is told, and a command that has nothing else to do may end. */
const PATIENCE_MS = 5_000;

export interface FileChange {
  readonly path: string;
  /** The file beside it that holds its new content. Without one, it is deleted. */
  readonly draft?: string;
  /** Whether the content can be made again, so that it is not worth setting aside. */
  readonly isDisposable?: boolean;
}

const waiting = new Map<string, WaitingChange>();

const keyOf = (path: string): string => pathKeyOf(realPathOf(resolve(path)));

function apply({ path, draft }: FileChange): void {
  if (draft) renameSync(draft, path);
  else rmSync(path, { force: true });
}

export function discardDraft(draft: string | undefined): void {
  try {
    if (draft) rmSync(draft, { force: true });
  } catch {
    // A virus scanner has it open. That is no reason to fail the change that comes next.
  }
}

/** A folder and a read-only file give the same errors, and waiting helps with neither. */
function isHeld(path: string, thrown: unknown): boolean {
  if (!SIGNS_OF_HOLDING.includes((thrown as NodeJS.ErrnoException).code ?? '')) return false;
  const stats = statsOf(path);
  try {
    accessSync(parse(resolve(path)).dir, constants.W_OK);
    if (stats) accessSync(path, constants.W_OK);
    return !stats?.isDirectory();
  } catch {
    return false;
  }
}

/** Keeps the new content of a change that cannot be made under a name that people will find. Gives a sentence on it. */
export function setAside({ path, draft, isDisposable }: FileChange): string {
  if (!draft || isDisposable) {
    discardDraft(draft);
    return '';
  }
  const { dir, name, ext } = parse(path);
  let aside = format({ dir, name, ext: `${ext}.unsaved` });
  for (let number = 2; statsOf(aside); number++) aside = format({ dir, name, ext: `${ext}.${number}.unsaved` });
  try {
    renameSync(draft, aside);
  } catch {
    aside = draft;
  }
  return ` Its new text is in ${aside}.`;
}

class WaitingChange {
  readonly #since = performance.now();
  readonly #savedAt: number | undefined;
  #timer: NodeJS.Timeout | undefined;
  #isTold = false;

  constructor(
    readonly key: string,
    public change: FileChange,
  ) {
    this.#savedAt = statsOf(change.path)?.mtimeMs;
    if (waiting.size === 0) process.once('exit', finishHeldChanges);
    waiting.set(key, this);
    this.#tryAfter(FIRST_WAIT_MS);
  }

  /** Whoever holds the file may be editing it, and their work must not be written over. */
  get isOvertaken(): boolean {
    const savedAt = statsOf(this.change.path)?.mtimeMs;
    return savedAt !== undefined && savedAt !== this.#savedAt;
  }

  /** False while the file is still held. */
  attempt(): boolean {
    const { path } = this.change;
    if (this.isOvertaken) return this.#giveUp('another program saved it in the meantime');
    try {
      apply(this.change);
    } catch (thrown) {
      return isHeld(path, thrown) ? false : this.#giveUp(causeOf(thrown));
    }
    if (this.#isTold) tellOfFile('info', `${path} is free again, and up to date.`);
    return this.#end();
  }

  /** Most programs that only read a file let others write into it. A crash could cut that short, so it comes last. */
  finish(): void {
    if (this.attempt()) return;
    const { path, draft } = this.change;
    try {
      if (draft) writeFileSync(path, readFileSync(draft), { flush: true });
      else apply(this.change);
      discardDraft(draft);
      this.#end();
    } catch {
      this.#giveUp('another program is holding it');
    }
  }

  #tryAfter(wait: number): void {
    this.#timer = setTimeout(() => {
      if (this.attempt()) return;
      if (!this.#isTold && performance.now() - this.#since > PATIENCE_MS) {
        this.#isTold = true;
        tellOfFile('warning', `Another program is holding ${this.change.path}. It changes as soon as that lets go.`);
      }
      this.#tryAfter(Math.min(2 * wait, LONGEST_WAIT_MS));
    }, wait);
    if (this.#isTold) this.#timer.unref();
  }

  #giveUp(cause: string): true {
    tellOfFile('error', `Cannot change ${this.change.path}: ${cause}.${setAside(this.change)}`);
    return this.#end();
  }

  #end(): true {
    clearTimeout(this.#timer);
    waiting.delete(this.key);
    if (waiting.size === 0) process.off('exit', finishHeldChanges);
    return true;
  }
}

function waitingFor(path: string): WaitingChange | undefined {
  return waiting.size === 0 ? undefined : waiting.get(keyOf(path));
}

/** Makes the change now or, if the file is held, as soon as it is free. It takes the place of one that is waiting. */
export function changeWhenFree(change: FileChange): void {
  const earlier = waitingFor(change.path);
  if (earlier?.isOvertaken) earlier.attempt();
  else if (earlier) {
    discardDraft(earlier.change.draft);
    earlier.change = change;
    return void earlier.attempt();
  }
  try {
    apply(change);
  } catch (thrown) {
    if (!isHeld(change.path, thrown)) throw thrown;
    new WaitingChange(keyOf(change.path), change);
  }
}

/** Where a file's newest content is, so that we read what we wrote. Undefined if it is waiting to be deleted. */
export function newestOf(path: string): string | undefined {
  const held = waitingFor(path);
  return held && !held.isOvertaken ? held.change.draft : path;
}

/** The files that have a change waiting. */
export const heldPaths = (): string[] => [...waiting.values()].map(({ change }) => change.path);

/** For when the process ends. */
export function finishHeldChanges(): void {
  for (const held of [...waiting.values()]) held.finish();
}
