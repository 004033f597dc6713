import { mentions } from '../../types/relations.js';
import { type Type, TypeDefinition } from '../../types/type.js';

/** The type of whatever has a mistake that is reported already. It fits everywhere, so one mistake gives one message. */
export const ErrorType = new TypeDefinition('special', '?').of();

export const NullType = new TypeDefinition('special', 'null').of();

/** Of a value that gets its type from where it is used, like a lambda or `new()`. */
export const NoType = new TypeDefinition('special', 'value without a type').of();

export function isBroken(type: Type): boolean {
  return mentions(type, (part) => part === ErrorType);
}
