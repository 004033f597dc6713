// Functions with `yield`.
import type * as Syntax from '../../parser/syntax.js';
import { EnumerableOf, ObjectType, StringType, UntypedEnumerable, VoidType } from '../../types/core-types.js';
import { EnumeratorOf, UntypedEnumerator } from '../../types/enumerators.js';
import { itemTypeOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';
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

function itemTypeFor(context: Context, result: Type): Type {
  if (result === UntypedEnumerable || result === UntypedEnumerator) return ObjectType;
  if (result.definition === EnumerableOf || result.definition === EnumeratorOf) return result.typeArguments[0];
  if (isBroken(result)) return ErrorType;
  const { name, span } = context.code;
  const item = result === VoidType ? 'T' : result === StringType ? result : (itemTypeOf(result) ?? result);
  const message = `\`${name}\` has \`yield\`, so it must give back an \`IEnumerable\` or an \`IEnumerator\`.`;
  return context.error('iterator-return', span, message, `Make its type \`IEnumerable<${item}>\`.`).type;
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
