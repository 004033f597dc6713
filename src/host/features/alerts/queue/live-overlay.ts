import { SizedCache } from '../../../base/sized-cache.js';
import { inStudioOr } from '../../../base/status-board.js';
import type { BusEvent } from '../../../core/events/event.js';
import type { LivePart, Serving } from '../../../core/feature.js';
import type { Settings } from '../../../core/runs/limits.js';
import type { Site } from '../../../core/server/server.js';
import { MOST_SNAPSHOTS } from '../../canvas/icons/icon-board.js';
import { iconsOf } from '../../canvas/icons/icons-service.js';
import { Pictures } from '../../pictures/pictures.js';
import { SPEECH_SETTINGS } from '../../speech/settings.js';
import { Speaker } from '../../speech/speaker.js';
import type { AlertEffect, SpeechEffect } from '../effects/alert-effects.js';
import { pictureOf, type TextSegment } from '../effects/overlay-alert.js';
import { addressesOf, emotesOf, fetchedPicture, PICTURE_PATIENCE_MS, withEmotes } from '../effects/twitch-pictures.js';
import type { OverlayExtra } from '../overlay/overlay-messages.js';
import { MOST_REMEMBERED_EXTRAS } from '../overlay/stage.js';
import { AlertQueue } from './alert-queue.js';
import { CommunityGifts } from './community-gifts.js';
import { addOverlayRoutes } from './overlay-routes.js';
import type { Drawing } from './queued-alert.js';
import { type Origin, originOf, Withdrawals, WITHDRAWING_EVENTS } from './withdrawals.js';

const DRAWING_BYTES = 8 * 1024 * 1024;
const OPEN_OVERLAY = 'Start OBS, or add the overlay to it under Set up in the studio.';
const HOW_TO_RESUME = inStudioOr('Resume them under Alerts', 'type :alerts resume, or !resumealerts in chat');
const OFF_AIR = 'The overlay is not on air, so alerts wait.';
const SHOW_SOURCE = 'They play once the scene shows its Browser source.';

/** Where a live bot's effects for the overlay end. */
export class LiveOverlay implements LivePart {
  readonly scriptsFolder: string;
  readonly queue: AlertQueue;
  readonly speaker: Speaker;
  readonly #pictures: Pictures;
  readonly #withdrawals = new Withdrawals();
  readonly #drawings = new SizedCache<Drawing>(MOST_SNAPSHOTS, DRAWING_BYTES);
  #extras: { readonly id: number; readonly origin: Origin | undefined }[] = [];
  #hasSkippedExtra = false;
  /** Those of the alerts that an earlier bot left waiting. */
  readonly #undrawn: ReadonlyMap<string, Drawing>;

  constructor(private readonly serving: Serving) {
    const { surroundings, board } = serving;
    this.scriptsFolder = surroundings.scriptsFolder;
    this.speaker = new Speaker(SPEECH_SETTINGS.of(surroundings.settings), board, surroundings.log);
    this.#pictures = surroundings.stateOf(Pictures);
    this.queue = new AlertQueue({ ...surroundings, speaker: this.speaker, pictures: this.#pictures });
    this.#undrawn = this.queue.drawings;
    iconsOf(surroundings).onSnapshot = (image, icon, args) =>
      this.#drawings.set(image, { icon, args }, 2 * (args?.length ?? 0));
  }

  addRoutes(site: Site): void {
    addOverlayRoutes(site, this.queue, this.serving.surroundings);
  }

  start(): void {
    const { bus, surroundings } = this.serving;
    const { transactions } = surroundings.store;
    for (const type of WITHDRAWING_EVENTS) {
      // In its turn behind the effects that are waiting for the disk.
      bus.register(type, (event) => transactions.whenDurable(() => this.#withdraw(event)));
    }
    this.queue.onChange(() => this.#report());
    this.#report();
    void this.speaker.start();
  }

  afterLoad(): void {
    const icons = iconsOf(this.serving.surroundings);
    for (const [image, { icon, args }] of this.#undrawn) icons.takeSnapshot(icon, args, image);
  }

  settingsChanged(settings: Settings): void {
    this.speaker.takeSettings(SPEECH_SETTINGS.of(settings));
  }

  enqueue(effect: AlertEffect | SpeechEffect, event?: BusEvent, script?: string): void {
    const origin = originOf(event, script);
    if (this.#withdrawals.covers(origin)) {
      this.#tellWithdrawn(1);
      return effect.effect === 'alert' ? effect.onEnd?.() : undefined;
    }
    if (effect.effect === 'speech') return void this.queue.add(effect, origin);
    const emotes = emotesOf(event, [...effect.text, ...effect.marquee]);
    this.queue.add(effect, origin, this.#drawings.get(effect.image ?? ''), emotes.length > 0 ? emotes : undefined);
  }

  showImage(name: string, durationMs: number, event?: BusEvent): void {
    this.#playWhenFetched(addressesOf(name), event, () => {
      const image = fetchedPicture(name, this.#pictures) ?? pictureOf(name, this.scriptsFolder);
      return image ? { image, durationMs } : undefined;
    });
  }

  showText(text: TextSegment, durationMs: number, event?: BusEvent): void {
    const emotes = emotesOf(event, [text]);
    const extraOf = (): OverlayExtra => ({ text: withEmotes(text, emotes, this.#pictures), durationMs });
    this.#playWhenFetched(addressesOf(null, emotes), event, extraOf);
  }

  close(): void {
    this.serving.surroundings.stateOf(CommunityGifts).releaseAll();
    this.queue.close();
    this.speaker.close();
  }

  /** Goes past the queue. With no overlay it is dropped, since it would make no sense later. */
  playAtOnce(extra: OverlayExtra | undefined, event?: BusEvent): void {
    const origin = originOf(event);
    if (this.#withdrawals.covers(origin)) return this.#tellWithdrawn(1);
    if (!extra) return;
    const isUnseen = this.queue.stage.overlayCount === 0;
    if (isUnseen && !this.#hasSkippedExtra) {
      this.serving.surroundings.log(
        'warning',
        'No overlay is open, so sounds, images and text outside alerts are skipped.',
      );
    }
    this.#hasSkippedExtra = isUnseen;
    const id = this.queue.stage.playExtra(extra);
    this.#extras = [...this.#extras, { id, origin }].slice(-MOST_REMEMBERED_EXTRAS);
  }

  #playWhenFetched(addresses: string[], event: BusEvent | undefined, extraOf: () => OverlayExtra | undefined): void {
    this.#pictures.fetch(addresses, PICTURE_PATIENCE_MS, () => this.playAtOnce(extraOf(), event));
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
    if (count > 0) this.serving.surroundings.log('info', `Withdrew ${what}, because of a deleted message or a ban.`);
  }

  #report(): void {
    const { board } = this.serving;
    const { isPaused, waiting } = this.queue.state;
    const { overlayCount: count, isWatched } = this.queue.stage;
    const isAwaited = waiting.length === 0 && (board.get('Overlay')?.state ?? 'starting') === 'starting';
    if (count > 0 && !isWatched) board.set('Overlay', 'limited', OFF_AIR, SHOW_SOURCE);
    else if (count > 1) board.set('Overlay', 'ok', `${count} overlays are connected, and one plays the sound.`);
    else if (count === 1) board.set('Overlay', 'ok', 'The overlay is connected.');
    else if (isAwaited) board.set('Overlay', 'starting', 'Waiting for the overlay to open.');
    else board.set('Overlay', 'down', 'No overlay is open, so alerts wait.', OPEN_OVERLAY);

    if (isPaused) board.set('Alerts', 'limited', 'Alerts are paused.', HOW_TO_RESUME);
    else if (board.get('Alerts')) board.set('Alerts', 'ok', 'Alerts play as they come.');
  }
}
