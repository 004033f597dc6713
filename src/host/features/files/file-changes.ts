import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { fail } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import { decodeText, describeGuess, guessFor } from '../../base/files/decode-text.js';
import { encodeLike } from '../../base/files/encode-like.js';
import { causeOf, isFolder, pathKeyOf, statsOf } from '../../base/files/file-system.js';
import { changeWhenFree, discardDraft, heldPaths, newestOf, setAside } from '../../base/files/held-files.js';
import { isDraftName, writeDraft } from '../../base/files/replace-file.js';
import { messageOf } from '../../base/user-error.js';
import { currentRun, type Participant, type Run } from '../../core/runs/run.js';
import { BotState } from '../../core/runs/surroundings.js';

const MOST_MEGABYTES = 16;
const LARGEST_FILE = MOST_MEGABYTES * 1024 * 1024;
const MOST_FILES_A_RUN = 100;

interface Change {
  readonly path: string;
  /** Null deletes the file. */
  readonly text: string | null;
  /** For a file that stays in its code page. Any other is written as UTF-8. */
  readonly bytes?: Buffer;
}

/** Undefined if there is no such file. A change that waits for another program to let go counts as made. */
function storedFile(path: string): { readonly path: string; readonly size: number } | undefined {
  const newest = newestOf(path);
  const stats = newest === undefined ? undefined : statsOf(newest);
  return newest && stats?.isFile() ? { path: newest, size: stats.size } : undefined;
}

export class Files extends BotState {
  /** The files of a bot that writes none to the disk. */
  readonly #pretended = new Map<string, Change>();
  /** The files whose code page was guessed when a script last read them. */
  readonly #guessed = new Set<string>();

  /** For use inside a run. */
  get changes(): FileChanges {
    const run = currentRun();
    const begun = run.participants.find((one) => one instanceof FileChanges);
    return begun ?? new FileChanges(run, this.#pretended, this.#guessed);
  }
}

/** The files as one run sees them. Its changes reach the disk only if it succeeds, and each file whole. */
class FileChanges implements Participant {
  readonly #changes = new Map<string, Change>();
  readonly #drafts = new Map<string, string>();

  constructor(
    private readonly run: Run,
    private readonly pretended: Map<string, Change>,
    private readonly guessed: Set<string>,
  ) {
    run.participants.push(this);
  }

  exists(path: string): boolean {
    const change = this.#changeOf(path);
    return change ? change.text !== null : storedFile(path) !== undefined;
  }

  /** Null if there is no such file. */
  read(path: string): string | null {
    const change = this.#changeOf(path);
    if (change) return change.text;
    const bytes = this.#bytesOf(path);
    if (!bytes) return null;
    const guess = guessFor(bytes);
    if (guess && !this.guessed.has(pathKeyOf(path))) this.run.warn(describeGuess(path, guess));
    if (guess) this.guessed.add(pathKeyOf(path));
    else this.guessed.delete(pathKeyOf(path));
    return decodeText(bytes);
  }

  /** The names of the files straight inside a folder. */
  list(folder: string): string[] {
    const entries = isFolder(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
    meter.allocateItems(entries.length);
    const files = entries.filter((entry) => entry.isFile() && !isDraftName(entry.name));
    const held = new Set(heldPaths().map(pathKeyOf));
    const changed = [...heldPaths(), ...this.#allChanges().map(({ path }) => path)];
    const paths = [
      ...changed.filter((path) => pathKeyOf(dirname(path)) === pathKeyOf(folder)),
      ...files.map(({ name }) => join(folder, name)),
    ];
    return [...new Map(paths.map((path) => [pathKeyOf(path), path])).values()]
      .filter((path) => !(held.has(pathKeyOf(path)) || this.#changeOf(path)) || this.exists(path))
      .map((path) => basename(path))
      .sort();
  }

  /** True if it is the run's first change to this file. */
  set(path: string, text: string | null): boolean {
    if (text !== null && text.length > LARGEST_FILE) this.#failTooLarge(path);
    const isFirst = !this.#changes.has(pathKeyOf(path));
    if (isFirst && this.#changes.size >= MOST_FILES_A_RUN) {
      fail('IOException', `One run can change ${MOST_FILES_A_RUN} files at most.`);
    }
    if (isFirst && this.#clashes(path)) {
      fail('IOException', `Cannot write "${basename(path)}": a file and a folder would share a name.`);
    }
    this.#changes.set(pathKeyOf(path), {
      path,
      text,
      bytes: text === null ? undefined : this.#inOwnCodePage(path, text),
    });
    return isFirst;
  }

  prepare(): void {
    for (const { path, text, bytes } of this.#changes.values()) {
      if (text === null) continue;
      try {
        if (Buffer.byteLength(text) > LARGEST_FILE) throw new Error(`it would be larger than ${MOST_MEGABYTES} MB`);
        if (this.run.surroundings.reachesOutside) this.#writeDraft(path, bytes ?? text);
      } catch (thrown) {
        throw new Error(`Cannot write ${path}: ${causeOf(thrown)}.`, { cause: thrown });
      }
    }
  }

  commit(): void {
    for (const [key, change] of this.#changes) {
      if (this.run.surroundings.reachesOutside) this.#apply(change);
      else this.pretended.set(key, change);
    }
  }

  abandon(): void {
    for (const draft of this.#drafts.values()) discardDraft(draft);
  }

  #bytesOf(path: string): Buffer | undefined {
    const stored = storedFile(path);
    if (!stored) return undefined;
    if (stored.size > LARGEST_FILE) this.#failTooLarge(path);
    meter.allocateString(stored.size);
    try {
      return readFileSync(stored.path);
    } catch (thrown) {
      return fail('IOException', `Cannot read "${basename(path)}": ${causeOf(thrown)}.`);
    }
  }

  /** What a script read by a guess may be in the text that it writes back, and UTF-8 would fix a wrong guess for good. */
  #inOwnCodePage(path: string, text: string): Buffer | undefined {
    const original = this.guessed.has(pathKeyOf(path)) ? this.#bytesOf(path) : undefined;
    if (!original || !guessFor(original)) return undefined;
    try {
      return encodeLike(original, text, path);
    } catch (thrown) {
      return fail('IOException', messageOf(thrown));
    }
  }

  #writeDraft(path: string, content: string | Buffer): void {
    mkdirSync(dirname(path), { recursive: true });
    this.#drafts.set(path, writeDraft(path, content));
  }

  /** The run's data is committed by now, so a failure can only be told. */
  #apply({ path }: Change): void {
    const draft = this.#drafts.get(path);
    try {
      changeWhenFree({ path, draft });
    } catch (thrown) {
      const text = `Cannot change ${path}: ${causeOf(thrown)}.${setAside({ path, draft })}`;
      this.run.surroundings.log('error', text);
    }
  }

  #changeOf(path: string): Change | undefined {
    return this.#changes.get(pathKeyOf(path)) ?? this.pretended.get(pathKeyOf(path));
  }

  #allChanges(): Change[] {
    meter.tick(this.pretended.size);
    return [...this.pretended.values(), ...this.#changes.values()];
  }

  #clashes(path: string): boolean {
    for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
      if (this.#changeOf(folder) || statsOf(folder)?.isFile()) return true;
    }
    const holdsFiles = this.#allChanges().some((change) => pathKeyOf(change.path).startsWith(pathKeyOf(path) + sep));
    return holdsFiles || isFolder(path);
  }

  #failTooLarge(path: string): never {
    return fail('IOException', `"${basename(path)}" is too large: scripts' files have ${MOST_MEGABYTES} MB at most.`);
  }
}
