// What 10,000 waiting handlers take, and what a wait costs beside a handler that has none.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { systemClock } from '../src/host/base/clock.js';
import { Bot } from '../src/host/bot/bot.js';
import { DEFAULT_SETTINGS } from '../src/host/bot/features.js';
import { openStore } from '../src/host/core/store/store.js';
import { folderWith, report } from './support.js';

const HANDLERS = 10_000;
const AIM_MEGABYTES = 50;

const SCRIPT = `extern ICommunication communication; void Say(string text) => communication.SendPublicChatMessage(text);
  async Task<string> Pause(string name, int seconds) { await Task.Delay(seconds * 1000); return name; }
  [Command("!delay")] async Task Delay(User user) => Say(await Pause(user.Login, 600));
  [Command("!sleep")] void Sleep(User user) { Thread.Sleep(600_000); Say(user.Login); }
  [Command("!next")] async Task Next(User user, IEventBus events) { await events.NextAsync("never", 600); Say(user.Login); }
  [Command("!plain")] void Plain(User user) => Say(user.Login);
  [Command("!yield")] async Task Yield(User user) { await Task.Yield(); Say(user.Login); }`;

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

function heapMegabytes() {
  collect();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

function measure(message) {
  const bot = new Bot({
    ...{
      scriptsFolder: folderWith({ 'events/wait.tas': SCRIPT }),
      store: openStore(undefined),
      settings: DEFAULT_SETTINGS,
    },
    ...{ clock: systemClock, random: Math.random },
    sink(effect) {
      if (effect.effect === 'error') throw new Error(effect.message);
    },
  });
  bot.load();
  const [before, start] = [heapMegabytes(), process.cpuUsage()];
  for (let index = 0; index < HANDLERS; index++) {
    bot.emit({ type: 'twitch.chat.message', data: { user: { id: `${index}`, username: `viewer${index}` }, message } });
  }
  const { user, system } = process.cpuUsage(start);
  const result = {
    megabytes: heapMegabytes() - before,
    waiting: bot.surroundings.waits.count,
    microseconds: (user + system) / HANDLERS,
  };
  void bot.close();
  return result;
}

for (const command of ['!delay', '!sleep', '!next']) {
  const { megabytes, waiting } = measure(command);
  report(`Heap of ${waiting} handlers in ${command} (aim: ${AIM_MEGABYTES} MB)`, `${megabytes.toFixed(1)} MB`);
}
const [plain, yielding] = ['!plain', '!yield'].map((command) =>
  Math.min(...[1, 2, 3].map(() => measure(command).microseconds)),
);
report('Processor time with one wait, over that with none', (yielding / plain).toFixed(2));
