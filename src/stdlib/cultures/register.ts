import type { Registry } from '../../types/registry.js';
import { CalendarType, CalendarWeekRuleType, GregorianCalendarType, IsoWeekType } from './calendar-types.js';
import { CompareInfoType } from './compare-info.js';
import { CultureInfoType } from './culture-type.js';
import { DateTimeFormatInfoType } from './date-format-type.js';
import { NumberFormatInfoType } from './number-format-type.js';
import { FormatProviderType } from './settings.js';
import { TextInfoType } from './text-info.js';

export function registerCultures(registry: Registry): void {
  registry.add(FormatProviderType, CultureInfoType, NumberFormatInfoType, DateTimeFormatInfoType);
  registry.add(TextInfoType, CompareInfoType, CalendarType, GregorianCalendarType, CalendarWeekRuleType, IsoWeekType);
}
