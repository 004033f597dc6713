import type * as Syntax from '../../parser/syntax.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { aOrAn } from '../fitting/mismatch.js';
import { accessMember } from '../names/members.js';
import { asValue } from '../names/names.js';
import { array, evaluateOnce, intrinsic, invalid, item, sequence } from '../tree/build.js';
import { isBroken } from '../tree/placeholder-types.js';
import { isScriptStruct } from '../tree/symbols.js';
import type { Expression } from '../tree/tree.js';
import { applyInitializer } from './initializers.js';

function withElements(context: Context, original: Expression, { initializer, span }: Syntax.With): Expression {
  const steps: Expression[] = [];
  const saved = evaluateOnce(original, steps);
  const items: Expression[] = saved.type.typeArguments.map((_, index) => item(saved, index));
  for (const element of initializer.elements) {
    if (element.kind !== 'memberInitializer')
      return context.error('bad-with', element.span, '`with` takes `Name = value` in its braces.');
    const { name } = element;
    const member = asValue(context, accessMember(context, saved.type, saved, { name, span: name.span }));
    const value = convert(context, context.operand(element.value), member.type);
    if (member.kind === 'item') items[member.index] = evaluateOnce(value, steps);
  }
  return sequence(steps, array(saved.type, items, span));
}

export function checkWith(context: Context, syntax: Syntax.With): Expression {
  const { span } = syntax;
  const original = context.value(syntax.target);
  const { type } = original;
  if (isBroken(type)) return invalid(span);
  if (type.kind === 'tuple' || type.kind === 'anonymous') return withElements(context, original, syntax);
  if (!type.definition.options.isRecord && !isScriptStruct(type)) {
    const message = `\`with\` copies a record or a struct, but this is ${aOrAn(type)}.`;
    return context.error('bad-with', original.span, message, 'Declare it with `record` in place of `class`.');
  }
  const steps: Expression[] = [];
  const copy = evaluateOnce(intrinsic('copyObject', type, [original], span), steps);
  applyInitializer(context, copy, syntax.initializer, steps);
  return sequence(steps, copy, span);
}
