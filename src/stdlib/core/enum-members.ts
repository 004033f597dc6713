import { fail, failArgument } from '../../runtime/failures.js';
import { convertNumber } from '../../runtime/numeric-conversions.js';
import type { IntegerKind } from '../../runtime/numeric-kinds.js';
import type { Ref, Value } from '../../runtime/value.js';
import { defaultOf, formatterOf } from '../../types/behavior.js';
import { Box, unbox } from '../../types/boxing.js';
import {
  construct,
  type Implementation,
  type MemberDeclaration,
  method,
  perSite,
  type Specialized,
} from '../../types/declare.js';
import { defineAttribute } from '../../types/define-attribute.js';
import { entriesInOrder, enumName, enumValueOf } from '../../types/enums.js';
import type { EnumFacts, EnumValue, Type } from '../../types/type.js';
import { tryParseNumber } from '../numbers/parse-number.js';
import { deliver } from '../numbers/try-parse.js';

export const FlagsAttribute = defineAttribute('Flags', {
  doc: 'On an enum: its values are bits, and a mix of them prints as their names.',
  namespace: 'System',
  targets: ['type'],
  members: () => [construct('()', 'Marks the enum.', () => true)],
});

function factsOf(type: Type): EnumFacts {
  return (
    type.definition.options.enumeration ?? failArgument('ArgumentException', 'enumType', `${type} is not an enum.`)
  );
}

const entriesOf = (type: Type): [string, EnumValue][] => entriesInOrder(factsOf(type));

/** Where an `object` is taken, it may hold the number in any whole type. */
function valueOf(type: Type, held: Value): EnumValue {
  const number = unbox(held);
  if (typeof number === 'bigint' || Number.isInteger(number)) return enumValueOf(factsOf(type), number as EnumValue);
  return failArgument('ArgumentException', 'value', `The value must be ${type}, or a whole number.`);
}

/** Reads a name, several joined by commas, or a number. */
function tryParseEnum(type: Type, text: string | null, ignoreCase: boolean): EnumValue | undefined {
  const facts = factsOf(type);
  const { values, underlying } = facts;
  if (text === null) return undefined;
  if (/^\s*[-+]?\d+\s*$/.test(text)) {
    return tryParseNumber(underlying.numeric as IntegerKind, text) as EnumValue | undefined;
  }
  const fold = (name: string): string => (ignoreCase ? name.toUpperCase() : name);
  let combined = 0n;
  for (const part of text.split(',')) {
    const match = [...values].find(([name]) => fold(name) === fold(part.trim()));
    if (!match) return undefined;
    combined |= BigInt(match[1]);
  }
  return enumValueOf(facts, combined);
}

function parse(type: Type, text: string, ignoreCase: boolean): EnumValue {
  return tryParseEnum(type, text, ignoreCase) ?? fail('ArgumentException', `Requested value '${text}' was not found.`);
}

function tryParse(type: Type, text: string | null, ignoreCase: boolean, result: Ref): boolean {
  return deliver(result, tryParseEnum(type, text, ignoreCase), defaultOf(type));
}

function tryParseBoxed(type: Type, text: string | null, ignoreCase: boolean, result: Ref): boolean {
  const value = tryParseEnum(type, text, ignoreCase);
  return deliver(result, value === undefined ? undefined : new Box(type, value), null);
}

function isDefined(type: Type, value: Value): boolean {
  return typeof value === 'string' ? factsOf(type).values.has(value) : nameOf(type, value) !== null;
}

const namesOf = (type: Type): string[] => entriesOf(type).map(([name]) => name);
const nameOf = (type: Type, value: Value): string | null => enumName(factsOf(type), valueOf(type, value)) ?? null;

/** Hands the call's `TEnum` to an implementation, where the overload with `typeof` has its first argument. */
function withEnumType(run: (type: Type, ...args: never[]) => unknown): Specialized {
  return perSite((site): Implementation => run.bind(undefined, site.typeArgument('TEnum')));
}

export function enumMembers(): MemberDeclaration[] {
  const parseDoc = 'The value with this name or number. Throws if there is none.';
  const tryParseDoc = 'Finds the value with this name or number, and says whether there is one.';
  return [
    method('bool HasFlag(Enum flag)', "Whether all of the flag's bits are set.", (self: Value, flag: Value) => {
      const [all, bits] = [unbox(self), unbox(flag)] as EnumValue[];
      if (typeof all === 'number' && typeof bits === 'number') return (all & bits) === (bits | 0);
      return (BigInt(all) & BigInt(bits)) === BigInt(bits);
    }),
    method(
      'string ToString(string? format)',
      'The name for `G`, the number for `D`, hexadecimal for `X`.',
      perSite((site) => (self: Value, format: string | null) => formatterOf(site.receiverType)(self, format ?? '')),
    ),
    method('static TEnum Parse<TEnum>(string value, bool ignoreCase = false)', parseDoc, withEnumType(parse)),
    method(
      'static object Parse(Type enumType, string value, bool ignoreCase = false)',
      parseDoc,
      (type: Type, text: string, ignoreCase: boolean) => new Box(type, parse(type, text, ignoreCase)),
    ),
    method(
      'static bool TryParse<TEnum>(string? value, out TEnum result)',
      tryParseDoc,
      withEnumType((type, text: string | null, result: Ref) => tryParse(type, text, false, result)),
    ),
    method(
      'static bool TryParse<TEnum>(string? value, bool ignoreCase, out TEnum result)',
      tryParseDoc,
      withEnumType(tryParse),
    ),
    method(
      'static bool TryParse(Type enumType, string? value, out object result)',
      tryParseDoc,
      (type: Type, text: string | null, result: Ref) => {
        return tryParseBoxed(type, text, false, result);
      },
    ),
    method(
      'static bool TryParse(Type enumType, string? value, bool ignoreCase, out object result)',
      tryParseDoc,
      tryParseBoxed,
    ),
    method(
      'static object ToObject(Type enumType, long value)',
      'The value with this number.',
      (type: Type, number: bigint) => {
        return new Box(type, convertNumber('long', factsOf(type).underlying.numeric as IntegerKind, false)(number));
      },
    ),
    method(
      'static string Format(Type enumType, object value, string format)',
      'As `ToString(format)`.',
      (type: Type, value: Value, format: string) => {
        return formatterOf(type)(valueOf(type, value), format);
      },
    ),
    method(
      'static Type GetUnderlyingType(Type enumType)',
      'The type of its numbers.',
      (type: Type) => factsOf(type).underlying,
    ),
    method(
      'static TEnum[] GetValues<TEnum>()',
      'Every value, lowest first.',
      withEnumType((type) => entriesOf(type).map(([, value]) => value)),
    ),
    method('static object[] GetValues(Type enumType)', 'Every value, lowest first.', (type: Type) => {
      return entriesOf(type).map(([, value]) => new Box(type, value));
    }),
    method('static string[] GetNames<TEnum>()', 'Every name, lowest value first.', withEnumType(namesOf)),
    method('static string[] GetNames(Type enumType)', 'Every name, lowest value first.', namesOf),
    method('static string GetName<TEnum>(TEnum value)', "The value's name, or null.", withEnumType(nameOf)),
    method('static string GetName(Type enumType, object value)', "The value's name, or null.", nameOf),
    method('static bool IsDefined<TEnum>(TEnum value)', 'Whether the value has a name.', withEnumType(isDefined)),
    method('static bool IsDefined(Type enumType, object value)', 'Whether it has this name or number.', isDefined),
  ];
}
