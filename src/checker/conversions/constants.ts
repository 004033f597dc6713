import type { Hint } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source-file.js';
import { ScriptException } from '../../runtime/failures.js';
import type { Value } from '../../runtime/value.js';
import { StringType } from '../../types/core-types.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { constant } from '../tree/build.js';
import { isBroken } from '../tree/placeholder-types.js';
import type { Constant, Expression } from '../tree/tree.js';

/** Whether C# works this value out before a run. Other constant nodes, like a `(int?)5`, are only an economy. */
export function isCompileTimeConstant(expression: Expression): expression is Constant {
  if (expression.kind !== 'constant') return false;
  const { type, value } = expression;
  if (value === null) return type.kind !== 'nullable';
  return type.numeric !== undefined || type.kind === 'enum' || type === StringType || type.definition.name === 'bool';
}

/** Works out a constant. What would throw in a run is a mistake now. */
export function fold(context: Context, type: Type, span: Span, compute: () => Value): Expression {
  try {
    return constant(type, compute(), span);
  } catch (thrown) {
    if (!(thrown instanceof ScriptException)) throw thrown;
    if (thrown.typeName === 'DivideByZeroException')
      return context.error('divide-by-zero', span, 'This divides by zero.');
    const hint = type.numeric === 'int' ? 'For larger numbers use `long`, as in `5L`.' : undefined;
    return context.error('constant-overflow', span, `${context.quote(span)} does not fit in \`${type}\`.`, hint);
  }
}

/** Reports an expression that is not constant. `role` is like "A `case`". */
export function requireConstant(
  context: Context,
  expression: Expression,
  role: string,
  hint?: Hint,
): Constant | undefined {
  if (expression.kind === 'constant') return expression;
  if (!isBroken(expression.type)) {
    const message = `${role} must be a fixed value, like \`5\` or \`"text"\`, that is known before the script runs.`;
    context.error('not-constant', expression.span, message, hint);
  }
  return undefined;
}
