import type { Advice } from '../../diagnostics/diagnostic.js';
import { type Edit, insert, likelyFix, replace, surround } from '../../diagnostics/fix.js';
import { removeWord } from '../../diagnostics/layout.js';
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import type { Walked } from '../../parser/walk.js';
import type { Context } from '../context/context.js';
import { isByReference } from '../fitting/applicability.js';
import { writtenAt } from './written.js';

const AWAIT_HINT = 'Put `await` before it, in an `async` function.';

const isFunction = (node: Walked): boolean => ['function', 'lambda', 'constructor', 'property'].includes(node.kind);

/** No edits if the function around a span is `async` already, and undefined if it cannot be. */
export function editsForAsync(context: Context, span: Span): Edit[] | undefined {
  if (context.at.noAwaitIn) return undefined;
  if (context.code.waiting) return [];
  const around = context.script.written.around(span).find(isFunction);
  if (around?.kind === 'lambda') return [insert(around.span.start, 'async ')];
  if (around?.kind !== 'function' || around.parameters.some(({ modifier }) => isByReference(modifier)))
    return undefined;
  const { span: typeSpan } = around.returnType;
  const type = context.script.file.textOf(typeSpan);
  if (type === 'void') return [replace(typeSpan, 'async Task')];
  return /^Task\b/.test(type) ? [insert(typeSpan.start, 'async ')] : surround(typeSpan, 'async Task<', '>');
}

/** `isCertain` holds only in a function that is `async` already, since callers of any other would be affected. */
export function adviseAwait(context: Context, span: Span, isCertain: boolean, hint = AWAIT_HINT): Advice {
  const written = writtenAt(context, span);
  const ofFunction = written && editsForAsync(context, span);
  if (!ofFunction) return { hint };
  const edits = [...ofFunction, ...written.prefixed('await ')];
  return { hint, fix: { title: 'Add `await`', edits, isCertain: isCertain && ofFunction.length === 0 } };
}

export function adviseAsync(context: Context, span: Span, hint: string): Advice {
  const edits = editsForAsync(context, span);
  return { hint, fix: edits && likelyFix('Make the function `async`', ...edits) };
}

export function adviseNoAwait({ script }: Context, { span, operand }: Syntax.Await): Advice {
  const word = { start: span.start, end: span.start + 'await'.length };
  const edits = [removeWord(script.file.text, word)];
  return { hint: 'Leave out `await`.', fix: { title: 'Remove `await`', edits, isCertain: operand.kind === 'call' } };
}

/** For a member that the task's result has. */
export function adviseAwaitingTarget(context: Context, member: Span, hint: string): Advice {
  const node = writtenAt(context, member)?.node;
  return node?.kind === 'member' ? adviseAwait(context, node.target.span, false, hint) : { hint };
}
