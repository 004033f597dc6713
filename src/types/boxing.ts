// How a value keeps its type once it is held as `object` or as an interface.
import { CharSequence, type Items, type Ref, type Value } from '../runtime/value.js';
import { ObjectType, StringType } from './core-types.js';
import { isPolymorphic, isSubtype, itemTypeOf } from './relations.js';
import { Implementer, isScriptObject, ScriptObject } from './script-object.js';
import { type Type, TypeDefinition } from './type.js';

/** A number, a bool, an enum or a struct, held as `object`. A struct's method can replace the value in it. */
export class Box extends Implementer implements Ref {
  constructor(
    readonly type: Type,
    public value: Value,
  ) {
    super();
  }

  override [Symbol.iterator](): Iterator<Value> {
    return this.value instanceof ScriptObject ? super[Symbol.iterator]() : (this.value as Items)[Symbol.iterator]();
  }
}

/**
 * Arrays, lists and delegates do not record their type arguments. Their type is noted here at the moment that the
 * checker's knowledge of it is lost, so that making one costs nothing extra.
 */
const notedTypes = new WeakMap<object, Type>();

export function notedTypeOf(value: object): Type | undefined {
  return notedTypes.get(value);
}

/** The exact type of something held as `object`. */
export function runtimeTypeOf(held: NonNullable<Value>): Type {
  if (typeof held === 'string' || held instanceof CharSequence) return StringType;
  if (held instanceof Box || isScriptObject(held)) return held.type;
  const definition = TypeDefinition.ofInstance(held);
  if (definition?.options.exactTypeOf) return definition.options.exactTypeOf(held as never);
  if (definition?.typeParameters.length === 0) return definition.of();
  return notedTypes.get(held) ?? definition?.of(...definition.typeParameters.map(() => ObjectType)) ?? ObjectType;
}

/** The plain value inside something held as `object`. */
export function unbox(held: Value): Value {
  if (held instanceof Box) return held.value;
  return held instanceof CharSequence ? held.text : held;
}

/** Turns a value of the given type into an `object`. */
export function box(type: Type, value: Value): Value {
  if (value === null || typeof value === 'string') return value;
  if (type.isValueType) return new Box(type.nonNullable.erased, value);
  if (value instanceof ScriptObject) return value;
  if (value instanceof CharSequence) return value.text;
  const needsNote = type.typeArguments.length > 0 || !type.definition.options.instanceOf;
  if (needsNote && type.erased !== ObjectType && !notedTypes.has(value as object))
    notedTypes.set(value as object, type.erased);
  return value;
}

/** The items of a collection that is held as a plain `IEnumerable`, each as an `object`. */
export function boxItems(items: Iterable<Value>): Iterable<Value> {
  const itemType = itemTypeOf(runtimeTypeOf(items)) ?? ObjectType;
  return {
    *[Symbol.iterator]() {
      for (const item of typeof items === 'string' ? new CharSequence(items) : items) yield box(itemType, item);
    },
  };
}

/** Whether something held as `object` is of the given type. Null is of none. */
export function isInstance(held: Value, type: Type): boolean {
  return held !== null && isSubtype(runtimeTypeOf(held as NonNullable<Value>), type.nonNullable);
}

/** Something held as `object`, as a variable of the given type holds it. It must be of that type. */
export function viewAs(held: Value, type: Type): Value {
  if (!isPolymorphic(type)) return unbox(held);
  return typeof held === 'string' && type.kind === 'interface' ? new CharSequence(held) : held;
}
