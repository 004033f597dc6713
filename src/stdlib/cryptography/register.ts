import type { Registry } from '../../types/registry.js';
import { HASHING_TYPES } from './hashing.js';
import { RANDOM_BYTE_TYPES } from './random-bytes.js';

export function registerCryptography(registry: Registry): void {
  registry.add(...HASHING_TYPES, ...RANDOM_BYTE_TYPES);
}
