// `async` and `await`.
import { certainFix, surround } from '../../diagnostics/fix.js';
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { VoidType } from '../../types/core-types.js';
import { isAsyncStream, resultTypeOf, taskTypeFor } from '../../types/task-types.js';
import type { Type } from '../../types/type.js';
import { adviseAsync, adviseNoAwait } from '../advice/await-advice.js';
import type { Context } from '../context/context.js';
import { isByReference } from '../fitting/applicability.js';
import { invalid } from '../tree/build.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';
import type { FunctionCode } from '../tree/symbols.js';
import type { Expression } from '../tree/tree.js';

/** Marks the code of an async function, and gives the type that its `return`s have. */
export function beginAsync(code: FunctionCode, returnType: Type): Type {
  code.waiting = returnType === VoidType ? 'asyncVoid' : 'async';
  return returnType === VoidType ? VoidType : (resultTypeOf(returnType) ?? ErrorType);
}

/** Gives the type that callers get. A wrong one is broken, so that they are not told to leave out their `await`. */
export function checkAsyncSignature(context: Context, syntax: Syntax.FunctionDeclaration, returnType: Type): Type {
  const isWrong = returnType !== VoidType && !resultTypeOf(returnType) && !isBroken(returnType);
  if (isWrong) {
    const hint = `Write \`async Task<${returnType}>\`.`;
    const fix = certainFix(`Write \`Task<${returnType}>\``, ...surround(syntax.returnType.span, 'Task<', '>'));
    const advice = isAsyncStream(returnType) ? 'Give its items with `yield return`.' : { hint, fix };
    context.error('async-return', syntax.returnType.span, 'An `async` function gives back a `Task`.', advice);
  }
  for (const { modifier, span } of syntax.parameters) {
    if (!isByReference(modifier)) continue;
    const hint = 'Give the value back, in a tuple if there are several.';
    context.error('bad-parameter', span, `An \`async\` function cannot have a \`${modifier}\` parameter.`, hint);
  }
  return isWrong ? ErrorType : returnType;
}

export function reportMisplacedAwait(context: Context, span: Span): void {
  const { code, at } = context;
  if (at.noAwaitIn) context.error('misplaced-await', span, `\`await\` cannot be used in ${at.noAwaitIn}.`);
  if (code.waiting) return;
  const result = Array.isArray(at.returns) ? undefined : taskTypeFor(at.returns);
  const hint = result
    ? `Start its function with \`async ${resultTypeOf(at.returns as Type) ? at.returns : result}\`.`
    : 'Put `async` before the lambda.';
  context.error(
    'misplaced-await',
    span,
    '`await` works only inside an `async` function.',
    adviseAsync(context, span, hint),
  );
}

export function checkAwait(context: Context, syntax: Syntax.Await): Expression {
  const { span } = syntax;
  reportMisplacedAwait(context, { start: span.start, end: span.start + 'await'.length });
  return awaitOf(context, context.settle(context.operand(syntax.operand)), syntax);
}

/** `syntax` is absent where a statement implies the `await`. */
export function awaitOf(context: Context, operand: Expression, syntax?: Syntax.Await): Expression {
  const { span } = syntax ?? operand;
  if (isBroken(operand.type)) return invalid(span);
  const type = resultTypeOf(operand.type);
  if (type) return { kind: 'await', type, operand, span };
  const message = `${context.quote(operand.span)} is no \`Task\`, so there is nothing to wait for.`;
  return context.error('not-awaitable', operand.span, message, syntax && adviseNoAwait(context, syntax));
}
