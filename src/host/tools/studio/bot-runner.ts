import { finishHeldChanges } from '../../base/files/held-files.js';
import { UserError } from '../../base/user-error.js';
import type { LiveOptions } from '../../bot/live-bot.js';
import type { Settings } from '../../core/runs/limits.js';
import type { LoadReport } from '../../core/scripts/script-loader.js';
import { PortUnusable } from '../../core/server/server.js';
import type { FailurePage } from './recovery/failure-page.js';
import type { Control } from './state/control.js';
import type { MendOutcome } from './state/failed-start.js';
import { type StudioAddresses, StudioBot } from './studio-bot.js';

export interface Started extends StudioAddresses {
  readonly bot: StudioBot;
  readonly report: LoadReport;
}

export interface RunnerOptions extends Omit<LiveOptions, 'settings' | 'port'> {
  readonly howToStart: string;
  /** Called before each start. Gives the settings. */
  prepare(): Settings;
  onStarted(started: Started): void;
  /** The running bot has taken another port. */
  onMoved(studioUrl: string): void;
  /** The page at `address` says why, and offers the mend. */
  onFailed(thrown: unknown, address: string): void;
}

/** Runs one live bot after another until it is stopped. While one cannot start, a page stands in for it. */
export class BotRunner implements Control {
  /** Resolves once it has been stopped, and all is closed. */
  readonly ended: Promise<void>;
  #end!: (closing: Promise<void>) => void;
  #serving: StudioBot | FailurePage | undefined;
  /** Of the studio or the page in its place, with the token. */
  #address: string | undefined;
  /** What the next bot takes in place of the setting, since pages are open on it. */
  #port: number | undefined;
  #lastTurn: Promise<unknown> = Promise.resolve();
  #isStopping = false;

  constructor(private readonly options: RunnerOptions) {
    this.ended = new Promise((resolve) => (this.#end = resolve));
  }

  get howToStart(): string {
    return this.options.howToStart;
  }

  /** Throws why the bot cannot start. */
  start(): Promise<void> {
    return this.#inTurn(() => this.#open());
  }

  /** If the bot cannot start, a page says why. */
  async startOrExplain(): Promise<void> {
    await this.#inTurn(() => this.#openOrExplain());
  }

  restart(meanwhile?: () => void | Promise<void>): Promise<void> {
    return this.#inTurn(async () => {
      const failures: unknown[] = [];
      try {
        await this.#close();
        await meanwhile?.();
      } catch (thrown) {
        failures.push(thrown);
      }
      failures.push(...(await this.#openOrExplain()));
      if (failures.length > 0) throw failures[0];
    });
  }

  stop(): void {
    if (this.#isStopping) return;
    this.#isStopping = true;
    this.#end(this.#lastTurn.then(() => this.#close()));
  }

  #inTurn<T>(step: () => Promise<T>): Promise<T> {
    const turn = this.#lastTurn.then(() => {
      if (this.#isStopping) throw new UserError('The bot is stopping.');
      return step();
    });
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }

  async #open(): Promise<void> {
    const { scriptsFolder, dataFolder, flags, show, prepare, onStarted, onMoved } = this.options;
    const settings = prepare();
    const bot = new StudioBot({ scriptsFolder, dataFolder, show, settings, flags, port: this.#port }, this);
    this.#serving = bot;
    bot.onMoved = (studioUrl) => {
      this.#stayAt(studioUrl);
      onMoved(studioUrl);
    };
    try {
      const addresses = await bot.serve();
      this.#stayAt(addresses.studioUrl);
      onStarted({ ...addresses, bot, report: await bot.goLive() });
    } catch (thrown) {
      await this.#close();
      throw thrown;
    }
  }

  #stayAt(studioUrl: string): void {
    this.#address = studioUrl;
    this.#port = Number(new URL(studioUrl).port);
  }

  /** Gives what kept the bot from starting, if anything. */
  async #openOrExplain(): Promise<[] | [unknown]> {
    try {
      await this.#open();
      return [];
    } catch (thrown) {
      if (thrown instanceof PortUnusable) this.#port = undefined;
      await this.#explain(thrown).catch(() => this.#giveUp(thrown));
      return [thrown];
    }
  }

  async #explain(thrown: unknown): Promise<void> {
    const { scriptsFolder, dataFolder, flags, onFailed } = this.options;
    const { serveFailure } = await import('./recovery/failure-page.js');
    const hasPortFlag = flags?.port !== undefined;
    const page: FailurePage = await serveFailure(thrown, {
      patient: { scriptsFolder, dataFolder, hasPortFlag, usePort: (port) => (this.#port = port) },
      port: this.#port ?? flags?.port,
      lastAddress: this.#address,
      control: this,
      startAfter: (mend) => this.#inTurn(() => this.#mend(page, mend)),
    });
    this.#serving = page;
    this.#address = page.address;
    onFailed(thrown, page.address);
  }

  /** With neither a bot nor a page, the process has nothing left to do but say why. */
  #giveUp(thrown: unknown): void {
    this.#isStopping = true;
    this.#end(Promise.reject(thrown));
  }

  async #mend(page: FailurePage, mend: () => unknown): Promise<MendOutcome> {
    // A second click, or a second tab, must not mend what has been mended.
    if (this.#serving === page) {
      await mend();
      await this.#close();
      await this.#openOrExplain();
    }
    return { hasStarted: this.#serving instanceof StudioBot, address: this.#address ?? page.address };
  }

  async #close(): Promise<void> {
    const serving = this.#serving;
    this.#serving = undefined;
    await serving?.close();
    finishHeldChanges();
  }
}
