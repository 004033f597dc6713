// How any value that is held as `object` becomes the content of a token.
import type { Items, Value } from '../../runtime/value.js';
import { box, Box, boxItems, runtimeTypeOf } from '../../types/boxing.js';
import { CharType, LongType, StringType, UntypedEnumerable } from '../../types/core-types.js';
import { isSubtype } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { gather } from '../containers/container.js';
import { requireDepth } from '../json/print-json.js';
import { BytesType, isWholeType } from './scalars.js';
import {
  ArrayToken,
  DEEPEST_TOKENS,
  isToken,
  type ParentToken,
  PropertyToken,
  type Token,
  ValueToken,
} from './tokens.js';

function isList(content: Value): boolean {
  if (content === null || typeof content !== 'object' || isToken(content)) return false;
  const type = runtimeTypeOf(content);
  return type !== BytesType && (Array.isArray(content) || isSubtype(type, UntypedEnumerable));
}

export function tokenOf(content: Value): Token {
  return isToken(content) ? content : new ValueToken(content);
}

/** A list gives its items, and those of the lists in it. */
export function tokensIn(content: Value, depth = 1): Token[] {
  if (!isList(content)) return [tokenOf(content)];
  requireDepth(depth, DEEPEST_TOKENS);
  return gather(boxItems(content as Items)).flatMap((item) => tokensIn(item, depth + 1));
}

export function insertContent<Parent extends ParentToken>(parent: Parent, index: number, content: Value): Parent {
  for (const [offset, token] of tokensIn(content).entries()) parent.insert(index + offset, token);
  return parent;
}

/** A list becomes an array. */
export function propertyOf(name: string, content: Value): PropertyToken {
  return new PropertyToken(name, isList(content) ? insertContent(new ArrayToken(), 0, content) : tokenOf(content));
}

/** A value of a known type. Newtonsoft.Json widens a whole number where it knows that it has one. */
export function valueTokenOf(type: Type, value: Value): ValueToken {
  if (type === StringType) return new ValueToken(value, 'String');
  const isNarrow = typeof value === 'number' && isWholeType(type.nonNullable) && type.nonNullable !== CharType;
  return new ValueToken(isNarrow ? new Box(LongType, BigInt(value)) : box(type, value));
}
