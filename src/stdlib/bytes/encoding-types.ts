import { failArgument, failOutOfRange } from '../../runtime/failures.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import type { Type, TypeOptions } from '../../types/type.js';
import { stringFromUnits, unitsOf } from '../text/units.js';
import { packed, unpacked } from './byte-arrays.js';
import {
  Ascii,
  ASCII,
  BIG_ENDIAN_UTF16,
  Encoding,
  encodingNamed,
  ENCODINGS,
  LATIN1,
  UNMARKED_UTF8,
  Utf16,
  UTF16,
  UTF32,
  Utf8,
  UTF8,
} from './encoding.js';

const namespace = 'System.Text';

function failUnknown(parameter: string, written: string | number): never {
  const hint = `Scripts have ${ENCODINGS.map(({ facts }) => facts.webName).join(', ')}.`;
  return failArgument('ArgumentException', parameter, `'${written}' is not a supported encoding name.`, hint);
}

function ofCodePage(codePage: number): Encoding {
  if (codePage === 0) return UNMARKED_UTF8;
  return ENCODINGS.find(({ facts }) => facts.codePage === codePage) ?? failUnknown('codepage', codePage);
}

const getBytes = (encoding: Encoding, text: string): number[] => unpacked(encoding.encode(text));

function getString(encoding: Encoding, bytes: number[], start = 0, count = bytes.length): string {
  if (start + count > bytes.length)
    failOutOfRange('bytes', 'Index and count must refer to a location within the buffer.');
  return encoding.decode(packed(bytes, start, count));
}

function staticMembers(): MemberDeclaration[] {
  const named: [name: string, doc: string, encoding: Encoding][] = [
    ['UTF8', 'The encoding of the web, and of most files. A file written with it starts with a mark.', UTF8],
    ['Default', 'UTF-8 without a byte-order mark.', UNMARKED_UTF8],
    ['ASCII', 'English letters, digits and signs. Any other becomes `?`.', ASCII],
    ['Latin1', 'One byte for each Western European character.', LATIN1],
    ['Unicode', 'UTF-16, with the low byte first.', UTF16],
    ['BigEndianUnicode', 'UTF-16, with the high byte first.', BIG_ENDIAN_UTF16],
    ['UTF32', 'Four bytes for each character.', UTF32],
  ];
  return [
    ...named.map(([name, doc, encoding]) => property(`static Encoding ${name}`, doc, () => encoding)),
    method(
      'static Encoding GetEncoding(string name)',
      'The one with a name like `utf-8` or `windows-1252`.',
      (name: string) => encodingNamed(name) ?? failUnknown('name', name),
    ),
    method('static Encoding GetEncoding(int codepage)', 'The one with a number like 65001 or 1252.', ofCodePage),
    method(
      'static byte[] Convert(Encoding srcEncoding, Encoding dstEncoding, byte[] bytes)',
      'The same text, in another encoding.',
      (from: Encoding, to: Encoding, bytes: number[]) => getBytes(to, getString(from, bytes)),
    ),
  ];
}

const keyOf = ({ facts }: Encoding): string => `${facts.codePage} ${facts.preamble.length}`;

const EncodingType = defineClass('Encoding', {
  doc: 'A way of storing text as bytes.',
  namespace,
  isBase: true,
  instanceOf: Encoding,
  traits: () => ({ key: keyOf }),
  members: () => [
    ...staticMembers(),
    method('byte[] GetBytes(string s)', 'The text as bytes.', getBytes),
    method('byte[] GetBytes(char[] chars)', 'The characters as bytes.', (encoding: Encoding, units: number[]) =>
      getBytes(encoding, stringFromUnits(units)),
    ),
    method(
      'int GetByteCount(string s)',
      'How many bytes the text takes.',
      (encoding: Encoding, text: string) => encoding.encode(text).length,
    ),
    method('string GetString(byte[] bytes)', 'The text that the bytes stand for.', getString),
    method(
      'string GetString(byte[] bytes, int index, int count)',
      'The text that some of the bytes stand for.',
      getString,
    ),
    method(
      'char[] GetChars(byte[] bytes)',
      'The characters that the bytes stand for.',
      (encoding: Encoding, bytes: number[]) => unitsOf(getString(encoding, bytes)),
    ),
    method(
      'int GetCharCount(byte[] bytes)',
      'How long the text is that the bytes stand for.',
      (encoding: Encoding, bytes: number[]) => getString(encoding, bytes).length,
    ),
    method('byte[] GetPreamble()', 'The byte-order mark that it starts a file with.', ({ facts }: Encoding) => [
      ...facts.preamble,
    ]),
    ...['WebName', 'HeaderName'].map((name) =>
      property(`string ${name}`, 'Its name on the web, like `utf-8`.', ({ facts }: Encoding) => facts.webName),
    ),
    property('string EncodingName', 'Its name for people.', ({ facts }: Encoding) => facts.title),
    property('int CodePage', 'Its number on Windows.', ({ facts }: Encoding) => facts.codePage),
  ],
});

function defineKind(name: string, doc: string, options: Pick<TypeOptions, 'instanceOf' | 'members'>): Type {
  return defineClass(name, {
    ...options,
    doc,
    namespace,
    supertypes: () => [EncodingType],
    traits: () => ({ key: keyOf }),
  });
}

export const ENCODING_TYPES = [
  EncodingType,
  defineKind('UTF8Encoding', 'UTF-8, with or without a byte-order mark.', {
    instanceOf: Utf8,
    members: () => [
      construct(
        '(bool encoderShouldEmitUTF8Identifier = false)',
        'With `true`, it starts a file with a byte-order mark.',
        (isMarked: boolean) => new Utf8(isMarked),
      ),
    ],
  }),
  defineKind('UnicodeEncoding', 'UTF-16.', {
    instanceOf: Utf16,
    members: () => [
      construct(
        '(bool bigEndian = false, bool byteOrderMark = true)',
        'Says which byte comes first, and whether a file starts with a mark.',
        (isBigEndian: boolean, isMarked: boolean) => new Utf16(isBigEndian, isMarked),
      ),
    ],
  }),
  defineKind('ASCIIEncoding', 'ASCII.', {
    instanceOf: Ascii,
    members: () => [construct('()', 'The same as `Encoding.ASCII`.', () => new Ascii())],
  }),
];
