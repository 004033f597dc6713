// What a file is, by its name and by its first bytes.
import { open } from 'node:fs/promises';
import { extname } from 'node:path';
import { contentTypeOf } from '../../../core/server/content-types.js';
import { hasExtensionOf, USUAL_FORMATS } from '../../../features/media/media-kinds.js';
import type { MediaForm, Shelf } from './media-rules.js';

const START_BYTES = 64 * 1024;
/** Under which browsers save a JPEG. */
const OTHER_JPEG = /\.(?:jfif|jpe|jif|pjpeg|pjp)$/i;
const JPEG = /^\xff\xd8\xff/;
const MP4 = /^.{4}(?:ftyp|moov|mdat|free|wide)/s;
const WEBM = /^\cZE\xdf\xa3/;

/** Browsers go by the content within each of these, so a PNG that is named .jpg is fine. */
const STARTS: Readonly<Record<MediaForm, readonly RegExp[]>> = {
  // A text in UTF-16 starts like a frame of MPEG layer 1, which nobody uses.
  sound: [/^(?:ID3|OggS|fLaC|ADIF|(?:RIFF|RF64).{4}WAVE)/s, /^\0*\xff[\xe0-\xfd]/, MP4, WEBM],
  picture: [JPEG, /^(?:\x89PNG|GIF8|BM|RIFF.{4}WEBP|.{4}ftyp.{0,40}avi[fs])/s],
  svg: [/^(?![^]*<html)[^]*<\0?(?:\w+:)?s\0?v\0?g/i],
  video: [MP4, WEBM],
};

const NOUNS: Readonly<Record<MediaForm, string>> = {
  sound: 'a sound',
  picture: 'an image',
  svg: 'an SVG image',
  video: 'a video',
};

/** Undefined for an extension that does not belong there. */
export function formOf(shelf: Shelf, name: string): MediaForm | undefined {
  if (!hasExtensionOf(shelf, name)) return shelf === 'images' && OTHER_JPEG.test(name) ? 'picture' : undefined;
  if (shelf === 'sounds') return 'sound';
  if (extname(name).toLowerCase() === '.svg') return 'svg';
  return contentTypeOf(name).startsWith('video/') ? 'video' : 'picture';
}

export function describeWrongKind(name: string): string {
  const { sounds, images } = USUAL_FORMATS;
  return `${name} is of a kind that cannot be used. Convert a sound to ${sounds}, an image to ${images}.`;
}

/** Why the file at `path` is not what `name` says. */
export async function objectionToContent(path: string, name: string, form: MediaForm): Promise<string | undefined> {
  const file = await open(path);
  const { buffer, bytesRead } = await file.read(Buffer.alloc(START_BYTES)).finally(() => file.close());
  if (bytesRead === 0) return `${name} is empty.`;
  const start = buffer.toString('latin1', 0, bytesRead);
  if ((OTHER_JPEG.test(name) ? [JPEG] : STARTS[form]).some((pattern) => pattern.test(start))) return undefined;
  if (/<(?:!doctype html|html)/i.test(start)) return `${name} is a web page, not ${NOUNS[form]}. Download it again.`;
  return `${name} is not ${NOUNS[form]} that can be used. A new ending on its name does not convert a file.`;
}
