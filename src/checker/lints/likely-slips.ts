// Code that runs, but hardly ever does what was meant.
import { likelyFix } from '../../diagnostics/fix.js';
import type * as Syntax from '../../parser/syntax.js';
import { encloses, withoutParentheses } from '../../parser/walk.js';
import { LongType } from '../../types/core-types.js';
import { adviseComparing } from '../advice/comparison-advice.js';
import { writtenAt } from '../advice/written.js';
import type { Context } from '../context/context.js';
import type { Expression } from '../tree/tree.js';

/** `if (open = true)`. A call on the right, or a second pair of brackets, shows that the assignment is meant. */
export function warnOfAssignedCondition(context: Context, syntax: Syntax.Expression, isInside = false): void {
  if (syntax.kind === 'binary' && (syntax.operator === '&&' || syntax.operator === '||')) {
    for (const side of [syntax.left, syntax.right]) warnOfAssignedCondition(context, side, true);
    return;
  }
  // Before `?`, and beside `&&`, an assignment needs brackets in any case.
  const isBracketed = syntax.kind === 'parenthesized';
  const needsBrackets = isInside || (isBracketed && context.script.file.text[syntax.span.end + 1] === '?');
  const assignment = isBracketed && needsBrackets ? syntax.operand : syntax;
  if (assignment.kind !== 'assignment' || assignment.operator) return;
  let first = assignment.value;
  while (first.kind === 'binary' && (first.operator === '&&' || first.operator === '||')) first = first.left;
  if (first.kind !== 'bool' && (first !== assignment.value || first.kind !== 'name')) return;
  const message = `This changes ${context.quote(assignment.target.span)}, and does not compare it.`;
  context.warn('assignment-in-condition', assignment.span, message, adviseComparing(context, assignment, false));
}

/** `Math.Ceiling(a / b)` of whole numbers has lost its fraction before the call. */
export function warnOfWholeDivision(context: Context, syntax: Syntax.Call, call: Expression): Expression {
  if (call.kind !== 'call' || !call.method.native || !['Ceiling', 'Round'].includes(call.method.name)) return call;
  const quotient = withoutParentheses(syntax.arguments[0]?.value ?? syntax);
  if (call.method.parameters[0]?.type !== LongType || quotient.kind !== 'binary' || quotient.operator !== '/')
    return call;
  const edits = writtenAt(context, quotient.left.span)?.prefixed('(double)');
  const message = `Dividing whole numbers drops the fraction, so \`${call.method.name}\` has nothing to round.`;
  const fix = edits && likelyFix('Cast to `double`', ...edits);
  context.warn('whole-division', quotient.span, message, { hint: 'Cast one side to `double`.', fix });
  return call;
}

/** C# refuses to set a `foreach` variable, and TASagentBot's scripts do it. It is a slip if nothing reads it after. */
export function isLoopVariableSet(context: Context, { text }: Syntax.Name, body: Syntax.Statement): boolean {
  const { file, written } = context.script;
  const last = written.changesOf(text).findLast((span) => encloses(body.span, span));
  if (!last) return false;
  const around = written.around(last);
  const [, change, statement] = around;
  if (statement?.kind !== 'expression' || change.kind === 'call') return true;
  const rest = file.textOf({ start: statement.span.end, end: body.span.end });
  const isRepeated = around.some((node) => 'body' in node && encloses(body.span, node.span));
  if (!isRepeated && !rest.split(/[^\p{L}\p{N}_]+/u).includes(text)) {
    const hint = 'To change the items, go through them with `for` and an index.';
    context.warn('lost-result', last, `This changes only \`${text}\`, and not the item in the collection.`, hint);
  }
  return true;
}
