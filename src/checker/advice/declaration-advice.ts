// Words that a declaration lacks, or has too many of.
import type { Advice, Hint } from '../../diagnostics/diagnostic.js';
import { insert, likelyFix, replace } from '../../diagnostics/fix.js';
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import type { Walked } from '../../parser/walk.js';
import type { Context } from '../context/context.js';
import { adviseRemoving } from './statement-advice.js';

/** `name` is the span of the member's name. */
export function adviseOverride({ script }: Context, name: Span, hint: string): Advice {
  const [member] = script.written.around(name) as (Walked | undefined)[];
  if (member?.kind !== 'function' && member?.kind !== 'property') return { hint };
  const { span } = member.kind === 'function' ? member.returnType : member.type;
  const virtual = member.modifiers.find(({ text }) => text === 'virtual');
  const words = member.modifiers.length === 0 ? 'public override ' : 'override ';
  return {
    hint,
    fix: likelyFix('Add `override`', virtual ? replace(virtual.span, 'override') : insert(span.start, words)),
  };
}

export function adviseNoConst(context: Context, { span }: Syntax.Declarator): Hint {
  const hint = 'Leave out `const`.';
  const declared = context.script.written.around(span).find((node) => node.kind === 'variables');
  const word = declared?.modifiers.find(({ text }) => text === 'const');
  return word ? adviseRemoving(context, word.span, hint) : hint;
}
