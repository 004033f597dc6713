// Chat through a whole bot: the bus, remembered users, conditions, runs and the record of what fired.
import { join } from 'node:path';
import { systemClock } from '../src/host/base/clock.js';
import { Bot } from '../src/host/bot/bot.js';
import { DEFAULT_SETTINGS } from '../src/host/bot/features.js';
import type { EventInput } from '../src/host/core/events/event.js';
import { openStore } from '../src/host/core/store/store.js';
import { COMMAND_COUNT, OTHER_COUNT, scriptWith } from './handlers.js';
import { folderWith, many } from './support.js';

const EVENTS = 20_000;
const ROUNDS = 7;
const VIEWERS = 500;

const effects = { count: 0, lastAt: 0 };

function botWith(commands: number): Bot {
  const root = folderWith({ 'scripts/events/all.tas': scriptWith(commands) });
  const bot = new Bot({
    scriptsFolder: join(root, 'scripts'),
    store: openStore(join(root, 'data')),
    settings: DEFAULT_SETTINGS,
    clock: systemClock,
    random: Math.random,
    sink(effect) {
      if (effect.effect !== 'chat') throw new Error(`The script gave an effect of the kind ${effect.effect}.`);
      effects.count++;
      effects.lastAt = performance.now();
    },
  });
  bot.load();
  return bot;
}

function chat(messageFor: (index: number) => string): EventInput[] {
  return many(EVENTS, (n) => {
    const user = { id: String(n % VIEWERS), username: `viewer${n % VIEWERS}`, badges: [] };
    return { type: 'twitch.chat.message', data: { user, message: messageFor(n) }, source: 'twitch' };
  });
}

function processorMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Events a second of processor time. The bots take turns, and each keeps its best round, so that a busy moment favours none. */
function rates(bots: readonly Bot[], events: readonly EventInput[]): number[] {
  const best = bots.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, bot] of bots.entries()) {
      const start = processorMilliseconds();
      for (const event of events) bot.emit(event);
      best[index] = Math.min(best[index], processorMilliseconds() - start);
    }
  }
  return best.map((milliseconds) => Math.round((events.length * 1000) / milliseconds));
}

function latencies(bot: Bot, events: readonly EventInput[]): number[] {
  const before = effects.count;
  const times = events.map((event) => {
    const start = performance.now();
    bot.emit(event);
    return effects.lastAt - start;
  });
  if (effects.count - before !== events.length) throw new Error('Not every command was answered.');
  return times.sort((a, b) => a - b);
}

const bots = [botWith(COMMAND_COUNT), botWith(10 * COMMAND_COUNT)];
const commands = chat((n) => `!c${n % COMMAND_COUNT} ${n}`);
const kinds = {
  'plain chat': chat((n) => `that was a very close one, number ${n} of the evening`),
  'unknown command': chat((n) => `!nothing${n}`),
  command: commands,
};

console.log(
  `Events a second with ${OTHER_COUNT} other handlers, and ${COMMAND_COUNT} or ${10 * COMMAND_COUNT} commands:`,
);
for (const [name, events] of Object.entries(kinds)) {
  const [few, tenfold] = rates(bots, events);
  console.log(`  ${name.padEnd(16)} ${few}  ${tenfold}  (${(few / tenfold).toFixed(2)} times the time)`);
}
const times = latencies(bots[0], commands);
const percentile = (share: number): string => times[Math.floor(share * times.length)].toFixed(3);
console.log(`Command to effect: median ${percentile(0.5)} ms, 99th percentile ${percentile(0.99)} ms`);

await Promise.all(bots.map((bot) => bot.close()));
