import type { Value } from '../runtime/value.js';
import type { Type, TypeDefinition } from './type.js';

/** It fills in once the attributes' arguments have been checked. */
type Applied = readonly { readonly value: Value }[];

/** By the name of an enum's value, or by an empty one for the type itself. */
const applied = new WeakMap<TypeDefinition, Map<string, Applied>>();

export function noteAttributes({ definition }: Type, attributes: Applied, valueName = ''): void {
  applied.set(definition, (applied.get(definition) ?? new Map<string, Applied>()).set(valueName, attributes));
}

/** What the constructor of each attribute made, on a script's type or on one value of its enum. */
export function attributesOf({ definition }: Type, valueName = ''): Value[] {
  return (
    applied
      .get(definition)
      ?.get(valueName)
      ?.map(({ value }) => value) ?? []
  );
}
