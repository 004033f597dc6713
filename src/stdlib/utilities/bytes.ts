// Between bytes and text: Base64, hex and UTF-8.
import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { requireRange } from '../containers/bounds.js';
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

function fromBase64(text: string): number[] {
  meter.tick(text.length >> 3);
  const bytes = readBase64(text.replace(/[ \t\r\n]+/g, ''));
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

export function byteTextMembers(): MemberDeclaration[] {
  return [
    method('static string ToBase64String(byte[] inArray)', 'The bytes as Base64 text.', toBase64),
    method('static byte[] FromBase64String(string s)', 'The bytes that Base64 text stands for.', fromBase64),
    method('static string ToHexString(byte[] inArray)', 'Two hex digits a byte, in capitals.', (bytes: number[]) => {
      return toHex(bytes, '0123456789ABCDEF');
    }),
    method(
      'static string ToHexStringLower(byte[] inArray)',
      'Two hex digits a byte, in small letters.',
      (bytes: number[]) => toHex(bytes, '0123456789abcdef'),
    ),
    method('static byte[] FromHexString(string s)', 'The bytes that pairs of hex digits stand for.', fromHex),
  ];
}

/** Half an emoji becomes the replacement character. */
export function encodeUtf8(text: string): Uint8Array {
  meter.tick(text.length >> 4);
  meter.allocate(text.length);
  return new TextEncoder().encode(text);
}

function getBytes(_encoding: Utf8, text: string): number[] {
  const bytes = encodeUtf8(text);
  chargeCopy(bytes.length);
  return Array.from(bytes);
}

function getString(_encoding: Utf8, bytes: number[], start = 0, count = bytes.length): string {
  requireRange(start, count, bytes.length);
  meter.tick(bytes.length >> 3);
  meter.allocateString(count);
  // With `ignoreBOM`, a byte order mark stays in the text, as in .NET.
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes).subarray(start, start + count));
}

class Utf8 {}

const UTF8 = new Utf8();

export const EncodingType = defineClass('Encoding', {
  doc: 'A way of storing text as bytes. `Encoding.UTF8` is the only one.',
  namespace: 'System.Text',
  instanceOf: Utf8,
  members: () => [
    property('static Encoding UTF8', 'The encoding of the web, and of most files.', () => UTF8),
    method('byte[] GetBytes(string s)', 'The text as bytes.', getBytes),
    method('int GetByteCount(string s)', 'How many bytes the text takes.', (_encoding: Utf8, text: string) => {
      return encodeUtf8(text).length;
    }),
    method('string GetString(byte[] bytes)', 'The text that the bytes stand for.', getString),
    method(
      'string GetString(byte[] bytes, int index, int count)',
      'The text that some of the bytes stand for.',
      getString,
    ),
  ],
});
