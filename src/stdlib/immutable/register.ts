import type { Registry } from '../../types/registry.js';
import { IMMUTABLE_DICTIONARY_TYPES } from './dictionaries.js';
import { IMMUTABLE_LIST_TYPES } from './lists.js';
import { READ_ONLY_TYPES } from './read-only.js';
import { IMMUTABLE_SET_TYPES } from './sets.js';

export function registerImmutable(registry: Registry): void {
  registry.add(...READ_ONLY_TYPES, ...IMMUTABLE_LIST_TYPES, ...IMMUTABLE_SET_TYPES, ...IMMUTABLE_DICTIONARY_TYPES);
}
