import { LONGEST_LOAD_MS, type Picture } from '../../src/host/features/alerts/overlay/overlay-messages.js';
import defaultImage from './star.svg';
import { nextEvent, type Playback, wait } from './playback.js';

const DEFAULT_URL = new URL(defaultImage, import.meta.url).href;

function imageOf(src: string): HTMLElement {
  return Object.assign(new Image(), { src, alt: '', className: 'picture' });
}

function videoOf(src: string): HTMLElement {
  const properties = { src, muted: true, loop: true, autoplay: true, className: 'picture' };
  return Object.assign(document.createElement('video'), properties);
}

/** Waits for the file, so that the alert enters whole. One that is broken gives way to the default. */
export async function loadPicture(picture: Picture | null, playback: Playback): Promise<HTMLElement> {
  const url = picture?.url ?? DEFAULT_URL;
  const element = picture?.isVideo ? videoOf(url) : imageOf(url);
  const outcomes = ['load', 'loadeddata', 'error'].map((type) => nextEvent(element, type));
  if ((await Promise.race([...outcomes, wait(LONGEST_LOAD_MS, playback.signal)])) !== 'error') return element;
  playback.broken.add(url);
  return imageOf(DEFAULT_URL);
}
