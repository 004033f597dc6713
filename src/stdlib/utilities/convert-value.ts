// `Convert.ToInt32` and its kin. Unlike a cast, they round, read text and refuse what does not fit.
import { roundHalfToEven } from '../../runtime/decimal-rounding.js';
import type { Decimal } from '../../runtime/decimal.js';
import { fail, failArgument } from '../../runtime/failures.js';
import { datesOf, numbersOf } from '../../runtime/format-providers.js';
import { type Converter, convertNumber, unchanged } from '../../runtime/numeric-conversions.js';
import { fitsIn, type IntegerKind, isIntegerKind, isWide, type NumericKind } from '../../runtime/numeric-kinds.js';
import type { Value } from '../../runtime/value.js';
import { defaultOf, dotnetNameOf, equalityOf, formatterOf, fullNameOf } from '../../types/behavior.js';
import { runtimeTypeOf, unbox } from '../../types/boxing.js';
import { BoolType, CharType, ObjectType, StringType } from '../../types/core-types.js';
import type { Type } from '../../types/type.js';
import { parseBool } from '../numbers/bool-members.js';
import { failTooLarge, parseNumber } from '../numbers/parse-number.js';
import { parseChar } from '../text/char-members.js';
import { DateTimeType } from '../time/date-time-type.js';
import { notADateTime, tryParseDateTime } from '../time/parse-date-time.js';

function toInteger(from: NumericKind, to: IntegerKind): Converter {
  const admit = (whole: number | bigint): Value => {
    if (!fitsIn(to, whole)) failTooLarge(to);
    // Adding 0 turns -0 into 0.
    return isWide(to) ? BigInt(whole) : Number(whole) + 0;
  };
  if (from === 'decimal') return (value) => admit((value as Decimal).round(0, 'ToEven').toBigInt());
  if (isIntegerKind(from)) return admit as Converter;
  const finish = isWide(to) ? convertNumber('double', to, true) : admit;
  return (value) => finish(roundHalfToEven(value as number));
}

function toChar(text: string | null): number {
  return parseChar(text ?? failArgument('ArgumentNullException', 'value', 'Value cannot be null.'));
}

function fromText(to: Type): (text: string | null, provider?: Value) => Value {
  if (to === CharType) return toChar;
  return (text, provider) => {
    if (text === null) return defaultOf(to);
    if (to.numeric) return parseNumber(to.numeric, text, undefined, numbersOf(provider));
    return to === BoolType ? parseBool(text) : (tryParseDateTime(text, datesOf(provider)) ?? notADateTime(text));
  };
}

function refusal(from: Type, to: Type): Converter {
  const isConvertible = from.numeric !== undefined || from === BoolType || from === DateTimeType;
  const message = isConvertible
    ? `Invalid cast from '${dotnetNameOf(from)}' to '${dotnetNameOf(to)}'.`
    : `Unable to cast object of type '${fullNameOf(from)}' to type 'System.IConvertible'.`;
  return () => fail('InvalidCastException', message);
}

function betweenValues(from: Type, to: Type): Converter | undefined {
  const isWhole = ({ numeric }: Type): boolean => numeric !== undefined && isIntegerKind(numeric);
  if ((from === CharType && !isWhole(to)) || (to === CharType && !isWhole(from))) return undefined;
  if (from.numeric && to === BoolType) return (value) => !equalityOf(from)(value, defaultOf(from));
  if (!to.numeric) return undefined;
  if (from === BoolType) {
    const widen = convertNumber('int', to.numeric, false);
    return (value) => widen(Number(value));
  }
  if (!from.numeric) return undefined;
  return isIntegerKind(to.numeric)
    ? toInteger(from.numeric, to.numeric)
    : convertNumber(from.numeric, to.numeric, true);
}

/** An object that `Convert` takes for the plain value inside it. */
export abstract class ValueHolder {
  abstract readonly held: Value;
}

export function converterBetween(from: Type, to: Type): (value: Value, provider?: Value) => Value {
  if (from === to) return unchanged;
  if (to === StringType) return (value, provider) => formatterOf(from)(value, '', provider);
  if (from === StringType) return fromText(to) as Converter;
  if (from === ObjectType) {
    return (given, provider) => {
      const held = given instanceof ValueHolder ? given.held : given;
      if (given === null) return defaultOf(to);
      if (held === null) fail('ArgumentException', `Can not convert Null to ${dotnetNameOf(to)}.`);
      const type = runtimeTypeOf(held as NonNullable<Value>);
      return type === ObjectType ? refusal(type, to)(held) : converterBetween(type, to)(unbox(held), provider);
    };
  }
  const underlying = from.definition.options.enumeration?.underlying;
  return underlying ? converterBetween(underlying, to) : (betweenValues(from, to) ?? refusal(from, to));
}
