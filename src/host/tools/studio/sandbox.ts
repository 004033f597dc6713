import { StatusBoard } from '../../base/status-board.js';
import { Bot } from '../../bot/bot.js';
import { EFFECTS } from '../../bot/features.js';
import type { KnownEffect } from '../../bot/known-effect.js';
import { LiveParts } from '../../bot/live-parts.js';
import type { Surroundings } from '../../core/runs/surroundings.js';
import { ALERTS } from '../../features/alerts/feature.js';
import type { AlertQueue } from '../../features/alerts/queue/alert-queue.js';
import type { LiveOverlay } from '../../features/alerts/queue/live-overlay.js';
import type { Feed } from './feed.js';
import { snapshotOf } from './stored-data.js';
import { Workbench } from './workbench.js';

/**
 * A second bot on the same scripts, which reaches nothing: it has a copy of the data, and an overlay on a port of its
 * own. It runs unsaved text, and the scripts that are switched off too.
 */
export class Sandbox {
  readonly workbench: Workbench;
  readonly #parts = new LiveParts();
  #drafts = new Map<string, string>();

  constructor(
    private readonly live: Surroundings,
    private readonly feed: Feed,
  ) {
    const { scriptsFolder, settings, clock, random } = live;
    const bot = new Bot({
      ...{ scriptsFolder, settings, clock, random, store: snapshotOf(live.store) },
      sink: (effect: KnownEffect, event, script) => this.#parts.play(effect, event, () => this.#show(effect), script),
      hasPreview: true,
      originalDatabase: live.store.transactions.path,
      serverPort: () => this.#parts.port,
      unsavedText: (name) => this.#drafts.get(name),
    });
    this.workbench = new Workbench(bot, feed);
  }

  /** `onChange` hears when an alert starts or ends. */
  async start(onChange: () => void): Promise<void> {
    const { bot } = this.workbench;
    const serving = { surroundings: bot.surroundings, bus: bot.bus, board: new StatusBoard() };
    await this.#parts.open(serving, { framedBy: this.live.serverPort?.() });
    this.#queue.onChange(onChange);
    this.#parts.start();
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
    this.#queue.skip();
  }

  async close(): Promise<void> {
    await Promise.all([this.#parts.close(), this.workbench.bot.close()]);
  }

  get #queue(): AlertQueue {
    return this.#parts.of<LiveOverlay>(ALERTS).queue;
  }

  /** Practice has a chat of its own, and its preview shows what is routine. */
  #show(effect: KnownEffect): void {
    const { play, isRoutine } = EFFECTS.get(effect.effect) ?? {};
    if (!isRoutine) this.feed.addEffect(effect, !play && !['chat', 'log', 'error'].includes(effect.effect));
  }
}
