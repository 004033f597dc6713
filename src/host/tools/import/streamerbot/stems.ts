import { foldName, namesIn } from '../../../base/files/file-system.js';
import { isTable, type Table } from '../../../base/settings/read-settings.js';
import { cutText } from '../../../base/whole-characters.js';
import { scriptKey } from '../../../core/parameters/copies.js';
import { safeFileName } from '../destination.js';

const LONGEST_STEM = 48;

/** One word, so that it can follow `!enablescript`. */
function stemFor(name: string): string {
  const words =
    cutText(name, 500)
      .normalize('NFKC')
      .toLowerCase()
      .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? [];
  return foldName(safeFileName(cutText(words.join('-'), LONGEST_STEM).replace(/-$/, '') || 'action'));
}

/** Names the files of one import. What tas.toml has under the same id keeps its name, and so is not brought twice. */
export class Stems {
  readonly #taken: Set<string>;
  readonly #earlier = new Map<string, string[]>();
  readonly #lastNumbers = new Map<string, number>();
  readonly #withSection: ReadonlySet<string>;

  constructor(actionsFolder: string, sections: Table) {
    const stems = Object.keys(sections).map((key) => scriptKey(key));
    this.#withSection = new Set(stems);
    this.#taken = new Set([...stems, ...namesIn(actionsFolder).map((name) => scriptKey(name))]);
    for (const [index, section] of Object.values(sections).entries()) {
      const id = isTable(section) && typeof section.id === 'string' ? section.id.toLowerCase() : undefined;
      const isFileName = safeFileName(stems[index]) === stems[index];
      if (id && isFileName) this.#earlier.set(id, [...(this.#earlier.get(id) ?? []), stems[index]]);
    }
  }

  hasSection(stem: string): boolean {
    return this.#withSection.has(stem);
  }

  /** `ending` tells a part from its action, however long the name. */
  choose(id: string, name: string, ending = ''): string {
    const earlier = this.#earlier.get(id)?.shift();
    if (earlier !== undefined) return earlier;
    const plain = stemFor(name) + ending;
    let [stem, number] = [plain, this.#lastNumbers.get(plain) ?? 1];
    while (this.#taken.has(stem)) stem = `${plain}-${++number}`;
    this.#lastNumbers.set(plain, number);
    this.#taken.add(stem);
    return stem;
  }
}
