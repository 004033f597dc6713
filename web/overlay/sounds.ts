import {
  LONGEST_MEDIA_MS,
  type Media,
  type SoundStep,
} from '../../src/host/features/alerts/overlay/overlay-messages.js';
import type { Bookmark } from './bookmark.js';
import { nextEvent, type Playback, release, wait } from './playback.js';

/** OBS plays sound unasked. An ordinary browser wants a click first. */
function askToAllowSound(): void {
  const button = document.getElementById('allow-sound') as HTMLButtonElement;
  button.hidden = false;
  button.onclick = () => (button.hidden = true);
}

export async function playSound({ url }: Media, playback: Playback, volume = 1, bookmark?: Bookmark): Promise<void> {
  const { signal, broken } = playback;
  const audio = Object.assign(new Audio(url), { volume, currentTime: bookmark?.stepSeconds ?? 0 });
  if (bookmark) audio.ontimeupdate = () => (bookmark.stepSeconds = audio.currentTime);
  const played = audio.play().then(
    () => Promise.race([nextEvent(audio, 'ended'), nextEvent(audio, 'error')]),
    (refusal: DOMException) => (refusal.name === 'NotAllowedError' ? 'blocked' : 'error'),
  );
  const outcome = await Promise.race([played, wait(LONGEST_MEDIA_MS, signal)]);
  if (outcome === 'blocked') askToAllowSound();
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
