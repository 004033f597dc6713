import { method } from '../../types/declare.js';
import type { Registry } from '../../types/registry.js';
import { DateTimeType } from '../time/date-time-type.js';
import type { DateTime } from '../time/date-time.js';
import { localZone } from './find-zone.js';
import { isDaylight, TimeZoneInfoType } from './zone-type.js';

export function registerZones(registry: Registry): void {
  registry.add(TimeZoneInfoType);
  registry.extend(DateTimeType, () => [
    method(
      'bool IsDaylightSavingTime()',
      "Whether this computer's clocks are put forward at this time.",
      (time: DateTime) => {
        return time.kind !== 'Utc' && isDaylight(localZone(), time);
      },
    ),
  ]);
}
