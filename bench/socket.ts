// Chat from a socket, through twurple and 200 handlers, to the effect. This process is the fake Twitch, and the bot is
// the built `tas start`. It fails unless every line is handled and every command's answer is printed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chatLine } from '../test/support/fake-twitch-lines.js';
import { FakeTwitch } from '../test/support/fake-twitch.js';
import { until } from '../test/support/live-tas.js';
import { COMMAND_COUNT, LISTENER_COUNT, scriptWith } from './handlers.js';
import { folderWith, many, report, TAS } from './support.js';

const ROUNDS = 4;
const BATCHES_A_ROUND = 30;
const LINES_A_BATCH = 1_000;
/** The bot never waits for its next lines, and never has so many that it sheds some. */
const BATCHES_UNDER_WAY = 4;
const VIEWERS = 500;

/** Beside those that every made-up line has. With them a line is as long as one of Twitch's. */
const USUAL_TAGS = {
  'badge-info': 'subscriber/14',
  badges: 'subscriber/12,premium/1',
  'client-nonce': '5f0c1e7a9b3d4c62a8e1f04b7d29c3a5',
  color: '#1E90FF',
  emotes: '',
  'first-msg': 0,
  flags: '',
  mod: 0,
  'returning-chatter': 0,
  subscriber: 1,
  'tmi-sent-ts': 1_700_000_000_000,
  turbo: 0,
  'user-type': '',
};

const SCRIPT = `${scriptWith(COMMAND_COUNT)}
[Command("!count")] void Count() => Console.WriteLine($"counted {lines}");`;

const folder = folderWith({ 'scripts/events/all.tas': SCRIPT });
const twitch = await FakeTwitch.start();
twitch.auth.logIn(join(folder, 'data'), 'broadcaster', 'home');
const bot = spawn(process.execPath, [TAS, 'start', '--port', '0', '--channel', 'home'], {
  cwd: folder,
  env: { ...process.env, ...twitch.environment },
});

const sent = { batches: 0, lines: 0 };
const printed = { batches: 0, answers: 0, listenerRuns: 0 };
const terminal = createInterface(bot.stdout).on('line', (line) => {
  if (/^chat +viewer\d+ \d+/.test(line)) return void printed.answers++;
  const count = /counted (\d+)/.exec(line);
  if (!count) return;
  printed.batches++;
  printed.listenerRuns = Number(count[1]);
  terminal.emit('batch');
});

async function untilBatchesLeft(most: number): Promise<void> {
  while (sent.batches - printed.batches > most) await once(terminal, 'batch', { signal: AbortSignal.timeout(30_000) });
}

/** The bot answers the last line once it has handled those before. */
function batchOf(messageFor: (index: number) => string): string[] {
  const lines = many(LINES_A_BATCH, (n) => chatLine(`viewer${n % VIEWERS}`, messageFor(n), USUAL_TAGS));
  return [...lines, chatLine('counter', '!count')];
}

async function eventsASecond(messageFor: (index: number) => string, answersALine: number): Promise<number> {
  const batches = many(BATCHES_A_ROUND, () => batchOf(messageFor));
  const events = BATCHES_A_ROUND * LINES_A_BATCH;
  printed.answers = 0;
  const start = performance.now();
  for (const batch of batches) {
    await untilBatchesLeft(BATCHES_UNDER_WAY - 1);
    // A frame for each line, which is the most work for the bot.
    for (const line of batch) twitch.chat.send(line);
    sent.batches++;
    sent.lines += batch.length;
  }
  await untilBatchesLeft(0);
  const seconds = (performance.now() - start) / 1000;
  // The listeners may hear the last `!count` after its command has.
  const unheard = sent.lines - printed.listenerRuns / LISTENER_COUNT;
  if (unheard > 1) throw new Error(`${unheard} lines were not handled.`);
  if (printed.answers !== events * answersALine) throw new Error(`${events} lines had ${printed.answers} answers.`);
  return events / seconds;
}

async function measure(what: string, messageFor: (index: number) => string, answersALine: number): Promise<void> {
  let best = 0;
  for (let round = 0; round < ROUNDS; round++) best = Math.max(best, await eventsASecond(messageFor, answersALine));
  report(`${what}, from the socket to the effect`, `${best.toFixed(0)} a second`);
}

try {
  await until(() => [...twitch.chat.clients].some(({ isJoined }) => isJoined));
  await measure('plain chat', (n) => `that was a very close one, number ${n} of the evening`, 0);
  await measure('commands', (n) => `!c${n % COMMAND_COUNT} ${n}`, 1);
} finally {
  bot.kill();
  await once(bot, 'close');
  twitch.close();
}
