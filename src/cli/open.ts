// `tas open`, which a double click runs.
import { join } from 'node:path';
import { loadSettings } from '../host/bot/load-settings.js';
import { seedIfNew } from '../host/bot/starters.js';
import type { Settings } from '../host/core/runs/limits.js';
import { openInBrowser } from './browser.js';
import { dataFolderOf, DEFAULT_SCRIPTS_FOLDER } from './options.js';
import { type BotWindow, runBot } from './run-bot.js';
import { requireScriptsFolder } from './scripts-folder.js';
import type { LiveTerminal } from './terminal/live-terminal.js';
import { userFolder } from './user-folder.js';

interface OpenOptions {
  readonly home?: string;
  readonly port?: number;
  readonly browser: boolean;
}

/** The address holds the token, so it is printed only when there is no other way in. */
async function showStudio(studioUrl: string, { browser }: OpenOptions, print: (text: string) => void): Promise<void> {
  if (browser && (await openInBrowser(studioUrl))) return print('The studio is open in your browser.');
  print(`Open the studio in a browser. Its address holds your key, so keep it off stream:\n${studioUrl}`);
}

function quietWindow(terminal: LiveTerminal, options: OpenOptions, folder: string): BotWindow {
  let hasStarted = false;
  return {
    record: (text) => terminal.keep(text),
    onStarted({ studioUrl }) {
      if (hasStarted) return;
      hasStarted = true;
      terminal.print(`TAScript is running. Your scripts, settings and data are in ${folder}`);
      terminal.print('You can minimise this window. Closing it stops the bot, and so does Ctrl+C.');
      void showStudio(studioUrl, options, (text) => terminal.print(text));
    },
  };
}

export async function openCommand(options: OpenOptions): Promise<number> {
  const folder = userFolder(options.home);
  const start = { scripts: join(folder, DEFAULT_SCRIPTS_FOLDER), port: options.port };
  const prepare = (): Settings => {
    seedIfNew(start.scripts, dataFolderOf(start));
    requireScriptsFolder(start.scripts);
    return loadSettings(start.scripts);
  };
  return runBot(start, { prepare, windowIn: (terminal) => quietWindow(terminal, options, folder) });
}
