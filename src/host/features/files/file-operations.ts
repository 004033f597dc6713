import type { Text, Value } from '../../../runtime/value.js';
import { ByteBuffer } from '../../../stdlib/bytes/byte-arrays.js';
import { decodeMarked, type Encoding } from '../../../stdlib/bytes/encoding.js';
import { StreamWriter } from '../../../stdlib/io/writers.js';
import { DateTime } from '../../../stdlib/time/date-time.js';
import { type MemberDeclaration, method } from '../../../types/declare.js';
import { pathKeyOf } from '../../base/files/file-system.js';
import type { Place } from './allowed-paths.js';
import { ACCESS, MODES, openFile, openPlace, openReader, openWriter } from './file-stream.js';
import { currentFiles } from './files-state.js';
import { existingFile, failTaken, filePlace, isDirectory, isFile, placeOf } from './places.js';

const bytesAt = ({ path }: Place): Uint8Array => currentFiles().readBytes(path) ?? new Uint8Array();

export const readBytes = (written: string): Uint8Array => bytesAt(existingFile(written, 'read'));

export function writeBytes(written: string, bytes: Uint8Array): void {
  currentFiles().set(filePlace(written, 'write'), new ByteBuffer().write(bytes));
}

/** Without an encoding, it is read as all the bot's files are. */
export function readFileText(written: string, encoding?: Encoding): string {
  if (encoding) return decodeMarked(readBytes(written), encoding);
  return currentFiles().read(existingFile(written, 'read').path) ?? '';
}

function writeThrough(writer: StreamWriter, text: string): void {
  writer.write(text);
  writer.dispose();
}

export function writeFileText(written: string, text: Text, encoding?: Encoding): void {
  if (encoding) writeThrough(openWriter(written, false, encoding), text ?? '');
  else currentFiles().set(filePlace(written, 'write'), text ?? '');
}

export function appendFileText(written: string, text: Text, encoding?: Encoding): void {
  const [files, place] = [currentFiles(), filePlace(written, 'write')];
  if (!encoding && !files.isUtf8(place.path)) files.appendText(place, text ?? '');
  else writeThrough(new StreamWriter(openPlace(place, MODES.Append, ACCESS.Write), encoding), text ?? '');
}

export function deleteFile(written: string): void {
  const place = filePlace(written, 'write');
  if (isFile(place)) currentFiles().set(place, null);
}

export function copyPlace(source: Place, target: Place): void {
  currentFiles().set(target, new ByteBuffer().write(bytesAt(source)));
}

export function copyFile(from: string, to: string, overwrites = false): void {
  const [source, target] = [existingFile(from, 'read'), filePlace(to, 'write')];
  if (!overwrites && isFile(target)) failTaken(target);
  copyPlace(source, target);
}

export function moveFile(from: string, to: string, overwrites = false): void {
  const source = existingFile(from, 'write');
  if (pathKeyOf(source.path) === pathKeyOf(filePlace(to, 'write').path)) return;
  copyFile(from, to, overwrites);
  currentFiles().set(source, null);
}

export function replaceWith(from: string, to: string, backup: Text): void {
  existingFile(from, 'write');
  existingFile(to, 'write');
  if (backup !== null) copyFile(to, backup, true);
  moveFile(from, to, true);
}

/** What .NET gives for a file that is not there: the start of 1601. */
const NO_TIME = -11_644_473_600_000;

const TIMES = [
  ['LastWriteTime', 'written', 'When it was last changed'],
  ['CreationTime', 'created', 'When it was made'],
] as const;

/** The times of a file or a folder, local and in UTC. */
export function timeMembers(
  declare: (name: string, doc: string, timeOf: (written: string) => DateTime) => MemberDeclaration,
): MemberDeclaration[] {
  return TIMES.flatMap(([name, kind, doc]) => {
    const inUtc = (written: string): DateTime => {
      const place = placeOf(written, 'read');
      const time = isFile(place) || isDirectory(place) ? currentFiles().timesOf(place.path)[kind] : NO_TIME;
      return DateTime.fromUnixMilliseconds(Math.floor(time));
    };
    return [
      declare(name, `${doc}.`, (written) => inUtc(written).toLocal()),
      declare(`${name}Utc`, `${doc}, in UTC.`, inUtc),
    ];
  });
}

export const staticTimeMembers = (): MemberDeclaration[] =>
  timeMembers((name, doc, timeOf) => method(`static DateTime Get${name}(string path)`, doc, timeOf));

/** The ways to open a file that `File` and `FileInfo` share: the result, the name, the doc and the work. */
export const OPENERS: readonly (readonly [string, string, string, (written: string) => Value])[] = [
  ['FileStream', 'Create', 'Makes or empties a file, and opens it.', (path) => openFile(path, MODES.Create)],
  ['FileStream', 'OpenRead', 'Opens a file to read bytes.', (path) => openFile(path, MODES.Open, ACCESS.Read)],
  [
    'FileStream',
    'OpenWrite',
    'Opens or makes a file, to write bytes from its start.',
    (path) => openFile(path, MODES.OpenOrCreate, ACCESS.Write),
  ],
  ['StreamReader', 'OpenText', 'Opens a file to read text.', (path) => openReader(path)],
  ['StreamWriter', 'CreateText', 'Makes or empties a file, to write text.', (path) => openWriter(path)],
  ['StreamWriter', 'AppendText', 'Opens or makes a file, to add text.', (path) => openWriter(path, true)],
];

export const OPEN_PARAMETERS = ['FileMode mode', 'FileMode mode, FileAccess access, FileShare share = FileShare.None'];
