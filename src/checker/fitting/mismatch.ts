// The words for a value of the wrong type.
import { BoolType, CharType, StringType } from '../../types/core-types.js';
import { itemTypeOf } from '../../types/relations.js';
import { resultTypeOf } from '../../types/task-types.js';
import type { Type } from '../../types/type.js';
import type { Operand } from '../tree/operand.js';
import { NoType, NullType } from '../tree/placeholder-types.js';

/** ``an `int` ``, ``a `User` ``. */
export function aOrAn(type: Type): string {
  if (type === NullType) return '`null`';
  return `${/^(?:[aeio]|u(?!s[eh]|int|long|ri))/i.test(String(type)) ? 'an' : 'a'} \`${type}\``;
}

export function describeOperand(operand: Operand): string {
  return operand.kind === 'flexible' && operand.type === NoType ? operand.description : aOrAn(operand.type);
}

export const AWAIT_HINT = 'Put `await` before it, in an `async` function.';

export function mismatchHint(operand: Operand, to: Type): string | undefined {
  const from = operand.type;
  if (from === NullType) return `Use \`${to}?\` for a value that may be missing.`;
  if (operand.kind === 'flexible') return operand.asFunction && 'To call a function, put `()` after its name.';
  if (resultTypeOf(from) && !resultTypeOf(to)) return AWAIT_HINT;
  if (to === BoolType && operand.kind === 'assign') return 'To compare, write `==`; a single `=` changes the variable.';
  if (from.kind === 'nullable' && from.nonNullable === to)
    return 'It may be null: add `?? ` and a value for that case.';
  if (to === StringType && itemTypeOf(from)) return 'Join its items with `string.Join(" ", …)`.';
  if (to === StringType) return 'Turn it into text with `.ToString()`, or put it inside `$"{…}"`.';
  if (from === StringType && to === CharType) return "A `char` is written in single quotes, like `'a'`.";
  if (from === StringType && to.numeric)
    return `Read the number from the text with \`${to}.Parse(…)\` or \`TryParse\`.`;
  if (from.numeric && to === BoolType) return 'Compare it with something, as in `count > 0`.';
  if (from.isReferenceType && to === BoolType) return 'Compare it with something, as in `!= null`.';
  if (
    operand.kind === 'constant' &&
    from.numeric === 'double' &&
    (to.numeric === 'float' || to.numeric === 'decimal')
  ) {
    return `Put \`${to.numeric === 'float' ? 'f' : 'm'}\` after the number.`;
  }
  if (from.numeric && to.numeric) return `A part of it could be lost. If that is fine, put \`(${to})\` before it.`;
  const item = itemTypeOf(from);
  if (item && item === itemTypeOf(to)) {
    if (to.kind === 'array') return 'Add `.ToArray()`.';
    if (to.definition.name === 'List') return 'Add `.ToList()`.';
  }
  const isCastable = from.definition.options.isBase || (from.numeric && to.kind === 'enum') || from.kind === 'enum';
  return isCastable ? `If it is one, say so by putting \`(${to})\` before it.` : undefined;
}
