import type { Registry } from '../../types/registry.js';
import { ConcurrentDictionaryOf } from './dictionary.js';
import { InterlockedType, VolatileType } from './interlocked.js';
import { ConcurrentBagOf, ConcurrentQueueOf, ConcurrentStackOf } from './lines.js';
import { LockType, MonitorType } from './locks.js';

export function registerConcurrent(registry: Registry): void {
  registry.add(InterlockedType, VolatileType, MonitorType, LockType);
  registry.add(ConcurrentDictionaryOf, ConcurrentQueueOf, ConcurrentStackOf, ConcurrentBagOf);
}
