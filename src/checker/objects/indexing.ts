// Square brackets: array elements, indexers, `^1` and ranges.
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { IntType, StringType } from '../../types/core-types.js';
import { DynamicType } from '../../types/dynamic.js';
import { INDEXER, type Property } from '../../types/members.js';
import { itemTypeOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { callMethod, checkArguments, plainArgument } from '../calls/calls.js';
import { abandon, argumentsInOrder, resolveOverload } from '../calls/overloads.js';
import type { Context } from '../context/context.js';
import { cast, convert } from '../conversions/conversions.js';
import type { Argument } from '../fitting/applicability.js';
import type { MethodGroup } from '../fitting/method-group.js';
import { aOrAn } from '../fitting/mismatch.js';
import { memberLevels } from '../names/member-lookup.js';
import { useMember } from '../names/members.js';
import { useOn } from '../names/receivers.js';
import { isWhole } from '../operators/built-in-operators.js';
import { rangeType } from '../operators/ranges.js';
import { evaluateOnce, intConstant, intOperation, intrinsic, invalid, item, sequence } from '../tree/build.js';
import type { Operand } from '../tree/operand.js';
import { isBroken } from '../tree/placeholder-types.js';
import type { Expression } from '../tree/tree.js';

/** An array's index or size may be any whole number. */
export function asArrayIndex(context: Context, operand: Operand): Expression {
  if (!isWhole(operand.type)) return convert(context, operand, IntType);
  return cast(context.with({ overflow: 'checked' }), operand, IntType, operand.span);
}

function elementIndex(context: Context, operand: Operand): Expression {
  if (!/^(uint|u?long)$/.test(operand.type.numeric ?? '')) return asArrayIndex(context, operand);
  return intrinsic('narrowIndex', IntType, [context.settle(operand)], operand.span);
}

function arrayElement(context: Context, target: Expression, args: readonly Argument[], span: Span): Expression {
  const indexes = args.map(({ value }) => elementIndex(context, value));
  const { rank } = target.type.definition.options;
  if (indexes.length === rank) return { kind: 'element', type: target.type.typeArguments[0], target, indexes, span };
  const wanted = rank === 1 ? 'one index' : `${rank} indexes`;
  return context.error('index-count', span, `This is ${aOrAn(target.type)}, which takes ${wanted} in its brackets.`);
}

export function indexInto(context: Context, target: Expression, args: readonly Argument[], span: Span): Expression {
  const { type } = target;
  if (isBroken(type)) return abandon(args, span);
  if (type === DynamicType)
    return context.at.rules.dynamic.element(
      context,
      target,
      args.map(({ value }) => value),
      span,
    );
  if (type.kind === 'array') return arrayElement(context, target, args, span);

  const found = memberLevels(context, type, INDEXER);
  if (found.length === 0) {
    if (type.definition.options.isDeclaredByScript && context.script.mayBeUnreadable('this'))
      return abandon(args, span);
    const hint = itemTypeOf(type) ? 'Go through it with `foreach`, or copy it with `.ToList()`.' : undefined;
    context.error('not-indexable', span, `Square brackets do not work on ${aOrAn(type)}.`, hint);
    return abandon(args, span);
  }
  const levels = found.map(({ owner, members }) => {
    return (members as Property[]).map(({ getter }) => ({ method: getter, substitution: owner.substitution }));
  });
  const group: MethodGroup = { kind: 'methods', name: INDEXER, span, levels, receiverType: type, typeArguments: [] };
  const chosen = resolveOverload(context, group, args);
  const property = found
    .flatMap(({ members }) => members as Property[])
    .find(({ getter }) => getter === chosen?.method);
  if (!chosen || !property) return invalid(span);
  const steps: Expression[] = [];
  const { substitution } = chosen;
  const values = argumentsInOrder(context, chosen, steps, span);
  const result = property.type.substitute(substitution);
  const use = useOn(context, property.getter, target, span);
  const access = { property, ...use, arguments: values, substitution, receiverType: type };
  return sequence(steps, { kind: 'accessor', type: result, ...access, span });
}

/** Its `Length` or its `Count`. */
export function lengthOf(context: Context, target: Expression, span: Span): Expression {
  if (isBroken(target.type)) return invalid(span);
  const [level] = ['Length', 'Count'].flatMap((name) => memberLevels(context, target.type, name));
  const member = level?.members[0];
  if (member && member.kind !== 'method' && !member.isStatic && member.type === IntType) {
    return useMember(context, member, level.owner, target, span);
  }
  return context.error('not-indexable', span, `There is no counting from the end of ${aOrAn(target.type)}.`);
}

export function sliceOf(
  context: Context,
  target: Expression,
  start: Expression,
  length: Expression,
  span: Span,
): Expression {
  const { type } = target;
  if (isBroken(type) || isBroken(start.type) || isBroken(length.type)) return invalid(span);
  if (type.definition.options.rank === 1) return intrinsic('sliceArray', type, [target, start, length], span);
  const name = ['Slice', 'GetRange'].find((candidate) => memberLevels(context, type, candidate).length > 0);
  if (!name && type !== StringType) {
    return context.error('not-indexable', span, `A range does not work on ${aOrAn(type)}.`, 'Use `Skip` and `Take`.');
  }
  return callMethod(context, target, name ?? 'Substring', [start, length].map(plainArgument), span);
}

const isFromEnd = (syntax: Syntax.Expression): syntax is Syntax.Unary =>
  syntax.kind === 'unary' && syntax.operator === '^';

/** A position that may be an `Index`, as an `int`. */
function offsetIn(context: Context, target: Expression, position: Operand): Expression {
  if (position.type !== rangeType(context, 'Index')) return convert(context, position, IntType);
  const { span } = position;
  return callMethod(
    context,
    context.settle(position),
    'GetOffset',
    [plainArgument(lengthOf(context, target, span))],
    span,
  );
}

function checkPosition(context: Context, target: Expression, syntax: Syntax.Expression): Expression {
  if (!isFromEnd(syntax)) return offsetIn(context, target, context.operand(syntax));
  const length = lengthOf(context, target, syntax.span);
  const back = convert(context, context.operand(syntax.operand), IntType);
  return isBroken(length.type) ? length : intOperation('-', length, back);
}

/** Whether it has an indexer that takes an `Index` or a `Range` as it is. */
function takesWhole(context: Context, { type }: Expression, position: Type): boolean {
  return memberLevels(context, type, INDEXER).some(({ owner, members }) =>
    (members as Property[]).some(({ getter }) => getter.parameters[0].type.substitute(owner.substitution) === position),
  );
}

function indexByValue(context: Context, value: Expression, args: readonly Argument[], span: Span): Expression {
  const position = args.length === 1 ? args[0].value : undefined;
  const kind = (['Index', 'Range'] as const).find(
    (name) => position?.type.definition.name === name && position.type === rangeType(context, name),
  );
  if (!position || !kind || takesWhole(context, value, position.type)) return indexInto(context, value, args, span);
  const steps: Expression[] = [];
  const target = evaluateOnce(value, steps);
  if (kind === 'Index')
    return sequence(steps, indexInto(context, target, [plainArgument(offsetIn(context, target, position))], span));
  const length = plainArgument(lengthOf(context, target, span));
  const part = evaluateOnce(callMethod(context, context.settle(position), 'GetOffsetAndLength', [length], span), steps);
  return isBroken(part.type) ? part : sequence(steps, sliceOf(context, target, item(part, 0), item(part, 1), span));
}

export function checkElementAccess(context: Context, syntax: Syntax.ElementAccess): Expression {
  const { span } = syntax;
  const value = context.value(syntax.target);
  const only = syntax.arguments.length === 1 ? syntax.arguments[0].value : undefined;
  const written = only?.kind === 'range' ? 'Range' : only && isFromEnd(only) && 'Index';
  if (!only || !written || takesWhole(context, value, rangeType(context, written))) {
    return indexByValue(context, value, checkArguments(context, syntax.arguments), span);
  }
  const steps: Expression[] = [];
  const target = evaluateOnce(value, steps);
  if (only.kind !== 'range') {
    return sequence(steps, indexInto(context, target, [plainArgument(checkPosition(context, target, only))], span));
  }
  const start = evaluateOnce(only.from ? checkPosition(context, target, only.from) : intConstant(0, span), steps);
  const end = only.to ? checkPosition(context, target, only.to) : lengthOf(context, target, span);
  if (isBroken(end.type)) return invalid(span);
  return sequence(steps, sliceOf(context, target, start, intOperation('-', end, start), span));
}
