import type { Clock } from '../../../base/clock.js';
import type { Log } from '../../../base/log.js';
import { Audience, type Overlay } from './audience.js';
import {
  type DoneMessage,
  LONGEST_LOAD_MS,
  LONGEST_MARQUEE_MS,
  LONGEST_MEDIA_MS,
  type OverlayAlert,
  type OverlayExtra,
  type Place,
  type ServerMessage,
} from './overlay-messages.js';

const LONGEST_ALERT_MS = 10 * 60_000;
/** For the page's entrance and exit, and for an overlay that is a little behind another. */
export const GRACE_MS = 2_000;
/** Far more than a page shows at once. */
export const MOST_REMEMBERED_EXTRAS = 100;

interface Showing {
  readonly id: string;
  readonly alert: OverlayAlert;
  startedAt: number;
  /** Those that are playing it. None while it is held for a source that is off air. */
  readonly overlays: Set<Overlay>;
  readonly finished: Set<Overlay>;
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

/** The one alert that the open overlays are playing, and the extras beside it. */
export class Stage {
  /** The last alert that an overlay has played to its end. */
  lastShown: (Pick<DoneMessage, 'id' | 'broken'> & { readonly place?: Place }) | undefined;
  readonly #audience = new Audience();
  /** The names of the latest extras' files. */
  readonly #extraFiles = new Map<number, string>();
  #lastExtraId = 0;
  #showing: Showing | undefined;

  /** `onChange` hears when an overlay has come, gone or moved. */
  constructor(
    private readonly clock: Clock,
    private readonly log: Log,
    private readonly onChange: () => void,
  ) {}

  get overlayCount(): number {
    return this.#audience.places.size;
  }

  /** Where overlays are open, each kind of place once. */
  get places(): Place[] {
    return [...new Set(this.#audience.places.values())];
  }

  /** Whether an alert would be seen now. */
  get isWatched(): boolean {
    return this.#audience.watching.length > 0;
  }

  /** `onEnd` is called once, unless `stop` comes first. An alert is cut off if every overlay left before its end. */
  play(id: string, alert: OverlayAlert, onEnd: (wasCutOff: boolean) => void): void {
    const [overlays, finished] = [new Set<Overlay>(), new Set<Overlay>()];
    this.#showing = { id, alert, startedAt: 0, overlays, finished, wasShown: false, cancelDeadline() {}, onEnd };
    this.#bringIn(this.#showing);
  }

  stop(): void {
    this.#showing?.cancelDeadline();
    for (const overlay of this.#showing?.overlays ?? []) overlay.send({ type: 'stop' });
    this.#showing = undefined;
  }

  /** Gives its id. */
  playExtra(extra: OverlayExtra): number {
    const id = ++this.#lastExtraId;
    this.#extraFiles.delete(id - MOST_REMEMBERED_EXTRAS);
    if ('sound' in extra) this.#extraFiles.set(id, extra.sound.name);
    if ('image' in extra) this.#extraFiles.set(id, extra.image.name);
    this.sendAll({ type: 'extra', id, extra });
    return id;
  }

  /** Warns once, however many overlays tell of it. */
  reportBrokenExtra(id: number): void {
    const name = this.#extraFiles.get(id);
    this.#extraFiles.delete(id);
    if (name !== undefined) this.#warnOfBroken(name);
  }

  sendAll(message: ServerMessage): void {
    for (const overlay of this.#audience.places.keys()) overlay.send(message);
  }

  connect(overlay: Overlay, place: Place = 'browser'): void {
    this.#audience.places.set(overlay, place);
    this.#rearrange();
  }

  move(overlay: Overlay, place: Place): void {
    if (this.#audience.places.has(overlay)) this.connect(overlay, place);
  }

  disconnect(overlay: Overlay): void {
    if (!this.#audience.places.delete(overlay)) return;
    this.#showing?.overlays.delete(overlay);
    this.#rearrange();
  }

  /** An overlay speaks for itself alone: it cannot cut the alert short on another. */
  finish(overlay: Overlay, { id, broken }: DoneMessage): void {
    const showing = this.#showing;
    if (showing?.id !== id || !showing.overlays.delete(overlay)) return;
    showing.finished.add(overlay);
    // A browser that blocks sound is done early, so a mere preview does not set the pace.
    const setsPace = overlay === this.#audience.lead || this.#audience.places.get(overlay) === 'on-air';
    if (setsPace && !showing.wasShown) {
      showing.wasShown = true;
      this.lastShown = { id, broken, place: this.#audience.places.get(overlay) };
      this.#reportBroken(showing.alert, broken);
      const leftMs = Math.max(showing.startedAt + showing.alert.durationMs - this.clock.now(), 0);
      showing.cancelDeadline();
      showing.cancelDeadline = this.clock.after(leftMs + GRACE_MS, () => this.#end(false));
    }
    if (showing.overlays.size === 0) this.#end(false);
  }

  close(): void {
    this.stop();
    this.#audience.places.clear();
  }

  #rearrange(): void {
    const [showing, { watching }] = [this.#showing, this.#audience];
    for (const overlay of showing?.overlays ?? []) {
      if (watching.includes(overlay)) continue;
      showing?.overlays.delete(overlay);
      overlay.send({ type: 'stop' });
    }
    this.#audience.muteAllButLead();
    if (showing && !showing.wasShown) this.#bringIn(showing);
    if (showing?.overlays.size === 0) {
      const isOffAir = this.overlayCount > 0 && watching.length === 0;
      if (isOffAir && !showing.wasShown) showing.cancelDeadline();
      else this.#end(!showing.wasShown);
    }
    this.onChange();
  }

  /** An overlay joins an alert that is under way, since it may be a reloaded page that has the rest still to play. */
  #bringIn(showing: Showing): void {
    const { id, alert, overlays, finished } = showing;
    const joining = this.#audience.watching.filter((overlay) => !overlays.has(overlay) && !finished.has(overlay));
    if (joining.length > 0) this.#startDeadline(showing);
    for (const overlay of joining) {
      overlays.add(overlay);
      overlay.send({ type: 'play', id, alert });
    }
  }

  #startDeadline(showing: Showing): void {
    showing.cancelDeadline();
    showing.startedAt = this.clock.now();
    showing.cancelDeadline = this.clock.after(deadlineMs(showing.alert), () => {
      this.log('warning', 'The overlay did not finish an alert in time, so it was ended.');
      this.#end(false);
    });
  }

  #end(wasCutOff: boolean): void {
    const showing = this.#showing;
    this.stop();
    showing?.onEnd(wasCutOff);
  }

  #reportBroken({ image, audio }: OverlayAlert, broken: readonly string[]): void {
    const media = [image ?? [], audio.flatMap((step) => ('sound' in step ? step.sound : []))].flat();
    const names = media.filter(({ url }) => broken.includes(url)).map(({ name }) => name);
    for (const name of new Set(names)) this.#warnOfBroken(name);
  }

  #warnOfBroken(name: string): void {
    this.log(
      'warning',
      `The overlay could not play "${name}". The file may be damaged, or of another kind than its name says.`,
    );
  }
}
