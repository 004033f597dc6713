// Enums by name: as the keys of a dictionary, and wherever `JsonStringEnumConverter` applies.
import { formatterOf } from '../../types/behavior.js';
import type { EnumFacts, Type } from '../../types/type.js';
import type { JsonOptions } from './conversion.js';

const inJson = (name: string, { enumNames }: JsonOptions): string => enumNames?.namingPolicy?.convert(name) ?? name;

/** Undefined for a value that has no name. */
export function writeEnumNames(value: number, type: Type, options: JsonOptions): string | undefined {
  const text = formatterOf(type)(value);
  if (text === String(value)) return undefined;
  return text
    .split(', ')
    .map((name) => inJson(name, options))
    .join(', ');
}

/** `Red`, or `Red, Blue` for flags. */
export function readEnumNames(text: string, { values }: EnumFacts, options: JsonOptions): number | undefined {
  let combined: number | undefined;
  for (const part of text.split(',', values.size + 1)) {
    const name = part.trim();
    const matches = (known: string): boolean =>
      known.toLowerCase() === name.toLowerCase() || inJson(known, options) === name;
    const value = values.get(name) ?? [...values].find(([known]) => matches(known))?.[1];
    if (value === undefined) return undefined;
    combined = combined === undefined ? value : Number(BigInt(combined) | BigInt(value));
  }
  return combined;
}
