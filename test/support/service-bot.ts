import { join } from 'node:path';
import { VirtualClock } from '../../src/host/base/virtual-clock.js';
import { Bot } from '../../src/host/bot/bot.js';
import { loadSettings } from '../../src/host/bot/load-settings.js';
import { openStore } from '../../src/host/core/store/store.js';
import { tempFolder, writeFiles } from './temp-folder.js';
import { command, texts } from './test-bot.js';

const EXTERNS = ['Effects', 'Alerts', 'Timers', 'Logger', 'Twitch', 'Obs', 'Http', 'Files', 'Programs']
  .map((name) => `extern I${name} ${name.toLowerCase()};`)
  .join(' ');

/** A bot whose `!go` command has `body` on line 3, and every service. */
export function serviceBot(body, { toml = '', files = {}, declarations = '', data = '', ...surroundings } = {}) {
  const script = (text) => ({ 'scripts/commands/go.tas': command(text, `${EXTERNS} ${declarations}`) });
  const folder = tempFolder({ 'tas.toml': toml, ...script(body), ...files });
  const scriptsFolder = join(folder, 'scripts');
  const settings = loadSettings(scriptsFolder);
  const clock = new VirtualClock(0);
  const effects = [];
  const bot = new Bot({
    scriptsFolder,
    store: openStore(data ? join(folder, data) : undefined),
    settings: { ...settings, limits: { ...settings.limits, seconds: 30 } },
    clock,
    random: Math.random,
    reachesOutside: true,
    sink: (effect) => effects.push(effect),
    ...surroundings,
  });
  bot.load();
  if (effects.length > 0) throw new Error(texts(effects).join('\n'));
  const take = () => effects.splice(0);
  const send = (words = '', more = {}) => {
    const user = { id: '1', username: 'ann' };
    bot.emit({ type: 'twitch.chat.message', data: { user, message: `!go ${words}`, ...more } });
    return take();
  };
  return {
    bot,
    clock,
    folder,
    take,
    send,
    go: (words = '') => texts(send(words)),
    /** What is said up to this many seconds from the start. */
    until(seconds) {
      clock.advanceTo(seconds * 1000);
      return texts(take());
    },
    /** What is said by the time that all requests and programs are over. */
    async settled() {
      await bot.surroundings.pending.untilIdle();
      return texts(take());
    },
    save(text) {
      writeFiles(folder, script(text));
      bot.reload();
    },
  };
}
