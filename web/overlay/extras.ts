// Sounds, images and text that scripts ask for outside alerts. They wait for no alert, and none waits for them.
import type { OverlayExtra } from '../../src/host/features/alerts/overlay/overlay-messages.js';
import { playVideo } from './motion.js';
import { loadPicture } from './picture.js';
import { leave, type Playback, release, wait } from './playback.js';
import { playSound } from './sounds.js';
import { block, fitWords, textBlock } from './text.js';

const MOST_SOUNDS = 16;
/** Of each kind. The oldest gives way. */
const MOST_SHOWN = 3;

const images = document.getElementById('images') as HTMLElement;
const texts = document.getElementById('texts') as HTMLElement;

const stoppers = new Map<number, AbortController>();
let sounding = 0;

async function show(view: HTMLElement, place: HTMLElement, durationMs: number, { signal }: Playback): Promise<void> {
  place.append(view);
  if (place.childElementCount > MOST_SHOWN) place.firstElementChild?.remove();
  await wait(durationMs, signal);
  await leave(view, signal);
  view.remove();
}

async function perform(extra: OverlayExtra, playback: Playback): Promise<void> {
  if ('image' in extra) {
    const picture = await loadPicture(extra.image, playback);
    if (picture instanceof HTMLVideoElement) void playVideo(picture, 0, playback);
    if (playback.broken.size === 0) await show(block('extra', picture), images, extra.durationMs, playback);
    release(picture);
  } else if ('text' in extra) {
    const words = textBlock('words', [extra.text]);
    const shown = show(block('extra', block('card', words)), texts, extra.durationMs, playback);
    fitWords(words);
    await shown;
  } else if (sounding < MOST_SOUNDS) {
    sounding++;
    await playSound(extra.sound, playback, extra.volume);
    sounding--;
  }
}

export async function playExtra(id: number, extra: OverlayExtra): Promise<Playback> {
  const stopper = new AbortController();
  stoppers.set(id, stopper);
  const playback: Playback = { signal: stopper.signal, broken: new Set() };
  await perform(extra, playback);
  // A restarted bot counts from 1 again.
  if (stoppers.get(id) === stopper) stoppers.delete(id);
  return playback;
}

export function withdrawExtra(id: number): void {
  stoppers.get(id)?.abort();
}
