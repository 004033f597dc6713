import { LONGEST_SOUND_MS, type Media, type SoundStep } from '../../src/host/server/overlay-messages.js';
import { nextEvent, type Playback, wait } from './playback.js';

/** OBS plays sound unasked. An ordinary browser wants a click first. */
function askToAllowSound(): void {
  const button = document.getElementById('allow-sound') as HTMLButtonElement;
  button.hidden = false;
  button.onclick = () => (button.hidden = true);
}

export async function playSound({ url }: Media, { signal, broken }: Playback, volume = 1): Promise<void> {
  const audio = Object.assign(new Audio(url), { volume });
  const played = audio.play().then(
    () => Promise.race([nextEvent(audio, 'ended'), nextEvent(audio, 'error')]),
    (refusal: DOMException) => (refusal.name === 'NotAllowedError' ? 'blocked' : 'error'),
  );
  const outcome = await Promise.race([played, wait(LONGEST_SOUND_MS, signal)]);
  if (outcome === 'blocked') askToAllowSound();
  if (outcome === 'error') broken.add(url);
  // A browser allows only so many players, and frees one late unless it is emptied.
  audio.removeAttribute('src');
  audio.load();
}

export async function playAudio(steps: readonly SoundStep[], playback: Playback): Promise<void> {
  for (const step of steps) {
    if (playback.signal.aborted) return;
    await ('sound' in step ? playSound(step.sound, playback) : wait(step.pauseMs, playback.signal));
  }
}
