import { type Addresses, LiveBot, type LiveOptions } from '../../bot/live-bot.js';
import type { Settings } from '../../core/runs/limits.js';
import { secretOf } from '../../core/server/api/token.js';
import { addStudio } from './routes.js';
import type { Control } from './state/control.js';
import { studioUrlOf } from './state/messages.js';
import { Studio } from './state/studio.js';

export interface StudioAddresses extends Addresses {
  readonly studioUrl: string;
}

/** A live bot that also serves the studio. */
export class StudioBot extends LiveBot {
  /** Hears the studio's address on a new port. */
  onMoved?: (studioUrl: string) => void;
  readonly #studio: Studio;
  #secret = '';

  constructor(options: LiveOptions, control: Control) {
    const show: LiveOptions['show'] = (effect, isUnsent) => {
      options.show(effect, isUnsent);
      this.#studio.feeds.live.addEffect(effect, isUnsent);
    };
    super({ ...options, show });
    this.#studio = new Studio(this, control);
  }

  override async serve(): Promise<StudioAddresses> {
    const addresses = await super.serve(({ app }, token) => addStudio(app, this.#studio, token));
    this.overlay.queue.onChange(() => this.#studio.announceChange());
    this.#secret = secretOf(addresses.token);
    return { ...addresses, studioUrl: studioUrlOf(addresses.overlayUrl, this.#secret) };
  }

  /** On a first run, has the studio open on its page "Set up". */
  offerGuide(): void {
    this.#studio.guide.offer();
  }

  override async close(): Promise<void> {
    this.#studio.guide.close();
    await Promise.all([super.close(), this.#studio.close()]);
  }

  protected override takeSettings(settings: Settings): void {
    super.takeSettings(settings);
    this.#studio.practice.followSettings();
    this.#studio.announceChange();
  }

  protected override followMove(overlayUrl: string): void {
    super.followMove(overlayUrl);
    this.#studio.followMove(Number(new URL(overlayUrl).port));
    this.onMoved?.(studioUrlOf(overlayUrl, this.#secret));
  }
}
