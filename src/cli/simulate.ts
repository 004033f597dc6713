import { createReadStream, openSync } from 'node:fs';
import { printable } from '../diagnostics/printable.js';
import { systemClock } from '../host/base/clock.js';
import { isFolder, tryFiles } from '../host/base/files/file-system.js';
import { readLines } from '../host/base/files/read-lines.js';
import { seededRandom } from '../host/base/seeded-random.js';
import { messageOf, UserError } from '../host/base/user-error.js';
import { VirtualClock } from '../host/base/virtual-clock.js';
import { Alarm } from '../host/base/waiting.js';
import { Bot } from '../host/bot/bot.js';
import type { KnownEffect } from '../host/bot/known-effect.js';
import { loadSettings } from '../host/bot/load-settings.js';
import { requireScriptsFolder } from '../host/core/folder/require-folder.js';
import type { Explanation } from '../host/core/handlers/explain.js';
import { durableSink } from '../host/core/runs/durable-sink.js';
import { openStore } from '../host/core/store/store.js';
import { LINE_WAIT_MS } from '../host/features/twitch/arrivals/line-pairing.js';
import { EventLineReader, type TimedLine } from '../host/tools/events/event-lines.js';
import { describeExplanations } from '../host/tools/repl/print-explanations.js';
import type { FolderOptions } from './options.js';
import { DirectOutput } from './terminal/direct-output.js';
import { paintFor } from './terminal/paint.js';
import { describeEffect } from './terminal/print-effects.js';

interface SimulateOptions extends FolderOptions {
  readonly seed?: number;
  readonly explain?: boolean;
  readonly json?: boolean;
}

type Printed = KnownEffect | ({ readonly effect: 'explain' } & Explanation);

function openEvents(path: string | undefined): AsyncIterable<Buffer> {
  if (path === undefined || path === '-') return process.stdin;
  if (isFolder(path)) {
    throw new UserError(`${path} is a folder, not a file of events. A scripts folder goes after --scripts.`);
  }
  return tryFiles(`Cannot read ${path}`, () => createReadStream(path, { fd: openSync(path, 'r') }));
}

function asJson(effect: Printed, at: number): string {
  return JSON.stringify({ at, ...effect, problems: undefined });
}

function printerTo(output: DirectOutput, clock: VirtualClock, isJson: boolean): (printed: Printed) => void {
  const paint = paintFor(output);
  const describe = (printed: Printed): string =>
    printed.effect === 'explain'
      ? paint('faint', `why     ${describeExplanations([printed]).replaceAll('\n', '\n        ')}`)
      : describeEffect(printed, paint);
  let lastAt = 0;
  return (effect) => {
    const at = Math.round(clock.elapsed) / 1000;
    if (!isJson && at !== lastAt) output.write(`${paint('faint', `at ${at} s`)}\n`);
    lastAt = at;
    output.write(`${isJson ? asJson(effect, at) : describe(effect)}\n`);
    if (isJson && effect.effect === 'error') {
      // The object has one line of it; the column, the calls, the hint and the other mistakes are for people.
      output.flush();
      process.stderr.write(`${describeEffect(effect, paintFor(process.stderr))}\n`);
    }
  };
}

interface Playback {
  readonly bot: Bot;
  readonly clock: VirtualClock;
  readonly output: DirectOutput;
}

/** Events at one moment share a commit. A terminal shows each one's effects as it is done. */
function emitAll(events: readonly TimedLine[], { bot, clock, output }: Playback): void {
  const { transactions } = bot.surroundings.store;
  const isDue = ({ at = 0 }: TimedLine): boolean => at * 1000 <= clock.elapsed;
  const take = (line: TimedLine): void => ('kind' in line ? bot.give(line) : bot.emit(line));
  for (let next = 0; next < events.length;) {
    clock.advanceTo((events[next].at ?? 0) * 1000);
    transactions.inGroup(() => {
      do take(events[next++]);
      while (next < events.length && isDue(events[next]) && !output.isTTY);
    });
    if (output.isTTY) output.flush();
  }
  output.flush();
}

/** Gives the number of bad lines. */
async function play(input: AsyncIterable<Buffer>, inputName: string, playback: Playback): Promise<number> {
  const { clock, output } = playback;
  const reader = new EventLineReader();
  let lineNumber = 0;
  let badLines = 0;
  // Lines that are typed, or piped in as they happen, must not hold a reward for longer than a live bot does.
  const idle = new Alarm(systemClock);
  for await (const lines of readLines(input, inputName)) {
    idle.cancel();
    const events: TimedLine[] = [];
    for (const line of lines) {
      lineNumber++;
      try {
        events.push(...(await reader.read(line)));
      } catch (thrown) {
        badLines++;
        emitAll(events.splice(0), playback);
        process.stderr.write(`${printable(`${inputName}, line ${lineNumber}: ${messageOf(thrown)}`)}\n`);
      }
    }
    emitAll(events, playback);
    idle.set(LINE_WAIT_MS, () => emitAll(reader.rest(), playback));
  }
  idle.cancel();
  emitAll(reader.rest(), playback);
  if (!clock.finish()) {
    output.flush();
    process.stderr.write('Timers keep starting more timers, so the simulation ends here.\n');
  }
  return badLines;
}

export async function simulateCommand(file: string | undefined, options: SimulateOptions): Promise<number> {
  const { scripts, data, seed, json = false, explain = false } = options;
  requireScriptsFolder(scripts);
  const settings = loadSettings(scripts);
  const input = openEvents(file);
  const output = new DirectOutput();
  const clock = new VirtualClock(Date.now());
  const print = printerTo(output, clock, json);
  let hasFailed = false;
  const store = openStore(data);
  const bot = new Bot({
    scriptsFolder: scripts,
    store,
    settings,
    clock,
    random: seed === undefined ? Math.random : seededRandom(seed),
    sink: durableSink(store, (effect: KnownEffect) => {
      hasFailed ||= effect.effect === 'error';
      print(effect);
    }),
  });
  if (explain)
    bot.explainEach((explanation) =>
      store.transactions.whenDurable(() => print({ effect: 'explain', ...explanation })),
    );
  try {
    bot.load();
    output.flush();
    if (input === process.stdin && process.stdin.isTTY) process.stderr.write('Type one event a line. Ctrl+C ends.\n');
    const badLines = await play(input, file ?? 'Standard input', { bot, clock, output });
    return badLines > 0 ? 2 : Number(hasFailed);
  } finally {
    output.flush();
    await bot.close();
  }
}
