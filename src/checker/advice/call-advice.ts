// Brackets and words that a call lacks, or has too many of.
import type { Advice } from '../../diagnostics/diagnostic.js';
import { certainFix, type Fix, insert, likelyFix, remove, replace } from '../../diagnostics/fix.js';
import type { Span } from '../../diagnostics/source-file.js';
import { StringType, VoidType } from '../../types/core-types.js';
import type { Method } from '../../types/members.js';
import { itemTypeOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import type { Expression } from '../tree/tree.js';
import { writtenAt } from './written.js';

/** For a function that is only named. */
export function adviseCalling(hint: string, span: Span, methods: readonly Method[]): Advice {
  const takesNothing = ({ parameters, returnType }: Method): boolean =>
    returnType !== VoidType && parameters.every(({ optional, modifier }) => optional ?? modifier === 'this');
  return { hint, fix: methods.some(takesNothing) ? certainFix('Add `()`', insert(span.end, '()')) : undefined };
}

/** For a value that is called. `call` is the span of the whole. */
export function adviseNotCalling(context: Context, target: Expression, count: number, call: Span): Advice | undefined {
  const brackets = { start: target.span.end, end: call.end };
  const written = context.script.file.textOf(brackets);
  const isPlain = /^\s*\(.*\)$/s.test(written);
  if (count === 0)
    return { hint: 'Leave out the `()`.', fix: isPlain ? certainFix('Remove the `()`', remove(brackets)) : undefined };
  if (!itemTypeOf(target.type)) return undefined;
  const edits = [replace(brackets, `[${written.trim().slice(1, -1)}]`)];
  // After text, a `+` may be missing instead.
  const fix = { title: 'Use square brackets', edits, isCertain: target.type !== StringType };
  return { hint: 'To pick an item, use square brackets: `[0]`.', fix: isPlain && count === 1 ? fix : undefined };
}

/** For a class whose name stands where a value is needed. */
export function adviseNew(context: Context, type: Type, span: Span): Advice {
  // A plain name of the library may be meant for a function that the script lacks.
  const isCertain = type.typeArguments.length > 0 || type.definition.options.isDeclaredByScript === true;
  const edits = [insert(span.start, 'new ')];
  const fix = writtenAt(context, span)?.isContinued ? { title: 'Add `new`', edits, isCertain } : undefined;
  return { hint: `To make one, write \`new ${type}(…)\`.`, fix };
}

/** Gives an argument the `ref` or `out` that its parameter has, or takes away the one that it has not. */
export function modifierFix(context: Context, argument: Span, wanted: string | undefined): Fix | undefined {
  const [written, had] = /^(?:(ref|out)\s+)?(?=[\w.]+$)/.exec(context.script.file.textOf(argument)) ?? [];
  if (written === undefined) return undefined;
  const edit = replace({ start: argument.start, end: argument.start + written.length }, wanted ? `${wanted} ` : '');
  return likelyFix(wanted ? `Write \`${wanted}\`` : `Remove \`${had}\``, edit);
}
