// Which conversions C# makes without a cast. Nothing here reports or builds anything.
import { Decimal } from '../../runtime/decimal.js';
import { fitsIn, INTEGER_RANGES, isIntegerKind, type NumericKind } from '../../runtime/numeric-kinds.js';
import type { Value } from '../../runtime/value.js';
import { BoolType, IntType, LongType, StringType, ULongType } from '../../types/core-types.js';
import { DynamicType } from '../../types/dynamic.js';
import { IMPLICIT_CONVERSION, type Method } from '../../types/members.js';
import type { Registry } from '../../types/registry.js';
import { isSameType, isSubtype, lineageOf } from '../../types/relations.js';
import type { Substitution, Type } from '../../types/type.js';
import { partsWantedBy } from '../tree/interpolations.js';
import type { Operand } from '../tree/operand.js';
import { ErrorType, NoType, NullType } from '../tree/placeholder-types.js';
import { remembered } from '../tree/remembered.js';
import { declaredMembers, isScriptStruct } from '../tree/symbols.js';
import type { Constant } from '../tree/tree.js';

function widens(from: NumericKind, to: NumericKind): boolean {
  if (!isIntegerKind(from)) return from === 'float' && to === 'double';
  if (!isIntegerKind(to)) return true;
  return to !== 'char' && INTEGER_RANGES[from].every((bound) => fitsIn(to, bound));
}

export function areTuplesOfOneSize(a: Type, b: Type): boolean {
  return a.kind === 'tuple' && b.kind === 'tuple' && a.typeArguments.length === b.typeArguments.length;
}

/** The conversions that the language has itself, without those that a type declares. */
function convertsByLanguage(registry: Registry, from: Type, to: Type): boolean {
  if (from === to || from === ErrorType || to === ErrorType) return true;
  if (from === NullType) return to.admitsNull;
  if (from.numeric && to.numeric) return widens(from.numeric, to.numeric);
  if (to.kind === 'nullable') return convertsByLanguage(registry, from.nonNullable, to.nonNullable);
  if (areTuplesOfOneSize(from, to)) {
    return from.typeArguments.every((element, index) => typeConverts(registry, element, to.typeArguments[index]));
  }
  return to.isValueType ? isSameType(from, to) : isSubtype(from.nonNullable, to);
}

export interface ConversionOperator {
  readonly method: Method;
  readonly substitution: Substitution;
  readonly source: Type;
  readonly result: Type;
}

const operatorsOf = remembered((registry: Registry, type: Type, name: string): readonly ConversionOperator[] => {
  const operators: ConversionOperator[] = [];
  for (const owner of lineageOf(type)) {
    for (const method of declaredMembers(registry, owner, name) as readonly Method[]) {
      const { substitution } = owner;
      const source = (method.parameters[0]?.type ?? ErrorType).substitute(substitution);
      operators.push({ method, substitution, source, result: method.returnType.substitute(substitution) });
    }
  }
  return operators;
});

/** The numbers, `bool` and `string` that a script's type turns into by itself, which have operators of their own. */
export function plainTypesOf(registry: Registry, type: Type): Type[] {
  if (!type.definition.options.scriptClass) return [];
  const results = operatorsOf(registry, type, IMPLICIT_CONVERSION).map(({ result }) => result);
  return results.filter((result) => result.numeric || result === BoolType || result === StringType);
}

/** The best of the conversion operators that either type declares. A cast may also narrow a number on either side. */
export function conversionOperator(
  registry: Registry,
  name: string,
  from: Type,
  to: Type,
  isCast = false,
): ConversionOperator | undefined {
  const declared = [...operatorsOf(registry, from.nonNullable, name), ...operatorsOf(registry, to.nonNullable, name)];
  if (declared.length === 0) return undefined;
  const reaches = (a: Type, b: Type): boolean =>
    convertsByLanguage(registry, a, b) || (isCast && !!a.numeric && !!b.numeric);
  const usable = declared.filter(({ source, result }) => reaches(from, source) && reaches(result, to));
  const closest = usable.filter(({ source }) =>
    usable.every((other) => convertsByLanguage(registry, source, other.source)),
  );
  return closest.find(({ result }) => result === to) ?? closest[0];
}

/** A script's struct can take `null`, through a conversion from a type that has it. */
export function conversionOfNull(registry: Registry, to: Type): ConversionOperator | undefined {
  if (!isScriptStruct(to)) return undefined;
  return operatorsOf(registry, to, IMPLICIT_CONVERSION).find(
    ({ source, result }) => source.admitsNull && result === to,
  );
}

export function typeConverts(registry: Registry, from: Type, to: Type): boolean {
  if (convertsByLanguage(registry, from, to)) return true;
  if (from === NullType) return conversionOfNull(registry, to) !== undefined;
  if (from.kind === 'nullable' && to.kind === 'nullable')
    return typeConverts(registry, from.nonNullable, to.nonNullable);
  return from.kind !== 'special' && conversionOperator(registry, IMPLICIT_CONVERSION, from, to) !== undefined;
}

const isZero = (value: Value): boolean => (value instanceof Decimal ? value.sign === 0 : value === 0 || value === 0n);

/** `byte b = 5;` and `Rank r = 0;` work because the value is known. */
function constantFits({ type, value }: Constant, target: Type): boolean {
  const to = target.nonNullable;
  if (to.kind === 'enum') return type.numeric !== undefined && type.numeric !== 'char' && isZero(value);
  if (!to.numeric || !isIntegerKind(to.numeric) || to.numeric === 'char') return false;
  return (type === IntType || (type === LongType && to === ULongType)) && fitsIn(to.numeric, value as number);
}

export function converts(registry: Registry, operand: Operand, to: Type): boolean {
  if (to === ErrorType || operand.type === DynamicType || partsWantedBy(to, operand)) return true;
  if (operand.type !== NoType && typeConverts(registry, operand.type, to)) return true;
  if (operand.kind === 'constant') return constantFits(operand, to);
  return operand.kind === 'flexible' && operand.fits(to);
}

/** The one among these types to which all the others convert. */
export function widestOf(registry: Registry, types: readonly Type[]): Type | undefined {
  const distinct = [...new Set(types)];
  if (distinct.includes(ErrorType)) return ErrorType;
  return distinct.find((candidate) => distinct.every((other) => typeConverts(registry, other, candidate)));
}

function typesOf(operands: readonly Operand[]): Type[] {
  return [...new Set(operands.map(({ type }) => type))].filter((type) => type !== NoType && type !== NullType);
}

/** The type that several values share, as the items of `new[]` must. */
export function commonTypeOf(registry: Registry, operands: readonly Operand[]): Type | undefined {
  const widest = widestOf(registry, typesOf(operands));
  return widest && operands.every((operand) => converts(registry, operand, widest)) ? widest : undefined;
}

/** Only in `?:` does the value of a constant count, so that `1` and a `uint` share a type. */
export function conditionalTypeOf(registry: Registry, operands: readonly Operand[]): Type | undefined {
  const types = typesOf(operands);
  if (types.includes(ErrorType)) return ErrorType;
  const fitting = types.filter((type) => operands.every((operand) => converts(registry, operand, type)));
  return widestOf(registry, fitting);
}
