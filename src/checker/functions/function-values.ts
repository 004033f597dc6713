// A function's name used as a value, as in `words.Select(int.Parse)`. It becomes a lambda that calls the function.
import { VoidType } from '../../types/core-types.js';
import { isSameType, isSubtype } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { plainArgument } from '../calls/calls.js';
import { callGroup, choose } from '../calls/overloads.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import type { Attempt } from '../fitting/applicability.js';
import { signatureOf } from '../fitting/inference.js';
import type { MethodGroup } from '../fitting/method-group.js';
import { aOrAn } from '../fitting/mismatch.js';
import { hiddenLocal } from '../names/locals.js';
import { asValue } from '../names/names.js';
import { intrinsic, invalid, local, temporary } from '../tree/build.js';
import { flexible, type Flexible } from '../tree/operand.js';
import { isBroken } from '../tree/placeholder-types.js';
import { FunctionCode } from '../tree/symbols.js';
import type { Expression } from '../tree/tree.js';
import { finishCode } from './functions.js';
import { naturalDelegateType } from './lambdas.js';

const returnTypeOf = ({ method, substitution }: Attempt): Type => method.returnType.substitute(substitution);

/** Unlike a lambda, a function's name allows no conversion that changes a value. */
const passesAs = (from: Type, to: Type): boolean =>
  isSameType(from, to) || (from.isReferenceType && isSubtype(from, to));

function overloadFor(context: Context, group: MethodGroup, parameterTypes: readonly Type[]): Attempt | undefined {
  const args = parameterTypes.map((type) => plainArgument(temporary(type, group.span)));
  const { best } = choose(context.registry, group, args);
  return best.length === 1 ? best[0] : undefined;
}

function wrap(
  context: Context,
  group: MethodGroup,
  type: Type,
  parameterTypes: readonly Type[],
  returnType: Type,
): Expression {
  const { span, receiver } = group;
  const code = new FunctionCode(group.name, context.script, span, context.code);
  const inner = context.inFunction(code, returnType);
  const parameter = (parameterType: Type): Expression => {
    const symbol = hiddenLocal(inner, '', parameterType);
    code.parameters.push(symbol);
    return local(symbol, span);
  };
  const bound = { ...group, receiver: receiver && parameter(receiver.type) };
  const call = callGroup(inner, bound, parameterTypes.map(parameter).map(plainArgument), span);
  finishCode(inner, [{ kind: 'return', value: returnType === VoidType ? call : convert(inner, call, returnType) }]);
  context.code.closures.add(code);
  const closure: Expression = { kind: 'closure', type, code, span };
  return receiver ? intrinsic('bindReceiver', type, [closure, receiver], span) : closure;
}

function naturalTypeOf(context: Context, { levels }: MethodGroup): Type | undefined {
  const [only, ...others] = levels.flat();
  const { parameters, typeParameters, returnType } = only.method;
  if (others.length > 0 || typeParameters.length > 0 || parameters.some(({ modifier }) => modifier)) return undefined;
  const types = parameters.map(({ type }) => type.substitute(only.substitution));
  return naturalDelegateType(context, types, returnType.substitute(only.substitution));
}

export function functionValue(context: Context, group: MethodGroup): Flexible {
  const fits = (target: Type): boolean => {
    const signature = signatureOf(target);
    const chosen = signature && overloadFor(context, group, signature.parameters);
    return signature !== undefined && chosen !== undefined && passesAs(returnTypeOf(chosen), signature.returnType);
  };
  const as = (target: Type): Expression => {
    if (isBroken(target)) return invalid(group.span);
    const signature = signatureOf(target);
    if (!signature) return asValue(context, group);
    if (fits(target)) return wrap(context, group, target, signature.parameters, signature.returnType);
    const hint = `It must take \`(${signature.parameters.join(', ')})\` and give back \`${signature.returnType}\`.`;
    return context.error('type-mismatch', group.span, `\`${group.name}\` does not fit ${aOrAn(target)}.`, hint);
  };
  const returnTypeFor = (types: readonly Type[]): Type | undefined => {
    const chosen = overloadFor(context, group, types);
    return chosen && returnTypeOf(chosen);
  };
  const natural = (): Expression => {
    const type = naturalTypeOf(context, group);
    return type ? as(type) : asValue(context, group);
  };
  const description = `the function \`${group.name}\``;
  return { ...flexible(description, group.span, as), fits, natural, asFunction: { returnTypeFor } };
}
