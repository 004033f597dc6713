// Classes, records, tuples and anonymous objects, through their public data.
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { defaultOf, equalityOf } from '../../types/behavior.js';
import { isInstance, runtimeTypeOf, viewAs } from '../../types/boxing.js';
import { StringType } from '../../types/core-types.js';
import type { Parameter } from '../../types/members.js';
import { isPolymorphic, isSameType, itemTypeOf } from '../../types/relations.js';
import { shapeOf, type ShapeProperty } from '../../types/shape.js';
import { attributesOf } from '../../types/type-attributes.js';
import type { Type } from '../../types/type.js';
import { Collection, gather } from '../containers/container.js';
import { Dictionary } from '../containers/dictionary.js';
import { HashSet } from '../containers/hash-set.js';
import { List } from '../containers/list.js';
import { foldCase } from '../text/letter-case.js';
import type { Conversion, Converter } from './conversion.js';
import { describeNode, type JsonNode, type JsonObject } from './json-node.js';
import type { JsonOptions } from './json-options.js';
import { type Match, type Member, MemberMap, reachableMembers } from './member-map.js';
import { type Rules, rulesOf } from './member-rules.js';
import { chooseMaker, type ObjectMaker } from './object-maker.js';

const PLAIN_DATA_HINT = "Store plain data in its place, such as a user's TwitchUserId.";

function defaultOfMember({ property: { type }, rules }: Member): Value {
  const given = rules.defaultValue ?? null;
  return isInstance(given, type) ? viewAs(given, type) : defaultOf(type);
}

function isOmitted(value: Value, member: Member, options: JsonOptions): boolean {
  if (value === null && options.omitsNulls) return true;
  return options.omitsDefaults === true && equalityOf(member.property.type)(value, defaultOfMember(member));
}

/** A collection is written even then, since its items can change. */
function isOmittedAsReadOnly({ set, isField, type }: ShapeProperty, options: JsonOptions): boolean {
  const isAsked = isField ? options.omitsReadOnlyFields : options.omitsReadOnlyProperties;
  return isAsked === true && !set && (type === StringType || !itemTypeOf(type));
}

class ObjectConverter implements Converter {
  readonly #rules: Rules;
  readonly #map: MemberMap;
  /** Also those that JSON ignores, since a constructor may still name them. */
  readonly #members: readonly Member[];
  readonly #maker: ObjectMaker | undefined;
  readonly #bound: ObjectMaker['bound'];
  readonly #options = new Map<Member, JsonOptions>();

  constructor(
    readonly type: Type,
    readonly conversion: Conversion,
  ) {
    const options = conversion.givenOptions;
    const shape = shapeOf(type, conversion.registry);
    this.#rules = rulesOf(attributesOf(type), options);
    this.#members = reachableMembers(shape, this.#rules, options);
    this.#map = new MemberMap(type, this.#members, this.#rules, options);
    this.#maker = chooseMaker(type, shape, this.#members, options);
    this.#bound = this.#maker?.bound ?? [];
    if (options.isLossless && !this.#comesBack()) this.#refuse();
  }

  write(value: NonNullable<Value>): JsonNode {
    const { conversion, type } = this;
    if (conversion.options.isLossless && isPolymorphic(type) && !isSameType(runtimeTypeOf(value), type)) {
      conversion.refuse(runtimeTypeOf(value), `it would come back as a plain ${type}`, 'Store it under its own type.');
    }
    const entries: JsonObject = new Map();
    for (const [member, name] of this.#map.names) {
      const { property } = member;
      const options = this.#optionsFor(member);
      if (isOmittedAsReadOnly(property, options)) continue;
      const held = property.get(value);
      if (isOmitted(held, member, options) || conversion.omitsAsCycle(held, options)) continue;
      conversion.at(name, () => entries.set(name, conversion.write(held, property.type)), options);
    }
    const rest = this.#map.rest?.property;
    const others = rest && conversion.write(rest.get(value), rest.type);
    return others instanceof Map ? new Map([...entries, ...others]) : entries;
  }

  read(node: JsonNode): Value | undefined {
    if (!(node instanceof Map)) return undefined;
    const { isLossless } = this.conversion.options;
    const matches = this.#map.match(node);
    const given = new Map<Member, Value>();
    for (const match of matches) if (this.#bound.includes(match.member)) given.set(match.member, this.#read(match));
    const target = this.#construct(node, given);
    for (const match of matches) {
      const { member } = match;
      if (!given.has(member)) this.#set(target, match);
      // A constructor may alter what it is given, and stored data must come back as it was.
      else if (isLossless) member.property.set?.(target, given.get(member));
    }
    this.#finish(target, node, matches);
    return target;
  }

  populate(target: Value, node: JsonNode): boolean {
    if (!(node instanceof Map) || this.type.kind !== 'class') return false;
    const matches = this.#map.match(node);
    for (const match of matches) this.#set(target, match);
    this.#finish(target, node, matches);
    return true;
  }

  #optionsFor(member: Member): JsonOptions {
    const { givenOptions } = this.conversion;
    if (givenOptions.isLossless || (!member.property.attributes?.length && !attributesOf(this.type).length))
      return givenOptions;
    let options = this.#options.get(member);
    if (!options) this.#options.set(member, (options = { ...givenOptions, ...this.#rules, ...member.rules }));
    return options;
  }

  #read({ member, name, node }: Match): Value {
    return this.conversion.at(name, () => this.conversion.read(node, member.property.type), this.#optionsFor(member));
  }

  #set(target: Value, match: Match): void {
    const { conversion } = this;
    const { member, name, node } = match;
    const { type, get, set } = member.property;
    const options = this.#optionsFor(member);
    if (node === null && options.isNewtonsoft && options.omitsNulls) return;
    const mayPopulate = options.populates && (node instanceof Map || Array.isArray(node));
    if (mayPopulate && conversion.at(name, () => conversion.populate(get(target), node, type), options)) return;
    if (!set) {
      if (options.isLossless && isFillable(type)) refill(get(target), this.#read(match));
      return;
    }
    const value = this.#read(match);
    const isSkipped = options.isNewtonsoft && !options.fillsDefaults && isOmitted(value, member, options);
    if (!isSkipped) set(target, value);
  }

  /** Deals with the names that only the JSON has, and with those that it lacks. */
  #finish(target: Value, node: JsonObject, matches: readonly Match[]): void {
    const { conversion } = this;
    const rest = this.#map.rest?.property;
    const refusesUnknown = this.#rules.refusesUnknownNames ?? conversion.givenOptions.refusesUnknownNames;
    const unknown = rest || refusesUnknown ? this.#map.unknownIn(node) : undefined;
    if (unknown?.size) {
      const [name] = unknown.keys();
      if (!rest)
        conversion.fail('JsonException', `The JSON has ${describeNode(name)} as a name, which ${this.type} lacks.`);
      else if (!conversion.populate(rest.get(target), unknown, rest.type))
        rest.set?.(target, conversion.read(unknown, rest.type));
    }
    for (const [member, name] of this.#map.names) {
      this.#checkPresence(member, name, matches);
      const isFilled = this.#optionsFor(member).fillsDefaults && !matches.some((match) => match.member === member);
      if (isFilled) member.property.set?.(target, defaultOfMember(member));
    }
  }

  #checkPresence(member: Member, name: string, matches: readonly Match[]): void {
    const { isNewtonsoft, enforcesRequired } = this.conversion.givenOptions;
    const { mustBePresent, refusesNull = isNewtonsoft && mustBePresent } = member.rules;
    const isRequired = mustBePresent || (enforcesRequired && member.property.isRequired);
    if (!isRequired && !refusesNull) return;
    const found = matches.find((match) => match.member === member);
    if (found ? found.node !== null || !refusesNull : !isRequired) return;
    const problem = found
      ? `Required property '${name}' expects a value but got null.`
      : `Required property '${name}' not found in JSON.`;
    this.conversion.fail('JsonException', problem);
  }

  #construct(node: JsonObject, given: ReadonlyMap<Member, Value>): Value {
    const maker = this.#maker ?? this.#refuse();
    meter.allocateItems(this.#members.length);
    const args = maker.parameters.map((parameter, index) => {
      const member = this.#bound[index];
      const value = member && given.has(member) ? given.get(member) : this.#unboundArgument(parameter, node);
      if (value !== null || !parameter.refusesNull) return value;
      return this.conversion.fail('JsonException', `The JSON lacks the ${parameter.name} that a ${this.type} needs.`);
    });
    return maker.create(args);
  }

  /** Newtonsoft.Json looks for a parameter's own name, and overlooks its default. */
  #unboundArgument({ name, type, optional }: Parameter, node: JsonObject): Value {
    const { conversion } = this;
    if (!conversion.options.isNewtonsoft) return optional?.value ?? defaultOf(type);
    meter.tick(node.size);
    const found = [...node].find(([written]) => foldCase(written) === foldCase(name));
    return found ? conversion.at(found[0], () => conversion.read(found[1], type)) : defaultOf(type);
  }

  /** A library class such as `Random` has state that none of its properties show. */
  #comesBack(): boolean {
    if (!this.#maker) return false;
    if (this.type.definition.options.shape) return true;
    return this.#members.some((member) => member.property.set || this.#bound.includes(member));
  }

  #refuse(): never {
    if (!this.conversion.options.isLossless && this.type.definition.options.isDeclaredByScript) {
      const hasOne = shapeOf(this.type, this.conversion.registry).constructors.length === 1;
      this.conversion.fail(
        hasOne ? 'InvalidOperationException' : 'NotSupportedException',
        `JSON cannot make a ${this.type} with the constructors that it has.`,
        'Give it a constructor without parameters, or put [JsonConstructor] on one whose parameters are named like its public properties.',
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
