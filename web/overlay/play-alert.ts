import type { OverlayAlert } from '../../src/host/features/alerts/overlay/overlay-messages.js';
import type { Bookmark } from './bookmark.js';
import { untilPlayedOnce } from './motion.js';
import { loadPicture } from './picture.js';
import { leave, type Playback, release, wait } from './playback.js';
import { playAudio } from './sounds.js';
import { block, fitWords, scrollOnce, textBlock } from './text.js';

/** Between one alert and the next. */
const BREATH_MS = 150;
const BOOKMARK_EVERY_MS = 100;

const stage = document.getElementById('stage') as HTMLElement;

async function showAlert(alert: OverlayAlert, playback: Playback, bookmark: Bookmark): Promise<void> {
  const { signal } = playback;
  const picture = await loadPicture(alert.image, playback);
  if (signal.aborted) return release(picture);

  const words = textBlock('words', alert.text);
  const line = textBlock('line', alert.marquee);
  const view = block('alert', picture);
  if (alert.text.length > 0) view.append(block('card', words));
  if (alert.marquee.length > 0) view.append(block('marquee', block('band', line)));
  stage.replaceChildren(view);
  const { shownMs } = bookmark;
  const start = performance.now() - shownMs;
  const marking = setInterval(() => (bookmark.shownMs = performance.now() - start), BOOKMARK_EVERY_MS);
  try {
    fitWords(words);
    await Promise.all([
      wait(Math.max(alert.durationMs, scrollOnce(line, shownMs)) - shownMs, signal),
      playAudio(alert.audio, playback, bookmark),
      alert.image && untilPlayedOnce(picture, shownMs, playback),
    ]);
    bookmark.isDone = !signal.aborted;
    await leave(view, signal);
    view.style.visibility = 'hidden';
    await wait(BREATH_MS, signal);
  } finally {
    clearInterval(marking);
    view.remove();
    release(picture);
  }
}

/** An alert stays for its duration, and for as long after as its sounds, its picture and its marquee need. */
export async function playAlert(alert: OverlayAlert, playback: Playback, bookmark: Bookmark): Promise<void> {
  if (!alert.isSpeechOnly) return showAlert(alert, playback, bookmark);
  await playAudio(alert.audio, playback, bookmark);
}
