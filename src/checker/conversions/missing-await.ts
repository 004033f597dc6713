import { resultTypeOf } from '../../types/task-types.js';
import { adviseAwait } from '../advice/await-advice.js';
import type { Context } from '../context/context.js';
import type { Expression } from '../tree/tree.js';

/** A task that is dropped, or put into text, was nearly always meant to be awaited. */
export function warnOfMissingAwait(context: Context, { kind, type, span }: Expression, otherwise: string): void {
  if (kind === 'assign' || !resultTypeOf(type)) return;
  context.warn(
    'missing-await',
    span,
    `Nothing waits for ${context.quote(span)}, ${otherwise}.`,
    adviseAwait(context, span, false),
  );
}
