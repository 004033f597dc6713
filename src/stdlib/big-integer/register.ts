import type { Registry } from '../../types/registry.js';
import { BigIntegerType } from './big-integer-type.js';

export function registerBigInteger(registry: Registry): void {
  registry.add(BigIntegerType);
}
