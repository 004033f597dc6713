import type { Registry } from '../../types/registry.js';
import { InterlockedType, VolatileType } from './interlocked.js';
import { LockType, MonitorType } from './locks.js';

export function registerConcurrent(registry: Registry): void {
  registry.add(InterlockedType, VolatileType, MonitorType, LockType);
}
