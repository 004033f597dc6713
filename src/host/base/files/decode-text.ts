import { isUtf8 } from 'node:buffer';
import { onceEach } from '../log.js';
import { type CodePage, guessCodePage } from './code-pages.js';
import { tellOfFile } from './notices.js';

const SAMPLE_BYTES = 512;

const tellOnce = onceEach(tellOfFile);

/** Tells UTF-16 by its byte-order mark or, without one, by the zero that it has beside each ASCII character. */
export function utf16KindOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  const surplus = zeros[1] - zeros[0];
  if (Math.abs(surplus) <= sample.length / 8) return undefined;
  return surplus > 0 ? 'utf-16le' : 'utf-16be';
}

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Undefined for UTF-8 and UTF-16, which need no guess. */
export function guessFor(bytes: Uint8Array): CodePage | undefined {
  return utf16KindOf(bytes) || isUtf8(bytes) ? undefined : guessCodePage(asBuffer(bytes));
}

export function describeGuess(origin: string, { name }: CodePage): string {
  return `${origin} is not UTF-8, so it is read as ${name}, which is a guess. Make it UTF-8 to be sure of its letters.`;
}

/**
 * Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or else in a code page. The user hears
 * of that guess once for each `origin`; a caller that gives none must tell them itself.
 */
export function decodeText(bytes: Uint8Array, origin?: string): string {
  const guess = guessFor(bytes);
  if (!guess) return new TextDecoder(utf16KindOf(bytes)).decode(bytes);
  if (origin) tellOnce('warning', describeGuess(origin, guess));
  return guess.decode(asBuffer(bytes));
}
