// Functions with `yield`.
import type * as Syntax from '../../parser/syntax.js';
import { EnumerableOf, ObjectType, UntypedEnumerable } from '../../types/core-types.js';
import { EnumeratorOf, UntypedEnumerator } from '../../types/enumerators.js';
import { isAsyncStream } from '../../types/task-types.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';
import type { FunctionCode } from '../tree/symbols.js';
import type { Statement } from '../tree/tree.js';

/** A lambda or a local function inside it does not count. */
export function holdsYield(syntax: Syntax.Statement | undefined): boolean {
  if (!syntax) return false;
  switch (syntax.kind) {
    case 'function':
      return false;
    case 'block':
      return syntax.statements.some(holdsYield);
    case 'if':
      return holdsYield(syntax.then) || holdsYield(syntax.otherwise);
    case 'switch':
      return syntax.sections.some(({ statements }) => statements.some(holdsYield));
    case 'try':
      return [syntax.body, ...syntax.catches.map(({ body }) => body), syntax.finally].some(holdsYield);
    default:
      return 'body' in syntax ? holdsYield(syntax.body) : syntax.kind === 'yield';
  }
}

/** Marks an `async` function that has `yield`, and tells whether it is one. It gives no task. */
export function beginAsyncIterator(code: FunctionCode, { body }: Syntax.FunctionDeclaration): boolean {
  const isIterator = body?.kind === 'block' && holdsYield(body);
  if (isIterator) code.waiting = 'async';
  return isIterator;
}

function yieldedType(result: Type, isAsync: boolean): Type | undefined {
  if (isAsync) return isAsyncStream(result) ? result.typeArguments[0] : undefined;
  if (result === UntypedEnumerable || result === UntypedEnumerator) return ObjectType;
  return result.definition === EnumerableOf || result.definition === EnumeratorOf ? result.typeArguments[0] : undefined;
}

function itemTypeFor(context: Context, result: Type): Type {
  const { name, span, waiting } = context.code;
  const itemType = isBroken(result) ? ErrorType : yieldedType(result, waiting === 'async');
  if (itemType) return itemType;
  const wanted = waiting === 'async' ? 'IAsyncEnumerable' : 'IEnumerable';
  const likely = result.typeArguments.length === 1 ? result.typeArguments[0] : 'T';
  const hint = isAsyncStream(result) ? 'Or start it with `async`.' : `Make its type \`${wanted}<${likely}>\`.`;
  const message = `\`${name}\` has \`yield\`, so it must give back an \`${wanted}\`.`;
  return context.error('iterator-return', span, message, hint).type;
}

export function checkIteratorBody(context: Context, body: Syntax.Block, result: Type): Statement {
  const { code } = context;
  code.iterator = { result, itemType: itemTypeFor(context, result) };
  if (code.parameters.some(({ isByReference, name }) => isByReference && name !== 'this')) {
    const message = 'A function that has `yield` cannot have a `ref` or `out` parameter.';
    context.error('bad-parameter', code.span, message, 'Yield the value, in a tuple if there are several.');
  }
  return context.statement(body);
}

export function checkYield(context: Context, { value, span }: Syntax.Yield): Statement {
  const { iterator } = context.code;
  const { finallyBlock, noYieldIn, returns } = context.at;
  if (!iterator) {
    const message = `\`yield\` cannot be used ${Array.isArray(returns) ? 'in a lambda' : 'outside a function'}.`;
    context.error('misplaced-yield', span, message, 'Move it into a function that gives an `IEnumerable<T>`.');
  } else if (finallyBlock) {
    context.error('misplaced-yield', span, '`yield` cannot be used in a `finally` block.');
  } else if (value && noYieldIn) {
    const hint = 'Keep the item in a variable, and yield it after the `try` and its `catch`.';
    context.error('misplaced-yield', span, `\`yield return\` cannot be used in ${noYieldIn}.`, hint);
  }
  if (!value) return { kind: 'return' };
  return { kind: 'yield', value: convert(context, context.operand(value), iterator?.itemType ?? ErrorType) };
}
