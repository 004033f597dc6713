import { fail } from '../../runtime/failures.js';
import type { IntegerKind } from '../../runtime/numeric-kinds.js';
import type { Value } from '../../runtime/value.js';
import { dotnetNameOf, fullNameOf } from '../../types/behavior.js';
import { box, runtimeTypeOf } from '../../types/boxing.js';
import { BoolType, NUMERIC_TYPES, ObjectType, StringType } from '../../types/core-types.js';
import { type MemberDeclaration, method, perSite } from '../../types/declare.js';
import { defineStatic } from '../../types/define.js';
import { isSameType } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { DateTimeType } from '../time/date-time-type.js';
import { byteTextMembers } from './bytes.js';
import { converterBetween } from './convert-value.js';
import { formatInBase, parseInBase } from './number-bases.js';

const WRITTEN_IN_BASES: readonly IntegerKind[] = ['byte', 'short', 'int', 'long'];
const READ_IN_BASES: readonly IntegerKind[] = [...WRITTEN_IN_BASES, 'sbyte', 'ushort', 'uint', 'ulong'];

function conversionsTo(to: Type, sources: readonly Type[]): MemberDeclaration[] {
  const isRounded = READ_IN_BASES.some((kind) => kind === to.numeric);
  const doc = `The value as the type \`${to}\`.${isRounded ? ' A fraction is rounded, a half to the even number.' : ''}`;
  const conversion = (from: Type, more = ''): MemberDeclaration => {
    const signature = `static ${to} To${dotnetNameOf(to)}(${from}${from.admitsNull ? '?' : ''} value${more})`;
    return method(
      signature,
      doc,
      perSite(() => converterBetween(from, to)),
    );
  };
  return [
    ...[StringType, ObjectType, ...sources].map((from) => conversion(from)),
    ...[StringType, ObjectType, ...(to === StringType ? sources : [])].map((from) =>
      conversion(from, ', IFormatProvider? provider'),
    ),
  ];
}

function baseMembers(): MemberDeclaration[] {
  const writers = WRITTEN_IN_BASES.map((kind) => {
    return method(
      `static string ToString(${kind} value, int toBase)`,
      'The number in base 2, 8, 10 or 16.',
      (value: number | bigint, base: number) => formatInBase(kind, value, base),
    );
  });
  const readers = READ_IN_BASES.map((kind) => {
    return method(
      `static ${kind} To${dotnetNameOf(NUMERIC_TYPES[kind])}(string? value, int fromBase)`,
      'Reads a number in base 2, 8, 10 or 16.',
      (text: string | null, base: number) => parseInBase(kind, text, base),
    );
  });
  return [...writers, ...readers];
}

function changeType(value: Value, to: Type, convertible: readonly Type[], provider: Value): Value {
  if (value === null) {
    return to.isValueType ? fail('InvalidCastException', 'Null object cannot be converted to a value type.') : null;
  }
  if (convertible.includes(to)) return box(to, converterBetween(ObjectType, to)(value, provider));
  const from = runtimeTypeOf(value as NonNullable<Value>);
  if (to === ObjectType || isSameType(from, to)) return value;
  return fail('InvalidCastException', `Invalid cast from '${fullNameOf(from)}' to '${fullNameOf(to)}'.`);
}

export const ConvertType = defineStatic('Convert', {
  doc: 'Turns a value into another type, and throws if it does not fit.',
  namespace: 'System',
  members: () => {
    const simpleTypes = [BoolType, ...Object.values(NUMERIC_TYPES)];
    return [
      ...simpleTypes.flatMap((to) => conversionsTo(to, simpleTypes)),
      ...conversionsTo(StringType, [...simpleTypes, DateTimeType]),
      ...conversionsTo(DateTimeType, []),
      method(
        'static object ChangeType(object? value, Type conversionType, IFormatProvider? provider = null)',
        'The value as the given type, held as an `object`.',
        (value: Value, to: Type, provider: Value) =>
          changeType(value, to, [...simpleTypes, StringType, DateTimeType], provider),
      ),
      ...baseMembers(),
      ...byteTextMembers(),
    ];
  },
});
