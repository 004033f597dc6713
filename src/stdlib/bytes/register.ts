import type { Registry } from '../../types/registry.js';
import { BitConverterType } from './bit-converter.js';
import { ENCODING_TYPES } from './encoding-types.js';

export function registerBytes(registry: Registry): void {
  registry.add(...ENCODING_TYPES, BitConverterType);
}
