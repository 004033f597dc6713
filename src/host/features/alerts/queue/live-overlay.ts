import { MOST_SNAPSHOTS } from '../../canvas/icons/icon-board.js';
import { SizedCache } from '../../../base/sized-cache.js';
import type { AlertEffect } from '../../../core/effects/effect.js';
import type { IconEffect, OverlayEffect, QueueEffect, SpeechEffect } from '../effects/alert-effects.js';
import type { EventBus } from '../../../core/events/bus.js';
import type { BusEvent } from '../../../core/events/event.js';
import type { StatusBoard } from '../../../base/status-board.js';
import { toOverlayExtra } from '../effects/overlay-extra.js';
import type { Settings } from '../../../core/runs/limits.js';
import { Speaker } from '../../speech/speaker.js';
import { AlertQueue, type QueueOptions } from './alert-queue.js';
import type { Drawing } from './queued-alert.js';
import { type Origin, originOf, WITHDRAWING_EVENTS, Withdrawals } from './withdrawals.js';

/** Far more than a page shows at once. */
const MOST_REMEMBERED_EXTRAS = 100;
const DRAWING_BYTES = 8 * 1024 * 1024;
const OPEN_OVERLAY = 'Start OBS, or check its Browser source.';

export interface LiveOverlayOptions extends Omit<QueueOptions, 'speaker'> {
  readonly settings: Settings;
  readonly board: StatusBoard;
}

/** Where a live bot's effects for the overlay end. */
export class LiveOverlay {
  readonly queue: AlertQueue;
  readonly speaker: Speaker;
  readonly #withdrawals = new Withdrawals();
  readonly #drawings = new SizedCache<Drawing>(MOST_SNAPSHOTS, DRAWING_BYTES);
  #extras: { readonly id: number; readonly origin: Origin | undefined }[] = [];
  #lastExtraId = 0;
  #hasSkippedExtra = false;

  constructor(private readonly options: LiveOverlayOptions) {
    this.speaker = new Speaker(options.settings.speech, options.board, options.log);
    this.queue = new AlertQueue({ ...options, speaker: this.speaker });
  }

  start(bus: EventBus): void {
    const { transactions } = this.options.store;
    for (const type of WITHDRAWING_EVENTS) {
      // In its turn behind the effects that are waiting for the disk.
      bus.register(type, (event) => transactions.whenDurable(() => this.#withdraw(event)));
    }
    this.queue.onChange(() => this.#report());
    this.#report();
    void this.speaker.start();
  }

  /** `event` is the one that the effect's run answered. */
  play(effect: AlertEffect | SpeechEffect | OverlayEffect | QueueEffect, event: BusEvent | undefined): void {
    if (effect.effect === 'queue') return this.queue[effect.action]();
    const origin = originOf(event);
    if (this.#withdrawals.covers(origin)) return this.#tellWithdrawn(1);
    if (effect.effect === 'alert') this.queue.add(effect, origin, this.#drawings.get(effect.image ?? ''));
    else if (effect.effect === 'speech') this.queue.add(effect, origin);
    else this.#playAtOnce(effect, origin);
  }

  /** Remembers what a snapshot is drawn from, for the alert that shows it. */
  noteSnapshot({ image, name, args }: IconEffect): void {
    if (image) this.#drawings.set(image, { icon: name, args: args ?? undefined }, 2 * (args?.length ?? 0));
  }

  close(): void {
    this.queue.close();
    this.speaker.close();
  }

  /** Goes past the queue. With no overlay it is dropped, since it would make no sense later. */
  #playAtOnce(effect: OverlayEffect, origin: Origin | undefined): void {
    const extra = toOverlayExtra(effect, this.options.scriptsFolder);
    if (!extra) return;
    const isUnseen = this.queue.stage.overlayCount === 0;
    if (isUnseen && !this.#hasSkippedExtra) {
      this.options.log('warning', 'No overlay is open, so sounds, images and text outside alerts are skipped.');
    }
    this.#hasSkippedExtra = isUnseen;
    const id = ++this.#lastExtraId;
    this.#extras = [...this.#extras, { id, origin }].slice(-MOST_REMEMBERED_EXTRAS);
    this.queue.stage.sendAll({ type: 'extra', id, extra });
  }

  #withdraw(event: BusEvent): void {
    this.#withdrawals.note(event);
    this.#tellWithdrawn(this.queue.withdraw((origin) => this.#withdrawals.covers(origin)));
    const withdrawn = this.#extras.filter(({ origin }) => this.#withdrawals.covers(origin));
    this.#extras = this.#extras.filter((extra) => !withdrawn.includes(extra));
    for (const { id } of withdrawn) this.queue.stage.sendAll({ type: 'withdraw', id });
  }

  #tellWithdrawn(count: number): void {
    const what = count === 1 ? 'an alert' : `${count} alerts`;
    if (count > 0) this.options.log('info', `Withdrew ${what}, because of a deleted message or a ban.`);
  }

  #report(): void {
    const { board } = this.options;
    const { isPaused, waiting } = this.queue.state;
    const count = this.queue.stage.overlayCount;
    const isAwaited = waiting.length === 0 && (board.get('Overlay')?.state ?? 'starting') === 'starting';
    if (count > 1) board.set('Overlay', 'ok', `${count} overlays are connected, and each plays sound.`);
    else if (count === 1) board.set('Overlay', 'ok', 'The overlay is connected.');
    else if (isAwaited) board.set('Overlay', 'starting', 'Waiting for the overlay to open.');
    else board.set('Overlay', 'down', 'No overlay is open, so alerts wait.', OPEN_OVERLAY);

    if (isPaused)
      board.set('Alerts', 'limited', 'Alerts are paused.', 'Type :alerts resume, or !resumealerts in chat.');
    else if (board.get('Alerts')) board.set('Alerts', 'ok', 'Alerts play as they come.');
  }
}
