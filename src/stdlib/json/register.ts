import type { Registry } from '../../types/registry.js';
import { JSON_ATTRIBUTES } from './attributes.js';
import { arrayMembers, nodeMembers, objectMembers } from './editable-members.js';
import { valueMembers } from './editable-values.js';
import { JsonArrayType, JsonNodeType, JsonObjectType, JsonValueType } from './editable.js';
import { documentMembers, elementMembers, propertyMembers } from './element-members.js';
import { JsonDocumentType, JsonElementType, JsonPropertyType, JsonValueKindType } from './element.js';
import {
  JsonConverterType,
  JsonIgnoreConditionType,
  JsonNamingPolicyType,
  JsonSerializerDefaultsType,
  JsonSerializerOptionsType,
  JsonStringEnumConverterType,
} from './serializer-options.js';
import { JsonSerializerType } from './serializer.js';

export function registerJson(registry: Registry): void {
  registry.add(JsonSerializerType, JsonSerializerOptionsType, JsonSerializerDefaultsType, JsonNamingPolicyType);
  registry.add(JsonConverterType, JsonStringEnumConverterType, JsonIgnoreConditionType, ...JSON_ATTRIBUTES);
  registry.add(JsonDocumentType, JsonElementType, JsonPropertyType, JsonValueKindType);
  registry.add(JsonNodeType, JsonObjectType, JsonArrayType, JsonValueType);
  registry.extend(JsonDocumentType, documentMembers);
  registry.extend(JsonElementType, elementMembers);
  registry.extend(JsonPropertyType, propertyMembers);
  registry.extend(JsonNodeType, nodeMembers);
  registry.extend(JsonObjectType, objectMembers);
  registry.extend(JsonArrayType, arrayMembers);
  registry.extend(JsonValueType, valueMembers);
}
