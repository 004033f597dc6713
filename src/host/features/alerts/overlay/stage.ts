import type { Clock } from '../../../base/clock.js';
import type { Log } from '../../../base/log.js';
import {
  type DoneMessage,
  LONGEST_LOAD_MS,
  LONGEST_MARQUEE_MS,
  LONGEST_MEDIA_MS,
  type OverlayAlert,
  type ServerMessage,
} from './overlay-messages.js';

const LONGEST_ALERT_MS = 10 * 60_000;
/** For the page's entrance and exit, and for an overlay that is a little behind another. */
export const GRACE_MS = 2_000;

/** One open overlay page. */
export interface Overlay {
  send(message: ServerMessage): void;
}

interface Showing {
  readonly id: string;
  readonly alert: OverlayAlert;
  readonly startedAt: number;
  /** Those that have not finished it. */
  readonly overlays: Set<Overlay>;
  wasShown: boolean;
  cancelDeadline(): void;
  onEnd(wasCutOff: boolean): void;
}

/** The longest that a working page can take. */
export function deadlineMs({ durationMs, image, marquee, audio }: OverlayAlert): number {
  const audioMs = audio.reduce((sum, step) => sum + ('sound' in step ? LONGEST_MEDIA_MS : step.pauseMs), 0);
  const parts = [durationMs, audioMs, image ? LONGEST_MEDIA_MS : 0, marquee.length > 0 ? LONGEST_MARQUEE_MS : 0];
  return Math.min(Math.max(...parts), LONGEST_ALERT_MS) + LONGEST_LOAD_MS + GRACE_MS;
}

/** The open overlays, and the one alert that they are playing. */
export class Stage {
  readonly #overlays = new Set<Overlay>();
  #showing: Showing | undefined;

  /** `onChange` hears when an overlay has come or gone. */
  constructor(
    private readonly clock: Clock,
    private readonly log: Log,
    private readonly onChange: () => void,
  ) {}

  get overlayCount(): number {
    return this.#overlays.size;
  }

  /** `onEnd` is called once, unless `stop` comes first. An alert is cut off if every overlay left before its end. */
  play(id: string, alert: OverlayAlert, onEnd: (wasCutOff: boolean) => void): void {
    const cancelDeadline = this.clock.after(deadlineMs(alert), () => {
      this.log('warning', 'The overlay did not finish an alert in time, so it was ended.');
      this.#end(false);
    });
    const overlays = new Set(this.#overlays);
    this.#showing = { id, alert, startedAt: this.clock.now(), overlays, wasShown: false, cancelDeadline, onEnd };
    this.sendAll({ type: 'play', id, alert });
  }

  stop(): void {
    this.#showing?.cancelDeadline();
    for (const overlay of this.#showing?.overlays ?? []) overlay.send({ type: 'stop' });
    this.#showing = undefined;
  }

  sendAll(message: ServerMessage): void {
    for (const overlay of this.#overlays) overlay.send(message);
  }

  /** It joins an alert that is under way, since it may be a reloaded page that has the rest still to play. */
  connect(overlay: Overlay): void {
    this.#overlays.add(overlay);
    const showing = this.#showing;
    if (showing && !showing.wasShown) {
      showing.overlays.add(overlay);
      overlay.send({ type: 'play', id: showing.id, alert: showing.alert });
    }
    this.onChange();
  }

  disconnect(overlay: Overlay): void {
    if (!this.#overlays.delete(overlay)) return;
    const showing = this.#showing;
    if (showing?.overlays.delete(overlay) && showing.overlays.size === 0) this.#end(!showing.wasShown);
    this.onChange();
  }

  /** An overlay speaks for itself alone: it cannot cut the alert short on another. */
  finish(overlay: Overlay, { id, broken }: DoneMessage): void {
    const showing = this.#showing;
    if (showing?.id !== id || !showing.overlays.delete(overlay)) return;
    if (!showing.wasShown) {
      showing.wasShown = true;
      this.#reportBroken(showing.alert, broken);
      const leftMs = Math.max(showing.startedAt + showing.alert.durationMs - this.clock.now(), 0);
      showing.cancelDeadline();
      showing.cancelDeadline = this.clock.after(leftMs + GRACE_MS, () => this.#end(false));
    }
    if (showing.overlays.size === 0) this.#end(false);
  }

  close(): void {
    this.stop();
    this.#overlays.clear();
  }

  #end(wasCutOff: boolean): void {
    const showing = this.#showing;
    this.stop();
    showing?.onEnd(wasCutOff);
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
