// What `using` holds, and how it is disposed of.
import type * as Syntax from '../../parser/syntax.js';
import { DisposableType } from '../../types/disposable.js';
import { isSubtype } from '../../types/relations.js';
import { callMethod } from '../calls/calls.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { aOrAn } from '../fitting/mismatch.js';
import { checkLocalVariables } from '../functions/variables.js';
import { assign, block, evaluate, isNull, not, temporary } from '../tree/build.js';
import { isBroken, NullType } from '../tree/placeholder-types.js';
import type { Expression, Statement } from '../tree/tree.js';
import { type Mark, withLabels } from './labels.js';

/** All that follows it in its block runs inside a `try`, with this as the `finally`. */
export interface Disposal {
  readonly kind: 'disposal';
  readonly cleanUp: Statement;
}

export type BlockPart = Statement | Disposal | Mark;

/** `held` is read more than once. A struct is disposed of where it stands, and all else through the interface. */
export function disposeOf(context: Context, held: Expression): Statement {
  const { type, span } = held;
  const dispose = (receiver: Expression): Statement => evaluate(callMethod(context, receiver, 'Dispose', [], span));
  if (type.kind === 'struct') return dispose(held);
  const disposable = convert(context, held, DisposableType);
  return { kind: 'if', condition: not(isNull(disposable)), then: dispose(disposable) };
}

function isDisposable(context: Context, { type, span }: Expression): boolean {
  if (isBroken(type) || type === NullType) return false;
  if (isSubtype(type.nonNullable, DisposableType)) return true;
  const message = `\`using\` does nothing here, since ${aOrAn(type)} is no \`IDisposable\`.`;
  context.warn('not-disposable', span, message, 'Leave out `using`.');
  return false;
}

/** Works a value out, and keeps it to the end of the block. */
export function holdValue(context: Context, value: Expression): BlockPart[] {
  if (!isDisposable(context, value)) return [evaluate(value)];
  const held = temporary(value.type, value.span);
  return [evaluate(assign(held, value)), { kind: 'disposal', cleanUp: disposeOf(context, held) }];
}

/** A variable can be given another value, but it is the first that is disposed of. A struct has no identity to keep. */
function holdVariable(context: Context, declared: Statement): BlockPart[] {
  if (declared.kind !== 'evaluate' || declared.expression.kind !== 'assign') return [declared];
  const { target } = declared.expression;
  if (target.type.kind !== 'struct' || !isSubtype(target.type, DisposableType))
    return [declared, ...holdValue(context, target)];
  return [declared, { kind: 'disposal', cleanUp: disposeOf(context, target) }];
}

export function checkUsingVariables(context: Context, syntax: Syntax.VariableDeclaration): BlockPart[] {
  return checkLocalVariables(context, syntax).flatMap((declared) => holdVariable(context, declared));
}

/** The marks before the first `using` are left, since the other sections of a `switch` can reach them too. */
export function withDisposals(context: Context, parts: readonly BlockPart[]): (Statement | Mark)[] {
  let backwards: (Statement | Mark)[] = [];
  for (const part of parts.toReversed()) {
    if (part.kind !== 'disposal') backwards.push(part);
    else {
      const body = block(withLabels(context, backwards.reverse()));
      backwards = [{ kind: 'try', body, catches: [], finally: part.cleanUp }];
    }
  }
  return backwards.reverse();
}

export function joinParts(context: Context, parts: readonly BlockPart[]): Statement[] {
  return withLabels(context, withDisposals(context, parts));
}
