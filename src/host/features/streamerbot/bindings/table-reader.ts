import type { Problem } from '../../../../diagnostics/problem.js';
import { didYouMean } from '../../../../diagnostics/suggest.js';
import { isTable, type Table } from '../../../base/settings/read-settings.js';
import type { KindSection } from '../../../core/folder/script-kind.js';

type Path = readonly (string | number)[];

const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';

/** Reads one table of an action's section. A wrong value is reported, and counts as absent. */
export class TableReader {
  readonly #asked = new Set<string>();

  /** `subject` starts a sentence, like "A command". */
  constructor(
    private readonly section: KindSection,
    private readonly problems: Problem[],
    private readonly subject: string,
    private readonly values: Table = section.values,
    private readonly path: Path = [],
  ) {}

  has(key: string): boolean {
    return Object.hasOwn(this.values, key);
  }

  refuse(key: string | undefined, message: string, hint?: string): undefined {
    const path = key === undefined ? this.path : [...this.path, key];
    this.problems.push(this.section.problemAt(path, message, hint));
  }

  text(key: string): string | undefined {
    return this.#take(key, 'text in quotes', isText);
  }

  truth(key: string): boolean | undefined {
    return this.#take(key, 'true or false', (value) => typeof value === 'boolean');
  }

  number(key: string, least: number, most: number): number | undefined {
    const fits = (value: unknown): value is number => typeof value === 'number' && value >= least && value <= most;
    return this.#take(key, `a number from ${least} to ${most}`, fits);
  }

  choice<Choice extends string>(key: string, choices: readonly Choice[]): Choice | undefined {
    const fits = (value: unknown): value is Choice => choices.includes(value as Choice);
    const hint = didYouMean(String(this.values[key]), choices);
    return this.#take(key, `one of "${choices.join('", "')}"`, fits, hint);
  }

  texts(key: string, choices?: readonly string[]): string[] {
    const fits = (value: unknown): value is string[] =>
      Array.isArray(value) && value.every((item) => isText(item) && (!choices || choices.includes(item)));
    const wanted = choices ? `a list of some of "${choices.join('", "')}"` : 'a list of texts, like ["a", "b"]';
    return (this.#take(key, wanted, fits) ?? []).map((text) => text.trim());
  }

  /** Those that `read` gives nothing for are left out. `example` is a line of such a table. */
  tables<Item>(key: string, subject: string, example: string, read: (table: TableReader) => Item | undefined): Item[] {
    const fits = (value: unknown): value is Table[] => Array.isArray(value) && value.every(isTable);
    const hint = `Write a line \`[[actions.NAME.${key}]]\` with the file's name, and \`${example}\` below it.`;
    const tables = this.#take(key, 'a list of tables, each below a line in double brackets', fits, hint) ?? [];
    return tables.flatMap((values, index) => {
      const table = new TableReader(this.section, this.problems, subject, values, [...this.path, key, index]);
      const item = read(table);
      if (item !== undefined) table.refuseOtherKeys();
      return item ?? [];
    });
  }

  /** Call it last. */
  refuseOtherKeys(): void {
    for (const key of Object.keys(this.values).filter((one) => !this.#asked.has(one))) {
      const hint = didYouMean(key, this.#asked) ?? `It has \`${[...this.#asked].join('`, `')}\`.`;
      this.refuse(key, `${this.subject} has no \`${key}\`.`, hint);
    }
  }

  #take<Value>(
    key: string,
    wanted: string,
    fits: (value: unknown) => value is Value,
    hint?: string,
  ): Value | undefined {
    this.#asked.add(key);
    if (!this.has(key)) return undefined;
    const value = this.values[key];
    return fits(value) ? value : this.refuse(key, `\`${key}\` must be ${wanted}.`, hint);
  }
}
