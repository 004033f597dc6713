// Between bytes and text: Base64 and hex.
import { fail, failOutOfRange } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Ref } from '../../runtime/value.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import { defineEnum } from '../../types/define.js';
import { copyInto, requireNotNegative } from '../containers/bounds.js';
import { chargeCopy } from '../containers/container.js';
import { stringFromUnits, unitsOf } from '../text/units.js';
import { StringBuilder } from './string-builder.js';

const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;

export function toBase64(bytes: number[]): string {
  meter.allocateString(4 * Math.ceil(bytes.length / 3));
  return btoa(stringFromUnits(bytes));
}

/** Undefined for text that is not Base64. White space is not allowed. */
export function readBase64(text: string): number[] | undefined {
  return text.length % 4 === 0 && BASE64.test(text) ? unitsOf(atob(text)) : undefined;
}

export const Base64FormattingOptionsType = defineEnum('Base64FormattingOptions', ['None', 'InsertLineBreaks'], {
  doc: 'Whether Base64 text is broken into lines of 76 characters.',
  namespace: 'System',
});

function inLines(base64: string): string {
  meter.allocateString(base64.length + (base64.length >> 5));
  return base64.replace(/.{76}(?!$)/g, '$&\r\n');
}

function partOf(bytes: number[], offset: number, length: number): number[] {
  requireNotNegative('length', length);
  if (offset < 0 || offset + length > bytes.length) failOutOfRange('offset');
  chargeCopy(length);
  return bytes.slice(offset, offset + length);
}

function readSpacedBase64(text: string): number[] | undefined {
  meter.tick(text.length >> 3);
  return readBase64(text.replace(/[ \t\r\n]+/g, ''));
}

function tryFromBase64(text: string, target: number[], written: Ref): boolean {
  const bytes = readSpacedBase64(text);
  const fits = bytes !== undefined && bytes.length <= target.length;
  if (fits) copyInto(bytes, target, 0);
  written.value = fits ? bytes.length : 0;
  return fits;
}

function fromBase64(text: string): number[] {
  const bytes = readSpacedBase64(text);
  if (bytes) return bytes;
  return fail(
    'FormatException',
    'The input is not a valid Base-64 string as it contains a non-base 64 character, more than two padding ' +
      'characters, or an illegal character among the padding characters.',
  );
}

function toHex(bytes: number[], digits: string): string {
  const hex = new StringBuilder();
  for (const byte of bytes) {
    meter.tick();
    hex.appendUnit(digits.charCodeAt(byte >> 4)).appendUnit(digits.charCodeAt(byte & 0xf));
  }
  return hex.slice();
}

function fromHex(text: string): number[] {
  const refusal = 'The input is not a valid hex string as';
  if (text.length % 2 !== 0) fail('FormatException', `${refusal} its length is not a multiple of 2.`);
  chargeCopy(text.length / 2);
  if (/[^0-9a-f]/i.test(text)) fail('FormatException', `${refusal} it contains a non-hex character.`);
  return Array.from({ length: text.length / 2 }, (_, index) => {
    meter.tick();
    return parseInt(text.slice(2 * index, 2 * index + 2), 16);
  });
}

/** For all the bytes, and for some. */
function textMembers(name: string, doc: string, textOf: (bytes: number[]) => string): MemberDeclaration[] {
  return [
    method(`static string ${name}(byte[] inArray)`, doc, textOf),
    method(
      `static string ${name}(byte[] inArray, int offset, int length)`,
      'The same, for some of the bytes.',
      (bytes: number[], offset: number, length: number) => textOf(partOf(bytes, offset, length)),
    ),
  ];
}

export function byteTextMembers(): MemberDeclaration[] {
  return [
    ...textMembers('ToBase64String', 'The bytes as Base64 text.', toBase64),
    method(
      'static string ToBase64String(byte[] inArray, Base64FormattingOptions options)',
      'The bytes as Base64 text, in lines if the options say so.',
      (bytes: number[], options: number) => (options === 0 ? toBase64(bytes) : inLines(toBase64(bytes))),
    ),
    method(
      'static bool TryFromBase64String(string s, byte[] bytes, out int bytesWritten)',
      'Puts the bytes that Base64 text stands for in an array, and says whether it could.',
      tryFromBase64,
    ),
    method('static byte[] FromBase64String(string s)', 'The bytes that Base64 text stands for.', fromBase64),
    ...textMembers('ToHexString', 'Two hex digits a byte, in capitals.', (bytes) => toHex(bytes, '0123456789ABCDEF')),
    ...textMembers('ToHexStringLower', 'Two hex digits a byte, in small letters.', (bytes) =>
      toHex(bytes, '0123456789abcdef'),
    ),
    method('static byte[] FromHexString(string s)', 'The bytes that pairs of hex digits stand for.', fromHex),
  ];
}
