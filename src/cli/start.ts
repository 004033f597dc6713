import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { isFolder } from '../host/base/files/file-system.js';
import { tasCommand } from '../host/base/installation.js';
import { inSentences } from '../host/base/status-board.js';
import type { LoadReport } from '../host/core/scripts/script-loader.js';
import { DataInUse } from '../host/core/store/failures.js';
import { CHAT_STATUS } from '../host/features/twitch/chat/twitch-chat.js';
import type { Started } from '../host/tools/studio/bot-runner.js';
import { isCloneInUse } from './clone-in-use.js';
import { openInBrowser } from './live/browser.js';
import { isClaimed, Presence } from './live/presence.js';
import { dataFolderOf, DEFAULT_SCRIPTS_FOLDER } from './options.js';
import { type BotWindow, runBot, type StartOptions } from './run-bot.js';
import type { LiveTerminal } from './terminal/live-terminal.js';
import { printLine } from './terminal/print-line.js';
import { takeTypedTests } from './terminal/typed-tests.js';
import { CLONE_FOLDER, isBesideCloneFolder, namesFolder } from './user-folder.js';

function describeScripts({ loaded, failed }: LoadReport, folder: string): string {
  const failures = failed.length > 0 ? `, and ${failed.length} with errors` : '';
  return `${loaded.length} running from ${folder}${failures}. Saving one reloads it.`;
}

function introduce(terminal: LiveTerminal, started: Started, scripts: string): void {
  const { bot, report, studioUrl, overlayUrl, overlayPath, apiUrl, token } = started;
  const { paint } = terminal;
  const chat = bot.board.get(CHAT_STATUS);
  terminal.record(`${paint('strong', 'Scripts')} ${describeScripts(report, scripts)}`);
  if (chat) terminal.record(`${paint('strong', 'Twitch ')} ${inSentences(chat)}`);
  terminal.print(`${paint('strong', 'Overlay')} ${overlayUrl}`);
  terminal.print(`        In OBS, add a Browser source of 1920 x 1080 with the local file ${overlayPath}`);
  terminal.print(`${paint('strong', 'Buttons')} ${apiUrl}/buttons  (the token is in ${token.path})`);
  terminal.print(`${paint('strong', 'Log    ')} ${terminal.logPath}`);
  terminal.print(`${paint('strong', 'Studio ')} ${studioUrl}`);
  terminal.print('        Open it in a browser to write and test scripts. It holds the token, so keep it off stream.');
  terminal.print('Try !dice, :raid ann 20 or :status here. :help lists the test events, and Ctrl+C stops the bot.');
}

function startWindow(terminal: LiveTerminal, scripts: string, opensBrowser: boolean): BotWindow {
  let introducedUrl: string | undefined;
  let isBrowserDue = opensBrowser;
  function openOnce(address: string): void {
    if (isBrowserDue) void openInBrowser(address);
    isBrowserDue = false;
  }
  return {
    record: (text) => terminal.record(text),
    onStarted(started, log) {
      if (started.studioUrl === introducedUrl) terminal.record('The bot has started again.');
      else introduce(terminal, started, scripts);
      introducedUrl = started.studioUrl;
      takeTypedTests(terminal, started.bot, log);
      openOnce(started.studioUrl);
    },
    onMoved(studioUrl) {
      introducedUrl = studioUrl;
      terminal.print(`${terminal.paint('strong', 'Studio ')} ${studioUrl}`);
    },
    onFailed(address) {
      terminal.print(`${terminal.paint('strong', 'Studio ')} ${address}`);
      terminal.print('        Open it in a browser to mend this. It holds the token, so keep it off stream.');
      terminal.onLine(() => terminal.print('The bot has not started. Ctrl+C ends the waiting.'));
      openOnce(address);
    },
  };
}

/** Gives the options with the folder that `npm start` runs. Undefined for a clone that is in use as it is. */
function inCloneFolder(options: StartOptions): StartOptions | undefined {
  if (!isFolder(CLONE_FOLDER) && isCloneInUse('.')) return undefined;
  return { ...options, scripts: join(CLONE_FOLDER, DEFAULT_SCRIPTS_FOLDER) };
}

export function startCommand(given: StartOptions & { fromNpm?: boolean }, command: Command): Promise<never> {
  const isFolderOpen = !namesFolder(command);
  const own = given.fromNpm && isFolderOpen ? inCloneFolder(given) : undefined;
  if (!own && isFolderOpen && isBesideCloneFolder()) {
    printLine(`This runs the clone's own scripts folder. \`npm start\` and the other commands use ${CLONE_FOLDER}.`);
  }
  const options = own ?? given;
  const opensBrowser = own !== undefined && Boolean(process.stdout.isTTY);
  const presence = new Presence(dataFolderOf(options));
  if (own && isClaimed(dataFolderOf(own))) throw new DataInUse(resolve(dataFolderOf(own)));
  const again = given.fromNpm ? 'npm start' : tasCommand('start');
  return runBot(options, {
    presence,
    isOwnFolder: own !== undefined,
    howToStart: `To start it again, run \`${again}\` as you did before.`,
    windowIn: (terminal) => startWindow(terminal, options.scripts, opensBrowser),
  });
}
