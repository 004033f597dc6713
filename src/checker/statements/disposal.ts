// What `using` holds, and how it is disposed of.
import type * as Syntax from '../../parser/syntax.js';
import { DisposableType } from '../../types/disposable.js';
import { isSubtype } from '../../types/relations.js';
import { AsyncDisposableType } from '../../types/task-types.js';
import { callMethod } from '../calls/calls.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { aOrAn } from '../fitting/mismatch.js';
import { awaitOf, reportMisplacedAwait } from '../functions/awaiting.js';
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

export function awaitDisposalOf(context: Context, held: Expression): Statement {
  const { type, span } = held;
  const dispose = (receiver: Expression): Statement =>
    evaluate(awaitOf(context, callMethod(context, receiver, 'DisposeAsync', [], span)));
  if (type.kind === 'struct') return dispose(held);
  // Unlike `Dispose`, a `DisposeAsync` counts without its interface.
  const disposable = isSubtype(type.nonNullable, AsyncDisposableType)
    ? convert(context, held, AsyncDisposableType)
    : held;
  return { kind: 'if', condition: not(isNull(disposable)), then: dispose(disposable) };
}

function isDisposable(context: Context, { type, span }: Expression): boolean {
  if (isSubtype(type.nonNullable, DisposableType)) return true;
  const message = `\`using\` does nothing here, since ${aOrAn(type)} is no \`IDisposable\`.`;
  context.warn('not-disposable', span, message, 'Leave out `using`.');
  return false;
}

/** Whether `await` stands before the `using`, which is reported if it cannot. */
export function isAwaited(context: Context, { awaited }: Pick<Syntax.Using, 'awaited'>): boolean {
  if (awaited) reportMisplacedAwait(context, awaited.span);
  return awaited !== undefined;
}

function disposalOf(context: Context, held: Expression, awaits: boolean): Disposal[] {
  if (isBroken(held.type) || held.type === NullType || !(awaits || isDisposable(context, held))) return [];
  return [{ kind: 'disposal', cleanUp: awaits ? awaitDisposalOf(context, held) : disposeOf(context, held) }];
}

/** Works a value out, and keeps it to the end of the block. */
export function holdValue(context: Context, value: Expression, awaits: boolean): BlockPart[] {
  const held = temporary(value.type, value.span);
  return [evaluate(assign(held, value)), ...disposalOf(context, held, awaits)];
}

/** A variable can be given another value, but it is the first that is disposed of. A struct has no identity to keep. */
export function holdVariables(context: Context, syntax: Syntax.VariableDeclaration, awaits: boolean): BlockPart[] {
  return checkLocalVariables(context, syntax).flatMap((declared) => {
    if (declared.kind !== 'evaluate' || declared.expression.kind !== 'assign') return [declared];
    const { target } = declared.expression;
    const hold = target.type.kind === 'struct' ? disposalOf : holdValue;
    return [declared, ...hold(context, target, awaits)];
  });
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
