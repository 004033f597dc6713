import { type AttributeTarget, type Type, TypeDefinition, type TypeOptions } from './type.js';

interface AttributeOptions extends TypeOptions {
  readonly targets: readonly AttributeTarget[];
  readonly isRepeatable?: boolean;
}

/**
 * What scripts write as `[Name(…)]`. Its constructors and setters run while the script is checked, on constants,
 * and an exception from one becomes an error at the attribute.
 */
export function defineAttribute(name: string, { targets, isRepeatable, ...options }: AttributeOptions): Type {
  return new TypeDefinition('class', `${name}Attribute`, { ...options, attribute: { targets, isRepeatable } }).of();
}
