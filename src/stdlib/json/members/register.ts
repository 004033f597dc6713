import { DynamicType, giveDynamicBehavior } from '../../../types/dynamic.js';
import type { Registry } from '../../../types/registry.js';
import { JsonConverterType, JsonStringEnumConverterOf, JsonStringEnumConverterType } from '../converter-types.js';
import { JsonArrayType, JsonNodeType, JsonObjectType, JsonValueType } from '../editable.js';
import { JsonDocumentType, JsonElementType, JsonPropertyType, JsonValueKindType } from '../element.js';
import { EXPANDO_BEHAVIOR, ExpandoType } from '../expando.js';
import { JsonNamingPolicyType } from '../naming-policies.js';
import { JSON_ATTRIBUTES } from './attributes.js';
import { DOCUMENT_OPTION_TYPES } from './document-options.js';
import { arrayMembers, nodeMembers, objectMembers } from './editable-members.js';
import { valueMembers } from './editable-values.js';
import { documentMembers, elementMembers, propertyMembers } from './element-members.js';
import { ENCODER_TYPES } from './encoders.js';
import { OPTION_TYPES } from './serializer-options.js';
import { JsonExtensionsType, JsonSerializerType } from './serializer.js';

export function registerJson(registry: Registry): void {
  registry.add(JsonSerializerType, JsonExtensionsType, JsonNamingPolicyType, ...OPTION_TYPES, ...ENCODER_TYPES);
  registry.add(JsonConverterType, JsonStringEnumConverterType, JsonStringEnumConverterOf, ...JSON_ATTRIBUTES);
  registry.add(JsonDocumentType, JsonElementType, JsonPropertyType, JsonValueKindType);
  registry.add(...DOCUMENT_OPTION_TYPES, JsonNodeType, JsonObjectType, JsonArrayType, JsonValueType);
  registry.add(DynamicType, ExpandoType);
  giveDynamicBehavior(ExpandoType, EXPANDO_BEHAVIOR);
  registry.extend(JsonDocumentType, documentMembers);
  registry.extend(JsonElementType, elementMembers);
  registry.extend(JsonPropertyType, propertyMembers);
  registry.extend(JsonNodeType, nodeMembers);
  registry.extend(JsonObjectType, objectMembers);
  registry.extend(JsonArrayType, arrayMembers);
  registry.extend(JsonValueType, valueMembers);
}
