import { mkdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { open, writeFile } from 'node:fs/promises';
import { causeOf, findEntry, foldName, namesIn, statsOf, tryFiles } from '../../../base/files/file-system.js';
import { discardDraft } from '../../../base/files/held-files.js';
import { isDraftName, newDraftPath } from '../../../base/files/replace-file.js';
import { isOutside } from '../../../base/is-outside.js';
import { UserError } from '../../../base/user-error.js';
import { Refusal } from '../../../core/server/api/refusal.js';
import { destinationOf, entryAt, objectionToName } from '../state/file-names.js';
import { moveFile } from '../state/move-file.js';
import type { Trash, TrashItem } from '../state/trash.js';
import { withoutEnding } from './list-media.js';
import { describeWrongKind, formOf, objectionToContent } from './media-content.js';
import { LARGEST_MEDIA_MB, type MediaForm, type Shelf } from './media-rules.js';

const LONGEST_NAME_BYTES = 200;
/** A draft that has not grown for this long is from a bot that was ended in the middle of an upload. */
const ABANDONED_MS = 10 * 60_000;

export interface Addition {
  /** The files that have its name, if it was not to replace them. Nothing has changed then. */
  readonly takenBy: readonly string[];
  /** The ids in the trash of those that it replaced. */
  readonly replaced: readonly string[];
}

function formOfNew(shelf: Shelf, name: string): MediaForm {
  const objection =
    objectionToName(name) ??
    (/^[. ]/.test(name) ? 'it starts with a dot or a space' : undefined) ??
    (Buffer.byteLength(name) > LONGEST_NAME_BYTES ? 'it is too long' : undefined);
  if (objection) throw new UserError(`"${name}" cannot be a file's name: ${objection}. Rename it, and add it again.`);
  const form = formOf(shelf, name);
  if (!form) throw new UserError(describeWrongKind(name));
  return form;
}

/** The files of one shelf, and nothing else. Names are relative to it, with forward slashes. */
export class MediaFiles {
  constructor(
    private readonly scriptsFolder: string,
    private readonly shelf: Shelf,
    private readonly trash: Trash,
  ) {}

  /** Refuses what can be told before a file is sent. Gives the files that have its name. */
  check(name: string, size?: number): string[] {
    formOfNew(this.shelf, name);
    if (size === 0) throw new UserError(`${name} is empty.`);
    if (size && size > LARGEST_MEDIA_MB * 2 ** 20)
      throw new UserError(`${name} is larger than ${LARGEST_MEDIA_MB} MB.`);
    return this.#namesakesOf(name);
  }

  async add(name: string, content: AsyncIterable<Buffer>, isReplacing: boolean): Promise<Addition> {
    this.check(name);
    this.#sweep();
    // Apart from the shelf, which may not exist yet.
    const draft = newDraftPath(join(this.scriptsFolder, name));
    try {
      await receive(content, draft);
      const objection = await objectionToContent(draft, name, formOfNew(this.shelf, name));
      if (objection) throw new UserError(objection);
      return await this.trash.inTurn(() => this.#place(draft, name, isReplacing));
    } catch (thrown) {
      if (thrown instanceof UserError || thrown instanceof Refusal) throw thrown;
      throw new UserError(`Cannot add ${name}: ${causeOf(thrown)}.`);
    } finally {
      discardDraft(draft);
    }
  }

  /** Gives its id in the trash. */
  remove(name: string, wasReplaced = false): Promise<string> {
    const path = this.#pathOf(name);
    if (!entryAt(path)?.isFile()) throw new UserError(`There is no file ${name} in the ${this.shelf} folder.`);
    const namesakes = this.#namesakesOf(name).filter((other) => other !== name);
    return this.trash.put(path, { name: `${this.shelf}/${name}`, namesakes, wasReplaced });
  }

  /** Gives the files that are in its way, unless they are to take its place in the trash. */
  async restore(item: TrashItem, isSwap: boolean): Promise<string[]> {
    const name = item.name.slice(this.shelf.length + 1);
    const isInTheWay = (other: string): boolean =>
      foldName(other) === foldName(name) || !item.namesakes?.includes(other);
    const rivals = this.#namesakesOf(name).filter(isInTheWay);
    if (rivals.length > 0 && !isSwap) return rivals;
    await this.#inPlaceOf(rivals, () => this.trash.takeOut(item, this.#pathOf(name)));
    return [];
  }

  async #place(draft: string, name: string, isReplacing: boolean): Promise<Addition> {
    const takenBy = this.#namesakesOf(name);
    if (takenBy.length > 0 && !isReplacing) return { takenBy, replaced: [] };
    const path = this.#pathOf(name);
    mkdirSync(dirname(path), { recursive: true });
    return { takenBy: [], replaced: await this.#inPlaceOf(takenBy, () => moveFile(draft, path)) };
  }

  /** If the new file does not arrive, the old ones come back. */
  async #inPlaceOf(names: readonly string[], arrive: () => Promise<void>): Promise<string[]> {
    const ids: string[] = [];
    try {
      for (const name of names) ids.push(await this.remove(name, true));
      await arrive();
      return ids;
    } catch (thrown) {
      for (const [index, id] of ids.entries())
        await this.trash.takeOut(await this.trash.find(id), this.#pathOf(names[index]));
      throw thrown;
    }
  }

  /** Scripts find a file in any letter case and without its extension, so all of these are one name to them. */
  #namesakesOf(name: string): string[] {
    const own = foldName(basename(name));
    const folder = name.slice(0, name.lastIndexOf('/') + 1);
    const isNamesake = (other: string): boolean =>
      other === own || (withoutEnding(other) === withoutEnding(own) && formOf(this.shelf, other) !== undefined);
    return namesIn(dirname(this.#pathOf(name)))
      .filter((other) => isNamesake(foldName(other)))
      .map((other) => folder + other);
  }

  #pathOf(name: string): string {
    const { scriptsFolder, shelf } = this;
    const parts = name.split('/');
    if (parts.some(objectionToName)) throw new UserError(`"${name}" is not the name of a file in the ${shelf} folder.`);
    const root = findEntry(scriptsFolder, shelf) ?? join(scriptsFolder, shelf);
    const path = join(root, ...parts);
    const leadsOut = tryFiles(`Cannot reach ${name}`, () => {
      const home = join(realpathSync(scriptsFolder), basename(root));
      return entryAt(path)?.isSymbolicLink() || isOutside(home, destinationOf(path));
    });
    if (leadsOut) throw new UserError(`${shelf}/${name} is a link, or lies behind one, so the studio leaves it alone.`);
    return path;
  }

  #sweep(): void {
    for (const name of namesIn(this.scriptsFolder).filter(isDraftName)) {
      const path = join(this.scriptsFolder, name);
      if (Date.now() - (statsOf(path)?.mtimeMs ?? 0) > ABANDONED_MS) discardDraft(path);
    }
  }
}

/** The file is closed by the time this ends, so that it can be deleted. */
async function receive(content: AsyncIterable<Buffer>, path: string): Promise<void> {
  const file = await open(path, 'wx');
  try {
    await writeFile(file, content);
    await file.sync();
  } finally {
    await file.close();
  }
}
