import type { Value } from '../../runtime/value.js';
import { ArrayType } from '../../types/core-types.js';
import { method } from '../../types/declare.js';
import { defineStatic } from '../../types/define.js';
import type { Registry } from '../../types/registry.js';
import { anyArrayMembers } from '../containers/array-members.js';
import { GENERIC_NAMESPACE } from '../containers/container.js';
import type { Pair } from '../containers/dictionary.js';
import { arrayFunctions } from './array.js';
import { Base64FormattingOptionsType } from './bytes.js';
import { ConvertType } from './convert.js';
import { GuidType } from './guid.js';
import { StringBuilderType } from './string-builder-type.js';

const KeyValuePairType = defineStatic('KeyValuePair', {
  doc: 'Makes an entry of a dictionary.',
  namespace: GENERIC_NAMESPACE,
  members: () => [
    method(
      'static KeyValuePair<TKey, TValue> Create<TKey, TValue>(TKey key, TValue value)',
      'A key with its value.',
      (key: Value, value: Value): Pair => [key, value],
    ),
  ],
});

export function registerUtilities(registry: Registry): void {
  registry.add(StringBuilderType, ConvertType, Base64FormattingOptionsType, GuidType, KeyValuePairType);
  registry.extend(ArrayType, arrayFunctions).extend(ArrayType, anyArrayMembers);
}
