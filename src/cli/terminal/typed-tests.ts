// What the streamer types into the window of `tas start`.
import { tasCommand } from '../../host/base/installation.js';
import type { Log } from '../../host/base/log.js';
import { messageOf } from '../../host/base/user-error.js';
import type { LiveBot } from '../../host/bot/live-bot.js';
import { outcomeOf } from '../../host/features/alerts/effects/controls.js';
import type { AlertQueue } from '../../host/features/alerts/queue/alert-queue.js';
import { readTypedEvents, TYPED_EVENT_NOTES, TYPED_EVENTS } from '../../host/tools/events/typed-events.js';
import { ALERTS_COMMAND, describeQueue, queueActionNamed } from '../../host/tools/repl/alerts-command.js';
import { ICON_COMMAND, obeyIconCommand } from '../../host/tools/repl/icon-command.js';
import { describeExplanations, WHY_COMMAND } from '../../host/tools/repl/print-explanations.js';
import type { LiveTerminal } from './live-terminal.js';
import { describeStatuses } from './print-statuses.js';

const NAME_WITHOUT_CHANNEL = 'Streamer';

/** The bot's own hints name commands like `tas login`, and this window is where people then type them. */
const SHELL_COMMAND = /^(?:(?:npx )?tas|npm) [a-z-]/i;

function sendToShell(line: string): string {
  const words = /^(?:npx )?tas (.*)/i.exec(line)?.[1];
  return `This window is the running bot. Type this in a second terminal: ${words ? tasCommand(words) : line}`;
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

export function takeTypedTests(terminal: LiveTerminal, live: LiveBot, log: Log): void {
  terminal.onLine((line) => {
    if (line === '') return;
    if (/^:?help$/i.test(line)) return terminal.print(helpText());
    if (SHELL_COMMAND.test(line)) return terminal.print(sendToShell(line));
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
