// Times as other programs count them: Windows' files, spreadsheets, and .NET's own binary form.
import { fail, failArgument, failOutOfRange } from '../../runtime/failures.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import { dateOf, isInCalendar, TICKS_PER_DAY, TICKS_PER_MILLISECOND } from './calendar.js';
import { DateTimeOffset } from './date-time-offset.js';
import { DateTime, KINDS, withinCalendar } from './date-time.js';

const FILE_TIME_EPOCH = 584_388n * TICKS_PER_DAY;
/** 30 December 1899, the day 0 of spreadsheets. */
const OA_EPOCH = 693_593n * TICKS_PER_DAY;
const MILLISECONDS_PER_DAY = 86_400_000;
const KIND_SHIFT = 62n;

function toFileTime(utcTicks: bigint): bigint {
  return utcTicks >= FILE_TIME_EPOCH
    ? utcTicks - FILE_TIME_EPOCH
    : fail('ArgumentOutOfRangeException', 'Not a valid Win32 FileTime.');
}

function fromFileTime(fileTime: bigint): DateTime {
  if (fileTime < 0n || !isInCalendar(fileTime + FILE_TIME_EPOCH))
    failOutOfRange('fileTime', 'Not a valid Win32 FileTime.');
  return new DateTime(fileTime + FILE_TIME_EPOCH, 'Utc');
}

/** Before day 0, the days count backwards and the time of day still forwards. */
function toOaDate({ ticks }: DateTime): number {
  if (ticks === 0n) return 0;
  const dated = ticks < TICKS_PER_DAY ? ticks + OA_EPOCH : ticks;
  if (dateOf(dated).year < 100) fail('OverflowException', 'Not a legal OleAut date.');
  const milliseconds = Number((dated - OA_EPOCH) / TICKS_PER_MILLISECOND);
  const rest = milliseconds % MILLISECONDS_PER_DAY;
  return (rest < 0 ? milliseconds - 2 * (MILLISECONDS_PER_DAY + rest) : milliseconds) / MILLISECONDS_PER_DAY;
}

function fromOaDate(days: number): DateTime {
  if (!(days > -657_435 && days < 2_958_466)) fail('ArgumentException', 'Not a legal OleAut date.');
  const written = Math.trunc(days * MILLISECONDS_PER_DAY + Math.sign(days) / 2);
  const milliseconds = written < 0 ? written - 2 * (written % MILLISECONDS_PER_DAY) : written;
  return new DateTime(withinCalendar(OA_EPOCH + BigInt(milliseconds) * TICKS_PER_MILLISECOND), 'Unspecified');
}

/** The kind is in the top two bits, and a local time is kept in UTC. */
function toBinary(time: DateTime): bigint {
  const { ticks } = time.kind === 'Local' ? time.toUniversal() : time;
  return BigInt.asIntN(64, (BigInt(KINDS.indexOf(time.kind)) << KIND_SHIFT) | ticks);
}

function fromBinary(data: bigint): DateTime {
  const ticks = BigInt.asUintN(Number(KIND_SHIFT), data);
  if (!isInCalendar(ticks))
    failArgument('ArgumentException', 'dateData', 'The binary data must result in a valid DateTime.');
  return data < 0n ? new DateTime(ticks, 'Utc').toLocal() : new DateTime(ticks, KINDS[Number(data >> KIND_SHIFT)]);
}

const TO_FILE_DOC = "Ticks since 1601 in UTC, as Windows' files count them.";
const FROM_FILE_DOC = 'The local time that `ToFileTime` gives this number for.';

export function foreignCountMembers(): MemberDeclaration[] {
  return [
    method('long ToFileTime()', TO_FILE_DOC, (time: DateTime) => toFileTime(time.toUniversal().ticks)),
    method('long ToFileTimeUtc()', 'The same, with an unspecified time taken as UTC.', (time: DateTime) =>
      toFileTime(time.kind === 'Local' ? time.toUniversal().ticks : time.ticks),
    ),
    method('static DateTime FromFileTime(long fileTime)', FROM_FILE_DOC, (count: bigint) =>
      fromFileTime(count).toLocal(),
    ),
    method('static DateTime FromFileTimeUtc(long fileTime)', 'The same in UTC.', fromFileTime),
    method('double ToOADate()', 'Days since the end of 1899, as spreadsheets count them.', toOaDate),
    method('static DateTime FromOADate(double d)', 'The time that a spreadsheet means by this number.', fromOaDate),
    method('long ToBinary()', 'The time and its kind as one number.', toBinary),
    method('static DateTime FromBinary(long dateData)', 'The time that `ToBinary` gives this number for.', fromBinary),
  ];
}

export function offsetFileTimeMembers(): MemberDeclaration[] {
  return [
    method('long ToFileTime()', TO_FILE_DOC, (time: DateTimeOffset) => toFileTime(time.utcTicks)),
    method('static DateTimeOffset FromFileTime(long fileTime)', FROM_FILE_DOC, (count: bigint) =>
      DateTimeOffset.from(fromFileTime(count)).toLocal(),
    ),
  ];
}
