// An object's public data, for those who walk it without a script: JSON and the REPL.
import type { Delegate, Value } from '../runtime/value.js';
import { bindNative } from './bind-native.js';
import { CONSTRUCTOR, INDEXER, type Method, type Parameter } from './members.js';
import type { Registry } from './registry.js';
import { ancestryOf } from './relations.js';
import type { Type } from './type.js';

export interface ShapeProperty {
  readonly name: string;
  readonly type: Type;
  /** System.Text.Json leaves fields out unless it is asked. */
  readonly isField: boolean;
  /** It is not public, or cannot be set in public. Stored data keeps it all the same. */
  readonly isHidden?: boolean;
  readonly isSetterHidden?: boolean;
  /** Its accessors are code, not storage. */
  readonly isComputed?: boolean;
  /** It has the modifier `required`. */
  readonly isRequired?: boolean;
  /** What each attribute's constructor made. */
  readonly attributes?: readonly Value[];
  readonly get: (target: Value) => Value;
  readonly set?: (target: Value, value: Value) => void;
}

export interface ShapeConstructor {
  readonly parameters: readonly Parameter[];
  readonly attributes?: readonly Value[];
  readonly create: (args: Value[]) => Value;
}

export interface Shape {
  readonly properties: readonly ShapeProperty[];
  readonly constructors: readonly ShapeConstructor[];
}

function bind(method: Method, owner: Type, registry: Registry): Delegate {
  return bindNative(method, owner.substitution, { receiverType: owner, isResultUsed: true, registry });
}

function declaredProperties(owner: Type, registry: Registry): ShapeProperty[] {
  const table = registry.membersOf(owner.definition);
  return table
    .names()
    .flatMap((name) => table.named(name))
    .filter((member) => member.kind === 'property')
    .filter((member) => !member.isStatic && member.name !== INDEXER)
    .map(({ name, type, getter, setter }) => ({
      name,
      type: type.substitute(owner.substitution),
      isField: false,
      get: bind(getter, owner, registry),
      set: setter && bind(setter, owner, registry),
    }));
}

function declaredConstructors(owner: Type, registry: Registry): ShapeConstructor[] {
  const methods = registry.membersOf(owner.definition).named(CONSTRUCTOR) as readonly Method[];
  return methods.map((method) => {
    const create = bind(method, owner, registry);
    const parameters = method.parameters.map((one) => ({ ...one, type: one.type.substitute(owner.substitution) }));
    return { parameters, create: (args) => create(...args) };
  });
}

export function shapeOf(type: Type, registry: Registry): Shape {
  const { shape } = type.definition.options;
  if (shape) return shape(type);
  const all = ancestryOf(type).flatMap((owner) => declaredProperties(owner, registry));
  const properties = all.filter((property, index) => all.findIndex(({ name }) => name === property.name) === index);
  return { properties, constructors: declaredConstructors(type, registry) };
}
