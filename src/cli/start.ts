import { inSentences } from '../host/base/status-board.js';
import { loadSettings } from '../host/bot/load-settings.js';
import type { Settings } from '../host/core/runs/limits.js';
import type { LoadReport } from '../host/core/scripts/script-loader.js';
import { CHAT_STATUS } from '../host/features/twitch/chat/twitch-chat.js';
import type { Started } from '../host/tools/studio/bot-runner.js';
import { type BotWindow, runBot, type StartOptions } from './run-bot.js';
import { requireScriptsFolder } from './scripts-folder.js';
import type { LiveTerminal } from './terminal/live-terminal.js';
import { takeTypedTests } from './terminal/typed-tests.js';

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

function startWindow(terminal: LiveTerminal, scripts: string): BotWindow {
  let introducedUrl: string | undefined;
  return {
    record: (text) => terminal.record(text),
    onStarted(started, log) {
      if (started.studioUrl === introducedUrl) terminal.record('The bot has started again.');
      else introduce(terminal, started, scripts);
      introducedUrl = started.studioUrl;
      takeTypedTests(terminal, started.bot, log);
    },
  };
}

export function startCommand(options: StartOptions): Promise<never> {
  const prepare = (): Settings => {
    requireScriptsFolder(options.scripts);
    return loadSettings(options.scripts);
  };
  return runBot(options, { prepare, windowIn: (terminal) => startWindow(terminal, options.scripts) });
}
