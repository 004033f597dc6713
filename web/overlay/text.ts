import { type ColoredText, LONGEST_MARQUEE_MS } from '../../src/host/features/alerts/overlay/overlay-messages.js';
import { readable } from './colors.js';
import { wordsAndEmotes } from './emotes.js';

/** What scripts give text unless they choose. The stylesheet colours it. */
const PLAIN_COLOR = readable('white');
const SHRINK_STEP = 0.92;
const SMALLEST_SCALE = 0.3;
const MARQUEE_EMS_A_SECOND = 7;
/** Time to read the start of a marquee before it moves, and its end after. */
const MARQUEE_REST_MS = 2_000;

export function block(className: string, ...children: Node[]): HTMLElement {
  const element = Object.assign(document.createElement('div'), { className });
  element.append(...children);
  return element;
}

/** Viewers' words enter the page here alone, and only as text. */
export function textBlock(className: string, segments: readonly ColoredText[]): HTMLElement {
  const spans = segments.map((segment) => {
    const span = document.createElement('span');
    span.append(...wordsAndEmotes(segment));
    const shown = readable(segment.color);
    span.className = shown === PLAIN_COLOR ? 'plain' : 'colored';
    if (shown !== PLAIN_COLOR) span.style.color = shown;
    return span;
  });
  return block(className, ...spans);
}

function shrinkToFit(element: HTMLElement): void {
  for (let scale = 1; element.scrollHeight > element.clientHeight && scale > SMALLEST_SCALE;) {
    scale *= SHRINK_STEP;
    element.style.setProperty('--scale', String(scale));
  }
}

/** A box whose text wraps would otherwise keep its full width, however short its lines. */
function hugLines(element: HTMLElement): void {
  const lines = document.createRange();
  lines.selectNodeContents(element);
  element.style.maxWidth = `${Math.ceil(lines.getBoundingClientRect().width) + 1}px`;
}

export function fitWords(words: HTMLElement): void {
  words.removeAttribute('style');
  document.body.classList.add('measuring');
  shrinkToFit(words);
  hugLines(words);
  document.body.classList.remove('measuring');
}

/** Scrolls a line that is too long for its band, once. Gives the time that it needs, `shownMs` included. */
export function scrollOnce(line: HTMLElement, shownMs: number): number {
  const hiddenWidth = line.offsetWidth - (line.parentElement?.clientWidth ?? 0);
  if (hiddenWidth <= 1) return 0;
  const pixelsPerMs = (parseFloat(getComputedStyle(line).fontSize) * MARQUEE_EMS_A_SECOND) / 1000;
  const duration = Math.min(hiddenWidth / pixelsPerMs, LONGEST_MARQUEE_MS - 2 * MARQUEE_REST_MS);
  const delay = MARQUEE_REST_MS - shownMs;
  line.animate({ transform: `translateX(${-hiddenWidth}px)` }, { duration, delay, fill: 'forwards' });
  return duration + 2 * MARQUEE_REST_MS;
}
