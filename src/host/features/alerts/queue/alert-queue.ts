import { randomUUID } from 'node:crypto';
import type { Clock } from '../../../base/clock.js';
import type { Log } from '../../../base/log.js';
import { MADE_UP_ID_PREFIX } from '../../../core/events/event-user.js';
import type { Store } from '../../../core/store/store.js';
import type { Speaker } from '../../speech/speaker.js';
import type { Emote } from '../../twitch/events/twitch-events.js';
import type { AlertEffect, SpeechEffect } from '../effects/alert-effects.js';
import type { ListedAlert, QueueState } from '../effects/controls.js';
import { toOverlayAlert } from '../effects/overlay-alert.js';
import { type PictureSource, withPictures } from '../effects/twitch-pictures.js';
import { speechUrl } from '../overlay/overlay-messages.js';
import { Stage } from '../overlay/stage.js';
import { PictureWaits } from './picture-waits.js';
import { type Drawing, isPaid, queuedAlert, type QueuedAlert, titleOf } from './queued-alert.js';
import { Renderings } from './renderings.js';
import { SavedQueue } from './saved-queue.js';
import { MOST_WAITING_ALERTS, partsOf, WaitingLine } from './waiting-line.js';
import type { Origin } from './withdrawals.js';

export const LONGEST_WAIT_HOURS = 12;
/** In case the alert itself is what brings the page down. */
const MOST_TRIES = 3;
const MOST_PLAYED = 20;
const RENDERED_AHEAD = 2;

export interface QueueOptions {
  readonly scriptsFolder: string;
  readonly store: Store;
  readonly speaker: Pick<Speaker, 'render'>;
  readonly pictures: PictureSource;
  readonly clock: Clock;
  readonly log: Log;
}

const asDue = (alert: QueuedAlert): QueuedAlert => ({ ...alert, parts: undefined, isDue: true });
const listed = (alert: QueuedAlert): ListedAlert => ({ id: alert.id, title: titleOf(alert), queuedAt: alert.queuedAt });

/** A test alert that was typed yesterday must not open today's stream. */
const canGoStale = (alert: QueuedAlert): boolean =>
  !isPaid(alert) || alert.origin?.userId?.startsWith(MADE_UP_ID_PREFIX) === true;

/** Plays alerts one at a time, and keeps each on the disk until it has ended. Not for use inside a run. */
export class AlertQueue {
  readonly stage: Stage;
  readonly renderings: Renderings;
  readonly #pictureWaits: PictureWaits;
  readonly #saved: SavedQueue;
  readonly #listeners = new Set<() => void>();
  readonly #tries = new WeakMap<QueuedAlert, number>();
  readonly #waiting = new WaitingLine();
  #playing: QueuedAlert | undefined;
  #played: QueuedAlert[] = [];
  #isPaused: boolean;
  #isOverflowing = false;
  #isClosed = false;

  constructor(private readonly options: QueueOptions) {
    const { store, speaker, pictures, clock, log } = options;
    this.stage = new Stage(clock, log, () => this.#advance());
    this.renderings = new Renderings(speaker, clock, log, () => this.#advance());
    this.#pictureWaits = new PictureWaits(pictures, () => this.#advance());
    this.#saved = new SavedQueue(store, log);
    const { alerts, isPaused } = this.#saved.load();
    for (const alert of alerts) this.#waiting.add(alert);
    this.#isPaused = isPaused;
  }

  get state(): QueueState {
    const playing = this.#playing && listed(this.#playing);
    return {
      isPaused: this.#isPaused,
      playing,
      waiting: this.#waiting.alerts.map(listed),
      played: this.#played.map(listed),
    };
  }

  /** The snapshots that the waiting alerts show, by their names. */
  get drawings(): ReadonlyMap<string, Drawing> {
    return new Map(
      this.#waiting.alerts.flatMap(({ alert, drawing }) => (alert.image && drawing ? [[alert.image, drawing]] : [])),
    );
  }

  /** The listener hears when `state` or the number of overlays may have changed. Gives a function that removes it. */
  onChange(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Gives its id, unless a merged alert has no room for it. */
  add(
    effect: AlertEffect | SpeechEffect,
    origin?: Origin,
    drawing?: Drawing,
    emotes?: readonly Emote[],
  ): string | undefined {
    const alert = { ...queuedAlert(effect, this.options.clock.now(), origin), drawing, emotes };
    if (!this.#waiting.add(alert)) return void alert.onEnd?.();
    this.#saved.add(alert, 'back');
    this.#makeRoom(alert);
    this.#advance();
    return alert.id;
  }

  /** Ends the alert that is playing, or the one of this id. It can still be replayed. */
  skip(id = this.#playing?.id): void {
    this.#remember(this.#remove((alert) => alert.id === id));
    this.#advance();
  }

  /** The alert that is playing goes on to its end. */
  pause(): void {
    this.#setPaused(true);
  }

  resume(): void {
    this.#setPaused(false);
  }

  /** Drops the alert that is playing too. */
  clear(): void {
    this.#remove(() => true);
    this.#advance();
  }

  /** Puts the alert that ended last, or the one of this id, at the front. */
  replay(id = this.#played.at(0)?.id): void {
    const alert = this.#played.find((candidate) => candidate.id === id);
    if (!alert) return;
    const again = { ...asDue(alert), id: randomUUID(), queuedAt: this.options.clock.now() };
    this.#waiting.addFirst(again);
    this.#saved.add(again, 'front');
    this.#makeRoom(again);
    this.#advance();
  }

  /**
   * Drops alerts beyond replay, and tells how many were waiting or playing. A merged alert that waits loses only the
   * parts that match. Once it has begun, it goes as a whole if it names someone who does.
   */
  withdraw(matches: (origin: Origin | undefined) => boolean): number {
    const isMeant = ({ origin, others = [] }: QueuedAlert): boolean => [origin, ...others].some(matches);
    this.#played = this.#played.filter((alert) => !isMeant(alert));
    const count = this.#removeParts(isMeant) + this.#remove(isMeant).length;
    this.#advance();
    return count;
  }

  /** What has not ended stays on the disk. */
  close(): void {
    this.#isClosed = true;
    this.#saved.flush();
    this.stage.close();
    this.renderings.keepOnly([]);
  }

  #setPaused(isPaused: boolean): void {
    this.#saved.setPaused(isPaused);
    this.#isPaused = isPaused;
    this.#advance();
  }

  #makeRoom(newcomer: QueuedAlert): void {
    const dropped = this.#waiting.excess(newcomer);
    if (!dropped) return;
    this.#remove((alert) => alert === dropped);
    if (!this.#isOverflowing) {
      this.options.log(
        'warning',
        `${MOST_WAITING_ALERTS} alerts are waiting, so some are dropped, but none that was paid for.`,
      );
    }
    this.#isOverflowing = true;
  }

  #remove(matches: (alert: QueuedAlert) => boolean): QueuedAlert[] {
    const removed = this.#waiting.remove(matches);
    if (this.#playing && matches(this.#playing)) {
      removed.unshift(this.#playing);
      this.#playing = undefined;
      this.stage.stop();
    }
    this.#saved.remove(removed.flatMap(partsOf));
    for (const { onEnd } of removed) onEnd?.();
    return removed;
  }

  #removeParts(matches: (alert: QueuedAlert) => boolean): number {
    const removed = this.#waiting.removeParts(matches);
    this.#saved.remove(removed);
    for (const { onEnd } of removed) onEnd?.();
    return removed.length;
  }

  #remember(ended: readonly QueuedAlert[]): void {
    this.#played = [...ended, ...this.#played].slice(0, MOST_PLAYED);
  }

  #dropStale(): void {
    const oldest = this.options.clock.now() - LONGEST_WAIT_HOURS * 3_600_000;
    const count = this.#removeParts((alert) => alert.queuedAt < oldest && canGoStale(alert));
    if (count > 0)
      this.options.log('info', `Alerts that waited over ${LONGEST_WAIT_HOURS} hours are dropped: ${count}.`);
  }

  /** Every change ends here. */
  #advance(): void {
    if (this.#isClosed) return;
    const isFree = !this.#playing && !this.#isPaused && this.stage.isWatched;
    if (isFree) this.#dropStale();
    this.#renderAhead();
    const next = this.#waiting.alerts.at(0);
    if (!next) this.#isOverflowing = false;
    else if (isFree && this.#isReady(next)) this.#play(next);
    for (const listener of [...this.#listeners]) listener();
  }

  #renderAhead(): void {
    const soon = this.#waiting.alerts.slice(0, RENDERED_AHEAD);
    this.renderings.keepOnly([this.#playing ?? [], soon].flat());
    this.#pictureWaits.keepOnly(soon);
  }

  #isReady({ id }: QueuedAlert): boolean {
    return !this.renderings.isBusyWith(id) && !this.#pictureWaits.isBusyWith(id);
  }

  /** After a restart it must come first again, whatever has been paid for since. */
  #begin(waiting: QueuedAlert): QueuedAlert {
    this.#waiting.remove((alert) => alert === waiting);
    if (waiting.isDue) return waiting;
    const begun = asDue(waiting);
    this.#saved.remove(waiting.parts ?? []);
    this.#saved.add(begun, 'front');
    return begun;
  }

  #play(waiting: QueuedAlert): void {
    const next = this.#begin(waiting);
    const { id, alert, isSpeechOnly, emotes = [] } = next;
    this.#playing = next;
    this.#tries.set(next, (this.#tries.get(next) ?? 0) + 1);
    const speechAt = (step: number): string | undefined => this.renderings.clipOf(id, step) && speechUrl(id, step);
    const plain = { ...toOverlayAlert(alert, this.options.scriptsFolder, speechAt), isSpeechOnly };
    const shown = withPictures(plain, alert.image, emotes, this.options.pictures);
    // An overlay remembers only its last alert, so the one before must be off the disk by now.
    this.#saved.flush();
    this.stage.play(id, shown, (wasCutOff) => this.#end(next, wasCutOff));
    this.#renderAhead();
  }

  #end(alert: QueuedAlert, wasCutOff: boolean): void {
    if (wasCutOff && this.#tries.get(alert) !== MOST_TRIES) {
      this.#playing = undefined;
      this.#waiting.addFirst(alert);
      return this.#advance();
    }
    if (wasCutOff)
      this.options.log('warning', `The overlay closed ${MOST_TRIES} times during one alert, so it was skipped.`);
    this.skip(alert.id);
  }
}
