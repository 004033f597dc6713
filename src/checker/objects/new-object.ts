import type * as Syntax from '../../parser/syntax.js';
import { CONSTRUCTOR } from '../../types/members.js';
import { lineageOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { checkArguments } from '../calls/calls.js';
import { abandon, callGroup } from '../calls/overloads.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import type { Argument } from '../fitting/applicability.js';
import { signatureOf } from '../fitting/inference.js';
import { groupOf } from '../fitting/method-group.js';
import { aOrAn } from '../fitting/mismatch.js';
import { invokerOf } from '../functions/function-values.js';
import { ownMembers } from '../names/member-lookup.js';
import { isMethod } from '../names/members.js';
import { reportSignpost, resolveType } from '../names/type-names.js';
import { assign, defaultValue, invalid, retype, sequence, temporary } from '../tree/build.js';
import { flexible, type Operand } from '../tree/operand.js';
import { isBroken } from '../tree/placeholder-types.js';
import { containerOf, isScriptFunction, type ScriptProperty } from '../tree/symbols.js';
import type { Expression } from '../tree/tree.js';
import { applyInitializer } from './initializers.js';

function whyNotNew(type: Type): string | undefined {
  if (type.kind === 'parameter') return `Add \`where ${type} : new()\` to its declaration.`;
  if (type.kind === 'array') return 'List its items in square brackets, as in `[1, 2, 3]`.';
  return type.kind === 'interface' ? 'It is an interface: make one of the classes that have it.' : undefined;
}

function newDelegate(context: Context, value: Operand, type: Type): Expression {
  const signature = signatureOf(value.type);
  return convert(context, signature ? invokerOf(context, context.settle(value), signature) : value, type);
}

/** As `construct`, for a constructor that passes on to another, which may be that of an abstract class. */
export function callConstructor(
  context: Context,
  type: Type,
  args: readonly Argument[],
  at: Syntax.Node,
  span = at.span,
): Expression {
  if (isBroken(type)) return abandon(args, span);
  if (type.definition.options.needsConstructor && args.length === 0) return { kind: 'construct', type, span };
  if (type.kind === 'delegate' && args.length === 1) return newDelegate(context, args[0].value, type);
  const constructors = ownMembers(context, type, CONSTRUCTOR).filter(isMethod);
  const hasEmptyOne = constructors.some(({ parameters }) => parameters.length === 0);
  if (type.isValueType && args.length === 0 && !hasEmptyOne) return defaultValue(type, span);
  if (constructors.length > 0) return callGroup(context, groupOf(constructors, type, at.span), args, span);
  if (!reportSignpost(context, `new ${type.definition.name}`, at))
    context.error('no-constructor', at.span, `A script cannot make ${aOrAn(type)} with \`new\`.`, whyNotNew(type));
  return abandon(args, span);
}

export function construct(
  context: Context,
  type: Type,
  args: readonly Argument[],
  at: Syntax.Node,
  span = at.span,
): Expression {
  if (type.kind !== 'class' || !type.definition.options.scriptClass?.isAbstract)
    return callConstructor(context, type, args, at, span);
  const message = `\`${type}\` is \`abstract\`, so there are no objects of just this class.`;
  context.error('no-constructor', at.span, message, 'Make one of the classes that derive from it.');
  return abandon(args, span);
}

function setsRequiredMembers(made: Expression): boolean {
  if (made.kind === 'sequence') return setsRequiredMembers(made.result);
  return made.kind === 'call' && isScriptFunction(made.method) && made.method.setsRequiredMembers === true;
}

function checkRequiredMembers(context: Context, type: Type, { initializer, span }: Syntax.NewObject): void {
  const given = initializer?.elements.map((element) => element.kind === 'memberInitializer' && element.name.text);
  for (const declared of lineageOf(type).flatMap((owner) => containerOf(owner)?.all() ?? [])) {
    const member = declared.kind === 'property' ? (declared as ScriptProperty).backing : declared;
    if (member?.kind !== 'field' || !member.isRequired || given?.includes(member.name)) continue;
    const hint = `Set it in braces: \`new ${type} { ${member.name} = … }\`.`;
    context.error('required-member', span, `\`${type}\` requires a value for \`${member.name}\`.`, hint);
  }
}

function newOf(context: Context, type: Type, syntax: Syntax.NewObject): Expression {
  const { initializer, span } = syntax;
  const made = construct(context, type, checkArguments(context, syntax.arguments), syntax.type ?? syntax, span);
  if (!setsRequiredMembers(made)) checkRequiredMembers(context, type, syntax);
  if (!initializer) return made;
  const steps: Expression[] = [];
  // After a mistake in the arguments, the braces are still checked against the type.
  const target = temporary(type, span);
  steps.push(assign(target, made));
  applyInitializer(context, target, initializer, steps);
  return isBroken(type) ? invalid(span) : sequence(steps, target, span);
}

export function checkNewObject(context: Context, syntax: Syntax.NewObject): Operand {
  if (syntax.type) return newOf(context, resolveType(context, syntax.type), syntax);
  return flexible('`new(…)`', syntax.span, (target) => retype(newOf(context, target.nonNullable, syntax), target));
}
