import { isUtf8 } from 'node:buffer';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { fail } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import { ByteBuffer } from '../../../stdlib/bytes/byte-arrays.js';
import { UTF8 } from '../../../stdlib/bytes/encoding.js';
import { decodeText, describeGuess, guessFor } from '../../base/files/decode-text.js';
import { encodeLike } from '../../base/files/encode-like.js';
import { causeOf, isFolder, pathKeyOf, statsOf } from '../../base/files/file-system.js';
import { changeWhenFree, discardDraft, heldPaths, newestOf, setAside } from '../../base/files/held-files.js';
import { isDraftName, writeDraft } from '../../base/files/replace-file.js';
import { messageOf } from '../../base/user-error.js';
import type { Participant, Run } from '../../core/runs/run.js';
import type { Place } from './allowed-paths.js';
import { type FolderChange, FolderChanges } from './folder-changes.js';

const MOST_MEGABYTES = 16;
const LARGEST_FILE = MOST_MEGABYTES * 1024 * 1024;
const MOST_FILES_A_RUN = 100;

/** Text is written as UTF-8, unless its file stays in a code page. */
type Content = string | ByteBuffer;

export interface Change {
  readonly path: string;
  /** Null deletes the file. */
  readonly content: Content | null;
  /** For a text whose file stays in its code page. */
  readonly bytes?: Buffer;
  readonly madeAt: number;
}

/** What outlasts a run. */
export class FileMemory {
  /** The files of a bot that writes none to the disk. */
  readonly pretended = new Map<string, Change>();
  readonly pretendedFolders = new Map<string, FolderChange>();
  /** The files whose code page was guessed when a script last read them. */
  readonly guessed = new Set<string>();
}

/** Undefined if there is no such file. A change that waits for another program to let go counts as made. */
function storedFile(path: string): { readonly path: string; readonly size: number } | undefined {
  const newest = newestOf(path);
  const stats = newest === undefined ? undefined : statsOf(newest);
  return newest && stats?.isFile() ? { path: newest, size: stats.size } : undefined;
}

/** The files as one run sees them. Its changes reach the disk only if it succeeds, and each file whole. */
export class FileChanges implements Participant {
  readonly folders: FolderChanges;
  readonly #changes = new Map<string, Change>();
  readonly #drafts = new Map<string, string>();
  /** So that a stream does not fetch its file again for each byte. */
  readonly #bytesRead = new Map<string, Uint8Array>();

  constructor(
    private readonly run: Run,
    private readonly memory: FileMemory,
  ) {
    run.participants.push(this);
    this.folders = new FolderChanges(run.surroundings, memory.pretendedFolders, () =>
      this.#allChanges().flatMap(({ path }) => (this.exists(path) ? [path] : [])),
    );
  }

  exists(path: string): boolean {
    const change = this.#changeOf(path);
    return change ? change.content !== null : storedFile(path) !== undefined;
  }

  /** In bytes. The file must exist. */
  sizeOf(path: string): number {
    return (this.#changeOf(path) ? this.readBytes(path)?.length : storedFile(path)?.size) ?? 0;
  }

  /** In milliseconds since 1970. */
  timesOf(path: string): { readonly created: number; readonly written: number } {
    const [madeAt, stats] = [this.#changeOf(path)?.madeAt, statsOf(path)];
    const written = madeAt ?? stats?.mtimeMs ?? this.run.now();
    return { written, created: stats?.birthtimeMs || written };
  }

  /** Good until the next change. Null if there is no such file. */
  readBytes(path: string): Uint8Array | null {
    const change = this.#changeOf(path);
    if (change?.content instanceof ByteBuffer) return change.content.view;
    if (change?.content === null) return null;
    const bytes =
      this.#bytesRead.get(pathKeyOf(path)) ??
      (change ? (change.bytes ?? UTF8.encode(change.content as string)) : this.#storedBytes(path));
    if (bytes) this.#bytesRead.set(pathKeyOf(path), bytes);
    return bytes ?? null;
  }

  /** Null if there is no such file. */
  read(path: string): string | null {
    const change = this.#changeOf(path);
    if (change && !(change.content instanceof ByteBuffer)) return change.content;
    const bytes = change ? this.readBytes(path) : this.#storedBytes(path);
    if (!bytes) return null;
    if (change) meter.allocateString(bytes.length);
    const guess = guessFor(bytes);
    if (guess && !this.memory.guessed.has(pathKeyOf(path))) this.run.warn(describeGuess(path, guess));
    if (guess) this.memory.guessed.add(pathKeyOf(path));
    else this.memory.guessed.delete(pathKeyOf(path));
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

  /** Null deletes the file. True if it is the run's first change to this file. */
  set({ path }: Place, content: Content | null): boolean {
    if (content !== null && content.length > LARGEST_FILE) this.#failTooLarge(path);
    const isFirst = !this.#changes.has(pathKeyOf(path));
    if (isFirst && this.#changes.size >= MOST_FILES_A_RUN) {
      fail('IOException', `One run can change ${MOST_FILES_A_RUN} files at most.`);
    }
    if (isFirst && this.#clashes(path)) {
      fail('IOException', `Cannot write "${basename(path)}": a file and a folder would share a name.`);
    }
    const bytes = typeof content === 'string' ? this.#inOwnCodePage(path, content) : undefined;
    this.#changes.set(pathKeyOf(path), { path, content, bytes, madeAt: this.run.now() });
    this.#bytesRead.delete(pathKeyOf(path));
    return isFirst;
  }

  appendText(place: Place, added: string): boolean {
    const before = this.read(place.path) ?? '';
    meter.allocateString(before.length + added.length, added.length);
    return this.set(place, before + added);
  }

  /** A file's bytes, to change in place. The change needs `length` of them. A file that is missing is made. */
  edit(place: Place, length: number): ByteBuffer {
    if (length > LARGEST_FILE) this.#failTooLarge(place.path);
    const own = this.#changes.get(pathKeyOf(place.path))?.content;
    if (own instanceof ByteBuffer) return own;
    const copy = new ByteBuffer().write(this.readBytes(place.path) ?? new Uint8Array());
    this.set(place, copy);
    return copy;
  }

  /** Whether text can be added to it as UTF-8, without a look at what it holds. */
  isUtf8(path: string): boolean {
    const { content, bytes } = this.#changes.get(pathKeyOf(path)) ?? {};
    return content === undefined ? isUtf8(this.readBytes(path) ?? new Uint8Array()) : bytes === undefined;
  }

  /** Whether it, or a folder above it, has the name of a file. */
  isBlockedByFile(path: string): boolean {
    for (let place = path; place !== dirname(place); place = dirname(place)) {
      if (this.#changeOf(place) || statsOf(place)?.isFile()) return true;
    }
    return false;
  }

  prepare(): void {
    for (const { path, content, bytes } of this.#changes.values()) {
      if (content === null) continue;
      const whole = bytes ?? (typeof content === 'string' ? content : content.view);
      try {
        if (Buffer.byteLength(whole) > LARGEST_FILE) throw new Error(`it would be larger than ${MOST_MEGABYTES} MB`);
        if (this.run.surroundings.reachesOutside) this.#writeDraft(path, whole);
      } catch (thrown) {
        throw new Error(`Cannot write ${path}: ${causeOf(thrown)}.`, { cause: thrown });
      }
    }
  }

  commit(): void {
    for (const [key, change] of this.#changes) {
      if (this.run.surroundings.reachesOutside) this.#apply(change);
      else this.memory.pretended.set(key, change);
    }
    this.folders.commit();
  }

  abandon(): void {
    for (const draft of this.#drafts.values()) discardDraft(draft);
  }

  #storedBytes(path: string): Buffer | undefined {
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
    const original = this.memory.guessed.has(pathKeyOf(path)) ? this.#storedBytes(path) : undefined;
    if (!original || !guessFor(original)) return undefined;
    try {
      return encodeLike(original, text, path);
    } catch (thrown) {
      return fail('IOException', messageOf(thrown));
    }
  }

  #writeDraft(path: string, content: string | Uint8Array): void {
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
    return this.#changes.get(pathKeyOf(path)) ?? this.memory.pretended.get(pathKeyOf(path));
  }

  #allChanges(): Change[] {
    meter.tick(this.memory.pretended.size);
    return [...this.memory.pretended.values(), ...this.#changes.values()];
  }

  #clashes(path: string): boolean {
    const holdsFiles = this.#allChanges().some((change) => pathKeyOf(change.path).startsWith(pathKeyOf(path) + sep));
    return holdsFiles || isFolder(path) || this.folders.exists(path) || this.isBlockedByFile(dirname(path));
  }

  #failTooLarge(path: string): never {
    return fail('IOException', `"${basename(path)}" is too large: scripts' files have ${MOST_MEGABYTES} MB at most.`);
  }
}
