import { isTable, type Table } from '../../../../base/settings/read-settings.js';

/** Something that cannot be brought over. Its message is the end of a sentence. */
export class Unfit extends Error {}

const LONGEST_TEXT = 100_000;
const NO_ID = /^[0-]*$/;

/** Half a character cannot be written to a file. */
const whole = (text: string): string => text.replace(/\p{Surrogate}/gu, '\uFFFD');

/** One object of an export. Versions differ in whether a value is text, so each is read as what is asked for. */
export class Fields {
  constructor(readonly values: Table) {}

  /** Null counts as absent. */
  has(name: string): boolean {
    return (this.values[name] ?? null) !== null;
  }

  text(name: string): string {
    const value = this.values[name] ?? '';
    if (typeof value === 'object') throw new Unfit(`\`${name}\` is not text`);
    if (typeof value === 'boolean') return value ? 'True' : 'False';
    if (String(value).length > LONGEST_TEXT) throw new Unfit(`\`${name}\` is too long`);
    return whole(String(value));
  }

  /** Empty for none. */
  id(name = 'id'): string {
    const id = this.text(name).trim().toLowerCase();
    return NO_ID.test(id) ? '' : id;
  }

  number(name: string, whenAbsent = 0): number {
    const text = this.text(name).trim();
    const number = text === '' ? whenAbsent : Number(text);
    if (!Number.isFinite(number)) throw new Unfit(`\`${name}\` is not a number`);
    return number;
  }

  flag(name: string, whenAbsent = false): boolean {
    const value = this.values[name] ?? whenAbsent;
    if (typeof value !== 'boolean') throw new Unfit(`\`${name}\` is not true or false`);
    return value;
  }

  /** What the number in this field stands for. */
  choice<Choice>(name: string, choices: readonly Choice[]): Choice {
    const choice = choices[this.number(name)];
    if (choice === undefined) throw new Unfit(`\`${name}\` is ${this.number(name)}, whose meaning is not known`);
    return choice;
  }

  object(name: string): Fields {
    const value = this.values[name] ?? {};
    if (!isTable(value)) throw new Unfit(`\`${name}\` is not an object`);
    return new Fields(value);
  }

  objects(name: string): Fields[] {
    return this.#list(name).map((item) => new Fields({ [name]: item ?? false }).object(name));
  }

  texts(name: string): string[] {
    return this.#list(name).map((item) => new Fields({ [name]: item }).text(name));
  }

  #list(name: string): unknown[] {
    const value = this.values[name] ?? [];
    if (!Array.isArray(value)) throw new Unfit(`\`${name}\` is not a list`);
    return value;
  }
}
