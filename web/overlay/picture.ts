import { LONGEST_LOAD_MS, type Picture } from '../../src/host/features/alerts/overlay/overlay-messages.js';
import defaultImage from './star.svg';
import { nextEvent, type Playback, release, wait } from './playback.js';

const DEFAULT_URL = new URL(defaultImage, import.meta.url).href;

function imageOf(src: string): HTMLElement {
  return Object.assign(new Image(), { src, alt: '', className: 'picture' });
}

function videoOf(src: string): HTMLElement {
  return Object.assign(document.createElement('video'), { src, preload: 'auto', className: 'picture' });
}

/** Waits for the file, so that the alert enters whole. One that is broken gives way to the default. */
export async function loadPicture(picture: Picture | null, playback: Playback): Promise<HTMLElement> {
  const url = picture?.url ?? DEFAULT_URL;
  const element = picture?.isVideo ? videoOf(url) : imageOf(url);
  const outcomes = ['load', 'loadeddata', 'error'].map((type) => nextEvent(element, type));
  const outcome = await Promise.race([...outcomes, wait(LONGEST_LOAD_MS, playback.signal)]);
  // A video in a codec that the browser lacks still loads, if its sound can be read.
  const isBlank = outcome === 'loadeddata' && (element as HTMLVideoElement).videoWidth === 0;
  if (outcome !== 'error' && !isBlank) return element;
  release(element);
  playback.broken.add(url);
  return imageOf(DEFAULT_URL);
}
