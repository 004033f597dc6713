import { certainFix, insert } from '../../diagnostics/fix.js';
import type * as Syntax from '../../parser/syntax.js';
import { VoidType } from '../../types/core-types.js';
import { adviseEffect, adviseKeeping } from '../advice/statement-advice.js';
import type { Context } from '../context/context.js';
import { warnOfMissingAwait } from '../conversions/missing-await.js';
import { isBroken } from '../tree/placeholder-types.js';
import { isScriptFunction } from '../tree/symbols.js';
import type { Expression } from '../tree/tree.js';

/** Whether C# lets it stand as a statement. */
export function hasEffect(syntax: Syntax.Expression): boolean {
  if (syntax.kind === 'conditionalAccess') return hasEffect(syntax.access);
  return ['call', 'assignment', 'increment', 'new', 'await', 'throw', 'invalid'].includes(syntax.kind);
}

/** These read like commands, but only give a changed copy. */
const COPYING_METHODS =
  /^(?:To(?:Upper|Lower)|Trim|Replace|Append$|OrderBy|Distinct|Add(?:Seconds|Minutes|Hours|Days)$)/;
const COPIED_TYPES = ['string', 'DateTime', 'IEnumerable', 'IOrderedEnumerable'];

function warnOfLostCopy(context: Context, syntax: Syntax.Expression, expression: Expression): void {
  if (syntax.kind !== 'call' || expression.kind !== 'call' || isScriptFunction(expression.method)) return;
  const { name } = expression.method;
  if (!COPYING_METHODS.test(name) || !COPIED_TYPES.includes(expression.type.definition.name)) return;
  const hint = adviseKeeping(context, syntax, expression);
  context.warn('lost-result', syntax.span, `\`${name}\` changes nothing: it gives a copy, which is lost here.`, hint);
}

/** Checks an expression whose value nothing uses. */
export function checkEffect(context: Context, syntax: Syntax.Expression): Expression {
  // With its old value unused, `i++` is the cheaper `++i`.
  const operand = context.operand(syntax.kind === 'increment' ? { ...syntax, isPrefix: true } : syntax);
  if (operand.kind === 'flexible' && syntax.kind === 'throw') return operand.as(VoidType);
  if (operand.kind === 'flexible' && operand.asFunction && syntax.kind !== 'lambda') {
    const message = `${context.quote(syntax.span)} is not called here.`;
    const canBeCalled = operand.asFunction.returnTypeFor([]) !== undefined;
    const fix = canBeCalled ? certainFix('Add `()`', insert(syntax.span.end, '()')) : undefined;
    return context.error('no-effect', syntax.span, message, { hint: 'Put `()` after its name.', fix });
  }
  const expression = context.settle(operand);
  warnOfLostCopy(context, syntax, expression);
  if (syntax.kind === 'call') warnOfMissingAwait(context, expression, 'so the script goes on before it has ended');
  if (hasEffect(syntax) || isBroken(expression.type)) return expression;
  return context.error(
    'no-effect',
    syntax.span,
    'This works out a value, but does nothing with it.',
    adviseEffect(context, syntax),
  );
}
