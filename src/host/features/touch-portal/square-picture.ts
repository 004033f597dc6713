import type { Image } from 'skia-canvas';
import { UserError } from '../../base/user-error.js';
import { createNativeContext, loadSkia } from '../canvas/drawing/skia.js';

const BUTTON_SIDE = 256;
/** Shrinking unpacks the whole picture once more, after every draw. */
const LARGEST_SIDE = 4_096;

/** A PNG with all of the image in its middle, on a transparent ground. Skia does the work on another thread. */
export async function inSquare(image: Image, side: number): Promise<Buffer> {
  const scale = side / Math.max(image.width, image.height);
  const [width, height] = [image.width, image.height].map((length) => Math.max(1, Math.round(length * scale)));
  const context = createNativeContext(side, side);
  try {
    context.imageSmoothingQuality = scale < 1 ? 'medium' : 'low';
    context.drawImage(image, Math.floor((side - width) / 2), Math.floor((side - height) / 2), width, height);
    return await context.canvas.toBuffer('png');
  } finally {
    context.canvas.dispose();
  }
}

/** Touch Portal takes only square pictures, and asks for small ones. */
export async function fitForButton(png: Buffer): Promise<Buffer> {
  const image = new (loadSkia().Image)(png);
  const { width, height } = image;
  if (width === height && width <= BUTTON_SIDE) return png;
  if (width * height > LARGEST_SIDE ** 2) {
    throw new UserError(`It is ${width}x${height}, and the most is ${LARGEST_SIDE}x${LARGEST_SIDE}.`);
  }
  return inSquare(image, Math.min(Math.max(width, height), BUTTON_SIDE));
}
