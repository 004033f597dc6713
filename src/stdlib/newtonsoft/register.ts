import type { Registry } from '../../types/registry.js';
import { giveConverter } from '../json/codec.js';
import { JsonExtensionsType, JsonSerializerType } from '../json/members/serializer.js';
import { tokenConverter } from './codec.js';
import { makeTokensDynamic } from './dynamic-tokens.js';
import { JsonConvertType } from './json-convert.js';
import { containerMembers, jArrayMembers, jObjectMembers, jPropertyMembers, jValueMembers } from './kind-members.js';
import { MARK_TYPES } from './marks.js';
import { MERGE_TYPES } from './merge.js';
import { NAMING_TYPES } from './naming.js';
import { serializerObjectMembers, SETTINGS_TYPES } from './serializer-settings.js';
import { jEnumerableMembers, tokenExtensions } from './token-extensions.js';
import { tokenMembers } from './token-members.js';
import {
  JArrayType,
  JContainerType,
  JEnumerableOf,
  JObjectType,
  JPropertyType,
  JRawType,
  JTokenKindType,
  JTokenType,
  JValueType,
} from './token-types.js';

export function registerNewtonsoft(registry: Registry): void {
  registry.add(JsonConvertType, ...SETTINGS_TYPES, ...NAMING_TYPES, ...MARK_TYPES, ...MERGE_TYPES);
  const tokenTypes = [JTokenType, JContainerType, JObjectType, JArrayType, JPropertyType, JValueType, JRawType];
  registry.add(...tokenTypes, JTokenKindType, JEnumerableOf);
  for (const type of tokenTypes) giveConverter(type, tokenConverter(type));
  makeTokensDynamic();
  registry.extend(JsonSerializerType, serializerObjectMembers);
  registry.extend(JsonExtensionsType, tokenExtensions);
  registry.extend(JEnumerableOf, jEnumerableMembers);
  registry.extend(JTokenType, tokenMembers);
  registry.extend(JContainerType, containerMembers);
  registry.extend(JObjectType, jObjectMembers);
  registry.extend(JArrayType, jArrayMembers);
  registry.extend(JPropertyType, jPropertyMembers);
  registry.extend(JValueType, jValueMembers);
}
