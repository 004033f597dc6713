import { EnumerableOf, UntypedEnumerable } from '../../types/core-types.js';
import { DynamicType } from '../../types/dynamic.js';
import { IMPLICIT_CONVERSION, type Method } from '../../types/members.js';
import { plainArgument } from '../calls/calls.js';
import { callGroup } from '../calls/overloads.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { groupOf } from '../fitting/method-group.js';
import { withItemType } from '../functions/sequences.js';
import { retype } from '../tree/build.js';
import type { Expression } from '../tree/tree.js';

/** A type that converts itself to an `IEnumerable<T>` is walked as that. So a `JObject` gives pairs, unlike a `JToken`. */
export function walkedValue(context: Context, value: Expression): Expression {
  if (value.type === DynamicType)
    return retype(withItemType(convert(context, value, UntypedEnumerable)), EnumerableOf.of(DynamicType));
  const conversions = context.registry.membersOf(value.type.definition).named(IMPLICIT_CONVERSION) as readonly Method[];
  const toItems = conversions.find(({ returnType }) => returnType.definition === EnumerableOf);
  return toItems
    ? callGroup(context, groupOf([toItems], value.type, value.span), [plainArgument(value)], value.span)
    : value;
}
