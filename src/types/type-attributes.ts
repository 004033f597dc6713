import type { Value } from '../runtime/value.js';
import type { Type, TypeDefinition } from './type.js';

/** Each list fills in once the attributes' arguments have been checked. */
const applied = new WeakMap<TypeDefinition, readonly { readonly value: Value }[]>();

export function noteAttributes(type: Type, attributes: readonly { readonly value: Value }[]): void {
  applied.set(type.definition, attributes);
}

/** What the constructor of each attribute on a script's type made. */
export function attributesOf(type: Type): Value[] {
  return applied.get(type.definition)?.map(({ value }) => value) ?? [];
}
