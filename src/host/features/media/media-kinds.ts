import { closeSync, openSync, readSync } from 'node:fs';
import { extname } from 'node:path';
import { contentTypeOf } from '../../core/server/content-types.js';

/** By the name of its folder. */
export const MEDIA_KINDS = ['sounds', 'images', 'fonts'] as const;
export type MediaKind = (typeof MEDIA_KINDS)[number];

/** What a browser can play or show, the preferred first. */
export const EXTENSIONS: Readonly<Record<MediaKind, readonly string[]>> = {
  sounds: ['.mp3', '.wav', '.ogg', '.oga', '.opus', '.m4a', '.aac', '.flac', '.webm'],
  images: ['.gif', '.png', '.apng', '.webp', '.jpg', '.jpeg', '.avif', '.svg', '.bmp', '.webm', '.mp4'],
  fonts: ['.woff2', '.woff', '.ttf', '.otf'],
};

/** What to convert any other file to. */
export const USUAL_FORMATS: Readonly<Record<MediaKind, string>> = {
  sounds: '.mp3, .wav or .ogg',
  images: '.png, .jpg or .gif, or a video to .webm or .mp4',
  fonts: '.ttf or .woff2',
};

const JPEG_START = Buffer.from([0xff, 0xd8, 0xff]);

function isJpeg(path: string): boolean {
  const [file, start] = [openSync(path, 'r'), Buffer.alloc(JPEG_START.length)];
  try {
    readSync(file, start);
  } finally {
    closeSync(file);
  }
  return start.equals(JPEG_START);
}

export const hasExtensionOf = (kind: MediaKind, name: string): boolean =>
  EXTENSIONS[kind].includes(extname(name).toLowerCase());

/** Undefined for a file that cannot be used. Browsers save JPEGs under many extensions, `.jfif` above all. */
export function mediaTypeOf(kind: MediaKind, path: string): string | undefined {
  if (hasExtensionOf(kind, path)) return contentTypeOf(path);
  return kind === 'images' && isJpeg(path) ? 'image/jpeg' : undefined;
}
