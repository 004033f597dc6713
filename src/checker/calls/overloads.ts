// Picks the overload for a call, and builds the call.
import type { Span } from '../../diagnostics/source-file.js';
import { ArrayOf, VoidType } from '../../types/core-types.js';
import { CONSTRUCTOR, type Method, type Parameter } from '../../types/members.js';
import type { Registry } from '../../types/registry.js';
import { itemTypeOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { type Argument, attempt, type Attempt, isByReference } from '../fitting/applicability.js';
import { bestOf } from '../fitting/betterness.js';
import { groupOf, type MethodGroup } from '../fitting/method-group.js';
import { hasBrokenBase } from '../names/members.js';
import { useOn } from '../names/receivers.js';
import { array, constant, defaultValue, evaluateOnce, invalid, retype, sequence } from '../tree/build.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';
import { isScriptFunction } from '../tree/symbols.js';
import type { Call, Expression } from '../tree/tree.js';
import { callerFactFor, isOmitted } from './call-attributes.js';
import { reportFailedCall, signatureText } from './call-mistakes.js';
import { referenceTo } from './places.js';

export interface Choice {
  /** One where the choice is clear, two where it is ambiguous, none where nothing fits. */
  readonly best: readonly Attempt[];
  readonly tried: readonly Attempt[];
}

/** Reports nothing, and leaves flexible arguments as they are. */
export function choose(registry: Registry, group: MethodGroup, args: readonly Argument[]): Choice {
  const { receiver, takesExtensions, typeArguments } = group;
  const tried: Attempt[] = [];
  for (const level of group.levels) {
    const attempts = level.map((candidate) => {
      const isExtension = receiver && takesExtensions && candidate.method.parameters[0]?.modifier === 'this';
      const all: readonly Argument[] = isExtension
        ? [{ value: receiver, modifier: 'this', span: receiver.span }, ...args]
        : args;
      return attempt(registry, candidate, { args: all, typeArguments });
    });
    const applicable = attempts.filter(({ obstacle }) => !obstacle);
    if (applicable.length > 0) return { best: bestOf(registry, applicable), tried };
    tried.push(...attempts);
  }
  return { best: [], tried };
}

/** Lets the flexible arguments of a call that has failed report their own mistakes and declare their variables. */
export function abandon(args: readonly Argument[], span: Span): Expression {
  for (const { value } of args) if (value.kind === 'flexible') value.as(ErrorType);
  return invalid(span);
}

export function resolveOverload(context: Context, group: MethodGroup, args: readonly Argument[]): Attempt | undefined {
  const { best, tried } = choose(context.registry, group, args);
  context.at.probe?.calls.push({ group, best });
  if (best.length === 1) return best[0];
  // A base class that has been reported may have the overload.
  if (best.length === 0 && hasBrokenBase(group.receiverType)) return void abandon(args, group.span);
  if (best.length === 0) return void reportFailedCall(context, tried, group.span);
  const [leader] = best;
  const before = context.at.diagnostics.length;
  convertArguments(context, leader);
  const isKnockOn =
    args.some(({ value }) => isBroken(value.type)) || best.some(({ targets }) => targets.some(isBroken));
  if (!isKnockOn && context.at.diagnostics.length === before) {
    const message = `This call could mean ${best.map(signatureText).join(' or ')}.`;
    const hint = `Cast an argument to choose, as in \`(${leader.targets[0]})\`.`;
    context.error('ambiguous-call', group.span, message, hint);
  }
  return undefined;
}

function convertArguments(context: Context, { arguments: args, targets, method }: Attempt): Expression[] {
  return args.map(({ value, modifier }, index) => {
    const target = targets[index];
    const isVariable = isByReference(modifier) || (modifier === 'this' && method.parameters[0].takesVariable);
    if (isVariable) return referenceTo(context, value.kind === 'flexible' ? value.as(target) : value);
    const converted = convert(context, value, target);
    // A library member only reads a collection that it is given, so there is no call to note its exact type.
    const isPlainCollection = converted.kind === 'convert' && converted.how === 'upcast' && target.kind === 'interface';
    if (method.native && isPlainCollection && converted.operand.type.typeArguments.length > 0) {
      return retype(converted.operand, target);
    }
    return converted;
  });
}

function defaultArgument(context: Context, { optional }: Parameter, type: Type, span: Span): Expression {
  if (optional) context.script.complete(optional);
  return optional?.value === undefined ? defaultValue(type, span) : constant(type, optional.value, span);
}

function paramsArgument(context: Context, type: Type, items: readonly Expression[], span: Span): Expression {
  const itemType = itemTypeOf(type);
  // The parameter's declaration has been reported.
  if (!itemType) return invalid(span);
  const all = array(ArrayOf.of(itemType), items, span);
  const constructors = context.registry.membersOf(type.definition).named(CONSTRUCTOR) as readonly Method[];
  if (constructors.length === 0) return convert(context, all, type);
  return callGroup(context, groupOf(constructors, type, span), [{ value: all, span }], span);
}

/** One for each parameter. Named arguments that are out of order are still evaluated as written, by `steps`. */
export function argumentsInOrder(context: Context, chosen: Attempt, steps: Expression[], span: Span): Expression[] {
  const { positions, method, substitution, isExpanded } = chosen;
  const isInOrder = positions.every((position, index) => index === 0 || position >= positions[index - 1]);
  const converted = convertArguments(context, chosen);
  const values = isInOrder ? converted : converted.map((value) => evaluateOnce(value, steps));
  return method.parameters.map((parameter, position) => {
    const type = parameter.type.substitute(substitution);
    if (isExpanded && parameter.modifier === 'params') {
      const items = values.filter((_, index) => positions[index] === position);
      return paramsArgument(context, type, items, span);
    }
    const fact = positions.includes(position) ? undefined : callerFactFor(context, chosen, parameter, span);
    if (fact) return convert(context, fact, type);
    return values[positions.indexOf(position)] ?? defaultArgument(context, parameter, type, span);
  });
}

export function buildCall(context: Context, group: MethodGroup, chosen: Attempt, span: Span): Expression {
  const { method, substitution } = chosen;
  const steps: Expression[] = [];
  const args = argumentsInOrder(context, chosen, steps, span);
  const use = useOn(context, method, method.isStatic ? undefined : group.receiver, group.span);
  let { receiver } = use;
  if (!method.isStatic && !receiver) {
    const hint =
      group.receiverType === VoidType
        ? 'Make it `static`, or call it on an object.'
        : `Call it on a value of the type \`${group.receiverType}\`.`;
    return context.error('needs-object', group.span, `\`${method.name}\` needs an object to work on.`, hint);
  }
  const receiverSteps: Expression[] = [];
  if (receiver && steps.length > 0) receiver = evaluateOnce(receiver, receiverSteps);
  if (isScriptFunction(method) && method.code.parent) context.code.closures.add(method.code);

  const type = method.returnType.substitute(substitution);
  if (isBroken(type)) return invalid(span);
  if (isOmitted(method)) return constant(VoidType, null, span);
  const { receiverType } = group;
  const call: Call = {
    kind: 'call',
    type,
    method,
    ...use,
    receiver,
    arguments: args,
    substitution,
    receiverType,
    span,
  };
  return sequence([...receiverSteps, ...steps], call);
}

export function callGroup(context: Context, group: MethodGroup, args: readonly Argument[], span: Span): Expression {
  const late = context.at.rules.dynamic.call(context, group, args, span);
  if (late) return late;
  const chosen = resolveOverload(context, group, args);
  return chosen ? buildCall(context, group, chosen, span) : invalid(span);
}
