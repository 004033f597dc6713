import { fail, failArgument } from '../../runtime/failures.js';
import { convertNumber } from '../../runtime/numeric-conversions.js';
import { fitsIn, type IntegerKind } from '../../runtime/numeric-kinds.js';
import type { Ref, Value } from '../../runtime/value.js';
import { formatterOf } from '../../types/behavior.js';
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
import { enumName } from '../../types/enums.js';
import type { EnumFacts, Type } from '../../types/type.js';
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

/** .NET lists an enum by value, taken as unsigned. */
function entriesOf(type: Type): [string, number][] {
  return [...factsOf(type).values].sort(([, a], [, b]) => (a >>> 0) - (b >>> 0));
}

/** Reads a name, several joined by commas, or a number. */
function tryParseEnum(type: Type, text: string | null, ignoreCase: boolean): number | undefined {
  const { values, underlying } = factsOf(type);
  if (text === null) return undefined;
  if (/^\s*[-+]?\d+\s*$/.test(text)) {
    return fitsIn(underlying.numeric as IntegerKind, Number(text)) ? Number(text) + 0 : undefined;
  }
  const fold = (name: string): string => (ignoreCase ? name.toUpperCase() : name);
  let combined = 0;
  for (const part of text.split(',')) {
    const match = [...values].find(([name]) => fold(name) === fold(part.trim()));
    if (!match) return undefined;
    combined |= match[1];
  }
  return underlying.numeric === 'uint' ? combined >>> 0 : combined;
}

function parse(type: Type, text: string, ignoreCase: boolean): number {
  return tryParseEnum(type, text, ignoreCase) ?? fail('ArgumentException', `Requested value '${text}' was not found.`);
}

function tryParse(type: Type, text: string | null, ignoreCase: boolean, result: Ref): boolean {
  return deliver(result, tryParseEnum(type, text, ignoreCase), 0);
}

function tryParseBoxed(type: Type, text: string | null, ignoreCase: boolean, result: Ref): boolean {
  const value = tryParseEnum(type, text, ignoreCase);
  return deliver(result, value === undefined ? undefined : new Box(type, value), null);
}

function isDefined(type: Type, value: Value): boolean {
  const facts = factsOf(type);
  return typeof value === 'string' ? facts.values.has(value) : enumName(facts, Number(unbox(value))) !== undefined;
}

const namesOf = (type: Type): string[] => entriesOf(type).map(([name]) => name);
const nameOf = (type: Type, value: Value): string | null => enumName(factsOf(type), Number(unbox(value))) ?? null;

/** Hands the call's `TEnum` to an implementation, where the overload with `typeof` has its first argument. */
function withEnumType(run: (type: Type, ...args: never[]) => unknown): Specialized {
  return perSite((site): Implementation => run.bind(undefined, site.typeArgument('TEnum')));
}

export function enumMembers(): MemberDeclaration[] {
  const parseDoc = 'The value with this name or number. Throws if there is none.';
  const tryParseDoc = 'Finds the value with this name or number, and says whether there is one.';
  return [
    method('bool HasFlag(Enum flag)', "Whether all of the flag's bits are set.", (self: Value, flag: Value) => {
      const bits = Number(unbox(flag)) | 0;
      return (Number(unbox(self)) & bits) === bits;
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
        factsOf(type);
        return formatterOf(type)(Number(unbox(value)), format);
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
