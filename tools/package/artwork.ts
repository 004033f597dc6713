// The studio's logo, in the two picture formats that Windows wants.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Canvas, type Image, loadImage } from 'skia-canvas';
import { ROOT } from './project.js';

const ICON_SIZES = [16, 24, 32, 48, 64, 256];

/** Twice the size that the installer shows at 100 %, for screens that are scaled. */
const BANNER = { width: 328, height: 628, logoSize: 192, colours: ['#2c2154', '#15131f'] };

function logo(size: number): Promise<Image> {
  const drawing = readFileSync(join(ROOT, 'web', 'studio', 'logo.svg'), 'utf8');
  return loadImage(Buffer.from(drawing.replace('<svg ', `<svg width="${size}" height="${size}" `)));
}

async function logoAsPng(size: number): Promise<Buffer> {
  const canvas = new Canvas(size, size, { gpu: false });
  canvas.getContext('2d').drawImage(await logo(size), 0, 0);
  return canvas.toBuffer('png');
}

/** An .ico file is a list of pictures, and then the pictures. */
export async function icon(): Promise<Buffer> {
  const pictures = await Promise.all(ICON_SIZES.map(logoAsPng));
  const list = Buffer.alloc(6 + 16 * pictures.length);
  list.writeUInt16LE(1, 2); // An icon, not a cursor.
  list.writeUInt16LE(pictures.length, 4);
  let place = list.length;
  pictures.forEach((picture, index) => {
    const entry = list.subarray(6 + 16 * index);
    entry.fill(ICON_SIZES[index] % 256, 0, 2); // Width and height, where 0 means 256.
    entry.writeUInt16LE(1, 4); // Planes.
    entry.writeUInt16LE(32, 6); // Bits a pixel.
    entry.writeUInt32LE(picture.length, 8);
    entry.writeUInt32LE(place, 12);
    place += picture.length;
  });
  return Buffer.concat([list, ...pictures]);
}

/** A .bmp file has its rows from the bottom up, in blue, green and red. The width must be a multiple of 4. */
function asBitmap(rgba: Uint8ClampedArray, width: number, height: number): Buffer {
  const headerSize = 54;
  const file = Buffer.alloc(headerSize + width * height * 3);
  file.write('BM');
  file.writeUInt32LE(file.length, 2);
  file.writeUInt32LE(headerSize, 10);
  file.writeUInt32LE(40, 14); // The size of the rest of the header.
  file.writeUInt32LE(width, 18);
  file.writeUInt32LE(height, 22);
  file.writeUInt16LE(1, 26); // Planes.
  file.writeUInt16LE(24, 28); // Bits a pixel.
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = (y * width + x) * 4;
      file.set([rgba[from + 2], rgba[from + 1], rgba[from]], headerSize + ((height - 1 - y) * width + x) * 3);
    }
  }
  return file;
}

/** The picture beside the installer's first and last pages. */
export async function banner(): Promise<Buffer> {
  const { width, height, logoSize, colours } = BANNER;
  const context = new Canvas(width, height, { gpu: false }).getContext('2d');
  const background = context.createLinearGradient(0, 0, 0, height);
  colours.forEach((colour, stop) => background.addColorStop(stop, colour));
  context.fillStyle = background;
  context.fillRect(0, 0, width, height);
  context.drawImage(await logo(logoSize), (width - logoSize) / 2, height / 5);
  return asBitmap(context.getImageData(0, 0, width, height).data, width, height);
}
