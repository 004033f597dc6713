import { EnumerableOf, ObjectType, UntypedEnumerable } from '../../types/core-types.js';
import { isSameType } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { intrinsic, local, retype } from '../tree/build.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { finishCode } from './functions.js';
import { hiddenLocal } from '../names/locals.js';
import { isBroken } from '../tree/placeholder-types.js';
import { FunctionCode } from '../tree/symbols.js';
import type { Expression } from '../tree/tree.js';

/** A plain `IEnumerable` as an `IEnumerable<object>`. Anything else stays as it is. */
export function withItemType(value: Expression): Expression {
  if (value.type !== UntypedEnumerable) return value;
  return intrinsic('boxItems', EnumerableOf.of(ObjectType), [value], value.span);
}

/** A collection as something that a run can walk. Of all that `foreach` takes, only a string is not one already. */
export function asSequence(context: Context, collection: Expression, item: Type): Expression {
  const type = EnumerableOf.of(item);
  return collection.type.typeArguments.length > 0 ? retype(collection, type) : convert(context, collection, type);
}

export function convertItems(context: Context, collection: Expression, from: Type, to: Type): Expression {
  const { span } = collection;
  if (isBroken(from)) return collection;
  const items = asSequence(context, collection, from);
  if (isSameType(from, to)) return items;
  const inner = context.inFunction(new FunctionCode('conversion', context.script, span), to);
  const item = hiddenLocal(inner, '', from);
  inner.code.parameters.push(item);
  const code = finishCode(inner, [{ kind: 'return', value: convert(inner, local(item, span), to) }]);
  return intrinsic('mapSequence', EnumerableOf.of(to), [items, { kind: 'closure', type: to, code, span }], span);
}
