// Calls on a `dynamic` value, and calls with one among their arguments.
import type { Span } from '../../diagnostics/source-file.js';
import { ObjectType } from '../../types/core-types.js';
import { dynamicBehaviorOf, DynamicType } from '../../types/dynamic.js';
import { isBlockingMember } from '../../types/members.js';
import { callMeaning } from '../calls/calls.js';
import { abandon, buildCall, callGroup, choose, resolveOverload } from '../calls/overloads.js';
import type { Context } from '../context/context.js';
import { cast } from '../conversions/conversions.js';
import type { Argument, Attempt } from '../fitting/applicability.js';
import type { MethodGroup } from '../fitting/method-group.js';
import { accessMember } from '../names/members.js';
import { invalid, retype } from '../tree/build.js';
import { isScriptFunction } from '../tree/symbols.js';
import type { Expression } from '../tree/tree.js';
import { bindLate, requireReceiver } from './late-binding.js';

/** Whether it has a type and a value by itself, unlike a lambda or an `out` variable. */
const isPlain = ({ value, modifier }: Argument): boolean =>
  !modifier && (value.kind !== 'flexible' || (!!value.natural && !value.asFunction));

const withValues = (args: readonly Argument[], values: readonly Expression[]): Argument[] =>
  args.map((argument, index) => ({ ...argument, value: values[index] }));

function callOnDynamic(
  outer: Context,
  group: MethodGroup,
  receiver: Expression,
  args: readonly Argument[],
  span: Span,
): Expression {
  const unfit = args.find((argument) => !isPlain(argument));
  if (unfit) {
    const message = 'A function of a `dynamic` value cannot take a lambda, `out` or `ref`.';
    outer.error(
      'dynamic-call',
      unfit.span,
      message,
      `Cast the value to its type first, as in \`((JArray)value).${group.name}(…)\`.`,
    );
    return abandon(args, span);
  }
  return bindLate(outer, {
    operands: [receiver, ...args.map(({ value }) => outer.settle(value))],
    types: group.typeArguments,
    resultType: DynamicType,
    span,
    shortcut: ([held]) => void requireReceiver(held, `\`.${group.name}\``),
    check(context, [target, ...values], typeArguments) {
      const request = { name: { text: group.name, span: group.span }, span, typeArguments, isCalled: true };
      return callMeaning(context, accessMember(context, target.type, target, request), withValues(args, values), span);
    },
  });
}

/** The overloads that fit, or that would once the arguments' types tell their type arguments. */
function possibleOverloads({ registry }: Context, group: MethodGroup, args: readonly Argument[]): Attempt[] {
  return group.levels.flat().flatMap((candidate) => {
    const { best, tried } = choose(registry, { ...group, levels: [[candidate]] }, args);
    return [...best, ...tried.filter(({ obstacle }) => obstacle?.kind === 'inference')];
  });
}

function chooseLate(
  outer: Context,
  group: MethodGroup,
  args: readonly Argument[],
  overloads: readonly Attempt[],
  span: Span,
): Expression {
  const { receiver } = group;
  const results = new Set(
    overloads.map(({ method, substitution }) =>
      method.typeParameters.length > 0 && method.returnType.isOpen
        ? DynamicType
        : method.returnType.substitute(substitution),
    ),
  );
  return bindLate(outer, {
    operands: [...args.map(({ value }) => outer.settle(value)), ...(receiver ? [receiver] : [])],
    resultType: results.size === 1 ? [...results][0] : DynamicType,
    span,
    mayBlock: overloads.some(({ method }) => isScriptFunction(method) || isBlockingMember(method)),
    check(context, values) {
      const target = receiver && cast(context, values[args.length], receiver.type, span);
      return callGroup(context, { ...group, receiver: target }, withValues(args, values), span);
    },
  });
}

/** In C# the result is `dynamic` too. It keeps its type here, and so its checks, unless that would hide a member. */
function asResult(call: Expression): Expression {
  return call.type === ObjectType || dynamicBehaviorOf(call.type) ? retype(call, DynamicType) : call;
}

/** Undefined for a call that has nothing `dynamic` about it. */
export function dynamicCall(
  context: Context,
  group: MethodGroup,
  args: readonly Argument[],
  span: Span,
): Expression | undefined {
  if (group.receiver?.type === DynamicType) return callOnDynamic(context, group, group.receiver, args, span);
  if (!args.some(({ value, modifier }) => !modifier && value.type === DynamicType)) return undefined;
  const overloads = possibleOverloads(context, group, args);
  const isOpen = [group.receiverType, ...group.typeArguments].some((type) => type.isOpen);
  const isLocal = overloads.some(({ method }) => isScriptFunction(method) && method.code.parent);
  const isUndecided = overloads.length > 1 || overloads[0]?.obstacle !== undefined;
  if (isUndecided && !isOpen && !isLocal && args.every(isPlain))
    return asResult(chooseLate(context, group, args, overloads, span));
  const chosen = resolveOverload(context, group, args);
  return chosen ? asResult(buildCall(context, group, chosen, span)) : invalid(span);
}
