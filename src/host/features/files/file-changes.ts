import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { fail } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import { decodeText } from '../../base/files/decode-text.js';
import { causeOf, foldName, isFolder, statsOf } from '../../base/files/file-system.js';
import { renamePatiently } from '../../base/files/rename-patiently.js';
import { currentRun, type Participant, type Run } from '../../core/runs/run.js';
import { BotState } from '../../core/runs/surroundings.js';

const MOST_MEGABYTES = 16;
const LARGEST_FILE = MOST_MEGABYTES * 1024 * 1024;
const MOST_FILES_A_RUN = 100;

interface Change {
  readonly path: string;
  /** Null deletes the file. */
  readonly text: string | null;
}

const keyOf = (path: string): string => (process.platform === 'linux' ? path : foldName(path));

export class Files extends BotState {
  /** The files of a bot that writes none to the disk. */
  readonly #pretended = new Map<string, Change>();

  /** For use inside a run. */
  get changes(): FileChanges {
    const run = currentRun();
    return run.participants.find((one) => one instanceof FileChanges) ?? new FileChanges(run, this.#pretended);
  }
}

/** The files as one run sees them. Its changes reach the disk only if it succeeds, and each file whole. */
class FileChanges implements Participant {
  readonly #changes = new Map<string, Change>();
  readonly #drafts = new Map<string, string>();

  constructor(
    private readonly run: Run,
    private readonly pretended: Map<string, Change>,
  ) {
    run.participants.push(this);
  }

  exists(path: string): boolean {
    const change = this.#changeOf(path);
    return change ? change.text !== null : (statsOf(path)?.isFile() ?? false);
  }

  /** Null if there is no such file. */
  read(path: string): string | null {
    const change = this.#changeOf(path);
    if (change) return change.text;
    const stats = statsOf(path);
    if (!stats?.isFile()) return null;
    if (stats.size > LARGEST_FILE) this.#failTooLarge(path);
    meter.allocateString(stats.size);
    try {
      return decodeText(readFileSync(path));
    } catch (thrown) {
      return fail('IOException', `Cannot read "${basename(path)}": ${causeOf(thrown)}.`);
    }
  }

  /** The names of the files straight inside a folder. */
  list(folder: string): string[] {
    const entries = isFolder(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
    meter.allocateItems(entries.length);
    const paths = entries.filter((entry) => entry.isFile()).map(({ name }) => join(folder, name));
    const changed = this.#allChanges().filter(({ path }) => keyOf(dirname(path)) === keyOf(folder));
    const byKey = new Map([...changed.map(({ path }) => path), ...paths].map((path) => [keyOf(path), path]));
    return [...byKey.values()]
      .filter((path) => this.#changeOf(path)?.text !== null)
      .map((path) => basename(path))
      .sort();
  }

  /** True if it is the run's first change to this file. */
  set(path: string, text: string | null): boolean {
    if (text !== null && text.length > LARGEST_FILE) this.#failTooLarge(path);
    const isFirst = !this.#changes.has(keyOf(path));
    if (isFirst && this.#changes.size >= MOST_FILES_A_RUN) {
      fail('IOException', `One run can change ${MOST_FILES_A_RUN} files at most.`);
    }
    if (isFirst && this.#clashes(path)) {
      fail('IOException', `Cannot write "${basename(path)}": a file and a folder would share a name.`);
    }
    this.#changes.set(keyOf(path), { path, text });
    return isFirst;
  }

  prepare(): void {
    for (const { path, text } of this.#changes.values()) {
      if (text === null) continue;
      try {
        if (Buffer.byteLength(text) > LARGEST_FILE) throw new Error(`it would be larger than ${MOST_MEGABYTES} MB`);
        if (this.run.surroundings.reachesOutside) this.#writeDraft(path, text);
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
    for (const draft of this.#drafts.values()) this.#apply({ path: draft, text: null });
  }

  #writeDraft(path: string, text: string): void {
    const draft = join(dirname(path), `.${crypto.randomUUID()}.tmp`);
    mkdirSync(dirname(path), { recursive: true });
    this.#drafts.set(path, draft);
    writeFileSync(draft, text, { flag: 'wx', flush: true });
  }

  /** The run's data is committed by now, so a failure can only be told. */
  #apply({ path }: Change): void {
    const draft = this.#drafts.get(path);
    try {
      if (draft) renamePatiently(draft, path);
      else rmSync(path, { force: true });
    } catch (thrown) {
      const text = `Cannot change ${path}: ${causeOf(thrown)}.${draft ? ` Its new text is in ${draft}.` : ''}`;
      this.run.surroundings.log('error', text);
    }
  }

  #changeOf(path: string): Change | undefined {
    return this.#changes.get(keyOf(path)) ?? this.pretended.get(keyOf(path));
  }

  #allChanges(): Change[] {
    meter.tick(this.pretended.size);
    return [...this.pretended.values(), ...this.#changes.values()];
  }

  #clashes(path: string): boolean {
    for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
      if (this.#changeOf(folder) || statsOf(folder)?.isFile()) return true;
    }
    const holdsFiles = this.#allChanges().some((change) => keyOf(change.path).startsWith(keyOf(path) + sep));
    return holdsFiles || isFolder(path);
  }

  #failTooLarge(path: string): never {
    return fail('IOException', `"${basename(path)}" is too large: scripts' files have ${MOST_MEGABYTES} MB at most.`);
  }
}
