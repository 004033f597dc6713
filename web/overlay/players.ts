// All that can be heard starts here. A muted page plays it too, in silence, so that it keeps in step.
import { nextEvent } from './playback.js';

/** `emptied` is for one that was stopped. */
export type Outcome = 'ended' | 'error' | 'emptied' | 'blocked';

const ENDINGS = ['ended', 'error', 'emptied'] as const;
const REFUSALS: Readonly<Record<string, Outcome>> = { NotAllowedError: 'blocked', AbortError: 'emptied' };

const audible = new Set<HTMLMediaElement>();
let isMuted = false;

export function setMuted(muted: boolean): void {
  isMuted = muted;
  for (const player of audible) player.muted = muted;
}

/** OBS plays sound unasked. An ordinary browser wants a click first. */
function askToAllowSound(): void {
  const button = document.getElementById('allow-sound') as HTMLButtonElement;
  button.hidden = false;
  button.onclick = () => (button.hidden = true);
}

export function playToEnd(player: HTMLMediaElement): Promise<Outcome> {
  return player.play().then(
    () => Promise.race(ENDINGS.map((type) => nextEvent(player, type))),
    (refusal: DOMException) => REFUSALS[refusal.name] ?? 'error',
  );
}

export async function playAloud(player: HTMLMediaElement): Promise<Outcome> {
  player.muted = isMuted;
  audible.add(player);
  const outcome = await playToEnd(player);
  audible.delete(player);
  if (outcome === 'blocked' && !isMuted) askToAllowSound();
  return outcome;
}
