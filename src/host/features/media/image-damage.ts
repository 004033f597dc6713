// Skia draws what it can of a damaged file and says nothing, so files are checked first. No pixel is decoded.

const DAMAGED = 'is damaged or cut short';
const LARGEST_SVG_BYTES = 1024 * 1024;
const PNG_SIGNATURE_BYTES = 8;
/** Its length, its type and its checksum. */
const PNG_CHUNK_FRAME_BYTES = 12;

function isWholePng(bytes: Buffer): boolean {
  // Loading zlib takes milliseconds, which a script that draws nothing should not pay.
  const { crc32 } = process.getBuiltinModule('node:zlib');
  for (let start = PNG_SIGNATURE_BYTES; start + PNG_CHUNK_FRAME_BYTES <= bytes.length;) {
    const end = start + PNG_CHUNK_FRAME_BYTES + bytes.readUInt32BE(start);
    if (end > bytes.length || crc32(bytes.subarray(start + 4, end - 4)) !== bytes.readUInt32BE(end - 4)) return false;
    if (bytes.toString('latin1', start + 4, start + 8) === 'IEND') return true;
    start = end;
  }
  return false;
}

/** The end marker follows a scan's. Some cameras put more data after it. */
function isWholeJpeg(bytes: Buffer): boolean {
  const SCAN = 0xda;
  // Segments are stepped over, since one may hold a thumbnail with markers of its own.
  for (let start = 2; start + 4 <= bytes.length && bytes[start] === 0xff;) {
    if (bytes[start + 1] === SCAN) return bytes.includes('\xff\xd9', start, 'latin1');
    start += bytes[start + 1] === 0xff ? 1 : 2 + bytes.readUInt16BE(start + 2);
  }
  return false;
}

const FORMATS: readonly (readonly [start: RegExp, isWhole: (bytes: Buffer) => boolean])[] = [
  [/^\x89PNG/, isWholePng],
  [/^\xff\xd8/, isWholeJpeg],
  [/^GIF8/, (bytes) => bytes.findLast((byte) => byte !== 0) === 0x3b],
  [/^RIFF.{4}WEBP/s, (bytes) => bytes.readUInt32LE(4) + 8 <= bytes.length],
  [/^BM.{4}/s, (bytes) => bytes.readUInt32LE(2) <= bytes.length],
];

function objectionToSvg(text: string): string | undefined {
  if (!text.includes('<svg')) return 'is not a PNG, JPEG, GIF, WebP, BMP or SVG image';
  if (text.length > LARGEST_SVG_BYTES) return 'is an SVG of more than 1 MB';
  const refersOutside = /<(?:\w+:)?(?:image|feImage)\b[^<>]*?href\s*=\s*["'](?!data:|#)|<!ENTITY/.test(text);
  return refersOutside ? 'refers to other files, which a drawing cannot load' : undefined;
}

/** What is wrong with an image file, as the rest of a sentence that starts with its name. */
export function objectionToImage(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 12);
  const [, isWhole] = FORMATS.find(([signature]) => signature.test(start)) ?? [];
  if (!isWhole) return objectionToSvg(bytes.toString('latin1', 0, LARGEST_SVG_BYTES + 1));
  return isWhole(bytes) ? undefined : DAMAGED;
}
