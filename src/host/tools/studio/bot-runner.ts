import { finishHeldChanges } from '../../base/files/held-files.js';
import { UserError } from '../../base/user-error.js';
import type { LiveOptions } from '../../bot/live-bot.js';
import type { Settings } from '../../core/runs/limits.js';
import type { LoadReport } from '../../core/scripts/script-loader.js';
import type { Control } from './state/control.js';
import { type StudioAddresses, StudioBot } from './studio-bot.js';

export interface Started extends StudioAddresses {
  readonly bot: StudioBot;
  readonly report: LoadReport;
}

export interface RunnerOptions extends Omit<LiveOptions, 'settings'> {
  /** Called before each start. Gives the settings. */
  prepare(): Settings;
  onStarted(started: Started): void;
}

/** Runs one live bot after another, until it is stopped. */
export class BotRunner implements Control {
  /** Resolves once it has been stopped, and all is closed. */
  readonly ended: Promise<void>;
  #end!: (closing: Promise<void>) => void;
  #bot: StudioBot | undefined;
  /** The one that the pages are open on. */
  #port: number | undefined;
  #lastTurn: Promise<unknown> = Promise.resolve();
  #isStopping = false;

  constructor(private readonly options: RunnerOptions) {
    this.ended = new Promise((resolve) => (this.#end = resolve));
  }

  start(): Promise<void> {
    return this.#inTurn(() => this.#open());
  }

  restart(meanwhile?: () => void | Promise<void>): Promise<void> {
    return this.#inTurn(async () => {
      if (this.#isStopping) throw new UserError('The bot is stopping.');
      await this.#close();
      try {
        await meanwhile?.();
      } finally {
        await this.#open();
      }
    });
  }

  stop(): void {
    if (this.#isStopping) return;
    this.#isStopping = true;
    this.#end(this.#inTurn(() => this.#close()));
  }

  #inTurn<T>(step: () => Promise<T>): Promise<T> {
    const turn = this.#lastTurn.then(step);
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }

  async #open(): Promise<void> {
    const { scriptsFolder, dataFolder, flags, show, prepare, onStarted } = this.options;
    const settings = prepare();
    const bot = new StudioBot({ scriptsFolder, dataFolder, show, settings, flags, port: this.#port }, this);
    this.#bot = bot;
    try {
      const addresses = await bot.serve();
      this.#port = Number(new URL(addresses.studioUrl).port);
      onStarted({ ...addresses, bot, report: await bot.goLive() });
    } catch (thrown) {
      await this.#close();
      throw thrown;
    }
  }

  async #close(): Promise<void> {
    const bot = this.#bot;
    this.#bot = undefined;
    await bot?.close();
    finishHeldChanges();
  }
}
