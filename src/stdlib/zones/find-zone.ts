import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { SlowToMake } from '../../runtime/slow-to-make.js';
import { toUnixMilliseconds } from '../time/calendar.js';
import { formatOffset } from '../time/format-date.js';
import { offsetAtUtc, type OffsetRule } from '../time/local-zone.js';
import { cityOf, findWindowsZone, windowsZones } from './windows-zones.js';
import { Zone, type ZoneNames } from './zone.js';

/** ICU also knows offsets, and short names like `BST` and `IST`, each for a zone that few would mean by it. */
const IANA_ID =
  /^(?!SystemV)(?:[a-z_]{2,10}\/[-+\w/]{1,40}|[-+\w]{4,12}|[CEMW]ET|[EHM]ST|GMT|UTC|UCT|PRC|RO[CK]|GB|NZ)$/i;
const UTC_NAME = 'Coordinated Universal Time';

const formats = new SlowToMake<Intl.DateTimeFormat>();

function formatOf(iana: string, timeZoneName: Intl.DateTimeFormatOptions['timeZoneName']): Intl.DateTimeFormat {
  return formats.get(
    `${iana} ${timeZoneName}`,
    () => new Intl.DateTimeFormat('en-US', { timeZone: iana, timeZoneName }),
  );
}

function offsetRuleOf(iana: string): OffsetRule {
  return (utcTicks) => {
    meter.tick(16);
    const written = formatOf(iana, 'longOffset').format(toUnixMilliseconds(utcTicks));
    const [, sign = '+', hours = '0', minutes = '0'] = /GMT([-+])(\d+):(\d+)/.exec(written) ?? [];
    const size = Number(hours) * 60 + Number(minutes);
    return sign === '-' ? 0 - size : size;
  };
}

function namesOf(iana: string, zone: Zone): ZoneNames {
  if (iana === 'UTC') return { display: `(UTC) ${UTC_NAME}`, standard: UTC_NAME, daylight: UTC_NAME };
  const nameAt = (ticks: bigint, style: 'long' | 'longGeneric'): string => {
    const parts = formatOf(iana, style).formatToParts(toUnixMilliseconds(ticks));
    return parts.find(({ type }) => type === 'timeZoneName')?.value ?? iana;
  };
  const { winter, summer } = zone.seasons;
  const [general, standard] = [nameAt(winter, 'longGeneric'), nameAt(winter, 'long')];
  const city = cityOf(zone.idKind === 'iana' ? zone.id : iana).replaceAll('_', ' ');
  const namesItsPlace =
    general.includes(city) || general.startsWith('GMT') || !standard.includes(general.split(' ')[0]);
  const display = `(UTC${formatOffset(zone.baseOffset, 3)}) ${general}${namesItsPlace ? '' : ` (${city})`}`;
  return { display, standard, daylight: nameAt(summer, 'long') };
}

export const UTC = new Zone({
  id: 'UTC',
  idKind: 'iana',
  offsetAt: () => 0,
  namesOf: (zone) => namesOf('UTC', zone),
  kind: 'Utc',
});

/** The name that `Intl` prefers for a zone, if it knows the zone. */
function resolveIana(id: string): string | undefined {
  if (!IANA_ID.test(id)) return undefined;
  try {
    return formatOf(id, 'longOffset').resolvedOptions().timeZone;
  } catch (thrown) {
    if (thrown instanceof RangeError) return undefined;
    throw thrown;
  }
}

function zoneOn(iana: string, id: string, idKind: 'iana' | 'windows'): Zone {
  return new Zone({ id, idKind, offsetAt: offsetRuleOf(iana), namesOf: (zone) => namesOf(iana, zone) });
}

const zones = new SlowToMake<Zone | null>();

function makeZone(id: string): Zone | null {
  const windows = findWindowsZone(id);
  if (windows) return windows.id === UTC.id ? UTC : zoneOn(windows.iana, windows.id, 'windows');
  const iana = resolveIana(id);
  return iana ? zoneOn(iana, iana.toLowerCase() === id.toLowerCase() ? iana : id, 'iana') : null;
}

const LONGEST_ID = 60;

/** By an IANA id or a Windows one, in any letter case. */
export function tryFindZone(id: string): Zone | undefined {
  return id.length > LONGEST_ID ? undefined : (zones.get(id, () => makeZone(id)) ?? undefined);
}

export function findZone(id: string): Zone {
  const hint = 'Name it like "Europe/Berlin", or as Windows does, like "Eastern Standard Time".';
  const message = `The time zone ID '${id}' was not found on the local computer.`;
  return tryFindZone(id) ?? fail('TimeZoneNotFoundException', message, hint);
}

function makeLocalZone(): Zone {
  // Node has no name for a zone that its ICU does not know.
  const id = resolveIana(new Intl.DateTimeFormat().resolvedOptions().timeZone ?? '') ?? UTC.id;
  return new Zone({ id, idKind: 'iana', offsetAt: offsetAtUtc, namesOf: (zone) => namesOf(id, zone), kind: 'Local' });
}

let local: Zone | undefined;

/** It follows the same clock as `DateTime.Now`. */
export const localZone = (): Zone => (local ??= makeLocalZone());

export function windowsIdOf(id: string): string | undefined {
  const iana = resolveIana(id);
  if (iana === undefined) return undefined;
  const cities = [cityOf(iana), cityOf(id)];
  return windowsZones().find((zone) => cities.some((city) => zone.cities.includes(city)))?.id;
}
