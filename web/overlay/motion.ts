// Playing a picture that moves, and waiting for its end.
import { LONGEST_MEDIA_MS } from '../../src/host/features/alerts/overlay/overlay-messages.js';
import { type Playback, wait } from './playback.js';
import { playAloud, playToEnd } from './players.js';

const ANIMATED_TYPES = ['image/gif', 'image/png', 'image/apng', 'image/webp', 'image/avif'];

/** One round of an animation, or 0 for a still. An image element does not tell, so the frames are read apart. */
async function animationMs(url: string, signal: AbortSignal): Promise<number> {
  const response = await fetch(url, { signal });
  const type = response.headers.get('content-type') ?? '';
  if (!ANIMATED_TYPES.includes(type)) return 0;
  const decoder = new ImageDecoder({ data: await response.arrayBuffer(), type: type.replace('apng', 'png') });
  try {
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const frames = decoder.tracks.selectedTrack?.frameCount ?? 0;
    let total = 0;
    for (let frameIndex = 0; frames > 1 && frameIndex < frames && !signal.aborted; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      total += (image.duration ?? 0) / 1000;
      image.close();
    }
    return total;
  } finally {
    decoder.close();
  }
}

async function untilAnimationEnds({ src }: HTMLImageElement, shownMs: number, signal: AbortSignal): Promise<void> {
  const start = performance.now() - shownMs;
  // What cannot be measured is shown like a still.
  const lengthMs = await animationMs(src, signal).catch(() => 0);
  await wait(start + lengthMs - performance.now(), signal);
}

/** Its sound is heard in the first round alone. Resolves at the end of that. */
export async function playVideo(video: HTMLVideoElement, shownMs: number, { broken }: Playback): Promise<void> {
  const isPastEnd = shownMs >= video.duration * 1000;
  if (shownMs > 0 && !isPastEnd) video.currentTime = shownMs / 1000;
  let outcome = isPastEnd ? 'ended' : await playAloud(video);
  video.muted = true;
  if (outcome === 'blocked') outcome = await playToEnd(video);
  if (outcome === 'error') broken.add(video.getAttribute('src') ?? '');
  if (outcome !== 'ended') return;
  video.loop = true;
  video.play().catch(() => {});
}

/** Resolves when the picture has played once, `shownMs` of it before now. It then goes on looping. */
export function untilPlayedOnce(picture: HTMLElement, shownMs: number, playback: Playback): Promise<void> {
  const { signal } = playback;
  const played =
    picture instanceof HTMLVideoElement
      ? playVideo(picture, shownMs, playback)
      : untilAnimationEnds(picture as HTMLImageElement, shownMs, signal);
  return Promise.race([played, wait(LONGEST_MEDIA_MS - shownMs, signal)]);
}
