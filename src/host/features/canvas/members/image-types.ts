import { meter } from '../../../../runtime/meter.js';
import { construct, type MemberDeclaration, method, property } from '../../../../types/declare.js';
import { defineClass } from '../../../../types/define.js';
import { newOf } from '../../../core/members/forward.js';
import { DOWNLOAD_SECONDS } from '../../pictures/pictures.js';
import { oneOf } from '../drawing/choices.js';
import { COST_A_CALL, COST_A_PIXEL } from '../drawing/cost.js';
import { emoteUrl, loadImageAsync } from '../drawing/fetched-images.js';
import { Rectangle } from '../drawing/geometry.js';
import { loadImage } from '../drawing/image-files.js';
import type { Size } from '../drawing/lengths.js';
import { drawImage } from '../drawing/marks.js';
import { BYTES_A_PIXEL, checkSize, Picture } from '../drawing/picture.js';
import { skia } from '../drawing/skia.js';
import { Surface, SurfacePicture } from '../drawing/surface.js';
import { BOX } from './path-type.js';

export const sizeMembers = (): MemberDeclaration[] => [
  property('int Width', 'Its width in pixels.', ({ width }: Size) => Math.round(width)),
  property('int Height', 'Its height in pixels.', ({ height }: Size) => Math.round(height)),
];

export const ImageType = defineClass('Image', {
  doc: "A file of the images folder, a picture from Twitch, or a `Canvas`. A file's name in quotes serves wherever one is wanted.",
  instanceOf: Picture,
  isBase: true,
  members: () => [
    method(
      'static Image Load(string name)',
      'A PNG, JPEG, GIF, WebP, BMP or SVG file of the images folder.',
      loadImage,
    ),
    method(
      `static Task<Image> LoadAsync(string? name, double seconds = ${DOWNLOAD_SECONDS})`,
      'Like `Load`, but it also takes the address of an avatar or an emote on Twitch. ' +
        'It gives null for a blank name, and for a picture that cannot be had in that time.',
      loadImageAsync,
    ),
    method(
      'static string EmoteUrl(string id)',
      "The address of a Twitch emote, for `LoadAsync` or an alert's `ImageOverride`.",
      emoteUrl,
    ),
    method(
      'static implicit operator Image(string? name)',
      'Text is the name of a file in the images folder.',
      (name: string | null) => (name === null ? null : loadImage(name)),
    ),
    ...sizeMembers(),
  ],
});

export const CanvasType = defineClass('Canvas', {
  doc: 'An image that can be drawn on.',
  instanceOf: SurfacePicture,
  supertypes: () => [ImageType],
  members: () => [
    construct(
      '(int width, int height)',
      'A transparent canvas that is not shown by itself.',
      (width: number, height: number) => Surface.offScreen(width, height).picture,
    ),
    method(
      'CanvasContext GetContext(string kind = "2d")',
      'What draws on it.',
      ({ surface }: SurfacePicture, kind: string) => {
        oneOf('kind', kind, ['2d']);
        return surface;
      },
    ),
  ],
});

class Pixels implements Size {
  readonly data: number[];

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    checkSize(this);
    meter.allocateItems(width * height * BYTES_A_PIXEL);
    this.data = new Array<number>(width * height * BYTES_A_PIXEL).fill(0);
  }
}

export const ImageDataType = defineClass('ImageData', {
  doc: 'Pixels to read and change one by one.',
  instanceOf: Pixels,
  members: () => [
    construct('(int width, int height)', 'Transparent pixels.', newOf(Pixels)),
    ...sizeMembers(),
    property('byte[] Data', 'Red, green, blue and alpha for each pixel, row by row.', ({ data }: Pixels) => data),
  ],
});

function getPixels(surface: Surface, x: number, y: number, width: number, height: number): Pixels {
  const pixels = new Pixels(width, height);
  const isOutside = surface.bounds.intersect(new Rectangle(x, y, width, height)).isEmpty;
  if (isOutside) return pixels;
  const { data } = surface.readPixels(new Rectangle(x, y, width, height));
  for (let index = 0; index < data.length; index++) pixels.data[index] = data[index];
  return pixels;
}

function putPixels(surface: Surface, { width, height, data }: Pixels, x: number, y: number): void {
  meter.allocate(data.length);
  meter.tick(data.length >> 4);
  const pixels = new (skia().ImageData)(new Uint8ClampedArray(data), width, height);
  surface.charge(COST_A_CALL + data.length * COST_A_PIXEL).putImageData(pixels, x, y);
}

type Box = [x: number, y: number, width: number, height: number];

/** As in a browser, a negative width or height reaches left or up, and what lies outside the pixels is left out. */
function putPart(surface: Surface, pixels: Pixels, x: number, y: number, ...[left, top, width, height]: Box): void {
  const asked = new Rectangle(left + Math.min(width, 0), top + Math.min(height, 0), Math.abs(width), Math.abs(height));
  const area = asked.intersect(new Rectangle(0, 0, pixels.width, pixels.height));
  if (area.isEmpty) return;
  const part = new Pixels(area.width, area.height);
  const rowLength = area.width * BYTES_A_PIXEL;
  for (let row = 0; row < area.height; row++) {
    const start = ((area.y + row) * pixels.width + area.x) * BYTES_A_PIXEL;
    for (let index = 0; index < rowLength; index++) part.data[row * rowLength + index] = pixels.data[start + index];
  }
  putPixels(surface, part, x + area.x, y + area.y);
}

export const imageMembers = (): MemberDeclaration[] => [
  method(
    'void DrawImage(Image image, double x, double y)',
    'Draws an image at its own size.',
    (surface: Surface, image: Picture, x: number, y: number) =>
      drawImage(surface, image, undefined, new Rectangle(x, y, image.width, image.height)),
  ),
  method(
    `void DrawImage(Image image, ${BOX})`,
    'Draws an image stretched to a size.',
    (surface: Surface, image: Picture, ...box: Box) => drawImage(surface, image, undefined, new Rectangle(...box)),
  ),
  method(
    'void DrawImage(Image image, Rectangle rect)',
    'Draws an image stretched to a rectangle.',
    (surface: Surface, image: Picture, rect: Rectangle) => drawImage(surface, image, undefined, rect),
  ),
  method(
    `void DrawImage(Image image, double sx, double sy, double sWidth, double sHeight, ${BOX})`,
    'Draws a part of an image, stretched to a size.',
    (surface: Surface, image: Picture, ...[x, y, width, height, ...box]: [...Box, ...Box]) =>
      drawImage(surface, image, new Rectangle(x, y, width, height), new Rectangle(...box)),
  ),
  method(
    'ImageData CreateImageData(int width, int height)',
    'Transparent pixels.',
    (_surface: Surface, width: number, height: number) => new Pixels(width, height),
  ),
  method(
    'ImageData CreateImageData(ImageData imageData)',
    'Transparent pixels of the same size.',
    (_surface: Surface, { width, height }: Pixels) => new Pixels(width, height),
  ),
  method('ImageData GetImageData(int x, int y, int width, int height)', 'A copy of the pixels in an area.', getPixels),
  method(
    'void PutImageData(ImageData imageData, int x, int y)',
    'Replaces pixels, whatever the transform and the clip.',
    putPixels,
  ),
  method(
    'void PutImageData(ImageData imageData, int x, int y, int dirtyX, int dirtyY, int dirtyWidth, int dirtyHeight)',
    'Replaces pixels with a part of the data.',
    putPart,
  ),
];
