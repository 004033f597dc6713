import type { Clock } from '../clock.js';
import type { Log } from '../live/log.js';
import {
  type DoneMessage,
  LONGEST_LOAD_MS,
  LONGEST_MARQUEE_MS,
  LONGEST_SOUND_MS,
  type OverlayAlert,
  type OverlayExtra,
  type ServerMessage,
} from './overlay-messages.js';

export const MOST_WAITING_ALERTS = 200;
const LONGEST_ALERT_MS = 10 * 60_000;
/** For the page's entrance and exit, and for an overlay that is a little behind another. */
export const GRACE_MS = 2_000;

/** One open overlay page. */
export interface Overlay {
  send(message: ServerMessage): void;
}

interface Waiting {
  readonly alert: OverlayAlert;
  readonly wasInterrupted: boolean;
}

interface Playing extends Waiting {
  readonly id: number;
  readonly startedAt: number;
  /** Those that have not finished it. */
  readonly overlays: Set<Overlay>;
  wasShown: boolean;
  cancelDeadline(): void;
}

/** The longest that a working page can take. */
export function deadlineMs({ durationMs, marquee, audio }: OverlayAlert): number {
  const audioMs = audio.reduce((sum, step) => sum + ('sound' in step ? LONGEST_SOUND_MS : step.pauseMs), 0);
  const longestPart = Math.max(durationMs, audioMs, marquee.length > 0 ? LONGEST_MARQUEE_MS : 0);
  return Math.min(longestPart, LONGEST_ALERT_MS) + LONGEST_LOAD_MS + GRACE_MS;
}

/** Plays alerts one at a time on every overlay, and holds them while there is none. */
export class AlertQueue {
  readonly #overlays = new Set<Overlay>();
  readonly #waiting: Waiting[] = [];
  #playing: Playing | undefined;
  #lastId = 0;
  #isOverflowing = false;
  #hasDroppedExtra = false;

  constructor(
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  add(alert: OverlayAlert): void {
    if (this.#overlays.size === 0 && this.#waiting.length === 0) {
      this.log('warning', 'No overlay is open, so alerts are waiting. If OBS is running, refresh its browser source.');
    }
    if (this.#waiting.push({ alert, wasInterrupted: false }) > MOST_WAITING_ALERTS) this.#dropOldest();
    this.#playNext();
  }

  /** Goes past the queue. With no overlay it is dropped, since it would make no sense later. */
  playAtOnce(extra: OverlayExtra): void {
    if (this.#overlays.size === 0 && !this.#hasDroppedExtra) {
      this.log('warning', 'No overlay is open, so sounds, images and text outside alerts are skipped.');
    }
    this.#hasDroppedExtra = this.#overlays.size === 0;
    for (const overlay of this.#overlays) overlay.send({ type: 'extra', extra });
  }

  /** An overlay that arrives during an alert starts with the next one. */
  connect(overlay: Overlay): void {
    this.#overlays.add(overlay);
    this.#playNext();
  }

  disconnect(overlay: Overlay): void {
    this.#overlays.delete(overlay);
    const playing = this.#playing;
    if (!playing?.overlays.delete(overlay) || playing.overlays.size > 0) return;
    // Only once, in case the alert itself is what brings the page down.
    if (!playing.wasShown && !playing.wasInterrupted) this.#waiting.unshift({ ...playing, wasInterrupted: true });
    this.#end();
  }

  /** An overlay speaks for itself alone: it cannot cut the alert short on another. */
  finish(overlay: Overlay, { id, broken }: DoneMessage): void {
    const playing = this.#playing;
    if (playing?.id !== id || !playing.overlays.delete(overlay)) return;
    if (!playing.wasShown) {
      playing.wasShown = true;
      this.#reportBroken(playing.alert, broken);
      const leftMs = Math.max(playing.startedAt + playing.alert.durationMs - this.clock.now(), 0);
      playing.cancelDeadline();
      playing.cancelDeadline = this.clock.after(leftMs + GRACE_MS, () => this.#end());
    }
    if (playing.overlays.size === 0) this.#end();
  }

  close(): void {
    this.#overlays.clear();
    this.#end();
  }

  #playNext(): void {
    if (this.#playing || this.#overlays.size === 0) return;
    const next = this.#waiting.shift();
    if (!next) {
      this.#isOverflowing = false;
      return;
    }
    const id = ++this.#lastId;
    const cancelDeadline = this.clock.after(deadlineMs(next.alert), () => {
      this.log('warning', 'The overlay did not finish an alert in time, so it was ended.');
      this.#end();
    });
    const overlays = new Set(this.#overlays);
    this.#playing = { ...next, id, startedAt: this.clock.now(), overlays, wasShown: false, cancelDeadline };
    for (const overlay of overlays) overlay.send({ type: 'play', id, alert: next.alert });
  }

  #end(): void {
    this.#playing?.cancelDeadline();
    for (const overlay of this.#playing?.overlays ?? []) overlay.send({ type: 'stop' });
    this.#playing = undefined;
    this.#playNext();
  }

  #dropOldest(): void {
    this.#waiting.shift();
    if (!this.#isOverflowing)
      this.log('warning', `${MOST_WAITING_ALERTS} alerts are waiting, so the oldest are dropped.`);
    this.#isOverflowing = true;
  }

  #reportBroken({ image, audio }: OverlayAlert, broken: readonly string[]): void {
    const media = [image ?? [], audio.flatMap((step) => ('sound' in step ? step.sound : []))].flat();
    for (const name of new Set(media.filter(({ url }) => broken.includes(url)).map(({ name }) => name))) {
      this.log(
        'warning',
        `The overlay could not play "${name}". The file may be damaged, or of another kind than its name says.`,
      );
    }
  }
}
