import { meter } from '../../runtime/meter.js';
import { method } from '../../types/declare.js';
import { defineStatic } from '../../types/define.js';
import { encodeUtf8 } from './bytes.js';
import { StringBuilder } from './string-builder.js';

const UNRESERVED = /[\w.~-]/;
const TAIL = '(?:%[89ab][0-9a-f])';
/** The escapes of one character, by the rules of UTF-8: no overlong form, no surrogate, nothing past U+10FFFF. */
const ESCAPED_CHARACTER = new RegExp(
  [
    '%[0-7][0-9a-f]',
    `%(?!c[01])[cd][0-9a-f]${TAIL}`,
    `%(?!e0%[89]|ed%[ab])e[0-9a-f]${TAIL}{2}`,
    `%(?!f0%8|f4%[9ab])f[0-4]${TAIL}{3}`,
  ].join('|'),
  'gi',
);

function escapeData(text: string): string {
  const escaped = new StringBuilder();
  for (const byte of encodeUtf8(text)) {
    meter.tick();
    if (UNRESERVED.test(String.fromCharCode(byte))) escaped.appendUnit(byte);
    else escaped.append(`%${byte.toString(16).toUpperCase().padStart(2, '0')}`);
  }
  return escaped.slice();
}

function unescapeData(text: string): string {
  meter.tick(text.length >> 4);
  meter.allocateString(text.length);
  return text.replace(ESCAPED_CHARACTER, (escapes) => {
    meter.tick();
    return decodeURIComponent(escapes);
  });
}

export const UriType = defineStatic('Uri', {
  doc: 'Helps with web addresses, which scripts hold as plain strings.',
  namespace: 'System',
  members: () => [
    method(
      'static string EscapeDataString(string stringToEscape)',
      'Makes text safe as one part of a web address: a space becomes `%20`.',
      escapeData,
    ),
    method(
      'static string UnescapeDataString(string stringToUnescape)',
      'Turns `%20` and the like back into characters.',
      unescapeData,
    ),
  ],
});
