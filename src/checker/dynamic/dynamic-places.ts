// A member of a `dynamic` value, or a pair of square brackets after it. Either can be read and assigned.
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import type { Value } from '../../runtime/value.js';
import { ObjectType, VoidType } from '../../types/core-types.js';
import { type DynamicBehavior, dynamicBehaviorOf, DynamicType } from '../../types/dynamic.js';
import { INDEXER, type Property } from '../../types/members.js';
import { plainArgument } from '../calls/calls.js';
import { asPlace, store } from '../calls/places.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { accessMember } from '../names/members.js';
import { asValue } from '../names/names.js';
import { indexInto } from '../objects/indexing.js';
import { constant, invalid, sequence } from '../tree/build.js';
import type { Operand } from '../tree/operand.js';
import type { Expression } from '../tree/tree.js';
import { convertLate } from './dynamic-operators.js';
import { lateArguments, lateMethod, type LateOperation, requireReceiver, typeOfHeld } from './late-binding.js';

interface Access {
  /** The value itself, and then any indexes. */
  readonly operands: readonly Expression[];
  readonly span: Span;
  readonly reach: (context: Context, operands: Expression[]) => Expression;
  /** Absent for square brackets. */
  readonly name?: string;
}

function placeFor(outer: Context, { operands, span, reach, name }: Access): Expression {
  const behaviorOf = (held: Value): DynamicBehavior<Value> | undefined => {
    requireReceiver(held, name ? `\`.${name}\`` : 'the square brackets');
    return name ? dynamicBehaviorOf(typeOfHeld(held)) : undefined;
  };
  const reading: LateOperation = {
    operands,
    span,
    resultType: DynamicType,
    check: reach,
    shortcut: ([held]) => behaviorOf(held)?.member?.(held, name as string),
  };
  const writing: LateOperation = {
    operands: [...operands, constant(ObjectType, null, span)],
    span,
    resultType: VoidType,
    check(context, all) {
      const steps: Expression[] = [];
      const place = asPlace(context, reach(context, all.slice(0, -1)), steps);
      if (!place) return invalid(span);
      // The value may have been `dynamic` too.
      const value = convertLate(context, convert(context, all[all.length - 1], ObjectType), place.type, span, false);
      return sequence(steps, store(place, value));
    },
    shortcut([held, value]) {
      const setMember = behaviorOf(held)?.setMember;
      setMember?.(held, name as string, value);
      return setMember && null;
    },
  };
  const [getter, setter] = [reading, writing].map((operation) => lateMethod(outer, operation));
  const property: Property = {
    kind: 'property',
    name: name ?? INDEXER,
    doc: '',
    isStatic: true,
    type: DynamicType,
    getter,
    setter,
  };
  const args = lateArguments(outer, reading);
  return {
    kind: 'accessor',
    type: DynamicType,
    property,
    arguments: args,
    substitution: new Map(),
    receiverType: DynamicType,
    span,
  };
}

export function dynamicMember(outer: Context, receiver: Expression, name: Syntax.Name, span: Span): Expression {
  if (name.text === '') return invalid(span);
  const reach: Access['reach'] = (context, [target]) =>
    asValue(context, accessMember(context, target.type, target, { name, span }));
  return placeFor(outer, { operands: [receiver], span, reach, name: name.text });
}

export function dynamicElement(
  outer: Context,
  target: Expression,
  indexes: readonly Operand[],
  span: Span,
): Expression {
  const operands = [target, ...indexes.map((index) => outer.settle(index))];
  const reach: Access['reach'] = (context, [first, ...rest]) =>
    indexInto(context, first, rest.map(plainArgument), span);
  return placeFor(outer, { operands, span, reach });
}
