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

export function nextEvent(target: EventTarget, type: string): Promise<string> {
  return new Promise((resolve) => target.addEventListener(type, () => resolve(type), { once: true }));
}

/** A browser allows only so many players, and frees one late unless it is emptied. */
export function release(element: HTMLElement): void {
  if (!(element instanceof HTMLMediaElement)) return;
  element.removeAttribute('src');
  element.load();
}
