// Classes, records, tuples and anonymous objects, through their public data.
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { defaultOf, equalityOf } from '../../types/behavior.js';
import { runtimeTypeOf } from '../../types/boxing.js';
import type { Parameter } from '../../types/members.js';
import { isPolymorphic, isSameType } from '../../types/relations.js';
import { type ShapeConstructor, shapeOf, type ShapeProperty } from '../../types/shape.js';
import type { Type } from '../../types/type.js';
import { Collection, gather } from '../containers/container.js';
import { Dictionary } from '../containers/dictionary.js';
import { HashSet } from '../containers/hash-set.js';
import { List } from '../containers/list.js';
import type { Conversion, Converter, JsonOptions } from './conversion.js';
import type { JsonNode, JsonObject } from './json-node.js';
import { MemberMap, reachableProperties } from './member-map.js';

const PLAIN_DATA_HINT = "Store plain data in its place, such as a user's TwitchUserId.";

const defaultArgument = ({ type, optional }: Parameter): Value => optional?.value ?? defaultOf(type);

function isOmitted(member: Value, type: Type, { omits }: JsonOptions): boolean {
  if (omits === undefined) return false;
  return member === null || (omits === 'default' && !type.admitsNull && equalityOf(type)(member, defaultOf(type)));
}

class ObjectConverter implements Converter {
  readonly #members: MemberMap;
  /** Also those that JSON ignores, since a constructor may still name them. */
  readonly #properties: readonly ShapeProperty[];
  readonly #maker: ShapeConstructor | undefined;
  /** For each of the constructor's parameters, the property that fills it. */
  readonly #bound: readonly (ShapeProperty | undefined)[];

  constructor(
    readonly type: Type,
    readonly conversion: Conversion,
  ) {
    const { isLossless } = conversion.options;
    const shape = shapeOf(type, conversion.registry);
    this.#properties = reachableProperties(shape, conversion.options);
    this.#members = new MemberMap(type, this.#properties, conversion.options);
    this.#maker = this.#choose(shape.constructors);
    this.#bound = this.#maker?.parameters.map((parameter) => this.#propertyFor(parameter)) ?? [];
    if (isLossless && !this.#comesBack()) this.#refuse();
  }

  write(value: NonNullable<Value>): JsonNode {
    const { conversion, type } = this;
    if (conversion.options.isLossless && isPolymorphic(type) && !isSameType(runtimeTypeOf(value), type)) {
      conversion.refuse(runtimeTypeOf(value), `it would come back as a plain ${type}`, 'Store it under its own type.');
    }
    const entries: JsonObject = new Map();
    for (const [property, name] of this.#members.names) {
      const member = property.get(value);
      if (isOmitted(member, property.type, conversion.options)) continue;
      conversion.at(name, () => entries.set(name, conversion.write(member, property.type)));
    }
    return entries;
  }

  read(node: JsonNode): Value | undefined {
    if (!(node instanceof Map)) return undefined;
    const { isLossless } = this.conversion.options;
    const values = this.#readMembers(node);
    const target = this.#construct(values);
    for (const [property, value] of values) {
      // A constructor may alter what it is given, and stored data must come back as it was.
      if (this.#bound.includes(property) && !(isLossless && property.set)) continue;
      if (property.set) property.set(target, value);
      else refill(property.get(target), value);
    }
    return target;
  }

  #readMembers(node: JsonObject): Map<ShapeProperty, Value> {
    const { conversion } = this;
    const values = new Map<ShapeProperty, Value>();
    for (const { property, name, member } of this.#members.match(node)) {
      const isRefillable = conversion.options.isLossless && isFillable(property.type);
      if (!(property.set || isRefillable || this.#bound.includes(property))) continue;
      conversion.at(name, () => values.set(property, conversion.read(member, property.type)));
    }
    return values;
  }

  #construct(values: ReadonlyMap<ShapeProperty, Value>): Value {
    const maker = this.#maker ?? this.#refuse();
    meter.allocateItems(this.#properties.length);
    const args = maker.parameters.map((parameter, index) => {
      const property = this.#bound[index];
      const value = property && values.has(property) ? values.get(property) : defaultArgument(parameter);
      if (value !== null || !parameter.refusesNull) return value;
      return this.conversion.fail('JsonException', `The JSON lacks the ${parameter.name} that a ${this.type} needs.`);
    });
    return maker.create(args);
  }

  #propertyFor({ name, type }: Parameter): ShapeProperty | undefined {
    const candidates = this.#properties.filter((property) => isSameType(property.type, type));
    const plain = (word: string): string => word.replace(/^_/, '').toLowerCase();
    const alike = candidates.filter((one) => plain(one.name) === plain(name));
    // What .NET wrote has only the public ones.
    const shown = alike.filter(({ isHidden }) => !isHidden);
    return shown.find((one) => one.name === name) ?? shown[0] ?? alike[0];
  }

  /** .NET takes the constructor without parameters, or else the only one. */
  #choose(constructors: readonly ShapeConstructor[]): ShapeConstructor | undefined {
    const isBound = ({ parameters }: ShapeConstructor): boolean => parameters.every((one) => this.#propertyFor(one));
    if (!this.conversion.options.isLossless) {
      const empty = constructors.find(({ parameters }) => parameters.length === 0);
      return empty ?? constructors.find((one) => constructors.length === 1 && isBound(one));
    }
    // Best is the one that fills the most properties that nothing else can, then the simplest.
    const readOnlyCount = ({ parameters }: ShapeConstructor): number => {
      return parameters.map((one) => this.#propertyFor(one)).filter((property) => property && !property.set).length;
    };
    const usable = constructors.filter((one) => isBound(one) || this.type.definition.options.isDeclaredByScript);
    return usable.sort((a, b) => {
      const byBinding = readOnlyCount(b) - readOnlyCount(a) || Number(isBound(b)) - Number(isBound(a));
      return byBinding || a.parameters.length - b.parameters.length;
    })[0];
  }

  /** A library class such as `Random` has state that none of its properties show. */
  #comesBack(): boolean {
    if (!this.#maker) return false;
    if (this.type.definition.options.shape) return true;
    return this.#properties.some((property) => property.set || this.#bound.includes(property));
  }

  #refuse(): never {
    if (!this.conversion.options.isLossless && this.type.definition.options.isDeclaredByScript) {
      const hasOne = shapeOf(this.type, this.conversion.registry).constructors.length === 1;
      this.conversion.fail(
        hasOne ? 'InvalidOperationException' : 'NotSupportedException',
        `JSON cannot make a ${this.type} with the constructors that it has.`,
        'Give it a constructor without parameters, or just one whose parameters are named like its public properties.',
      );
    }
    return this.conversion.refuse(this.type, 'it cannot be made again from its properties', PLAIN_DATA_HINT);
  }
}

function isFillable({ definition }: Type): boolean {
  return [List, HashSet, Dictionary].some((container) => container === definition.options.instanceOf);
}

/** .NET writes a list that has no setter, and then drops it on reading. */
function refill(container: Value, source: Value): void {
  if (!(container instanceof Collection && source instanceof Collection)) return;
  const items = gather(source);
  container.clear();
  for (const item of items) container.add(item);
}

export function objectConverter(type: Type, conversion: Conversion): Converter {
  if (type.kind === 'delegate') conversion.refuse(type, 'it is a function');
  return new ObjectConverter(type, conversion);
}
