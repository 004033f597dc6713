import { ComparableOf, EnumerableOf, EquatableOf, ObjectType, UntypedComparable } from './core-types.js';
import { DynamicType } from './dynamic.js';
import type { Type, TypeDefinition } from './type.js';

const ancestries = new WeakMap<Type, readonly Type[]>();

/** The interfaces that a library type has because its values can be put in order. */
function orderingsOf(type: Type): Type[] {
  const { traits, scriptClass } = type.definition.options;
  if (scriptClass || !traits?.(type).compare) return [];
  return [ComparableOf.of(type), UntypedComparable, EquatableOf.of(type)];
}

/** The type itself, then its base classes and interfaces, nearest first, and `object` last. */
export function ancestryOf(type: Type): readonly Type[] {
  let ancestry = ancestries.get(type);
  if (!ancestry) {
    const found = new Set([type]);
    for (const member of found) {
      for (const parent of member.definition.options.supertypes?.(...member.typeArguments) ?? []) found.add(parent);
    }
    for (const ordering of orderingsOf(type)) found.add(ordering);
    if (type.kind !== 'special' && type.kind !== 'static') found.add(ObjectType);
    ancestries.set(type, (ancestry = [...found]));
  }
  return ancestry;
}

/** Undefined where that is `object`. */
export function baseClassOf(type: Type): Type | undefined {
  return type.definition.options.supertypes?.(...type.typeArguments).find(({ kind }) => kind === 'class');
}

/** The type and its base classes, nearest first, without `object`. */
export function lineageOf(type: Type): Type[] {
  const lineage: Type[] = [];
  for (let next: Type | undefined = type; next; next = baseClassOf(next)) lineage.push(next);
  return lineage;
}

/** `IEnumerable<int>`, given `List<int>` and `IEnumerable<T>`. */
export function ancestorOf(type: Type, definition: TypeDefinition): Type | undefined {
  return ancestryOf(type).find((ancestor) => ancestor.definition === definition);
}

/** What `foreach` gives, if it can walk the type. */
export function itemTypeOf(type: Type): Type | undefined {
  return type.kind === 'array' ? type.typeArguments[0] : ancestorOf(type, EnumerableOf)?.typeArguments[0];
}

export function isSameType(a: Type, b: Type): boolean {
  return a.erased === b.erased;
}

function variesInto(from: Type, to: Type): boolean {
  if (from.definition !== to.definition) return false;
  return from.typeArguments.every((fromArgument, index) => {
    const toArgument = to.typeArguments[index];
    if (isSameType(fromArgument, toArgument)) return true;
    const { variance } = from.definition.typeParameters[index].definition.options;
    if (!variance || !fromArgument.isReferenceType || !toArgument.isReferenceType) return false;
    return variance === 'out' ? isSubtype(fromArgument, toArgument) : isSubtype(toArgument, fromArgument);
  });
}

/** Whether every `from` is a `to`, as `is` sees it. */
export function isSubtype(from: Type, to: Type): boolean {
  if (to === DynamicType) return isSubtype(from, ObjectType);
  return isSameType(from, to) || ancestryOf(from).some((ancestor) => variesInto(ancestor, to));
}

/** Whether a variable of this type can hold values of other types. */
export function isPolymorphic(type: Type): boolean {
  return type.kind === 'interface' || type.definition.options.isBase === true;
}

export function mentions(type: Type, matches: (part: Type) => boolean): boolean {
  return matches(type) || type.typeArguments.some((argument) => mentions(argument, matches));
}
