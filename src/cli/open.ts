// `tas open`, which a double click runs.
import { join } from 'node:path';
import { installation, tasCommand } from '../host/base/installation.js';
import { UserError } from '../host/base/user-error.js';
import { DataInUse } from '../host/core/store/failures.js';
import type { StudioBot } from '../host/tools/studio/studio-bot.js';
import { openInBrowser } from './live/browser.js';
import { findRunningBot, Presence } from './live/presence.js';
import { dataFolderOf, DEFAULT_SCRIPTS_FOLDER } from './options.js';
import { type BotWindow, runBot } from './run-bot.js';
import type { LiveTerminal } from './terminal/live-terminal.js';
import { printLine } from './terminal/print-line.js';
import { userFolder } from './user-folder.js';

/** For the bot of another window to start, or to end. */
const PATIENCE_MS = 60_000;
const ABOUT_THE_WINDOW = 'You can minimise this window. Closing it stops the bot, and so does Ctrl+C.';

interface OpenOptions {
  readonly home?: string;
  readonly port?: number;
  readonly browser: boolean;
}

/** The address holds the token, so it is printed only when there is no other way in. Tells whether a browser has it. */
async function showStudio(address: string, { browser }: OpenOptions, print: (text: string) => void): Promise<boolean> {
  const hasOpened = browser && (await openInBrowser(address));
  if (hasOpened) print('The studio is open in your browser.');
  else print(`Open the studio in a browser. Its address holds your key, so keep it off stream:\n${address}`);
  return hasOpened;
}

/** The window is often on stream, and nobody reads it. What the bot does is in the studio and the log. */
class QuietWindow implements BotWindow {
  #state: 'starting' | 'running' | 'failed' = 'starting';
  #shownAddress: string | undefined;
  #isInBrowser = false;

  constructor(
    private readonly terminal: LiveTerminal,
    private readonly options: OpenOptions,
  ) {
    terminal.onLine(() => terminal.print(`There is nothing to type here. ${ABOUT_THE_WINDOW}`));
  }

  record(text: string): void {
    this.terminal.keep(text);
  }

  onStarted({ bot, studioUrl }: { bot: StudioBot; studioUrl: string }): void {
    bot.offerGuide();
    const folder = userFolder(this.options.home);
    const greeting = `TAScript is running. Your scripts, settings and data are in ${folder}\n${ABOUT_THE_WINDOW}`;
    this.#enter('running', greeting, studioUrl);
  }

  onMoved(studioUrl: string): void {
    this.#shownAddress = studioUrl;
  }

  onFailed(address: string): void {
    this.#enter('failed', 'TAScript could not start. The studio says why, and how to mend it.', address);
  }

  #enter(state: 'running' | 'failed', news: string, address: string): void {
    // The page of a failed start goes on to the next address by itself.
    const isShown = address === this.#shownAddress || (this.#state === 'failed' && this.#isInBrowser);
    if (state !== this.#state) this.terminal.print(news);
    this.#state = state;
    this.#shownAddress = address;
    if (isShown) return;
    const showing = showStudio(address, this.options, (text) => this.terminal.print(text));
    void showing.then((hasOpened) => (this.#isInBrowser = hasOpened));
  }
}

function howToStart({ home }: OpenOptions): string {
  if (home) return `To start it again, run \`${tasCommand(`open --home "${userFolder(home)}"`)}\`.`;
  if (installation().kind !== 'packaged') return `To start it again, run \`${tasCommand('open')}\`.`;
  return 'To start it again, double-click TAScript, as you did before.';
}

/** Takes the folder's place for a bot, or else gives the studio of the bot that has it. */
async function claimOrFind(presence: Presence, dataFolder: string): Promise<string | undefined> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline;) {
    const running = await findRunningBot(dataFolder);
    if (running) return running.studioUrl;
    try {
      // It waits a moment for the other.
      presence.claim();
      return undefined;
    } catch (thrown) {
      // The start meets any other failure again, and explains it.
      if (!(thrown instanceof DataInUse)) return undefined;
    }
  }
  throw new UserError('TAScript is running in another window, and does not answer. Close that window, and try again.');
}

export async function openCommand(options: OpenOptions): Promise<void> {
  const start = { scripts: join(userFolder(options.home), DEFAULT_SCRIPTS_FOLDER), port: options.port };
  const presence = new Presence(dataFolderOf(start));
  const studioUrl = await claimOrFind(presence, dataFolderOf(start));
  if (studioUrl) {
    printLine('TAScript is running already.');
    await showStudio(studioUrl, options, printLine);
    return;
  }
  const windowIn = (terminal: LiveTerminal): BotWindow => new QuietWindow(terminal, options);
  await runBot(start, { presence, isOwnFolder: true, howToStart: howToStart(options), windowIn });
}
