import { fail, failArgument } from '../../runtime/failures.js';
import type { Ref, Text, Value } from '../../runtime/value.js';
import { type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { ReadOnlyList } from '../containers/list-wrappers.js';
import { deliver } from '../numbers/try-parse.js';
import { minutesOf } from '../time/date-time-offset-type.js';
import type { DateTimeOffset } from '../time/date-time-offset.js';
import type { DateTime } from '../time/date-time.js';
import type { JsonForm } from '../time/json-forms.js';
import { offsetAtLocal, offsetTicks } from '../time/local-zone.js';
import { findZone, localZone, tryFindZone, UTC, windowsIdOf } from './find-zone.js';
import { findWindowsZone, windowsZones } from './windows-zones.js';
import { Zone } from './zone.js';

const INVALID_TIME =
  'The supplied DateTime represents an invalid time.  For example, when the clock is adjusted forward, any time in the period that is skipped is invalid.';

function convert(time: DateTime, source: Zone, destination: Zone): DateTime {
  if (time.kind !== 'Unspecified' && time.kind !== source.kind) {
    const message =
      'The conversion could not be completed because the supplied DateTime did not have the Kind property set correctly.';
    const hint = `This time is ${time.kind}. TimeZoneInfo.ConvertTime(time, zone) takes any kind.`;
    failArgument('ArgumentException', 'sourceTimeZone', message, hint);
  }
  if (source.offsetsOfReading(time.ticks).length === 0) {
    failArgument('ArgumentException', 'dateTime', INVALID_TIME, 'Test it with zone.IsInvalidTime(time) first.');
  }
  return destination.readingAt(source.utcTicksOf(time));
}

const convertFromOwnZone = (time: DateTime, destination: Zone): DateTime =>
  convert(time, time.kind === 'Utc' ? UTC : localZone(), destination);

const convertOffset = (time: DateTimeOffset, zone: Zone): DateTimeOffset => time.toOffset(zone.offsetAt(time.utcTicks));

function conversionMembers(): MemberDeclaration[] {
  const doc = "What a zone's clocks show at this time. A time that is not in UTC counts as this computer's.";
  const betweenDoc = "What the second zone's clocks show when the first's show this.";
  const byId = 'ConvertTimeBySystemTimeZoneId';
  return [
    method('static DateTime ConvertTime(DateTime dateTime, TimeZoneInfo destinationTimeZone)', doc, convertFromOwnZone),
    method(
      'static DateTime ConvertTime(DateTime dateTime, TimeZoneInfo sourceTimeZone, TimeZoneInfo destinationTimeZone)',
      betweenDoc,
      convert,
    ),
    method(
      'static DateTimeOffset ConvertTime(DateTimeOffset dateTimeOffset, TimeZoneInfo destinationTimeZone)',
      'The same moment in a zone.',
      convertOffset,
    ),
    method(
      `static DateTime ${byId}(DateTime dateTime, string destinationTimeZoneId)`,
      doc,
      (time: DateTime, id: string) => convertFromOwnZone(time, findZone(id)),
    ),
    method(
      `static DateTime ${byId}(DateTime dateTime, string sourceTimeZoneId, string destinationTimeZoneId)`,
      betweenDoc,
      (time: DateTime, source: string, destination: string) => {
        const isLocal = time.kind === 'Local' && source === localZone().id;
        return convert(time, isLocal ? localZone() : findZone(source), findZone(destination));
      },
    ),
    method(
      `static DateTimeOffset ${byId}(DateTimeOffset dateTimeOffset, string destinationTimeZoneId)`,
      'The same moment in a zone.',
      (time: DateTimeOffset, id: string) => convertOffset(time, findZone(id)),
    ),
    method(
      'static DateTime ConvertTimeFromUtc(DateTime dateTime, TimeZoneInfo destinationTimeZone)',
      "What a zone's clocks show at this time in UTC.",
      (time: DateTime, zone: Zone) => convert(time, UTC, zone),
    ),
    method('static DateTime ConvertTimeToUtc(DateTime dateTime)', "This computer's time in UTC.", (time: DateTime) =>
      convertFromOwnZone(time, UTC),
    ),
    method(
      'static DateTime ConvertTimeToUtc(DateTime dateTime, TimeZoneInfo sourceTimeZone)',
      "The time in UTC when a zone's clocks show this.",
      (time: DateTime, zone: Zone) => convert(time, zone, UTC),
    ),
  ];
}

function offsetOf(zone: Zone, time: DateTime): number {
  return time.kind === 'Unspecified'
    ? offsetAtLocal(time.ticks, false, zone.offsetAt)
    : zone.offsetAt(zone.utcTicksOf(time));
}

/** As in .NET, a clock reading that is skipped is in standard time. */
export function isDaylight(zone: Zone, time: DateTime): boolean {
  const isSkipped = time.kind !== 'Utc' && zone.offsetsOfReading(zone.readingOf(time)).length === 0;
  return !isSkipped && zone.isDaylightAt(zone.utcTicksOf(time));
}

const offsetsAround = (zone: Zone, time: DateTime): number[] => zone.offsetsOfReading(zone.readingOf(time));

function ambiguousOffsets(zone: Zone, time: DateTime): bigint[] {
  const offsets = offsetsAround(zone, time);
  if (offsets.length < 2)
    failArgument('ArgumentException', 'dateTime', 'The supplied DateTime is not in an ambiguous time range.');
  return offsets.map(offsetTicks);
}

function aboutTime(start: string, doc: string, run: (zone: Zone, time: DateTime) => Value): MemberDeclaration[] {
  return [
    method(`${start}(DateTime dateTime)`, doc, run),
    method(`${start}(DateTimeOffset dateTimeOffset)`, doc, (zone: Zone, time: DateTimeOffset) => run(zone, time.utc)),
  ];
}

function ruleMembers(): MemberDeclaration[] {
  return [
    property('TimeSpan BaseUtcOffset', 'How far it is ahead of UTC this year, without daylight saving.', (zone: Zone) =>
      offsetTicks(zone.baseOffset),
    ),
    property(
      'bool SupportsDaylightSavingTime',
      'Whether its clocks change this year.',
      (zone: Zone) => zone.hasDaylightSaving,
    ),
    ...aboutTime('TimeSpan GetUtcOffset', 'How far it is ahead of UTC at this time.', (zone, time) =>
      offsetTicks(offsetOf(zone, time)),
    ),
    ...aboutTime('bool IsDaylightSavingTime', 'Whether its clocks are put forward at this time.', isDaylight),
    ...aboutTime(
      'bool IsAmbiguousTime',
      'Whether its clocks show this twice, as they go back.',
      (zone, time) => offsetsAround(zone, time).length > 1,
    ),
    ...aboutTime('TimeSpan[] GetAmbiguousTimeOffsets', 'Both offsets of a time that comes twice.', ambiguousOffsets),
    method(
      'bool IsInvalidTime(DateTime dateTime)',
      'Whether its clocks skip this, as they go forward.',
      (zone: Zone, time: DateTime) => {
        return offsetsAround(zone, time).length === 0;
      },
    ),
  ];
}

function customZone(id: string, offset: bigint, display: Text, standard: Text): Zone {
  if (id === '') failArgument('ArgumentException', 'id', "The specified ID parameter '' is not supported.");
  const minutes = minutesOf(offset);
  const names = { display: display ?? '', standard: standard ?? '', daylight: '' };
  return new Zone({ id, idKind: 'custom', offsetAt: () => minutes, namesOf: () => names });
}

function systemZones(): ReadOnlyList {
  const measured = windowsZones()
    .map(({ id }) => findZone(id))
    .map((zone) => ({ zone, offset: zone.baseOffset }));
  return new ReadOnlyList(measured.sort((a, b) => a.offset - b.offset).map(({ zone }) => zone));
}

function findingMembers(): MemberDeclaration[] {
  return [
    property('static TimeZoneInfo Local', "This computer's zone.", localZone),
    property('static TimeZoneInfo Utc', 'UTC.', () => UTC),
    method(
      'static TimeZoneInfo FindSystemTimeZoneById(string id)',
      'The zone with an id like `"Europe/Berlin"` or `"W. Europe Standard Time"`.',
      findZone,
    ),
    method(
      'static bool TryFindSystemTimeZoneById(string? id, out TimeZoneInfo timeZoneInfo)',
      'Finds a zone by its id, and says whether there is one.',
      (id: Text, result: Ref) => deliver(result, tryFindZone(id ?? ''), null),
    ),
    method(
      'static ReadOnlyCollection<TimeZoneInfo> GetSystemTimeZones()',
      'The zones that Windows has, from west to east.',
      systemZones,
    ),
    method(
      'static TimeZoneInfo CreateCustomTimeZone(string id, TimeSpan baseUtcOffset, string? displayName, string? standardDisplayName)',
      'A zone whose clocks never change.',
      customZone,
    ),
    method(
      'static bool TryConvertIanaIdToWindowsId(string? ianaId, out string windowsId)',
      "Finds Windows' id for a zone, and says whether there is one.",
      (id: Text, result: Ref) => deliver(result, windowsIdOf(id ?? ''), null),
    ),
    method(
      'static bool TryConvertWindowsIdToIanaId(string? windowsId, out string ianaId)',
      "Finds IANA's id for a zone of Windows, and says whether there is one.",
      (id: Text, result: Ref) => deliver(result, findWindowsZone(id ?? '')?.iana, null),
    ),
  ];
}

export const TimeZoneInfoType = defineClass('TimeZoneInfo', {
  doc: 'A time zone, with its daylight saving.',
  namespace: 'System',
  instanceOf: Zone,
  traits: () => ({ format: (zone: Zone) => zone.names.display, key: ({ id }: Zone) => id.toLowerCase() }),
  members: () => [
    ...findingMembers(),
    property('string Id', 'The id by which it was found.', ({ id }: Zone) => id),
    property('bool HasIanaId', 'Whether its id is like `Europe/Berlin`.', ({ idKind }: Zone) => idKind === 'iana'),
    property('string DisplayName', 'Like `(UTC-05:00) Eastern Time (New York)`.', ({ names }: Zone) => names.display),
    property('string StandardName', 'Like `Eastern Standard Time`.', ({ names }: Zone) => names.standard),
    property('string DaylightName', 'Like `Eastern Daylight Time`.', ({ names }: Zone) => names.daylight),
    ...ruleMembers(),
    ...conversionMembers(),
  ],
});

/** A zone is stored as its id. One that a script made up could not be found again. */
export const ZONE_JSON_FORM: JsonForm = {
  type: TimeZoneInfoType,
  write: (zone: Zone) => {
    if (zone.idKind !== 'custom') return zone.id;
    return fail('NotSupportedException', 'A custom time zone cannot be kept as JSON.', 'Store its offset.');
  },
  read: tryFindZone,
};
