import { rewrite } from '../../diagnostics/fix.js';
import type * as Syntax from '../../parser/syntax.js';
import { itemTypeOf } from '../../types/relations.js';
import { isAsyncStream } from '../../types/task-types.js';
import type { Context } from '../context/context.js';
import { cast } from '../conversions/conversions.js';
import { aOrAn } from '../fitting/mismatch.js';
import { checkEffect } from '../functions/expression-statements.js';
import { asSequence, withItemType } from '../functions/sequences.js';
import { isLoopVariableSet } from '../lints/likely-slips.js';
import { declareLocal, hiddenLocal } from '../names/locals.js';
import { isVar, resolveType } from '../names/type-names.js';
import { checkCondition } from '../operators/binary-operators.js';
import { checkDeconstruction } from '../patterns/deconstruction.js';
import { assign, block, boolConstant, evaluate, local, temporary } from '../tree/build.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';
import type { Expression, Statement } from '../tree/tree.js';
import { checkBranch, checkStatements } from './blocks.js';
import { isAwaited } from './disposal.js';
import { awaitedSteppingOf, type Stepping, steppingLoop, steppingOf } from './enumerator-loops.js';
import { walkedValue } from './walked-value.js';

const IN_LOOP = { canBreak: true, canContinue: true };
const ITEM_FACTS = { readOnlyReason: '`foreach` sets it' };

export function checkWhile(outer: Context, syntax: Syntax.While): Statement {
  const context = outer.inNewScope(IN_LOOP);
  const condition = checkCondition(context, syntax.condition);
  const testsFirst = syntax.kind === 'while';
  const body = checkBranch(testsFirst ? context : outer.with(IN_LOOP), syntax.body);
  return { kind: 'loop', span: syntax.span, locals: context.scope.locals, condition, testsFirst, body, steps: [] };
}

export function checkFor(outer: Context, syntax: Syntax.For): Statement {
  const { span } = syntax;
  const head = outer.inNewScope();
  const initializers = checkStatements(head, syntax.initializers);
  const context = head.inNewScope(IN_LOOP);
  const condition = syntax.condition ? checkCondition(context, syntax.condition) : boolConstant(true, span);
  const steps = syntax.steps.map(({ expression }) => checkEffect(context, expression));
  const body = checkBranch(context, syntax.body);
  const { locals } = context.scope;
  const loop: Statement = { kind: 'loop', span, locals, condition, testsFirst: true, body, steps };
  return block([...initializers, loop], head.scope.locals);
}

function takeItem(context: Context, { variable, body }: Syntax.Foreach, item: Expression): Expression {
  if (variable.kind === 'tuple') return checkDeconstruction(context, variable, item, ITEM_FACTS);
  if (variable.kind !== 'declaration') return context.value(variable);
  const { name } = variable;
  const type = isVar(variable.type) ? item.type : resolveType(context, variable.type);
  const facts = isLoopVariableSet(context, name, body) ? {} : ITEM_FACTS;
  const symbol = name.text === '_' ? hiddenLocal(context, '_', type) : declareLocal(context, name, type, facts);
  const scratch = context.with({ diagnostics: [] });
  const value = cast(scratch, item, type, variable.span);
  if (scratch.at.diagnostics.length > 0) {
    const message = `Each item here is ${aOrAn(item.type)}, not ${aOrAn(type)}.`;
    context.error('type-mismatch', variable.type.span, message, {
      hint: `Write \`${item.type}\` or \`var\`.`,
      fix: rewrite(variable.type.span, 'var', false),
    });
  }
  return assign(local(symbol, name.span), value);
}

function checkStepped(outer: Context, syntax: Syntax.Foreach, stepping: Stepping): Statement {
  const context = outer.inNewScope(IN_LOOP);
  const item = temporary(stepping.current.type, syntax.variable.span);
  const taking = [assign(item, stepping.current), takeItem(context, syntax, item)].map(evaluate);
  const body = checkBranch(context, syntax.body);
  return steppingLoop(stepping, block([...taking, body], context.scope.locals), syntax.span);
}

export function checkForeach(outer: Context, syntax: Syntax.Foreach): Statement {
  const value = withItemType(walkedValue(outer, outer.value(syntax.collection)));
  const stepping = isAwaited(outer, syntax) ? awaitedSteppingOf(outer, value) : steppingOf(outer, value);
  if (stepping) return checkStepped(outer, syntax, stepping);
  const itemType = itemTypeOf(value.type);
  if (!itemType && !isBroken(value.type)) {
    const counting = value.type.numeric && 'To count, write `for (int i = 0; i < count; i++)`.';
    const hint = isAsyncStream(value.type) ? 'Write `await foreach`.' : counting;
    const message = `\`foreach\` needs a collection, but this is ${aOrAn(value.type)}.`;
    outer.error('not-a-collection', value.span, message, hint);
  }
  const context = outer.inNewScope(IN_LOOP);
  const item = temporary(itemType ?? ErrorType, syntax.variable.span);
  const taking = takeItem(context, syntax, item);
  const body = checkBranch(context, syntax.body);
  const collection = itemType ? asSequence(outer, value, itemType) : value;
  const loop = { kind: 'foreach', span: syntax.span, collection } as const;
  // A variable that takes the item as it is needs no temporary between.
  const variable =
    taking.kind === 'assign' && taking.value === item && taking.target.kind === 'local' && taking.target.symbol;
  if (variable && !variable.isCaptured) return { ...loop, item: variable, body };
  return { ...loop, item: item.symbol, body: block([evaluate(taking), body], context.scope.locals) };
}
