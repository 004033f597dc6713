import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Image } from 'skia-canvas';
import { fail } from '../../../../runtime/failures.js';
import { meter } from '../../../../runtime/meter.js';
import { causeOf } from '../../../base/files/file-system.js';
import { SizedCache } from '../../../base/sized-cache.js';
import type { Settings } from '../../../core/runs/limits.js';
import { currentRun, type Run } from '../../../core/runs/run.js';
import { explainAbsence, findMedia } from '../../media/find-media.js';
import { objectionToImage } from '../../media/image-damage.js';
import { pictureAddress } from '../../pictures/addresses.js';
import { quoted, settingText } from './choices.js';
import { BYTES_A_PIXEL, CANVAS_LIMITS, Picture } from './picture.js';
import { skia } from './skia.js';

const LARGEST_FILE_MEGABYTES = 64;
const CACHE_BYTES = 128 * 1024 * 1024;
const CACHE_ENTRIES = 256;

export class FileImage extends Picture {
  constructor(private readonly native: Image) {
    super(native.width, native.height);
  }

  source(): Image {
    return this.native;
  }
}

let cache: SizedCache<FileImage> | undefined;
const loadedIn = new WeakMap<Run, Map<string, FileImage>>();

function refuse(path: string, objection: string): never {
  return fail('FormatException', `The image ${basename(path)} ${objection}.`);
}

function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (thrown) {
    return refuse(path, `cannot be read: ${causeOf(thrown)}`);
  }
}

/** Skia reads the header now, and the pixels when they are first drawn. */
function open(path: string, fileBytes: number): FileImage {
  if (fileBytes > LARGEST_FILE_MEGABYTES * 1024 * 1024) refuse(path, `is larger than ${LARGEST_FILE_MEGABYTES} MB`);
  meter.allocate(fileBytes);
  const bytes = readBytes(path);
  const objection = objectionToImage(bytes);
  if (objection) refuse(path, objection);
  const { Image } = skia();
  try {
    return new FileImage(new Image(bytes));
  } catch {
    return refuse(path, 'is damaged');
  }
}

/** As the rest of a sentence that starts with the image's name. */
export function objectionToSides({ width, height }: Picture, settings: Settings): string | undefined {
  const { canvasSide } = CANVAS_LIMITS.of(settings);
  if (Math.max(width, height) <= canvasSide) return undefined;
  return `is ${width}x${height}, and the most is ${canvasSide} pixels a side`;
}

function find(name: string, { surroundings: { scriptsFolder, settings } }: Run): FileImage {
  if (pictureAddress(name)) {
    const hint = 'In an `async Task` function, write `await Image.LoadAsync(address)`.';
    fail('ArgumentException', 'A picture from Twitch must be waited for.', hint);
  }
  const file = findMedia(scriptsFolder, 'images', name);
  if (!file) {
    const { objection, hint } = explainAbsence(scriptsFolder, 'images', name);
    if (objection) fail('ArgumentException', objection, 'Convert it to .png or .jpg.');
    const missing = `There is no ${quoted(name)} in the images folder.`;
    fail('ArgumentException', missing, hint ?? 'A drawing can use no file outside it.');
  }
  const { path, size, version } = file;
  cache ??= new SizedCache(CACHE_ENTRIES, CACHE_BYTES);
  const key = `${version} ${path}`;
  const image = cache.get(key) ?? open(path, size);
  const { width, height } = image;
  const excess = objectionToSides(image, settings);
  if (excess) refuse(path, excess);
  meter.allocate(width * height * BYTES_A_PIXEL);
  cache.set(key, image, size + width * height * BYTES_A_PIXEL);
  return image;
}

/** A file of the images folder. A run looks at the disk once for each name. */
export function loadImage(written: string | null): FileImage {
  const name = settingText("An image's name", written);
  const run = currentRun();
  const loaded = loadedIn.get(run) ?? new Map<string, FileImage>();
  loadedIn.set(run, loaded);
  let image = loaded.get(name);
  if (!image) {
    loaded.set(name, (image = find(name, run)));
    meter.refuel();
  }
  return image;
}
