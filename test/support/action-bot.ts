import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { seededRandom } from '../../src/host/base/seeded-random.js';
import { VirtualClock } from '../../src/host/base/virtual-clock.js';
import { Bot, validateAnswer } from '../../src/host/bot/bot.js';
import { loadSettings } from '../../src/host/bot/load-settings.js';
import { openStore } from '../../src/host/core/store/store.js';
import { readTypedEvents } from '../../src/host/tools/events/typed-events.js';
import { tempFolder, writeFiles } from './temp-folder.js';
import { texts } from './test-bot.js';

/** An action on two lines, with the body of `Execute` on the second. It can use `Say`. */
export const action = (body, members = '') =>
  `public class CPHInline { void Say(object text) => CPH.SendMessage($"{text}"); ${members}
   public bool Execute() { ${body} return true; } }`;

export const actionFiles = (actions) =>
  Object.fromEntries(Object.entries(actions).map(([name, text]) => [`scripts/actions/${name}.cs`, text]));

/** An offline bot with these actions, by name. Each step gives the texts of the effects that it caused. */
export function actionBot(actions, toml = '', { files = {}, folder = tempFolder({}), data = '', ...more } = {}) {
  writeFiles(folder, { 'tas.toml': toml, ...actionFiles(actions), ...files });
  const scriptsFolder = join(folder, 'scripts');
  const settings = loadSettings(scriptsFolder);
  const clock = new VirtualClock(0);
  const effects = [];
  const bot = new Bot({
    scriptsFolder,
    store: openStore(data ? join(folder, data) : undefined),
    settings: { ...settings, limits: { ...settings.limits, seconds: 30 } },
    clock,
    random: seededRandom(1),
    sink: (effect) => effects.push(effect),
    ...more,
  });
  const take = () => effects.splice(0);
  const effectsOf = (line) => {
    for (const event of readTypedEvents(line)) bot.emit(event);
    return take();
  };
  const { warnings } = bot.load();
  return {
    ...{ bot, folder, warnings, take, effectsOf },
    atLoad: texts(take()),
    type: (line) => texts(effectsOf(line)),
    chat: (message, name = 'ann') => texts(effectsOf(`:chat ${name} ${message}`)),
    answer: (json) => bot.give(validateAnswer(json)),
    emit(type, data) {
      bot.emit({ type, data });
      return texts(take());
    },
    until(seconds) {
      clock.advanceTo(seconds * 1000);
      return texts(take());
    },
    save(changed) {
      writeFiles(folder, changed);
      bot.reload();
      return texts(take());
    },
  };
}

/** One that was free a moment ago. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}
