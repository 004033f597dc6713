// The words for a value of the wrong type.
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
