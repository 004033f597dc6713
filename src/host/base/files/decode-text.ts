/** Windows-1252's bytes 0x80 to 0x9F. Some versions of Node decode them as Latin-1's control characters. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const UTF8_SEQUENCE_OR_BYTE = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g;
const SAMPLE_BYTES = 512;

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

/** Tells UTF-16 by its byte-order mark or, without one, by the zero that it has beside each ASCII character. */
export function utf16KindOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  const surplus = zeros[1] - zeros[0];
  if (Math.abs(surplus) <= sample.length / 8) return undefined;
  return surplus > 0 ? 'utf-16le' : 'utf-16be';
}

function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252_EXTRAS[character.charCodeAt(0) - 0x80]);
}

const fromUtf8 = (latin1: string): string => Buffer.from(latin1, 'latin1').toString('utf8');

/** Windows-1252, unless it is mostly UTF-8: a few stray bytes must not garble every other accent. */
function decodeMixed(bytes: Uint8Array): string {
  const latin1 = Buffer.from(bytes).toString('latin1');
  const pieces = latin1.match(UTF8_SEQUENCE_OR_BYTE) ?? [];
  const sequences = pieces.filter((piece) => piece.length > 1).length;
  if (sequences <= pieces.length / 2) return fromWindows1252(latin1);
  return latin1.replace(UTF8_SEQUENCE_OR_BYTE, (piece) =>
    piece.length > 1 ? fromUtf8(piece) : fromWindows1252(piece),
  );
}

/** Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16KindOf(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return strictUtf8.decode(bytes);
  } catch {
    const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return decodeMixed(hasUtf8Mark ? bytes.subarray(3) : bytes);
  }
}
