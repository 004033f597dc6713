import { seededRandom } from '../../src/host/base/seeded-random.js';
import { VirtualClock } from '../../src/host/base/virtual-clock.js';
import { Bot } from '../../src/host/bot/bot.js';
import { DEFAULT_SETTINGS } from '../../src/host/bot/features.js';
import { durableSink } from '../../src/host/core/runs/durable-sink.js';
import { openStore } from '../../src/host/core/store/store.js';
import { readTypedEvents } from '../../src/host/tools/events/typed-events.js';
import { tempFolder, writeFiles } from './temp-folder.js';

/** A command script on three lines, with `body` on the last. It can use `Say`, `user`, `words` and both services. */
export function command(body, declarations = '') {
  return `extern ICommunication communication; extern IScriptHelper scriptHelper; ${declarations}
    void Say(string text) => communication.SendPublicChatMessage(text);
    void HandleMessage(User user, List<string> words) { ${body} }`;
}

export const ofKind = (effects, kind) => effects.filter(({ effect }) => effect === kind);

/** The text of each effect, or an error's message. */
export const texts = (effects) => effects.map(({ text, message }) => text ?? message);

/** A loaded bot on a real folder. Each action gives the effects that it caused. */
export function testBot(files, { limits = {}, alerts = DEFAULT_SETTINGS.alerts, dataFolder, onEffect } = {}) {
  const folder = tempFolder(files);
  const effects = [];
  const store = openStore(dataFolder);
  const bot = new Bot({
    scriptsFolder: folder,
    store,
    settings: { ...DEFAULT_SETTINGS, alerts, limits: { ...DEFAULT_SETTINGS.limits, seconds: 30, ...limits } },
    clock: new VirtualClock(0),
    random: seededRandom(1),
    sink: durableSink(store, (effect) => {
      effects.push(effect);
      onEffect?.(effect);
    }),
  });
  const take = () => effects.splice(0);
  const emitAll = (events) => {
    for (const event of events) bot.emit(event);
    return take();
  };
  const type = (line) => emitAll(readTypedEvents(line));
  bot.load();
  return {
    bot,
    folder,
    atLoad: take(),
    take,
    type,
    emit: (eventType, data) => emitAll([{ type: eventType, data }]),
    chat: (message, name = 'ann') => texts(type(`:chat ${name} ${message}`)),
    save(changed) {
      writeFiles(folder, changed);
      return { ...bot.reload(), effects: take() };
    },
  };
}
