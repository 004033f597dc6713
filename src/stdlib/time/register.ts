import type { Registry } from '../../types/registry.js';
import { DateOnlyType } from './date-only-type.js';
import { DateTimeOffsetType } from './date-time-offset-type.js';
import { DateTimeKindType, DateTimeType, DayOfWeekType } from './date-time-type.js';
import { DateTimeStylesType } from './parse-date-time.js';
import { StopwatchType } from './stopwatch.js';
import { TimeOnlyType } from './time-only-type.js';
import { TimeSpanStylesType } from './time-span-parsing.js';
import { TimeSpanType } from './time-span-type.js';

export function registerTime(registry: Registry): void {
  registry.add(DateTimeType, TimeSpanType, DayOfWeekType, DateTimeKindType, DateTimeStylesType);
  registry.add(DateTimeOffsetType, DateOnlyType, TimeOnlyType, TimeSpanStylesType, StopwatchType);
}
