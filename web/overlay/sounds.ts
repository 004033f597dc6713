import {
  LONGEST_MEDIA_MS,
  type Media,
  type SoundStep,
} from '../../src/host/features/alerts/overlay/overlay-messages.js';
import type { Bookmark } from './bookmark.js';
import { type Playback, release, wait } from './playback.js';
import { playAloud } from './players.js';

export async function playSound({ url }: Media, playback: Playback, volume = 1, bookmark?: Bookmark): Promise<void> {
  const { signal, broken } = playback;
  const audio = Object.assign(new Audio(url), { volume, currentTime: bookmark?.stepSeconds ?? 0 });
  if (bookmark) audio.ontimeupdate = () => (bookmark.stepSeconds = audio.currentTime);
  const outcome = await Promise.race([playAloud(audio), wait(LONGEST_MEDIA_MS, signal)]);
  if (outcome === 'error') broken.add(url);
  audio.ontimeupdate = null;
  release(audio);
}

export async function playAudio(steps: readonly SoundStep[], playback: Playback, bookmark: Bookmark): Promise<void> {
  for (const step of steps.slice(bookmark.step)) {
    await ('sound' in step ? playSound(step.sound, playback, 1, bookmark) : wait(step.pauseMs, playback.signal));
    if (playback.signal.aborted) return;
    bookmark.step++;
    bookmark.stepSeconds = 0;
  }
}
