// Statements that lack something, or do nothing.
import type { Advice, Hint } from '../../diagnostics/diagnostic.js';
import { type Fix, likelyFix, remove, rewrite, surround } from '../../diagnostics/fix.js';
import { insertLineAfter, removeWord } from '../../diagnostics/layout.js';
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import type { Walked } from '../../parser/walk.js';
import { BoolType, CharType } from '../../types/core-types.js';
import { itemTypeOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import type { Call } from '../tree/tree.js';
import { spanBetween } from './written.js';

export function adviseEffect(context: Context, syntax: Syntax.Expression): Hint {
  if (syntax.kind !== 'binary' || (syntax.operator !== '==' && !'+-*/%&|^'.includes(syntax.operator)))
    return 'Put the value in a variable, or remove the line.';
  const { left, operator, right } = syntax;
  const meant = operator === '==' ? '=' : `${operator}=`;
  const sign =
    ['name', 'member', 'element'].includes(left.kind) && spanBetween(context, left.span, right.span, operator);
  const hint = `To change a variable, write ${operator === '==' ? 'a single ' : ''}\`${meant}\`.`;
  return { hint, fix: sign ? rewrite(sign, meant, false) : undefined };
}

/** For a call like `name.Trim();`, whose result is lost. */
export function adviseKeeping(context: Context, { callee, span }: Syntax.Call, call: Call): Advice {
  const member = callee.kind === 'member' ? callee : undefined;
  if (call.method.name === 'Append') {
    const fix =
      member && call.receiverType.definition.name === 'List' ? rewrite(member.name.span, 'Add', false) : undefined;
    return { hint: 'To add to a list, write `Add`.', fix };
  }
  const hint = 'Put the result in a variable, with `=`.';
  const needsList = call.receiverType.definition.name === 'List' && itemTypeOf(call.type) !== undefined;
  if (member?.target.kind !== 'name' || (call.type !== call.receiverType && !needsList)) return { hint };
  const name = context.script.file.textOf(member.target.span);
  return {
    hint,
    fix: likelyFix(`Keep it in \`${name}\``, ...surround(span, `${name} = `, needsList ? '.ToList()' : '')),
  };
}

export function adviseBreak({ script }: Context, { labels, statements }: Syntax.SwitchSection): Advice {
  const { span } = statements.at(-1) ?? labels[labels.length - 1];
  const edit = insertLineAfter(script.file.text, span.end, 'break;', span.start);
  // Whoever comes from C or JavaScript may have meant it to run on.
  return { hint: 'Add `break;` at its end.', fix: likelyFix('Add `break;`', edit) };
}

/** `brace` ends a function that gives back its type's default. */
export function adviseReturn({ script }: Context, brace: Span, type: Type): Advice {
  const usual = type === BoolType ? 'false' : type.admitsNull ? 'null' : 'default';
  const value = type.numeric && type !== CharType ? '0' : usual;
  const [body] = script.written.around(brace);
  const last = body?.kind === 'block' ? body.statements.at(-1) : undefined;
  const code = `return ${value};`;
  const edit = last && insertLineAfter(script.file.text, last.span.end, code, last.span.start);
  const hint = `If it does, it gives back \`${value}\`. Add a \`return\` at the end.`;
  return { hint, fix: edit && likelyFix(`Add \`${code}\``, edit) };
}

/** For `int count = 1;` where there is a `count` already. */
export function assignmentFix({ script }: Context, name: Syntax.Name): Fix | undefined {
  const [declared, parent] = script.written.around(name.span) as (Walked | undefined)[];
  if (declared?.kind !== 'variables' || declared.modifiers.length > 0 || parent?.kind !== 'block') return undefined;
  if (declared.declarators.length > 1 || !declared.declarators[0].initializer) return undefined;
  return likelyFix('Leave out the type', remove({ start: declared.span.start, end: name.span.start }));
}

/** For a word or a mark that only has to go. */
export function adviseRemoving({ script }: Context, span: Span, hint: string, isCertain = false): Advice {
  const edits = [removeWord(script.file.text, span)];
  return { hint, fix: { title: `Remove \`${script.file.textOf(span)}\``, edits, isCertain } };
}
