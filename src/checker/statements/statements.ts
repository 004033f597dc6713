import { rewrite } from '../../diagnostics/fix.js';
import type * as Syntax from '../../parser/syntax.js';
import { VoidType } from '../../types/core-types.js';
import type { Context } from '../context/context.js';
import { checkEffect } from '../functions/expression-statements.js';
import { checkYield } from '../functions/iterators.js';
import { checkReturn } from '../functions/returns.js';
import { checkCondition } from '../operators/binary-operators.js';
import { block, evaluate, invalid } from '../tree/build.js';
import type { Statement } from '../tree/tree.js';
import { checkBlock, checkBranch, checkUsing } from './blocks.js';
import { checkGoto, checkGotoCase } from './labels.js';
import { checkFor, checkForeach, checkWhile } from './loops.js';
import { checkSwitch } from './switches.js';
import { checkLock, checkThrow, checkTry } from './try.js';

function checkIf(context: Context, syntax: Syntax.If): Statement {
  const condition = checkCondition(context, syntax.condition);
  const then = checkBranch(context, syntax.then);
  return { kind: 'if', condition, then, otherwise: syntax.otherwise && checkBranch(context, syntax.otherwise) };
}

function checkJump(context: Context, kind: 'break' | 'continue', { span }: Syntax.Node): Statement {
  const { canBreak, canContinue, finallyBlock } = context.at;
  if (kind === 'break' ? canBreak : canContinue) return { kind };
  if (finallyBlock)
    return evaluate(context.error('misplaced-jump', span, `A \`finally\` block cannot be left with \`${kind}\`.`));
  const message = `\`${kind}\` only works inside a loop${kind === 'break' ? ' or a `switch`' : ''}.`;
  const fix = context.at.returns === VoidType ? rewrite(span, 'return;', false) : undefined;
  return evaluate(
    context.error('misplaced-jump', span, message, { hint: 'To leave the function, write `return`.', fix }),
  );
}

export function checkStatement(context: Context, syntax: Syntax.Statement): Statement {
  switch (syntax.kind) {
    case 'block':
      return checkBlock(context, syntax.statements);
    case 'checkedBlock':
      return checkBlock(context.with({ overflow: syntax.isChecked ? 'checked' : 'unchecked' }), syntax.body.statements);
    case 'variables':
    case 'function':
    case 'label':
      return checkBlock(context, [syntax]);
    case 'expression':
      return evaluate(checkEffect(context, syntax.expression));
    case 'if':
      return checkIf(context, syntax);
    case 'while':
    case 'do':
      return checkWhile(context, syntax);
    case 'for':
      return checkFor(context, syntax);
    case 'foreach':
      return checkForeach(context, syntax);
    case 'switch':
      return checkSwitch(context, syntax);
    case 'try':
      return checkTry(context, syntax);
    case 'lock':
      return checkLock(context, syntax);
    case 'using':
      return checkUsing(context, syntax);
    case 'throw':
      return checkThrow(context, syntax);
    case 'return':
      return checkReturn(context, syntax);
    case 'yield':
      return checkYield(context, syntax);
    case 'goto':
      return checkGoto(context, syntax);
    case 'gotoCase':
      return checkGotoCase(context, syntax);
    case 'break':
    case 'continue':
      return checkJump(context, syntax.kind, syntax);
    case 'empty':
      return block([]);
    case 'invalid':
      context.script.noteUnreadable(syntax.span);
      // It may have been meant as a `return` or a `break`, so it draws no warning about a missing one.
      return evaluate({ kind: 'throw', type: VoidType, operand: invalid(syntax.span), span: syntax.span });
  }
}
