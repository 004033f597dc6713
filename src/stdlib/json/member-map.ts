// Which members of an object JSON holds, and under what names.
import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Shape, ShapeProperty } from '../../types/shape.js';
import type { Type } from '../../types/type.js';
import { foldCase } from '../text/letter-case.js';
import { JSON_IGNORE, JSON_INCLUDE, JsonPropertyName } from './attributes.js';
import type { JsonOptions } from './conversion.js';
import type { JsonNode, JsonObject } from './json-node.js';

/** Properties come before fields, as in .NET. One whose setter is out of reach has none here. */
export function reachableProperties({ properties }: Shape, options: JsonOptions): ShapeProperty[] {
  const reachable = properties.flatMap((property): ShapeProperty[] => {
    const { isField, isHidden, isSetterHidden, attributes } = property;
    if (options.isLossless) return [property];
    const isIncluded = attributes?.includes(JSON_INCLUDE);
    if (!isIncluded && (isHidden || (isField && !options.includeFields))) return [];
    const canBeSet = !isSetterHidden || (isIncluded && !isField);
    return [canBeSet ? property : { ...property, set: undefined }];
  });
  return reachable.sort((a, b) => Number(a.isField) - Number(b.isField));
}

function jsonNameOf({ name, attributes }: ShapeProperty, { namingPolicy }: JsonOptions): string {
  const given = attributes?.find((attribute) => attribute instanceof JsonPropertyName);
  return given?.name ?? namingPolicy?.convert(name) ?? name;
}

interface Match {
  readonly property: ShapeProperty;
  /** As the JSON has it. */
  readonly name: string;
  readonly member: JsonNode;
}

export class MemberMap {
  readonly names = new Map<ShapeProperty, string>();
  readonly #byKey = new Map<string, ShapeProperty>();

  constructor(
    type: Type,
    properties: readonly ShapeProperty[],
    readonly options: JsonOptions,
  ) {
    meter.tick(properties.length);
    for (const property of properties) {
      if (property.attributes?.includes(JSON_IGNORE)) continue;
      const name = jsonNameOf(property, options);
      if (this.#byKey.has(this.#keyOf(name))) {
        const message = `The JSON property name for '${type}.${name}' collides with another property.`;
        fail('InvalidOperationException', message, 'Give one of them another name with [JsonPropertyName("…")].');
      }
      this.names.set(property, name);
      this.#byKey.set(this.#keyOf(name), property);
    }
  }

  /** The members that the JSON has, in the order in which to set them. */
  match(node: JsonObject): Match[] {
    if (this.options.isLossless) return this.#matchStored(node);
    meter.tick(node.size);
    return [...node].flatMap(([name, member]) => {
      const property = this.#byKey.get(this.#keyOf(name));
      return property ? [{ property, name, member }] : [];
    });
  }

  /** Storage comes last, so that it undoes whatever a property's setter did to it. */
  #matchStored(node: JsonObject): Match[] {
    const computedFirst = [...this.names].sort(([a], [b]) => Number(!a.isComputed) - Number(!b.isComputed));
    return computedFirst.flatMap(([property, jsonName]) => {
      // It may have been stored before the member was given a `[JsonPropertyName]`.
      const name = node.has(jsonName) || this.#byKey.has(property.name) ? jsonName : property.name;
      const member = node.get(name);
      return member === undefined ? [] : [{ property, name, member }];
    });
  }

  #keyOf(name: string): string {
    return this.options.ignoresCase ? foldCase(name) : name;
  }
}
