// Equality and order of tokens.
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { comparerOf, keyerOf } from '../../types/behavior.js';
import { runtimeTypeOf } from '../../types/boxing.js';
import {
  BoolType,
  CharType,
  DecimalType,
  DoubleType,
  LongType,
  ObjectType,
  StringType,
  ULongType,
} from '../../types/core-types.js';
import { joinKeys } from '../../types/keys.js';
import type { Type } from '../../types/type.js';
import { weightOf } from '../containers/container.js';
import { requireDepth } from '../json/print-json.js';
import { convertScalar, isWholeType } from './scalars.js';
import { DEEPEST_TOKENS, ObjectToken, PropertyToken, type Token, type TokenKind, ValueToken } from './tokens.js';

/** The type in which numbers of these types are compared or worked on. Undefined if neither is a number. */
export function sharedNumberType(a: NonNullable<Value>, b: NonNullable<Value>): Type | undefined {
  const types = [runtimeTypeOf(a), runtimeTypeOf(b)].filter((type) => type.numeric && type !== CharType);
  if (types.includes(DecimalType) || types.includes(ULongType)) return DecimalType;
  if (types.length === 0) return undefined;
  return types.every(isWholeType) ? LongType : DoubleType;
}

function typeForComparing(kind: TokenKind, a: NonNullable<Value>, b: NonNullable<Value>): Type {
  if (kind === 'Integer' || kind === 'Float') return sharedNumberType(a, b) ?? LongType;
  if (kind === 'Boolean') return BoolType;
  return kind === 'String' || kind === 'Raw' || kind === 'Bytes' ? StringType : runtimeTypeOf(a);
}

/** Both are first turned into the given kind, so that `5` equals `"5"`. */
export function compareAs(kind: TokenKind, a: Value, b: Value): number {
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  const both = [a, b] as [NonNullable<Value>, NonNullable<Value>];
  const type = typeForComparing(kind, ...both);
  const [first, second] = both.map((held) => convertScalar(held, type));
  if (type !== StringType) return comparerOf(type)(first, second);
  meter.tick(weightOf(first));
  return first === second ? 0 : (first as string) < (second as string) ? -1 : 1;
}

export function compareValues(a: ValueToken, b: ValueToken): number {
  return compareAs(a.kind === 'String' ? b.kind : a.kind, a.held, b.held);
}

/** The same for equal values, whatever their exact types. */
export function keyOfValue({ kind, held }: ValueToken): unknown {
  const isText = held !== null && ['Integer', 'String', 'Bytes'].includes(kind);
  const type = kind === 'Float' ? DoubleType : isText ? StringType : ObjectType;
  return joinKeys([kind, held === null ? null : keyerOf(type)(convertScalar(held as NonNullable<Value>, type))]);
}

export function areDeepEqual(a: Token | null, b: Token | null, depth = 1): boolean {
  meter.tick();
  if (a === b) return true;
  if (!a || !b || a.kind !== b.kind) return false;
  if (a instanceof ValueToken || b instanceof ValueToken) return compareValues(a as ValueToken, b as ValueToken) === 0;
  if (a instanceof PropertyToken && b instanceof PropertyToken)
    return a.name === b.name && areDeepEqual(a.value, b.value, depth);
  requireDepth(depth, DEEPEST_TOKENS);
  const counterpart = (child: Token, index: number): Token | null =>
    b instanceof ObjectToken ? (b.property((child as PropertyToken).name) ?? null) : b.items[index];
  return (
    a.count === b.count && a.items.every((child, index) => areDeepEqual(child, counterpart(child, index), depth + 1))
  );
}
