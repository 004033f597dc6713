import { resolve } from 'node:path';
import { messageOf } from '../../base/user-error.js';
import type { LiveBot } from '../../bot/live-bot.js';
import { Feed } from './feed.js';
import { type Mode, MODES, type Overview, type Update } from './messages.js';
import { Sandbox } from './sandbox.js';
import { ScriptFiles } from './script-files.js';
import { ScriptList } from './script-list.js';
import { viewOf, Workbench } from './workbench.js';

/** Changes are gathered for this long, so that a busy chat costs few updates. */
const GATHER_MS = 50;
/** For what tells nobody, such as a file that another editor has saved. */
const LOOK_AROUND_MS = 1_000;
/** The sandbox's timers and its copy of the data are not worth keeping for a whole stream. */
const UNWATCHED_SANDBOX_MS = 30 * 60_000;

/** One open page, and what it has been told. */
interface Watcher {
  send(update: Update): void;
  readonly lastIds: Partial<Record<Mode, number>>;
  overview?: string;
}

/** What the studio's pages see and steer. While none is open, it only keeps the live log. */
export class Studio {
  readonly feeds: Readonly<Record<Mode, Feed>> = {
    live: new Feed(() => this.#soon()),
    practice: new Feed(() => this.#soon()),
  };
  readonly files: ScriptFiles;
  readonly #liveBench: Workbench;
  readonly #scripts: ScriptList;
  readonly #watchers = new Set<Watcher>();
  #starting: Promise<Sandbox> | undefined;
  #sandbox: Sandbox | undefined;
  #gathering: NodeJS.Timeout | undefined;
  #lookingAround: NodeJS.Timeout | undefined;
  #unwatched: NodeJS.Timeout | undefined;
  #isOverviewDue = false;

  constructor(readonly live: LiveBot) {
    const { bot, board } = live;
    this.files = new ScriptFiles(bot.surroundings.scriptsFolder);
    this.#liveBench = new Workbench(bot, this.feeds.live);
    this.#scripts = new ScriptList(bot);
    board.onChange(() => this.announceChange());
  }

  /** Sends the page all there is, and then each change. Gives a function that ends this. */
  watch(send: Watcher['send']): () => void {
    const watcher: Watcher = { send, lastIds: {} };
    this.#watchers.add(watcher);
    clearTimeout(this.#unwatched);
    this.#lookingAround ??= setInterval(() => this.announceChange(), LOOK_AROUND_MS).unref();
    this.sandbox().catch((thrown) => this.feeds.practice.add({ kind: 'error', text: messageOf(thrown) }));
    this.announceChange();
    return () => {
      this.#watchers.delete(watcher);
      if (this.#watchers.size > 0) return;
      clearInterval(this.#lookingAround);
      this.#lookingAround = undefined;
      this.#unwatched = setTimeout(() => void this.#closeSandbox(), UNWATCHED_SANDBOX_MS).unref();
    };
  }

  /** Starts it if need be. */
  sandbox(): Promise<Sandbox> {
    return (this.#starting ??= this.#startSandbox().catch((thrown: unknown) => {
      this.#starting = undefined;
      throw thrown;
    }));
  }

  async workbench(mode: Mode): Promise<Workbench> {
    return mode === 'live' ? this.#liveBench : (await this.sandbox()).workbench;
  }

  /** Gives the sandbox fresh variables, no cooldowns, and the live data as it is now. */
  async restartSandbox(): Promise<void> {
    await this.#closeSandbox();
    await this.sandbox();
  }

  /** Has both bots load what the studio has written. */
  reloadAfterWriting(name?: string): void {
    this.live.bot.reloadAndTell();
    if (name !== undefined) this.#sandbox?.forgetDraft(name);
    this.#sandbox?.catchUp();
    this.announceChange();
  }

  announceChange(): void {
    this.#isOverviewDue = true;
    this.#soon();
  }

  async close(): Promise<void> {
    this.#watchers.clear();
    for (const timer of [this.#gathering, this.#lookingAround, this.#unwatched]) clearTimeout(timer);
    await this.#closeSandbox();
  }

  async #startSandbox(): Promise<Sandbox> {
    const sandbox = new Sandbox(this.live.bot.surroundings, this.feeds.practice);
    try {
      await sandbox.start(() => this.announceChange());
    } catch (thrown) {
      await sandbox.close();
      throw thrown;
    }
    this.announceChange();
    return (this.#sandbox = sandbox);
  }

  async #closeSandbox(): Promise<void> {
    const starting = this.#starting;
    this.#starting = undefined;
    const sandbox = await starting?.catch(() => undefined);
    if (this.#sandbox === sandbox) this.#sandbox = undefined;
    this.feeds.practice.clear();
    for (const { lastIds } of this.#watchers) delete lastIds.practice;
    await sandbox?.close();
  }

  #soon(): void {
    if (this.#watchers.size === 0) return;
    this.#gathering ??= setTimeout(() => {
      this.#gathering = undefined;
      if (this.#isOverviewDue) this.#sendOverview();
      this.#sendFeeds();
    }, GATHER_MS);
  }

  #sendFeeds(): void {
    for (const { send, lastIds } of this.#watchers) {
      for (const mode of MODES) {
        const isWhole = lastIds[mode] === undefined;
        const entries = this.feeds[mode].after(lastIds[mode] ?? 0);
        lastIds[mode] = this.feeds[mode].lastId;
        if (isWhole || entries.length > 0) send({ type: 'feed', mode, entries, isWhole });
      }
    }
  }

  #sendOverview(): void {
    this.#isOverviewDue = false;
    const overview = this.#overview();
    const json = JSON.stringify(overview);
    for (const watcher of this.#watchers) {
      if (watcher.overview !== json) watcher.send({ type: 'overview', overview });
      watcher.overview = json;
    }
  }

  #overview(): Overview {
    const { bot, board, overlay } = this.live;
    return {
      scriptsFolder: resolve(this.files.folder),
      scripts: this.#scripts.current(this.#sandbox?.workbench.bot),
      connections: board.all,
      queue: overlay.queue.state,
      live: viewOf(bot),
      practice: this.#sandbox && viewOf(this.#sandbox.workbench.bot),
    };
  }
}
