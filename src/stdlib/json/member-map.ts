// Which members of an object JSON holds, and under what names.
import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Shape, ShapeProperty } from '../../types/shape.js';
import type { Type } from '../../types/type.js';
import { foldCase } from '../text/letter-case.js';
import type { JsonNode, JsonObject } from './json-node.js';
import type { JsonOptions } from './json-options.js';
import { type Rules, rulesOf } from './member-rules.js';

export interface Member {
  /** One whose setter is out of reach has none here. */
  readonly property: ShapeProperty;
  readonly rules: Rules;
}

function isReachable({ property, rules }: Member, ofType: Rules, options: JsonOptions): boolean {
  if (rules.isIncluded) return true;
  return !ofType.isOptIn && !property.isHidden && (!property.isField || options.includeFields);
}

/** In the order in which they are written: System.Text.Json starts with properties, and Newtonsoft.Json with fields. */
export function reachableMembers({ properties }: Shape, ofType: Rules, options: JsonOptions): Member[] {
  const { isLossless, isNewtonsoft } = options;
  const reachable = properties.flatMap((property): Member[] => {
    const rules = rulesOf(property.attributes, options);
    if (isLossless) return [{ property, rules }];
    if (!isReachable({ property, rules }, ofType, options)) return [];
    const canBeSet = !property.isSetterHidden || (rules.isIncluded && (isNewtonsoft || !property.isField));
    return [{ property: canBeSet ? property : { ...property, set: undefined }, rules }];
  });
  const orderOf = ({ rules }: Member): number => rules.order ?? (isNewtonsoft ? -1 : 0);
  const isLate = ({ property }: Member): number => Number(property.isField !== (isNewtonsoft ?? false));
  return reachable.sort((a, b) => orderOf(a) - orderOf(b) || isLate(a) - isLate(b));
}

function jsonNameOf({ property, rules }: Member, ofType: Rules, options: JsonOptions): string {
  const name = rules.name ?? property.name;
  const policy = rules.namingPolicy ?? ofType.namingPolicy ?? options.namingPolicy;
  return policy && (!rules.name || options.renamesGivenNames) ? policy.convert(name) : name;
}

export interface Match {
  readonly member: Member;
  /** As the JSON has it. */
  readonly name: string;
  readonly node: JsonNode;
}

export class MemberMap {
  readonly names = new Map<Member, string>();
  /** The dictionary that takes the names which no member has. */
  readonly rest: Member | undefined;
  readonly #byName = new Map<string, Member>();
  readonly #byFoldedName = new Map<string, Member>();
  readonly #ignoredNames = new Set<string>();

  constructor(
    type: Type,
    members: readonly Member[],
    ofType: Rules,
    readonly options: JsonOptions,
  ) {
    meter.tick(members.length);
    this.rest = members.find(({ rules }) => rules.takesTheRest);
    for (const member of members.filter((one) => one !== this.rest)) {
      const name = jsonNameOf(member, ofType, options);
      if (member.rules.isIgnored) this.#ignoredNames.add(name);
      else this.#add(type, member, name);
    }
  }

  #add(type: Type, member: Member, name: string): void {
    const { isNewtonsoft, ignoresCase } = this.options;
    // Newtonsoft.Json tells names apart by their letter case where it must.
    if (isNewtonsoft ? this.#byName.has(name) : this.#named(name)) {
      const message = `The JSON property name for '${type}.${name}' collides with another property.`;
      const hint = `Give one of them another name with [${isNewtonsoft ? 'JsonProperty' : 'JsonPropertyName'}("…")].`;
      fail(isNewtonsoft ? 'JsonSerializationException' : 'InvalidOperationException', message, hint);
    }
    this.names.set(member, name);
    this.#byName.set(name, member);
    if (ignoresCase && !this.#byFoldedName.has(foldCase(name))) this.#byFoldedName.set(foldCase(name), member);
  }

  /** The members that the JSON has, in the order in which to set them. */
  match(object: JsonObject): Match[] {
    if (this.options.isLossless) return this.#matchStored(object);
    meter.tick(object.size);
    return [...object].flatMap(([name, node]) => {
      const member = this.#named(name);
      return member ? [{ member, name, node }] : [];
    });
  }

  unknownIn(object: JsonObject): JsonObject {
    return new Map([...object].filter(([name]) => !this.#named(name) && !this.#ignoredNames.has(name)));
  }

  /** Storage comes last, so that it undoes whatever a property's setter did to it. */
  #matchStored(object: JsonObject): Match[] {
    const isStorage = ({ property }: Member): number => Number(!property.isComputed);
    const computedFirst = [...this.names].sort(([a], [b]) => isStorage(a) - isStorage(b));
    return computedFirst.flatMap(([member, jsonName]) => {
      // It may have been stored before the member was given a `[JsonPropertyName]`.
      const name = object.has(jsonName) || this.#byName.has(member.property.name) ? jsonName : member.property.name;
      const node = object.get(name);
      return node === undefined ? [] : [{ member, name, node }];
    });
  }

  #named(name: string): Member | undefined {
    return this.#byName.get(name) ?? (this.options.ignoresCase ? this.#byFoldedName.get(foldCase(name)) : undefined);
  }
}
