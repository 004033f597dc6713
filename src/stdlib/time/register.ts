import type { Registry } from '../../types/registry.js';
import { DateTimeKindType, DateTimeType, DayOfWeekType } from './date-time-type.js';
import { DateTimeStylesType } from './parse-date-time.js';
import { TimeSpanType } from './time-span-type.js';

export function registerTime(registry: Registry): void {
  registry.add(DateTimeType, TimeSpanType, DayOfWeekType, DateTimeKindType, DateTimeStylesType);
}
