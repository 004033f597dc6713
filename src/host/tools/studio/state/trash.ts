import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import * as z from 'zod';
import { causeOf, namesIn } from '../../../base/files/file-system.js';
import { UserError } from '../../../base/user-error.js';
import { entryAt } from './file-names.js';
import { TRASH_BOUNDS } from './messages.js';
import { moveFile } from './move-file.js';

const NOTE_NAME = 'note.json';
const ID = /^\d{13}-[\da-f]{8}$/;
const DAY_MS = 24 * 60 * 60_000;

const NOTE = z.object({
  /** Where it was, relative to the scripts folder. */
  name: z.string(),
  size: z.number(),
  deletedAt: z.number(),
  wasReplaced: z.boolean().optional(),
  /** The sounds or images that had its name but for the extension, and may stay when it comes back. */
  namesakes: z.array(z.string()).optional(),
  /** What goes with a script. */
  script: z
    .object({ switchedOff: z.array(z.string()), sections: z.string(), unsavedText: z.string().optional() })
    .optional(),
});

type Note = z.output<typeof NOTE>;
export type TrashItem = Note & { readonly id: string };

/** Deleted scripts, sounds and images. Each has a folder, with a note and, in `file`, the file under its own name. */
export class Trash {
  readonly #folder: string;
  /** A note never changes. */
  readonly #known = new Map<string, TrashItem>();
  #lastChange: Promise<unknown> = Promise.resolve();
  #lastTime = 0;

  constructor(dataFolder: string) {
    this.#folder = join(dataFolder, 'trash');
  }

  /** Changes to files take turns, and nothing is thrown away in the middle of one. */
  inTurn<T>(change: () => T | Promise<T>): Promise<T> {
    const result = this.#lastChange.then(change);
    this.#lastChange = result.then(() => this.#keepInBounds()).catch(() => undefined);
    return result;
  }

  /** Newest first. */
  async list(): Promise<TrashItem[]> {
    await this.inTurn(() => {});
    return this.inTurn(() => this.#items());
  }

  async find(id: string): Promise<TrashItem> {
    const item = await this.#read(id);
    if (!item || !entryAt(this.#fileOf(item))) throw new UserError('That is no longer among the recently deleted.');
    return item;
  }

  /** Moves a file here, and gives its id. */
  async put(path: string, details: Omit<Note, 'size' | 'deletedAt'>): Promise<string> {
    const deletedAt = (this.#lastTime = Math.max(Date.now(), this.#lastTime + 1));
    const id = `${deletedAt}-${randomUUID().slice(0, 8)}`;
    const file = this.#fileOf({ id, name: details.name });
    try {
      const note: Note = { ...details, size: statSync(path).size, deletedAt };
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(join(this.#folder, id, NOTE_NAME), JSON.stringify(note), { flush: true });
      await moveFile(path, file);
      return id;
    } catch (thrown) {
      if (!entryAt(file)) this.#forget(id);
      throw new UserError(`Cannot remove ${details.name}: ${causeOf(thrown)}.`);
    }
  }

  /** Moves a file back, to a path that must be free. `finish` runs at once after that, and may fail it. */
  async takeOut(item: TrashItem, path: string, finish?: () => void): Promise<void> {
    try {
      mkdirSync(dirname(path), { recursive: true });
      await moveFile(this.#fileOf(item), path);
    } catch (thrown) {
      throw new UserError(`Cannot bring back ${item.name}: ${causeOf(thrown)}.`);
    }
    try {
      finish?.();
    } catch (thrown) {
      await moveFile(path, this.#fileOf(item));
      throw thrown;
    }
    this.#forget(item.id);
  }

  #fileOf({ id, name }: Pick<TrashItem, 'id' | 'name'>): string {
    return join(this.#folder, id, 'file', basename(name));
  }

  #forget(id: string): void {
    this.#known.delete(id);
    try {
      rmSync(join(this.#folder, id), { recursive: true, force: true });
    } catch {
      // A note without its file is not listed, and goes with age.
    }
  }

  async #read(id: string): Promise<TrashItem | undefined> {
    if (!ID.test(id)) return undefined;
    try {
      const path = join(this.#folder, id, NOTE_NAME);
      const item = this.#known.get(id) ?? { ...NOTE.parse(JSON.parse(await readFile(path, 'utf8'))), id };
      this.#known.set(id, item);
      return item;
    } catch {
      // Its file is still there for whoever looks in the folder.
      return undefined;
    }
  }

  #ids(): string[] {
    return namesIn(this.#folder)
      .filter((name) => ID.test(name))
      .reverse();
  }

  async #items(): Promise<TrashItem[]> {
    const items: TrashItem[] = [];
    for (const id of this.#ids()) {
      const item = await this.#read(id);
      if (item && entryAt(this.#fileOf(item))) items.push(item);
    }
    return items;
  }

  /** The newest stays however large it is, so that the last step can always be undone. Videos never push out a script. */
  async #keepInBounds(): Promise<void> {
    const { days, files, megabytes } = TRASH_BOUNDS;
    const counts = { scripts: 0, media: 0 };
    let bytes = 0;
    for (const id of this.#ids()) {
      const item = await this.#read(id);
      const count = ++counts[item?.script ? 'scripts' : 'media'];
      if (!item?.script) bytes += item?.size ?? 0;
      const isOld = Date.now() - parseInt(id) > days * DAY_MS;
      const isTooMuch = !item?.script && count > 1 && bytes > megabytes * 2 ** 20;
      if (!isOld && !isTooMuch && count <= files) continue;
      this.#known.delete(id);
      await rm(join(this.#folder, id), { recursive: true, force: true });
    }
  }
}
