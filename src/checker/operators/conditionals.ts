// Expressions that choose between values.
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { orNull, VoidType } from '../../types/core-types.js';
import { EXCEPTIONS } from '../../types/exceptions.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { conditionalTypeOf, converts } from '../fitting/convertibility.js';
import { describeOperand } from '../fitting/mismatch.js';
import { assign, conditional, constant, invalid, isNull, retype, sequence, temporary } from '../tree/build.js';
import { flexible, type Operand } from '../tree/operand.js';
import { ErrorType, isBroken, NoType } from '../tree/placeholder-types.js';
import type { Expression } from '../tree/tree.js';
import { checkCondition, requireNullable } from './binary-operators.js';

/** One of several values. It has their common type, or else any type that is wanted and that all of them fit. */
export function choiceOf(
  context: Context,
  branches: readonly Operand[],
  common: Type | undefined,
  span: Span,
  combine: (values: Expression[], type: Type) => Expression,
): Operand {
  const values = branches.map((branch) => (branch.kind === 'flexible' ? branch : context.requireValue(branch)));
  const as = (target: Type): Expression => {
    const converted = values.map((value) => convert(context, value, target));
    return converted.some(({ type }) => isBroken(type)) ? invalid(span) : { ...combine(converted, target), span };
  };
  if (common === ErrorType) return as(common);
  // Remembered, since each level of a nested choice asks all the levels below it.
  const verdicts = new Map<Type, boolean>();
  const fits = (target: Type): boolean => {
    const verdict = verdicts.get(target) ?? values.every((value) => converts(context.registry, value, target));
    verdicts.set(target, verdict);
    return verdict;
  };
  const description = `a choice between ${[...new Set(values.map(describeOperand))].slice(0, 3).join(' and ')}`;
  return { ...flexible(description, span, as), type: common ?? NoType, fits, natural: common && (() => as(common)) };
}

export function checkConditional(context: Context, syntax: Syntax.Conditional): Operand {
  const condition = checkCondition(context, syntax.condition);
  const branches = [context.operand(syntax.whenTrue), context.operand(syntax.whenFalse)];
  const common = conditionalTypeOf(context.registry, branches);
  return choiceOf(context, branches, common, syntax.span, ([whenTrue, whenFalse]) => {
    if (condition.kind === 'constant' && whenTrue.kind === 'constant' && whenFalse.kind === 'constant') {
      return condition.value ? whenTrue : whenFalse;
    }
    return conditional(condition, whenTrue, whenFalse);
  });
}

export function checkConditionalAccess(context: Context, syntax: Syntax.ConditionalAccess): Expression {
  const { target, access, span } = syntax;
  const value = context.value(target);
  const saved = temporary(value.type, target.span);
  const isUsable = requireNullable(context, value, '?.');
  const inner = context.with({ receiver: isUsable ? retype(saved, value.type.nonNullable) : invalid(span) });
  const result = inner.settle(inner.operand(access));
  if (isBroken(result.type)) return invalid(span);
  const type = result.type === VoidType ? VoidType : orNull(result.type);
  const chosen = conditional(isNull(saved), constant(type, null, span), retype(result, type));
  return sequence([assign(saved, value)], chosen, span);
}

export function throwOf(context: Context, thrown: Syntax.Expression, type: Type, span: Span): Expression {
  const operand = convert(context, context.operand(thrown), EXCEPTIONS.Exception);
  return { kind: 'throw', type, operand, span };
}

/** `throw` never gives a value, so it fits any type. */
export function checkThrowExpression(context: Context, { operand, span }: Syntax.Wrapped): Operand {
  const thrown = throwOf(context, operand, VoidType, span);
  return flexible('a `throw`', span, (type) => ({ ...thrown, type }));
}
