import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { StringType } from '../../types/core-types.js';
import type { Method } from '../../types/members.js';
import type { DelegateSignature } from '../../types/type.js';
import { adviseNotCalling } from '../advice/call-advice.js';
import type { Context } from '../context/context.js';
import type { Argument } from '../fitting/applicability.js';
import { signatureOf } from '../fitting/inference.js';
import { groupOf } from '../fitting/method-group.js';
import { aOrAn } from '../fitting/mismatch.js';
import { declareInExpression, noteAssignment } from '../names/locals.js';
import { accessMember } from '../names/members.js';
import { asValue, dottedPath, isDeclared, type Meaning, meaningOf } from '../names/names.js';
import { isOwnNamespace } from '../names/type-lookup.js';
import { isVar, resolveType } from '../names/type-names.js';
import { constant, invalid, sequence } from '../tree/build.js';
import { flexible, type Operand } from '../tree/operand.js';
import { isBroken } from '../tree/placeholder-types.js';
import type { Expression } from '../tree/tree.js';
import { abandon, argumentsInOrder, callGroup, resolveOverload } from './overloads.js';

export function isDiscard(context: Context, syntax: Syntax.Expression): syntax is Syntax.NameExpression {
  return syntax.kind === 'name' && syntax.name.text === '_' && !isDeclared(context, '_');
}

/** `out var x` and `out _` take the type of their parameter. */
function untypedOutVariable(context: Context, name: Syntax.Name): Operand {
  return flexible('an `out` variable', name.span, (type) => declareInExpression(context, name, type));
}

function checkArgumentValue(context: Context, { value, modifier }: Syntax.Argument): Operand {
  if (!modifier) {
    const operand = context.operand(value);
    return operand.kind === 'flexible' ? operand : context.requireValue(operand);
  }
  if (modifier === 'out' && isDiscard(context, value)) return untypedOutVariable(context, value.name);
  if (modifier === 'out') noteAssignment(context, value);
  if (modifier !== 'out' || value.kind !== 'declaration') return context.value(value);
  if (isVar(value.type)) return untypedOutVariable(context, value.name);
  return declareInExpression(context, value.name, resolveType(context, value.type));
}

export function checkArguments(context: Context, written: readonly Syntax.Argument[]): Argument[] {
  return written.map((argument) => {
    const { name, modifier, span } = argument;
    return { value: checkArgumentValue(context, argument), name, modifier, span };
  });
}

export const plainArgument = (value: Operand): Argument => ({ value, span: value.span });

/** A delegate as a method, so that the rules for calls apply to it. */
function asMethod(context: Context, target: Expression, signature: DelegateSignature): Method {
  return {
    kind: 'method',
    name: context.script.file.textOf(target.span).slice(0, 40),
    doc: '',
    isStatic: true,
    typeParameters: [],
    parameters: signature.parameters.map((type, index) => ({
      name: `arg${index + 1}`,
      ...signature.declared?.[index],
      type,
    })),
    returnType: signature.returnType,
  };
}

function reportNotCallable(context: Context, target: Expression, args: readonly Argument[], span: Span): Expression {
  if (!isBroken(target.type)) {
    const message = `${context.quote(target.span)} is ${aOrAn(target.type)}, not a function.`;
    context.error('not-callable', target.span, message, adviseNotCalling(context, target, args.length, span));
  }
  return abandon(args, span);
}

export function callMeaning(context: Context, callee: Meaning, args: readonly Argument[], span: Span): Expression {
  if (callee.kind === 'methods') return callGroup(context, callee, args, span);
  const target = asValue(context, callee);
  const signature = signatureOf(target.type);
  if (!signature) return reportNotCallable(context, target, args, span);
  const group = groupOf([asMethod(context, target, signature)], target.type, target.span);
  const chosen = resolveOverload(context, group, args);
  if (!chosen) return invalid(span);
  const steps: Expression[] = [];
  const values = argumentsInOrder(context, chosen, steps, span);
  return sequence(steps, { kind: 'invoke', type: signature.returnType, target, arguments: values, span });
}

/** Calls a method that the script does not name itself, as a collection initialiser calls `Add`. */
export function callMethod(
  context: Context,
  receiver: Expression,
  text: string,
  args: readonly Argument[],
  span: Span,
): Expression {
  const request = { name: { text, span }, span, isCalled: true, isImplied: true };
  const callee = accessMember(context, receiver.type, receiver, request);
  return callMeaning(context, callee, args, span);
}

function checkNameof(context: Context, { arguments: args, span }: Syntax.Call): Expression {
  const named = args.length === 1 ? args[0].value : undefined;
  if (named?.kind !== 'name' && named?.kind !== 'member') {
    return context.error('bad-nameof', span, '`nameof` takes one name.', 'Write it as `nameof(count)`.');
  }
  const path = dottedPath(named);
  if (path && isOwnNamespace(context, path)) return constant(StringType, named.name.text, span);
  // Only the name must exist: `nameof(Score.Points)` needs no object.
  const scratch = context.with({ diagnostics: [] });
  meaningOf(scratch, named);
  context.at.diagnostics.push(...scratch.at.diagnostics.filter(({ code }) => code.startsWith('unknown-')));
  return constant(StringType, named.name.text, span);
}

/** `f.Invoke(x)` is `f(x)`. */
export function meaningOfCallee(context: Context, callee: Syntax.Expression): Meaning {
  if (callee.kind !== 'member' || callee.name.text !== 'Invoke') return meaningOf(context, callee, true);
  const left = meaningOf(context, callee.target);
  const request = { name: callee.name, span: callee.span, isCalled: true };
  if (left.kind === 'type') return accessMember(context, left.type, undefined, request);
  const target = asValue(context, left);
  return target.type.kind === 'delegate' ? target : accessMember(context, target.type, target, request);
}

export function checkCall(context: Context, syntax: Syntax.Call): Expression {
  const { callee } = syntax;
  const isNameof = callee.kind === 'name' && callee.name.text === 'nameof' && !isDeclared(context, 'nameof');
  if (isNameof) return checkNameof(context, syntax);
  return callMeaning(context, meaningOfCallee(context, callee), checkArguments(context, syntax.arguments), syntax.span);
}
