// A function's name used as a value, as in `words.Select(int.Parse)`. It becomes a lambda that calls the function.
import { VoidType } from '../../types/core-types.js';
import { DelegateType, unnamedDelegateOf } from '../../types/delegates.js';
import { isSameType, isSubtype } from '../../types/relations.js';
import type { DelegateSignature, Type } from '../../types/type.js';
import { plainArgument } from '../calls/calls.js';
import { callGroup, choose } from '../calls/overloads.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import type { Argument, Attempt } from '../fitting/applicability.js';
import { signatureOf } from '../fitting/inference.js';
import type { MethodGroup } from '../fitting/method-group.js';
import { aOrAn } from '../fitting/mismatch.js';
import { hiddenLocal } from '../names/locals.js';
import { asValue } from '../names/names.js';
import { evaluate, intrinsic, invalid, isBase, local, temporary } from '../tree/build.js';
import { flexible, type Flexible } from '../tree/operand.js';
import { isBroken } from '../tree/placeholder-types.js';
import { FunctionCode } from '../tree/symbols.js';
import type { Expression, Local } from '../tree/tree.js';
import { finishCode } from './functions.js';
import { describeInputs, naturalDelegateType, passingOf } from './lambdas.js';
import { hasOptionalResult } from './optional-results.js';

const returnTypeOf = ({ method, substitution }: Attempt): Type => method.returnType.substitute(substitution);

/** Unlike a lambda, a function's name allows no conversion that changes a value. */
const passesAs = (from: Type, to: Type): boolean =>
  isSameType(from, to) || (from.isReferenceType && isSubtype(from, to));

type Inputs = Pick<DelegateSignature, 'parameters' | 'declared'>;

function argumentsFor(inputs: Inputs, valueOf: (type: Type, isByReference: boolean) => Expression): Argument[] {
  return inputs.parameters.map((type, index) => {
    const modifier = passingOf(inputs.declared?.[index]);
    return { ...plainArgument(valueOf(type, modifier !== undefined)), modifier };
  });
}

function overloadFor(context: Context, group: MethodGroup, inputs: Inputs): Attempt | undefined {
  const args = argumentsFor(inputs, (type) => temporary(type, group.span));
  const { best } = choose(context.registry, group, args);
  return best.length === 1 ? best[0] : undefined;
}

function wrap(
  context: Context,
  group: MethodGroup,
  chosen: Attempt,
  type: Type,
  signature: DelegateSignature,
): Expression {
  const { span } = group;
  const { method, substitution } = chosen;
  const { returnType } = signature;
  const receiver = !method.isStatic || chosen.arguments.at(0)?.modifier === 'this' ? group.receiver : undefined;
  const code = new FunctionCode(group.name, context.script, span, context.code);
  const inner = context.inFunction(code, returnType);
  const parameter = (parameterType: Type, isByReference = false): Expression => {
    const symbol = hiddenLocal(inner, '', parameterType, { isByReference });
    code.parameters.push(symbol);
    return local(symbol, span);
  };
  const held = receiver && (parameter(receiver.type) as Local);
  const bound = { ...group, receiver: held && { ...held, isBase: isBase(receiver) } };
  const call = callGroup(inner, bound, argumentsFor(signature, parameter), span);
  const isResultLost = returnType === VoidType && call.type !== VoidType;
  finishCode(inner, [isResultLost ? evaluate(call) : { kind: 'return', value: convert(inner, call, returnType) }]);
  context.code.closures.add(code);
  const closure: Expression = { kind: 'closure', type, code, standsFor: { method, substitution }, span };
  return receiver ? intrinsic('bindReceiver', type, [closure, receiver], span) : closure;
}

function naturalTypeOf(context: Context, { levels }: MethodGroup): Type | undefined {
  const [only, ...others] = levels.flat();
  const { method, substitution } = only;
  if (others.length > 0 || method.typeParameters.length > 0 || method.parameters.at(0)?.modifier === 'this')
    return undefined;
  const parameters = method.parameters.map((one) => ({ ...one, type: one.type.substitute(substitution) }));
  const returnType = method.returnType.substitute(substitution);
  if (parameters.some(({ modifier }) => modifier)) return unnamedDelegateOf(parameters, returnType);
  return naturalDelegateType(
    context,
    parameters.map(({ type }) => type),
    returnType,
  );
}

export function functionValue(context: Context, group: MethodGroup): Flexible {
  const fitting = (signature: DelegateSignature | undefined): Attempt | undefined => {
    const chosen = signature && overloadFor(context, group, signature);
    if (!chosen) return undefined;
    const losesResult = signature.returnType === VoidType && hasOptionalResult(chosen.method);
    return losesResult || passesAs(returnTypeOf(chosen), signature.returnType) ? chosen : undefined;
  };
  const fits = (target: Type): boolean => {
    return target === DelegateType
      ? naturalTypeOf(context, group) !== undefined
      : fitting(signatureOf(target)) !== undefined;
  };
  const as = (target: Type): Expression => {
    if (isBroken(target)) return invalid(group.span);
    if (target === DelegateType) return natural();
    const signature = signatureOf(target);
    if (!signature) return asValue(context, group);
    const chosen = fitting(signature);
    if (chosen) return wrap(context, group, chosen, target, signature);
    const hint = `It must take ${describeInputs(signature)} and give back \`${signature.returnType}\`.`;
    return context.error('type-mismatch', group.span, `\`${group.name}\` does not fit ${aOrAn(target)}.`, hint);
  };
  const returnTypeFor = (parameters: readonly Type[]): Type | undefined => {
    const chosen = overloadFor(context, group, { parameters });
    return chosen && returnTypeOf(chosen);
  };
  const natural = (): Expression => {
    const type = naturalTypeOf(context, group);
    return type ? as(type) : asValue(context, group);
  };
  const description = `the function \`${group.name}\``;
  return { ...flexible(description, group.span, as), fits, natural, asFunction: { returnTypeFor } };
}

/** A delegate as the function that calls it, which fits other delegate types too: `new Action(other)`, `other.Invoke`. */
export function invokerOf(context: Context, value: Expression, signature: DelegateSignature): Flexible {
  const { span } = value;
  const fits = (target: Type): boolean => {
    const wanted = signatureOf(target);
    if (wanted?.parameters.length !== signature.parameters.length) return false;
    const takesAlike = wanted.parameters.every((type, index) => {
      const passing = passingOf(signature.declared?.[index]);
      return isSameType(type, signature.parameters[index]) && passing === passingOf(wanted.declared?.[index]);
    });
    return takesAlike && isSameType(signature.returnType, wanted.returnType);
  };
  const as = (target: Type): Expression =>
    fits(target) ? intrinsic('forwardTo', target, [value], span) : convert(context, value, target);
  const asFunction = { returnTypeFor: () => signature.returnType };
  return { ...flexible(`the function ${context.quote(span)}`, span, as), fits, natural: () => value, asFunction };
}
