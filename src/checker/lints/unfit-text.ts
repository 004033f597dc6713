import { CharType } from '../../types/core-types.js';
import { itemTypeOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { joinItems } from '../advice/mismatch-advice.js';
import { writtenAt } from '../advice/written.js';
import type { Context } from '../context/context.js';
import { warnOfMissingAwait } from '../conversions/missing-await.js';
import { aOrAn } from '../fitting/mismatch.js';
import type { Expression } from '../tree/tree.js';

/** Whether it prints as its type's name, like `System.String[]`, where its items were meant. */
function printsAsTypeName(type: Type): boolean {
  const { kind, definition, typeArguments } = type;
  if (definition.options.isDeclaredByScript || !itemTypeOf(type)) return false;
  // A span of them prints as its text.
  if (itemTypeOf(type) === CharType && definition.options.traits?.(type).format) return false;
  return kind === 'array' ? definition.options.rank === 1 : typeArguments.length > 0;
}

/** For a value that is joined to text, or put in its braces. */
export function warnOfUnfitText(context: Context, value: Expression): void {
  warnOfMissingAwait(context, value, 'so the text will not hold its result');
  const { type, span } = value;
  if (!printsAsTypeName(type)) return;
  const separator = itemTypeOf(type) === CharType ? '' : ', ';
  const written = writtenAt(context, span);
  const message = `${context.quote(span)} is ${aOrAn(type)}, so the text will show the name of its type, not its items.`;
  const hint = `Join its items with \`string.Join("${separator}", …)\`.`;
  context.warn('collection-in-text', span, message, { hint, fix: written && joinItems(separator)(written) });
}
