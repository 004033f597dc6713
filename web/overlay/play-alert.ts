import type { OverlayAlert } from '../../src/host/server/overlay-messages.js';
import { loadPicture } from './picture.js';
import { type Playback, wait } from './playback.js';
import { playAudio } from './sounds.js';
import { block, hugLines, scrollOnce, shrinkToFit, textBlock } from './text.js';

/** The length of `leave` in style.css, and a breath before the next alert. */
const EXIT_MS = 450;

const stage = document.getElementById('stage') as HTMLElement;

/** An alert stays for its duration, and for as long after as its sounds and its marquee need. */
export async function playAlert(alert: OverlayAlert, playback: Playback): Promise<void> {
  const { signal } = playback;
  const picture = await loadPicture(alert.image, playback);
  if (signal.aborted) return;

  const words = textBlock('words', alert.text);
  const line = textBlock('line', alert.marquee);
  const view = block('alert', picture);
  if (alert.text.length > 0) view.append(block('card', words));
  if (alert.marquee.length > 0) view.append(block('marquee', block('band', line)));
  stage.replaceChildren(view);
  try {
    shrinkToFit(words);
    hugLines(words);
    const shownMs = Math.max(alert.durationMs, scrollOnce(line));
    await Promise.all([wait(shownMs, signal), playAudio(alert.audio, playback)]);
    view.classList.add('leaving');
    await wait(EXIT_MS, signal);
  } finally {
    view.remove();
  }
}
