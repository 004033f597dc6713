import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { VoidType } from '../../types/core-types.js';
import type { Type } from '../../types/type.js';
import { adviseReturn } from '../advice/statement-advice.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { aOrAn } from '../fitting/mismatch.js';
import { defaultValue, local } from '../tree/build.js';
import { canComplete } from '../tree/flow.js';
import type { Operand } from '../tree/operand.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';
import type { Expression, Return, Statement } from '../tree/tree.js';

export function returnedValue(
  context: Context,
  value: Operand | undefined,
  type: Type,
  span: Span,
): Expression | undefined {
  const name = `\`${context.code.name}\``;
  if (!value) {
    if (type === VoidType || isBroken(type)) return undefined;
    return context.error('return-value', span, `${name} must give back ${aOrAn(type)}.`, 'Put a value after `return`.');
  }
  if (type !== VoidType) return convert(context, value, type);
  convert(context, value, ErrorType);
  const hint = 'Write just `return;`, or put the type of the value in place of `void`.';
  return context.error('return-value', value.span, `${name} gives nothing back, so it cannot return a value.`, hint);
}

export function checkReturn(context: Context, { value, span }: Syntax.Exit): Statement {
  const { returns, finallyBlock, constructing, self } = context.at;
  if (finallyBlock) context.error('misplaced-jump', span, 'A `finally` block cannot be left with `return`.');
  const operand = value && context.operand(value);
  const statement: Return = { kind: 'return' };
  if (context.code.iterator) {
    const hint = 'Write `yield return` to give an item, or `yield break` to end.';
    context.error('return-value', span, 'A function that has `yield` cannot also have `return`.', hint);
    if (operand) convert(context, operand, ErrorType);
    return statement;
  }
  if (Array.isArray(returns)) returns.push({ statement, value: operand, span });
  else statement.value = returnedValue(context, operand, returns, span);
  if (constructing === 'constructor' && self) statement.value = local(self, span);
  return statement;
}

/** What follows the body of a function. `span` is that of its closing brace. */
export function endOfBody(context: Context, body: Statement, type: Type, span: Span): Statement[] {
  if (type === VoidType || isBroken(type) || !canComplete(body)) return [];
  const message = `\`${context.code.name}\` can get here without giving back ${aOrAn(type)}.`;
  context.warn('missing-return', span, message, adviseReturn(context, span, type));
  return [{ kind: 'return', value: defaultValue(type, span) }];
}

export function closingBrace({ span }: Syntax.Node): Span {
  return { start: Math.max(span.start, span.end - 1), end: span.end };
}
