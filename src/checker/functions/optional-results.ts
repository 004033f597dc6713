// `Dictionary.Add` gives nothing back in C#. Here it gives a `bool` where that is used, and throws where it is not.
import { BoolType, VoidType } from '../../types/core-types.js';
import type { Method } from '../../types/members.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import type { Operand } from '../tree/operand.js';

export const hasOptionalResult = ({ name, native, parameters, returnType }: Method): boolean =>
  name === 'Add' && native !== undefined && parameters.length === 2 && returnType === BoolType;

/** Whether it is such a call, also after `?.`. */
export function isOptionalResult(value: Operand): boolean {
  if (value.kind === 'sequence') return isOptionalResult(value.result);
  if (value.kind === 'conditional') return isOptionalResult(value.whenFalse);
  if (value.kind === 'convert') return value.how === 'retype' && isOptionalResult(value.operand);
  return value.kind === 'call' && hasOptionalResult(value.method);
}

/** The result type of a function that only makes such a call, where nothing says which is wanted. */
export function assumedResult({ script }: Context, given: Type): Type {
  if (script.optionalResults === 'kept') return given;
  script.optionalResults = 'dropped';
  return VoidType;
}
