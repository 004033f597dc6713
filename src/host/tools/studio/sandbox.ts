import { LiveOverlay } from '../../features/alerts/queue/live-overlay.js';
import { Bot } from '../../bot/bot.js';
import type { Effect } from '../../core/effects/effect.js';
import type { BusEvent } from '../../core/events/event.js';
import type { Log } from '../../base/log.js';
import { StatusBoard } from '../../base/status-board.js';
import type { Surroundings } from '../../core/runs/run.js';
import { type RunningServer, startServer } from '../../core/server/server.js';
import type { Feed } from './feed.js';
import { snapshotOf } from './stored-data.js';
import { Workbench } from './workbench.js';

/**
 * A second bot on the same scripts, which reaches nothing: it has a copy of the data, and an overlay on a port of its
 * own. It runs unsaved text, and the scripts that are switched off too.
 */
export class Sandbox {
  readonly workbench: Workbench;
  readonly #overlay: LiveOverlay;
  #drafts = new Map<string, string>();
  #server: RunningServer | undefined;

  constructor(
    private readonly live: Surroundings,
    private readonly feed: Feed,
  ) {
    const { scriptsFolder, settings, clock, random } = live;
    const shared = { scriptsFolder, settings, clock, store: snapshotOf(live.store) };
    const log: Log = (level, text) => feed.addEffect({ effect: 'log', level, text });
    this.#overlay = new LiveOverlay({ ...shared, board: new StatusBoard(), log });
    const bot = new Bot({
      ...shared,
      random,
      sink: (effect, event) => this.#play(effect, event),
      hasPreview: true,
      originalDatabase: live.store.transactions.path,
      serverPort: () => this.#server?.port,
      queueState: () => this.#overlay.queue.state,
      unsavedText: (name) => this.#drafts.get(name),
    });
    this.workbench = new Workbench(bot, feed);
  }

  /** `onChange` hears when an alert starts or ends. */
  async start(onChange: () => void): Promise<void> {
    const { bot } = this.workbench;
    const { scriptsFolder, serverPort } = this.live;
    const { queue } = this.#overlay;
    this.#server = await startServer({
      port: 0,
      scriptsFolder,
      alerts: queue,
      icons: bot.icons,
      framedBy: serverPort?.(),
    });
    queue.onChange(onChange);
    this.#overlay.start(bot.bus);
    bot.load();
  }

  /** Loads what has changed, on the disk or among the unsaved texts. */
  catchUp(drafts: ReadonlyMap<string, string> = this.#drafts): void {
    this.#drafts = new Map(drafts);
    this.workbench.bot.reload();
  }

  forgetDraft(name: string): void {
    this.#drafts.delete(name);
  }

  skipAlert(): void {
    this.#overlay.queue.skip();
  }

  async close(): Promise<void> {
    this.#overlay.close();
    await Promise.all([this.workbench.bot.close(), this.#server?.close()]);
  }

  #play(effect: Effect, event: BusEvent | undefined): void {
    switch (effect.effect) {
      case 'alert':
      case 'speech':
      case 'queue':
      case 'sound':
      case 'image':
      case 'text':
        this.feed.addEffect(effect);
        return this.#overlay.play(effect, event);
      case 'icon':
        // The preview shows it, and a gauge would bury the rest.
        return;
      default:
        return this.feed.addEffect(effect, !['chat', 'log', 'error'].includes(effect.effect));
    }
  }
}
