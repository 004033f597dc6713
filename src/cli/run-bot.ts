// Runs the live bot in this terminal, for `tas start` and `tas open`.
import { resolve } from 'node:path';
import { printable } from '../diagnostics/printable.js';
import { placeOf } from '../diagnostics/render.js';
import { sendFileNoticesTo } from '../host/base/files/notices.js';
import { nameInCommands } from '../host/base/installation.js';
import type { Log } from '../host/base/log.js';
import { withoutSecrets } from '../host/base/secrets.js';
import { releaseSpareMemory } from '../host/base/spare-memory.js';
import { messageOf } from '../host/base/user-error.js';
import type { KnownEffect } from '../host/bot/known-effect.js';
import { loadSettings } from '../host/bot/load-settings.js';
import type { SettingFlags } from '../host/bot/setting-flags.js';
import { seedIfNew } from '../host/bot/starters.js';
import { requireScriptsFolder } from '../host/core/folder/require-folder.js';
import type { Settings } from '../host/core/runs/limits.js';
import { BotRunner, type Started } from '../host/tools/studio/bot-runner.js';
import type { Presence } from './live/presence.js';
import { dataFolderOf, type FolderOptions } from './options.js';
import { LiveTerminal } from './terminal/live-terminal.js';
import { describeEffect } from './terminal/print-effects.js';
import { defaultScriptsFolder } from './user-folder.js';

export type StartOptions = FolderOptions & SettingFlags;

/** What a command shows in its window. */
export interface BotWindow {
  /** Takes each line of the bot's log. */
  record(text: string): void;
  /** After each start. */
  onStarted(started: Started, log: Log): void;
  /** After the running bot has taken another port. The pages that are open have followed. */
  onMoved(studioUrl: string): void;
  /** After each start that failed, once its reason is printed. The page at `address` offers the mend. */
  onFailed(address: string): void;
}

export interface Running {
  readonly presence: Presence;
  /** Whether the folder is ours to look after: a new one gets the starters, and a failed start gets a page. */
  readonly isOwnFolder: boolean;
  readonly howToStart: string;
  windowIn(terminal: LiveTerminal): BotWindow;
}

function prepare(options: StartOptions, { presence, isOwnFolder }: Running): Settings {
  if (isOwnFolder) {
    presence.claim();
    seedIfNew(options.scripts, dataFolderOf(options));
  }
  requireScriptsFolder(options.scripts);
  if (resolve(options.scripts) !== resolve(defaultScriptsFolder())) nameInCommands(options.scripts);
  const settings = loadSettings(options.scripts);
  // In any other folder it comes last, so that a `tas start` in the wrong place leaves nothing behind.
  presence.claim();
  return settings;
}

function runnerIn(terminal: LiveTerminal, options: StartOptions, running: Running): BotRunner {
  const { presence, howToStart } = running;
  const { paint } = terminal;
  const window = running.windowIn(terminal);
  const show = (effect: KnownEffect, isUnsent = false): void =>
    window.record(withoutSecrets(describeEffect(effect, paint)) + (isUnsent ? paint('faint', '  (not sent)') : ''));
  const log: Log = (level, text) => show({ effect: 'log', level, text });
  sendFileNoticesTo(log);

  return new BotRunner({
    scriptsFolder: options.scripts,
    dataFolder: dataFolderOf(options),
    flags: { port: options.port, channel: options.channel },
    show,
    howToStart,
    prepare: () => prepare(options, running),
    onStarted(started) {
      presence.announce(started.studioUrl);
      for (const warning of started.report.warnings) log('warning', `${placeOf(warning)}: ${warning.message}`);
      window.onStarted(started, log);
      void releaseSpareMemory();
    },
    onMoved(studioUrl) {
      presence.announce(studioUrl);
      window.onMoved(studioUrl);
    },
    onFailed(thrown, address) {
      presence.announce(address);
      const reason = withoutSecrets(messageOf(thrown)).split('\n').map(printable).join('\n');
      window.record(`The bot could not start. ${reason}`);
      window.onFailed(address);
    },
  });
}

export async function runBot(options: StartOptions, running: Running): Promise<never> {
  const terminal = new LiveTerminal(resolve(dataFolderOf(options), 'logs'));
  try {
    const runner = runnerIn(terminal, options, running);
    const starting = running.isOwnFolder ? runner.startOrExplain() : runner.start();
    const stopping = starting.then(() => terminal.stopped).then(() => runner.stop());
    await Promise.race([stopping, runner.ended]);
    await runner.ended;
    terminal.record('The bot has stopped.');
  } finally {
    running.presence.withdraw();
    terminal.onLine(() => {});
    await terminal.close();
  }
  // twurple's timers would hold the process for up to two minutes.
  return process.exit(0);
}
