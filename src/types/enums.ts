import { fail } from '../runtime/failures.js';
import { type IntegerKind, isWide, valueCountOf } from '../runtime/numeric-kinds.js';
import { EnumType } from './core-types.js';
import type { DefinitionOptions, EnumFacts, EnumValue } from './type.js';

const kindOf = ({ underlying }: EnumFacts): IntegerKind => underlying.numeric as IntegerKind;

/** The number as a value of the enum is held. */
export function enumValueOf(facts: EnumFacts, number: EnumValue): EnumValue {
  return isWide(kindOf(facts)) ? BigInt(number) : Number(number);
}

const unsigned = (value: EnumValue): bigint => BigInt.asUintN(64, BigInt(value));

/** .NET lists an enum by value, taken as unsigned. */
export function entriesInOrder({ values }: EnumFacts): [string, EnumValue][] {
  return [...values].sort(([, a], [, b]) => Number(unsigned(a) - unsigned(b)));
}

export function enumName(facts: EnumFacts, value: EnumValue): string | undefined {
  for (const [name, named] of facts.values) if (named === value) return name;
  return undefined;
}

function flagNames(facts: EnumFacts, value: EnumValue): string | undefined {
  const highestFirst = [...facts.values].sort(([, a], [, b]) => Number(unsigned(b) - unsigned(a)));
  const names: string[] = [];
  let rest = unsigned(value);
  for (const [name, named] of highestFirst) {
    const bits = unsigned(named);
    if (bits === 0n || (rest & bits) !== bits) continue;
    names.unshift(name);
    rest &= ~bits;
  }
  return rest === 0n && names.length > 0 ? names.join(', ') : undefined;
}

function formatEnum(facts: EnumFacts, value: EnumValue, format: string): string {
  switch (format.toUpperCase()) {
    case '':
    case 'G':
      return enumName(facts, value) ?? (facts.isFlags ? flagNames(facts, value) : undefined) ?? String(value);
    case 'F':
      return enumName(facts, value) ?? flagNames(facts, value) ?? String(value);
    case 'D':
      return String(value);
    case 'X': {
      const digits = (valueCountOf(kindOf(facts)) - 1n).toString(16).length;
      return unsigned(value).toString(16).toUpperCase().padStart(digits, '0').slice(-digits);
    }
    default:
      return fail('FormatException', `An enum's format is G, D, X or F, not '${format}'.`);
  }
}

export function enumOptions(facts: EnumFacts): DefinitionOptions {
  return {
    enumeration: facts,
    supertypes: () => [EnumType],
    traits: () => ({
      defaultValue: enumValueOf(facts, 0),
      format: (value: EnumValue, format) => formatEnum(facts, value, format),
      compare: (a: EnumValue, b: EnumValue) => Number(a > b) - Number(a < b),
    }),
  };
}
