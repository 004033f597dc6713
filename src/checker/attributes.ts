import type * as Syntax from '../parser/syntax.js';
import type { Context } from './context.js';
import type { AppliedAttribute } from './symbols.js';

export type AttributeTarget = 'script' | 'function' | 'variable' | 'type';

export function checkAttributes(
  context: Context,
  written: readonly Syntax.Attribute[],
  _target: AttributeTarget,
): AppliedAttribute[] {
  for (const { name } of written) {
    context.error('unknown-attribute', name.span, `There is no attribute named \`${name.text}\`.`, 'Remove it.');
  }
  return [];
}
