import type { Script } from '../../../engine/script.js';
import { systemClock } from '../../base/clock.js';
import { StatusBoard } from '../../base/status-board.js';
import { Bot } from '../../bot/bot.js';
import { EFFECTS } from '../../bot/features.js';
import type { KnownEffect } from '../../bot/known-effect.js';
import { LiveParts } from '../../bot/live-parts.js';
import { withFlags } from '../../bot/setting-flags.js';
import type { Settings } from '../../core/runs/limits.js';
import { ALERTS } from '../../features/alerts/feature.js';
import type { LiveOverlay } from '../../features/alerts/queue/live-overlay.js';
import { snapshotOf } from './data/stored-data.js';
import type { Feed } from './state/feed.js';
import type { ParameterDefault, PracticeSetup, PracticeState } from './state/practice-messages.js';
import { isSameList } from './state/script-list.js';
import { type Drafts, type ServedBot, viewOf, Workbench } from './state/workbench.js';

/** The live bot reads each default, and a script can make one as long as it likes. */
const LONGEST_DEFAULT = 20_000;

function defaultsOf(bot: Bot): ParameterDefault[] {
  const defaults = bot.describeScripts().flatMap(({ name: script, parameters }) => {
    return parameters.map(({ name, type, default: usual }) => ({ script, name, type, default: usual }));
  });
  return defaults.filter((one) => String(one.default).length <= LONGEST_DEFAULT);
}

/**
 * A second bot on the same scripts, which reaches nothing: it has a copy of the data, and an overlay on a port of its
 * own. It runs unsaved text, and the scripts that are switched off too.
 */
export class Sandbox implements ServedBot {
  readonly bot: Bot;
  readonly workbench: Workbench;
  readonly #parts = new LiveParts();
  #drafts = new Map<string, string>();
  #described: readonly Script[] = [];
  #defaults: readonly ParameterDefault[] = [];

  constructor(
    private readonly setup: PracticeSetup,
    private readonly feed: Feed,
  ) {
    const { scriptsFolder, databasePath } = setup;
    const settings = this.#onLivePort(setup.settings);
    this.bot = new Bot({
      ...{ scriptsFolder, settings, clock: systemClock, random: Math.random, store: snapshotOf(databasePath) },
      sink: (effect: KnownEffect, event, script) => this.#parts.play(effect, event, () => this.#show(effect), script),
      hasPreview: true,
      originalDatabase: databasePath,
      serverPort: () => this.#parts.port,
      unsavedText: (name) => this.#drafts.get(name),
    });
    this.workbench = new Workbench(this, feed);
  }

  get overlay(): LiveOverlay {
    return this.#parts.of(ALERTS);
  }

  get state(): PracticeState {
    // Describing can mean compiling.
    if (!isSameList(this.bot.scripts, this.#described)) this.#defaults = defaultsOf(this.bot);
    this.#described = [...this.bot.scripts];
    return { view: viewOf(this.bot), defaults: this.#defaults };
  }

  /** `onChange` hears when an alert starts or ends. */
  async start(onChange: () => void): Promise<void> {
    const { bot } = this;
    const serving = { surroundings: bot.surroundings, bus: bot.bus, board: new StatusBoard() };
    await this.#parts.open(serving, { framedBy: this.setup.studioPort });
    this.overlay.queue.onChange(onChange);
    this.#parts.start();
    bot.load();
  }

  /** Loads what has changed, on the disk or among the unsaved texts. */
  loadDrafts(drafts: Drafts): void {
    this.#drafts = new Map(drafts);
    this.bot.reload();
  }

  reloadAfterWriting(savedName: string | undefined): void {
    if (savedName !== undefined) this.#drafts.delete(savedName);
    this.bot.reload();
  }

  takeSettings(saved: Settings): void {
    const settings = this.#onLivePort(saved);
    this.bot.takeSettings(settings);
    this.#parts.settingsChanged(settings);
  }

  /** The process ends with it, so the copy of the data is left open. */
  close(): Promise<void> {
    return this.#parts.close();
  }

  /** So that scripts are refused the live bot's port here too, whichever it took. */
  #onLivePort(settings: Settings): Settings {
    return withFlags(settings, { port: this.setup.studioPort });
  }

  /** Practice has a chat of its own, and its preview shows what is routine. */
  #show(effect: KnownEffect): void {
    const { play, isRoutine } = EFFECTS.get(effect.effect) ?? {};
    if (!isRoutine) this.feed.addEffect(effect, !play && !['chat', 'log', 'error'].includes(effect.effect));
  }
}
