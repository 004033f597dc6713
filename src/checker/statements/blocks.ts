import type * as Syntax from '../../parser/syntax.js';
import { adviseRemoving } from '../advice/statement-advice.js';
import type { Context } from '../context/context.js';
import { declareFunction } from '../functions/functions.js';
import { checkLocalVariables, refuseOnLocal } from '../functions/variables.js';
import { addToScope } from '../names/locals.js';
import { block } from '../tree/build.js';
import type { Statement } from '../tree/tree.js';
import { type BlockPart, holdValue, holdVariables, isAwaited, joinParts } from './disposal.js';
import { declareLabels, markOf } from './labels.js';

/**
 * Declares a block's local functions, which can be called before they are written. The returned function checks
 * their bodies; call it last, when the block's variables are known.
 */
export function prepareScope(context: Context, statements: readonly Syntax.Statement[]): () => void {
  const bodyChecks: (() => void)[] = [];
  for (const statement of statements) {
    if (statement.kind === 'variables')
      for (const { name } of statement.declarators) context.scope.upcoming.add(name.text);
    if (statement.kind !== 'function') continue;
    refuseOnLocal(context, statement, 'static', 'async');
    const declared = declareFunction(context, statement, { isStatic: true, isLocal: true });
    addToScope(context, statement.name, declared.symbol);
    bodyChecks.push(declared.checkBody);
  }
  return () => bodyChecks.forEach((checkBody) => checkBody());
}

export function checkPart(context: Context, syntax: Syntax.Statement): BlockPart[] {
  if (syntax.kind === 'label') return [markOf(context, syntax)];
  if (syntax.kind === 'function') return [];
  if (syntax.kind !== 'variables') return [context.statement(syntax)];
  return syntax.isUsing
    ? holdVariables(context, syntax, isAwaited(context, syntax))
    : checkLocalVariables(context, syntax);
}

export function checkStatements(context: Context, statements: readonly Syntax.Statement[]): Statement[] {
  declareLabels(context, statements);
  const parts: BlockPart[] = [];
  for (const statement of statements) for (const part of checkPart(context, statement)) parts.push(part);
  return joinParts(context, parts);
}

export function checkBlock(outer: Context, statements: readonly Syntax.Statement[]): Statement {
  const context = outer.inNewScope();
  const finishScope = prepareScope(context, statements);
  const checked = checkStatements(context, statements);
  finishScope();
  return block(checked, context.scope.locals);
}

/** What follows `if (…)` or a loop's head: a block of its own, with or without braces. */
export function checkBranch(context: Context, syntax: Syntax.Statement): Statement {
  if (syntax.kind === 'empty') {
    const message = 'This `;` ends the statement, so what follows is not part of it.';
    context.warn('empty-statement', syntax.span, message, adviseRemoving(context, syntax.span, 'Remove it.'));
  }
  return checkBlock(context, syntax.kind === 'block' ? syntax.statements : [syntax]);
}

export function checkUsing(outer: Context, syntax: Syntax.Using): Statement {
  const { resource, body } = syntax;
  const context = outer.inNewScope();
  const awaits = isAwaited(context, syntax);
  const held =
    resource.kind === 'variables'
      ? holdVariables(context, resource, awaits)
      : holdValue(context, context.value(resource), awaits);
  return block(joinParts(context, [...held, checkBlock(context, [body])]), context.scope.locals);
}
