import { fail } from '../runtime/failures.js';
import { EnumType } from './core-types.js';
import type { DefinitionOptions, EnumFacts } from './type.js';

const HEX_DIGITS: Readonly<Record<string, number>> = { sbyte: 2, byte: 2, short: 4, ushort: 4 };

export function enumName(facts: EnumFacts, value: number): string | undefined {
  for (const [name, named] of facts.values) if (named === value) return name;
  return undefined;
}

function flagNames(facts: EnumFacts, value: number): string | undefined {
  const highestFirst = [...facts.values].sort(([, a], [, b]) => (b >>> 0) - (a >>> 0));
  const names: string[] = [];
  let rest = value | 0;
  for (const [name, bits] of highestFirst) {
    if (bits === 0 || (rest & bits) !== (bits | 0)) continue;
    names.unshift(name);
    rest &= ~bits;
  }
  return rest === 0 && names.length > 0 ? names.join(', ') : undefined;
}

function formatEnum(facts: EnumFacts, value: number, format: string): string {
  switch (format.toUpperCase()) {
    case '':
    case 'G':
      return enumName(facts, value) ?? (facts.isFlags ? flagNames(facts, value) : undefined) ?? String(value);
    case 'F':
      return enumName(facts, value) ?? flagNames(facts, value) ?? String(value);
    case 'D':
      return String(value);
    case 'X': {
      const digits = HEX_DIGITS[facts.underlying.definition.name] ?? 8;
      return (value >>> 0).toString(16).toUpperCase().padStart(digits, '0').slice(-digits);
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
      defaultValue: 0,
      format: (value: number, format) => formatEnum(facts, value, format),
      compare: (a: number, b: number) => Math.sign(a - b),
    }),
  };
}
