// Runs the live bot in this terminal, for `tas start` and `tas open`.
import { resolve } from 'node:path';
import { placeOf } from '../diagnostics/render.js';
import { sendFileNoticesTo } from '../host/base/files/notices.js';
import type { Log } from '../host/base/log.js';
import { withoutSecrets } from '../host/base/secrets.js';
import type { KnownEffect } from '../host/bot/known-effect.js';
import type { SettingFlags } from '../host/bot/setting-flags.js';
import type { Settings } from '../host/core/runs/limits.js';
import { BotRunner, type Started } from '../host/tools/studio/bot-runner.js';
import { dataFolderOf, type FolderOptions } from './options.js';
import { LiveTerminal } from './terminal/live-terminal.js';
import { describeEffect } from './terminal/print-effects.js';

export type StartOptions = FolderOptions & SettingFlags;

/** What a command shows in its window. */
export interface BotWindow {
  /** Takes each line of the bot's log. */
  record(text: string): void;
  /** After each start. */
  onStarted(started: Started, log: Log): void;
}

export interface Running {
  /** Called before each start. Gives the settings. */
  prepare(): Settings;
  windowIn(terminal: LiveTerminal): BotWindow;
}

export async function runBot(options: StartOptions, { prepare, windowIn }: Running): Promise<never> {
  const dataFolder = dataFolderOf(options);
  const terminal = new LiveTerminal(resolve(dataFolder, 'logs'));
  const { paint } = terminal;
  const window = windowIn(terminal);
  const show = (effect: KnownEffect, isUnsent = false): void =>
    window.record(withoutSecrets(describeEffect(effect, paint)) + (isUnsent ? paint('faint', '  (not sent)') : ''));
  const log: Log = (level, text) => show({ effect: 'log', level, text });
  sendFileNoticesTo(log);

  const onStarted = (started: Started): void => {
    for (const warning of started.report.warnings) log('warning', `${placeOf(warning)}: ${warning.message}`);
    window.onStarted(started, log);
  };
  const flags = { port: options.port, channel: options.channel };
  const runner = new BotRunner({ scriptsFolder: options.scripts, dataFolder, flags, show, prepare, onStarted });
  try {
    await runner.start();
    void terminal.stopped.then(() => runner.stop());
    await runner.ended;
  } finally {
    terminal.onLine(() => {});
    await terminal.close();
  }
  // twurple's timers would hold the process for up to two minutes.
  return process.exit(0);
}
