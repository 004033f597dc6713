import type { Registry } from '../../types/registry.js';
import { CultureInfoType, FormatProviderType } from './culture.js';
import { RandomType } from './random.js';

export function registerNumbers(registry: Registry): void {
  registry.add(FormatProviderType, CultureInfoType, RandomType);
}
