import { LONGEST_EXIT_MS } from '../../src/host/features/alerts/overlay/overlay-messages.js';

/** What the parts of one alert share. */
export interface Playback {
  /** Aborts when the server ends the alert. */
  readonly signal: AbortSignal;
  /** Collects the addresses of media that would not play. */
  readonly broken: Set<string>;
}

/** Ends early once the alert is stopped. */
export function wait(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) return resolve();
    setTimeout(resolve, milliseconds);
    signal.addEventListener('abort', () => resolve());
  });
}

/** Takes as long as the stylesheets give the view for it. */
export function leave(view: HTMLElement, signal: AbortSignal): Promise<void> {
  const earlier = view.getAnimations({ subtree: true });
  view.classList.add('leaving');
  const exits = view.getAnimations({ subtree: true }).filter((animation) => !earlier.includes(animation));
  const lengthsMs = exits.map(({ effect }) => Number(effect?.getComputedTiming().endTime ?? 0));
  return wait(Math.min(Math.max(0, ...lengthsMs), LONGEST_EXIT_MS), signal);
}

export function nextEvent<Type extends string>(target: EventTarget, type: Type): Promise<Type> {
  return new Promise((resolve) => target.addEventListener(type, () => resolve(type), { once: true }));
}

/** A browser allows only so many players, and frees one late unless it is emptied. */
export function release(element: HTMLElement): void {
  if (!(element instanceof HTMLMediaElement)) return;
  element.removeAttribute('src');
  element.load();
}
