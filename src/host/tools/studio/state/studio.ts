import { dirname, resolve } from 'node:path';
import type { LiveBot } from '../../../bot/live-bot.js';
import { ALLOWED_HOSTS } from '../../../features/http/settings.js';
import { Guide } from '../guide/guide.js';
import type { Control } from './control.js';
import { Feed } from './feed.js';
import { GATHER_MS, type Mode, MODES, type Overview, type Update } from './messages.js';
import { Practice } from './practice.js';
import { ScriptFiles } from './script-files.js';
import { ScriptList } from './script-list.js';
import { TestRuns } from './test-runs.js';
import { Trash } from './trash.js';
import { viewOf, Workbench } from './workbench.js';

/** For what tells nobody, such as a file that another editor has saved. */
const LOOK_AROUND_MS = 1_000;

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
  readonly guide: Guide;
  readonly liveBench: Workbench;
  readonly practice: Practice;
  readonly trash: Trash;
  readonly tests = new TestRuns();
  readonly #scripts: ScriptList;
  readonly #watchers = new Set<Watcher>();
  #gathering: NodeJS.Timeout | undefined;
  #lookingAround: NodeJS.Timeout | undefined;
  #isOverviewDue = false;

  constructor(
    readonly live: LiveBot,
    readonly control: Control,
  ) {
    const { bot, board } = live;
    this.files = new ScriptFiles(bot.surroundings.scriptsFolder);
    this.guide = new Guide(live, () => this.announceChange());
    this.trash = new Trash(dirname(bot.surroundings.store.transactions.path));
    this.liveBench = new Workbench(live, this.feeds.live);
    this.practice = new Practice(bot.surroundings, this.feeds.practice, {
      onChange: () => this.announceChange(),
      onClear: () => this.#watchers.forEach(({ lastIds }) => delete lastIds.practice),
    });
    this.#scripts = new ScriptList(bot);
    board.onChange(() => this.announceChange());
  }

  /** Sends the page all there is, and then each change. Gives a function that ends this. */
  watch(send: Watcher['send']): () => void {
    const watcher: Watcher = { send, lastIds: {} };
    this.#watchers.add(watcher);
    this.#lookingAround ??= setInterval(() => this.announceChange(), LOOK_AROUND_MS).unref();
    this.practice.setWatched(true);
    this.announceChange();
    return () => {
      this.#watchers.delete(watcher);
      if (this.#watchers.size > 0) return;
      clearInterval(this.#lookingAround);
      this.#lookingAround = undefined;
      this.practice.setWatched(false);
    };
  }

  /** Has both bots load what the studio has written. */
  reloadAfterWriting(name?: string): void {
    this.live.bot.reloadAndTell();
    this.practice.reload(name);
    this.announceChange();
  }

  /** Sends the open pages to the server's new port. */
  followMove(port: number): void {
    // Its previews may be shown only by pages of the port that it was told.
    this.practice.renew();
    for (const { send } of this.#watchers) send({ type: 'moved', port });
  }

  announceChange(): void {
    this.#isOverviewDue = true;
    this.#soon();
  }

  async close(): Promise<void> {
    this.#watchers.clear();
    for (const timer of [this.#gathering, this.#lookingAround]) clearTimeout(timer);
    await Promise.all([this.practice.close(), this.tests.stop()]);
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
      scripts: this.#scripts.current(this.practice.state?.defaults ?? []),
      connections: board.all,
      allowedHosts: ALLOWED_HOSTS.of(bot.surroundings.settings).hosts,
      queue: overlay.queue.state,
      guide: this.guide.view,
      live: viewOf(bot),
      practice: this.practice.state?.view,
    };
  }
}
