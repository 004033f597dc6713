import type * as Syntax from '../../parser/syntax.js';
import { VoidType } from '../../types/core-types.js';
import { EXCEPTIONS } from '../../types/exceptions.js';
import { isSubtype } from '../../types/relations.js';
import type { Context } from '../context/context.js';
import { aOrAn } from '../fitting/mismatch.js';
import { declareLocal } from '../names/locals.js';
import { resolveType } from '../names/type-names.js';
import { checkCondition } from '../operators/binary-operators.js';
import { throwOf } from '../operators/conditionals.js';
import { assign, block, boolConstant, evaluate, intrinsic, local, sequence, temporary } from '../tree/build.js';
import { isBroken } from '../tree/placeholder-types.js';
import type { Catch, Statement } from '../tree/tree.js';
import { checkBranch } from './blocks.js';

function checkCatch(outer: Context, syntax: Syntax.Catch): Catch {
  const { name, span } = syntax;
  const type = syntax.type ? resolveType(outer, syntax.type) : EXCEPTIONS.Exception;
  if (syntax.type && !isBroken(type) && !isSubtype(type, EXCEPTIONS.Exception)) {
    outer.error('type-mismatch', syntax.type.span, `\`${type}\` is not an exception.`, 'Write `catch (Exception e)`.');
  }
  const caught = temporary(type, span);
  const context = outer.inNewScope({ caught: caught.symbol, noYieldIn: 'a `catch`' });
  const steps = name ? [assign(local(declareLocal(context, name, type), name.span), caught)] : [];
  const filter = sequence(
    steps,
    syntax.filter
      ? checkCondition(context.with({ noAwaitIn: 'the `when` of a `catch`' }), syntax.filter)
      : boolConstant(true, span),
  );
  return { type, caught: caught.symbol, locals: context.scope.locals, filter, body: context.statement(syntax.body) };
}

export function checkTry(context: Context, syntax: Syntax.Try): Statement {
  const inTry = syntax.catches.length > 0 ? context.with({ noYieldIn: 'a `try` that has a `catch`' }) : context;
  const body = inTry.statement(syntax.body);
  const catches = syntax.catches.map((clause) => checkCatch(context, clause));
  for (const [index, { type }] of catches.entries()) {
    const wider = catches.find(
      (earlier, position) => position < index && !syntax.catches[position].filter && isSubtype(type, earlier.type),
    );
    if (!wider || isBroken(type)) continue;
    const { span } = syntax.catches[index].type ?? syntax.catches[index];
    const message = `An earlier \`catch\` takes every \`${wider.type}\` already.`;
    context.error('unreachable-catch', span, message, 'Put this one first.');
  }
  const inFinally = context.with({
    finallyBlock: syntax.finally,
    canBreak: false,
    canContinue: false,
    caught: undefined,
  });
  return { kind: 'try', body, catches, finally: syntax.finally && inFinally.statement(syntax.finally) };
}

export function checkThrow(context: Context, { value, span }: Syntax.Exit): Statement {
  if (value) return evaluate(throwOf(context, value, VoidType, span));
  const { caught } = context.at;
  if (caught) return evaluate({ kind: 'rethrow', type: VoidType, operand: local(caught, span), span });
  const hint = 'Say what to throw, as in `throw new Exception("why");`.';
  return evaluate(context.error('misplaced-jump', span, 'A bare `throw;` only works inside `catch`.', hint));
}

export function checkLock(context: Context, syntax: Syntax.Lock): Statement {
  const value = context.value(syntax.gate);
  const { type, span } = value;
  if (type.isValueType && !isBroken(type)) {
    context.error(
      'type-mismatch',
      span,
      `\`lock\` needs an object, but this is ${aOrAn(type)}.`,
      'Lock on a `new object()`.',
    );
  }
  const body = checkBranch(
    context.with({ noAwaitIn: 'a `lock`; a `SemaphoreSlim` can be held over one' }),
    syntax.body,
  );
  const [enter, exit] = [
    intrinsic('enterLock', VoidType, [value], span),
    intrinsic('exitLock', VoidType, [boolConstant(true, span)], span),
  ];
  return block([evaluate(enter), { kind: 'try', body, catches: [], finally: evaluate(exit) }]);
}
