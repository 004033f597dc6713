import { resolve } from 'node:path';
import { placeOf } from '../diagnostics/render.js';
import { finishHeldChanges } from '../host/base/files/held-files.js';
import { sendFileNoticesTo } from '../host/base/files/notices.js';
import type { Log } from '../host/base/log.js';
import { withoutSecrets } from '../host/base/secrets.js';
import { inSentences } from '../host/base/status-board.js';
import { messageOf } from '../host/base/user-error.js';
import type { KnownEffect } from '../host/bot/known-effect.js';
import type { LiveBot } from '../host/bot/live-bot.js';
import { loadSettings } from '../host/bot/load-settings.js';
import type { Settings } from '../host/core/runs/limits.js';
import type { LoadReport } from '../host/core/scripts/script-loader.js';
import { SERVER_SETTINGS } from '../host/core/server/settings.js';
import { outcomeOf } from '../host/features/alerts/effects/controls.js';
import type { AlertQueue } from '../host/features/alerts/queue/alert-queue.js';
import { CHAT_STATUS } from '../host/features/twitch/chat/twitch-chat.js';
import { TWITCH_SETTINGS } from '../host/features/twitch/settings.js';
import { readTypedEvents, TYPED_EVENT_NOTES, TYPED_EVENTS } from '../host/tools/events/typed-events.js';
import { ALERTS_COMMAND, describeQueue, queueActionNamed } from '../host/tools/repl/alerts-command.js';
import { ICON_COMMAND, obeyIconCommand } from '../host/tools/repl/icon-command.js';
import { describeExplanations, WHY_COMMAND } from '../host/tools/repl/print-explanations.js';
import { StudioBot } from '../host/tools/studio/studio-bot.js';
import { dataFolderOf, type FolderOptions } from './options.js';
import { requireScriptsFolder } from './scripts-folder.js';
import { LiveTerminal } from './terminal/live-terminal.js';
import { describeEffect } from './terminal/print-effects.js';
import { describeStatuses } from './terminal/print-statuses.js';

const NAME_WITHOUT_CHANNEL = 'Streamer';

/** The bot's own hints name commands like `tas login`, and this window is where people then type them. */
const SHELL_COMMAND = /^(?:(?:npx )?tas|npm) [a-z-]/i;
const NOT_A_SHELL =
  "This window is the running bot. Type that in a second terminal; in TAScript's own folder, write `npx tas` for `tas`.";

interface StartOptions extends FolderOptions {
  readonly port?: number;
  /** A login, in lower case. */
  readonly channel?: string;
}

function settingsFor({ scripts, channel, port }: StartOptions): Settings {
  const saved = loadSettings(scripts);
  return {
    ...saved,
    twitch: { ...saved.twitch, channel: channel ?? TWITCH_SETTINGS.of(saved).channel },
    server: { ...saved.server, port: port ?? SERVER_SETTINGS.of(saved).port },
  };
}

function helpText(): string {
  const width = Math.max(...TYPED_EVENTS.map(({ usage }) => usage.length));
  return [
    'Plain text is a chat message from you. Nothing that you type here reaches Twitch. Test events:',
    ...TYPED_EVENTS.map(({ usage, doc }) => `  ${usage.padEnd(width)}  ${doc}`),
    TYPED_EVENT_NOTES,
    `${WHY_COMMAND.usage} shows ${WHY_COMMAND.doc}.`,
    ':status shows how each connection is doing.',
    `${ALERTS_COMMAND.usage} can ${ALERTS_COMMAND.doc}.`,
    `${ICON_COMMAND.usage} can ${ICON_COMMAND.doc}.`,
    ':voices lists the voices for speech.',
  ].join('\n');
}

function describeScripts({ loaded, failed }: LoadReport, folder: string): string {
  const failures = failed.length > 0 ? `, and ${failed.length} with errors` : '';
  return `${loaded.length} running from ${folder}${failures}. Saving one reloads it.`;
}

function steerAlerts(queue: AlertQueue, word: string): string {
  if (word === '') return describeQueue(queue.state);
  const action = queueActionNamed(word);
  const outcome = outcomeOf(action, queue.state);
  queue[action]();
  return outcome;
}

async function printVoices(terminal: LiveTerminal, live: LiveBot): Promise<void> {
  const names = await live.overlay.speaker.voiceNames();
  terminal.print(names.length > 0 ? `Voices: ${names.join(', ')}` : 'There are no voices. :status tells why.');
}

function takeTypedTests(terminal: LiveTerminal, live: LiveBot, log: Log): void {
  terminal.onLine((line) => {
    if (line === '') return;
    if (/^:?help$/i.test(line)) return terminal.print(helpText());
    if (SHELL_COMMAND.test(line)) return terminal.print(NOT_A_SHELL);
    const [word] = line.split(/\s/, 1);
    const [name, rest] = [word.toLowerCase(), line.slice(word.length).trim()];
    if (name === ':status' && rest === '') return terminal.print(describeStatuses(live.board.all, terminal.paint));
    if (name === ':why') return terminal.print(describeExplanations(live.bot.explain(rest)));
    if (name === ':voices' && rest === '') return void printVoices(terminal, live);
    try {
      if (name === ':alerts') return terminal.print(steerAlerts(live.overlay.queue, rest));
      if (name === ':icon')
        return live.asTest(() => obeyIconCommand(live.bot.icons, rest, (text) => terminal.print(text)));
      const typed = line.startsWith(':') ? line : `:chat ${live.channel ?? NAME_WITHOUT_CHANNEL}/broadcaster ${line}`;
      for (const event of readTypedEvents(typed, [':help', ':why', ':status', ':alerts', ':voices', ':icon']))
        live.test(event);
    } catch (thrown) {
      log('error', messageOf(thrown));
    }
  });
}

async function runBot(options: StartOptions, settings: Settings, terminal: LiveTerminal): Promise<void> {
  const { scripts } = options;
  const { paint } = terminal;
  const show = (effect: KnownEffect, isUnsent = false): void =>
    terminal.record(withoutSecrets(describeEffect(effect, paint)) + (isUnsent ? paint('faint', '  (not sent)') : ''));
  const log: Log = (level, text) => show({ effect: 'log', level, text });
  sendFileNoticesTo(log);

  const live = new StudioBot({ scriptsFolder: scripts, dataFolder: dataFolderOf(options), settings, show });
  try {
    const { studioUrl, overlayUrl, overlayPath, apiUrl, token } = await live.serve();
    const report = await live.goLive();
    for (const warning of report.warnings) log('warning', `${placeOf(warning)}: ${warning.message}`);
    const chat = live.board.get(CHAT_STATUS);
    terminal.record(`${paint('strong', 'Scripts')} ${describeScripts(report, scripts)}`);
    if (chat) terminal.record(`${paint('strong', 'Twitch ')} ${inSentences(chat)}`);
    terminal.print(`${paint('strong', 'Overlay')} ${overlayUrl}`);
    terminal.print(`        In OBS, add a Browser source of 1920 x 1080 with the local file ${overlayPath}`);
    terminal.print(`${paint('strong', 'Buttons')} ${apiUrl}/buttons  (the token is in ${token.path})`);
    terminal.print(`${paint('strong', 'Log    ')} ${terminal.logPath}`);
    terminal.print(`${paint('strong', 'Studio ')} ${studioUrl}`);
    terminal.print(
      '        Open it in a browser to write and test scripts. It holds the token, so keep it off stream.',
    );
    terminal.print('Try !dice, :raid ann 20 or :status here. :help lists the test events, and Ctrl+C stops the bot.');
    takeTypedTests(terminal, live, log);
    await terminal.stopped;
  } finally {
    terminal.onLine(() => {});
    await live.close();
    finishHeldChanges();
  }
}

export async function startCommand(options: StartOptions): Promise<number> {
  requireScriptsFolder(options.scripts);
  const settings = settingsFor(options);
  const terminal = new LiveTerminal(resolve(dataFolderOf(options), 'logs'));
  try {
    await runBot(options, settings, terminal);
  } finally {
    await terminal.close();
  }
  // twurple's timers would hold the process for up to two minutes.
  return process.exit(0);
}
