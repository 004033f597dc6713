import { IntType } from './core-types.js';
import { DELEGATE_OPTIONS } from './delegates.js';
import { enumOptions } from './enums.js';
import { type DelegateSignature, type Type, TypeDefinition, type TypeOptions } from './type.js';

export function defineClass(name: string, options: TypeOptions): Type {
  return new TypeDefinition('class', name, options).of();
}

/** Its values must never change, since assignment does not copy them. Its traits give its default. */
export function defineStruct(name: string, options: TypeOptions): Type {
  return new TypeDefinition('struct', name, options).of();
}

/** Its members' implementations serve every class that has it among its supertypes. */
export function defineInterface(name: string, options: TypeOptions): Type {
  return new TypeDefinition('interface', name, options).of();
}

export function defineStatic(name: string, options: TypeOptions): Type {
  return new TypeDefinition('static', name, options).of();
}

/** A static class that can hold extension methods. Its members are listed as soon as a script calls any method. */
export function defineExtensions(name: string, options: TypeOptions): Type {
  return new TypeDefinition('static', name, { ...options, hasExtensions: true }).of();
}

/** `defineGeneric('class', 'List', ['T'], …).of(IntType)` is `List<int>`. */
export function defineGeneric(
  kind: 'class' | 'struct' | 'interface',
  name: string,
  typeParameters: readonly string[],
  options: TypeOptions,
): TypeDefinition {
  return new TypeDefinition(kind, name, { ...options, typeParameters });
}

export function defineDelegate(
  name: string,
  typeParameters: readonly string[],
  invoke: (...typeArguments: Type[]) => DelegateSignature,
  options: TypeOptions,
): TypeDefinition {
  return new TypeDefinition('delegate', name, { ...DELEGATE_OPTIONS, ...options, typeParameters, invoke });
}

/** A list of names counts from 0. */
export function defineEnum(
  name: string,
  values: readonly string[] | Readonly<Record<string, number>>,
  options: Pick<TypeOptions, 'doc' | 'namespace' | 'nestedIn' | 'members'> & { readonly isFlags?: boolean },
): Type {
  const entries: [string, number][] = Array.isArray(values)
    ? values.map((valueName: string, index) => [valueName, index])
    : Object.entries(values);
  const facts = { values: new Map(entries), underlying: IntType, isFlags: options.isFlags ?? false };
  return new TypeDefinition('enum', name, { ...options, ...enumOptions(facts) }).of();
}
