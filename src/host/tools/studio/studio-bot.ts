import { type Addresses, LiveBot, type LiveOptions } from '../../bot/live-bot.js';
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
  readonly #studio: Studio;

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
    return { ...addresses, studioUrl: studioUrlOf(addresses.overlayUrl, secretOf(addresses.token)) };
  }

  /** On a first run, has the studio open on its page "Set up". */
  offerGuide(): void {
    this.#studio.guide.offer();
  }

  override async close(): Promise<void> {
    this.#studio.guide.close();
    await Promise.all([super.close(), this.#studio.close()]);
  }
}
