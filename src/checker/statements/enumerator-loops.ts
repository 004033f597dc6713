// `foreach` over a value that has a `GetEnumerator()` of its own, as calls of that enumerator's members.
import type { Span } from '../../diagnostics/source-file.js';
import { BoolType } from '../../types/core-types.js';
import { DisposableType } from '../../types/disposable.js';
import { EnumeratorOf } from '../../types/enumerators.js';
import { isSubtype, itemTypeOf, lineageOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { callMethod } from '../calls/calls.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { aOrAn } from '../fitting/mismatch.js';
import { awaitOf } from '../functions/awaiting.js';
import { extensionLevels, memberLevels } from '../names/member-lookup.js';
import { accessMember } from '../names/members.js';
import { asValue } from '../names/names.js';
import { assign, block, evaluate, temporary } from '../tree/build.js';
import { isBroken } from '../tree/placeholder-types.js';
import { containerOf, isScriptFunction } from '../tree/symbols.js';
import type { Expression, Statement } from '../tree/tree.js';
import { awaitDisposalOf, disposeOf } from './disposal.js';

/** What a loop calls to get at each item. */
export interface Stepping {
  readonly start: Expression;
  readonly moveNext: Expression;
  readonly current: Expression;
  readonly cleanUp?: Statement;
}

/** One that only an `IEnumerator` or a base class stands for may still be disposable. */
function cleanUpOf(context: Context, enumerator: Expression): Statement | undefined {
  const { type, span } = enumerator;
  if (isSubtype(type, DisposableType)) return disposeOf(context, enumerator);
  if (!type.isReferenceType) return undefined;
  return disposeOf(context, { kind: 'convert', how: 'tryCast', type: DisposableType, operand: enumerator, span });
}

function currentOf(context: Context, enumerator: Expression): Expression {
  const { type, span } = enumerator;
  return asValue(
    context,
    accessMember(context, type, enumerator, { name: { text: 'Current', span }, span, isImplied: true }),
  );
}

function hasMethod(context: Context, type: Type, name: string): boolean {
  return memberLevels(context, type, name).length > 0 || extensionLevels(context, type, name).length > 0;
}

function awaitedCleanUpOf(context: Context, enumerator: Expression): Statement | undefined {
  return hasMethod(context, enumerator.type, 'DisposeAsync') ? awaitDisposalOf(context, enumerator) : undefined;
}

function stepping(
  context: Context,
  opening: Expression,
  step: (enumerator: Expression) => Expression,
  cleanUp: typeof cleanUpOf,
): Stepping {
  const opened = context.requireValue(opening);
  const enumerator = temporary(opened.type, opened.span);
  const [start, moveNext] = [assign(enumerator, opened), convert(context, step(enumerator), BoolType)];
  if (isBroken(moveNext.type)) return { start, moveNext, current: moveNext };
  return { start, moveNext, current: currentOf(context, enumerator), cleanUp: cleanUp(context, enumerator) };
}

const GET_ENUMERATOR = 'GetEnumerator';

/** Undefined where the loop has a quicker way, since the value is a sequence and its enumerator nothing more. */
export function steppingOf(context: Context, collection: Expression): Stepping | undefined {
  const { type, span } = collection;
  const itemType = itemTypeOf(type);
  const own = memberLevels(context, type, GET_ENUMERATOR).at(0)?.members[0];
  const hasLibraryBase = lineageOf(type)
    .slice(1)
    .some((owner) => !containerOf(owner));
  const isSpecial = own && isScriptFunction(own) && (own.returnType.definition !== EnumeratorOf || hasLibraryBase);
  if (itemType && !isSpecial) return undefined;
  if (!hasMethod(context, type, GET_ENUMERATOR)) return undefined;
  const step = (enumerator: Expression): Expression => callMethod(context, enumerator, 'MoveNext', [], span);
  return stepping(context, callMethod(context, collection, GET_ENUMERATOR, [], span), step, cleanUpOf);
}

/** For `await foreach`. */
export function awaitedSteppingOf(context: Context, collection: Expression): Stepping {
  const { type, span } = collection;
  const step = (enumerator: Expression): Expression =>
    awaitOf(context, callMethod(context, enumerator, 'MoveNextAsync', [], span));
  const message = `\`await foreach\` needs an \`IAsyncEnumerable\`, but this is ${aOrAn(type)}.`;
  const hint = 'Leave out `await`. To walk what a task gives, write `foreach (var item in await task)`.';
  const opened =
    isBroken(type) || hasMethod(context, type, 'GetAsyncEnumerator')
      ? callMethod(context, collection, 'GetAsyncEnumerator', [], span)
      : context.error('not-a-collection', span, message, hint);
  return stepping(context, opened, step, awaitedCleanUpOf);
}

export function steppingLoop({ start, moveNext, cleanUp }: Stepping, body: Statement, span: Span): Statement {
  const loop: Statement = { kind: 'loop', span, locals: [], condition: moveNext, testsFirst: true, body, steps: [] };
  return block([evaluate(start), cleanUp ? { kind: 'try', body: loop, catches: [], finally: cleanUp } : loop]);
}
