// Objects whose properties a script sets to choose options.
import type { Value } from '../../runtime/value.js';
import { type MemberDeclaration, property } from '../../types/declare.js';
import { List } from '../containers/list.js';
import { type ConverterMark, optionsOfConverters } from './converter-types.js';
import type { JsonOptions } from './json-options.js';
import type { Library } from './member-rules.js';

export interface Setting {
  readonly name: string;
  readonly signature: string;
  readonly doc: string;
  readonly usual: Value;
  /** The options that a value stands for. It throws for one that is not allowed. */
  readonly optionsFor: (value: never) => Partial<JsonOptions>;
}

export function setting(signature: string, doc: string, usual: Value, optionsFor: Setting['optionsFor']): Setting {
  return { name: signature.slice(signature.lastIndexOf(' ') + 1), signature, doc, usual, optionsFor };
}

export function flag(name: string, doc: string, option: keyof JsonOptions): Setting {
  return setting(`bool ${name}`, doc, false, (isOn: boolean) => ({ [option]: isOn }));
}

export class Settings {
  converters = new List<ConverterMark | null>();
  #chosen = new Map<string, Value>();

  constructor(public options: JsonOptions) {}

  get({ name, usual }: Setting): Value {
    return this.#chosen.has(name) ? this.#chosen.get(name) : usual;
  }

  set({ name, optionsFor }: Setting, value: Value): void {
    this.options = { ...this.options, ...optionsFor(value as never) };
    this.#chosen.set(name, value);
  }

  copyFrom(original: Settings): this {
    this.options = original.options;
    this.#chosen = new Map(original.#chosen);
    this.converters.insertAll(0, original.converters.items);
    return this;
  }

  withConverters(library: Library): JsonOptions {
    return { ...this.options, ...optionsOfConverters(this.converters.items, library) };
  }
}

export function settingProperty(one: Setting): MemberDeclaration {
  const set = (settings: Settings, value: Value): void => settings.set(one, value);
  return property(one.signature, one.doc, (settings: Settings) => settings.get(one), set);
}
