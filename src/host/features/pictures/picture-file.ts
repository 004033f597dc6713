import { objectionToImage } from '../media/image-damage.js';

/** A small file can hold a vast picture, which would take gigabytes once it is decoded. */
const LONGEST_SIDE = 2_048;

export interface PictureFile {
  readonly bytes: Buffer;
  /** As HTTP names it. */
  readonly type: string;
  readonly width: number;
  readonly height: number;
}

type Sides = readonly [width: number, height: number];

/** Among the markers from C0 to CF, these start no frame. */
const JPEG_TABLES = [0xc4, 0xc8, 0xcc];

function jpegSides(bytes: Buffer): Sides {
  for (let start = 2; start + 9 <= bytes.length;) {
    const marker = bytes[start + 1];
    const isFrame = marker >> 4 === 0xc && !JPEG_TABLES.includes(marker);
    if (isFrame) return [bytes.readUInt16BE(start + 7), bytes.readUInt16BE(start + 5)];
    start += marker === 0xff ? 1 : 2 + bytes.readUInt16BE(start + 2);
  }
  return [0, 0];
}

const FORMATS: readonly (readonly [start: RegExp, type: string, sidesOf: (bytes: Buffer) => Sides])[] = [
  [/^\x89PNG.{8}IHDR.{8}/s, 'image/png', (bytes) => [bytes.readUInt32BE(16), bytes.readUInt32BE(20)]],
  [/^GIF8.{6}/s, 'image/gif', (bytes) => [bytes.readUInt16LE(6), bytes.readUInt16LE(8)]],
  [/^\xff\xd8/, 'image/jpeg', jpegSides],
];

/** Goes by the bytes, whatever the server has called them. No pixel is decoded. */
export function checkedPicture(bytes: Buffer): PictureFile {
  const start = bytes.toString('latin1', 0, 24);
  const format = FORMATS.find(([signature]) => signature.test(start));
  if (!format) throw new Error('It is not a PNG, JPEG or GIF image.');
  const [, type, sidesOf] = format;
  const objection = objectionToImage(bytes);
  if (objection) throw new Error(`It ${objection}.`);
  const [width, height] = sidesOf(bytes);
  if (Math.min(width, height) < 1 || Math.max(width, height) > LONGEST_SIDE) {
    throw new Error(`It is ${width}x${height}, and can be from 1 to ${LONGEST_SIDE} pixels a side.`);
  }
  return { bytes, type, width, height };
}
