import type { Text } from '../../../runtime/value.js';
import { packed, unpacked } from '../../../stdlib/bytes/byte-arrays.js';
import type { Encoding } from '../../../stdlib/bytes/encoding.js';
import { withAsyncTwin } from '../../../stdlib/io/async-twins.js';
import { type MemberDeclaration, method } from '../../../types/declare.js';
import { defineStatic } from '../../../types/define.js';
import {
  appendFileText,
  copyFile,
  deleteFile,
  moveFile,
  OPEN_PARAMETERS,
  OPENERS,
  readBytes,
  readFileText,
  replaceWith,
  staticTimeMembers,
  writeBytes,
  writeFileText,
} from './file-operations.js';
import { MODES, openFile } from './file-stream.js';
import { linesOf, textOfLines } from './lines.js';
import { isFile, isThere } from './places.js';

type Lines = Iterable<Text>;

const readLines = (path: string, encoding?: Encoding): string[] => linesOf(readFileText(path, encoding));

/** `more` is a last parameter for the encoding, or empty. */
function textMembers(more: string): MemberDeclaration[] {
  const [text, lines] = [`string path, string? contents${more}`, `string path, IEnumerable<string> contents${more}`];
  return [
    ...withAsyncTwin(`static string ReadAllText(string path${more})`, "All of a file's text.", readFileText),
    ...withAsyncTwin(`static string[] ReadAllLines(string path${more})`, "A file's lines.", readLines),
    method(`static IEnumerable<string> ReadLines(string path${more})`, "A file's lines.", readLines),
    ...withAsyncTwin(`static void WriteAllText(${text})`, 'Makes a file, or replaces its text.', writeFileText),
    ...withAsyncTwin(
      `static void WriteAllLines(${lines})`,
      'Makes or replaces a file of lines.',
      (path: string, all: Lines, encoding?: Encoding) => writeFileText(path, textOfLines(all), encoding),
    ),
    ...withAsyncTwin(`static void AppendAllText(${text})`, 'Adds text to a file, or makes it.', appendFileText),
    ...withAsyncTwin(
      `static void AppendAllLines(${lines})`,
      'Adds lines to a file, or makes it.',
      (path: string, all: Lines, encoding?: Encoding) => appendFileText(path, textOfLines(all), encoding),
    ),
  ];
}

const byteMembers = (): MemberDeclaration[] => [
  ...withAsyncTwin('static byte[] ReadAllBytes(string path)', "All of a file's bytes.", (path: string) =>
    unpacked(readBytes(path)),
  ),
  ...withAsyncTwin(
    'static void WriteAllBytes(string path, byte[] bytes)',
    'Makes a file, or replaces its bytes.',
    (path: string, bytes: number[]) => writeBytes(path, packed(bytes)),
  ),
  ...withAsyncTwin(
    'static void AppendAllBytes(string path, byte[] bytes)',
    'Adds bytes to a file, or makes it.',
    (path: string, bytes: number[]) => openFile(path, MODES.Append).write(packed(bytes)),
  ),
];

const TWO_FILES = 'string sourceFileName, string destFileName, bool overwrite = false';

export const FileType = defineStatic('File', {
  doc: "Reads and writes files in the script's own folder. Changes reach the disk when the run succeeds.",
  namespace: 'System.IO',
  members: () => [
    method('static bool Exists(string? path)', 'Whether there is such a file.', (path: Text) => isThere(path, isFile)),
    ...['', ', Encoding encoding'].flatMap(textMembers),
    ...byteMembers(),
    method('static void Delete(string path)', 'Deletes a file, if it is there.', deleteFile),
    method(`static void Copy(${TWO_FILES})`, 'Copies a file.', copyFile),
    method(`static void Move(${TWO_FILES})`, 'Moves or renames a file.', moveFile),
    method(
      'static void Replace(string sourceFileName, string destinationFileName, string? destinationBackupFileName)',
      'Moves a file over another, of which it can keep a copy.',
      replaceWith,
    ),
    ...OPENERS.map(([result, name, doc, open]) => method(`static ${result} ${name}(string path)`, doc, open)),
    ...OPEN_PARAMETERS.map((more) => method(`static FileStream Open(string path, ${more})`, 'Opens a file.', openFile)),
    ...staticTimeMembers(),
  ],
});
