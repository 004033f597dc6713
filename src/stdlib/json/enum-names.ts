// Enums by name: as the keys of a dictionary, and wherever `JsonStringEnumConverter` applies.
import { formatterOf } from '../../types/behavior.js';
import { enumValueOf } from '../../types/enums.js';
import { attributesOf } from '../../types/type-attributes.js';
import type { EnumFacts, EnumValue, Type } from '../../types/type.js';
import type { Conversion } from './conversion.js';
import type { EnumNaming } from './json-options.js';
import { rulesOf } from './member-rules.js';

const inJson = (name: string, { namingPolicy, givenName }: EnumNaming): string =>
  givenName?.(name) ?? namingPolicy?.convert(name) ?? name;

function chosenNaming(type: Type, { options, givenOptions }: Conversion): EnumNaming | undefined {
  if (options.enumNames !== givenOptions.enumNames) return options.enumNames;
  const ofType = rulesOf(attributesOf(type), options).enumNames;
  const ofOptions = options.enumNamesByType?.get(type) ?? options.enumNames;
  return options.isNewtonsoft ? (ofType ?? ofOptions) : (ofOptions ?? ofType);
}

/** Undefined where the enum is written as a number, unless there is a `fallback`. */
export function enumNamingOf(type: Type, conversion: Conversion, fallback?: EnumNaming): EnumNaming | undefined {
  const naming = chosenNaming(type, conversion) ?? fallback;
  return naming && { ...naming, givenName: (name) => rulesOf(attributesOf(type, name), conversion.options).name };
}

/** Undefined for a value that has no name. */
export function writeEnumNames(value: EnumValue, type: Type, naming: EnumNaming): string | undefined {
  const text = formatterOf(type)(value);
  if (text === String(value)) return undefined;
  return text
    .split(', ')
    .map((name) => inJson(name, naming))
    .join(', ');
}

/** `Red`, or `Red, Blue` for flags. */
export function readEnumNames(text: string, facts: EnumFacts, naming: EnumNaming): EnumValue | undefined {
  const { values } = facts;
  let combined: EnumValue | undefined;
  for (const part of text.split(',', values.size + 1)) {
    const name = part.trim();
    const matches = (known: string): boolean =>
      known.toLowerCase() === name.toLowerCase() || inJson(known, naming) === name;
    const value = values.get(name) ?? [...values].find(([known]) => matches(known))?.[1];
    if (value === undefined) return undefined;
    combined = combined === undefined ? value : enumValueOf(facts, BigInt(combined) | BigInt(value));
  }
  return combined;
}
