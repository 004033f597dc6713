import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '../../../../src/host/base/seeded-random.js';
import { VirtualClock } from '../../../../src/host/base/virtual-clock.js';
import { Bot } from '../../../../src/host/bot/bot.js';
import { loadSettings } from '../../../../src/host/bot/load-settings.js';
import { openStore } from '../../../../src/host/core/store/store.js';
import { readTypedEvents } from '../../../../src/host/tools/events/typed-events.js';
import { tempFolder, writeFiles } from '../../../support/temp-folder.js';
import { texts } from '../../../support/test-bot.js';

export const HUG = `[script: Manifest("Hug", Author = "Ann", Version = "1.2", Website = "https://example.com")]
  extern ICommunication communication;
  enum Mood { Warm, Wild }
  [Parameter("What?", Multiline = true, Divider = true)] string Verb = "hu" + "gs";
  [Parameter("How often?", Min = 1, Max = 5)] readonly int Times = 1;
  [Parameter] bool Loud;
  [Parameter("How?")] Mood How = Mood.Warm;
  string line = $"{Verb} {Times} {Loud} {How}";
  int count;
  [Cooldown(0)] void HandleMessage(User user, List<string> words) => communication.SendPublicChatMessage($"{line} #{++count}");`;

/** A loaded bot with a tas.toml beside its scripts folder. Each action gives the texts of the effects that it caused. */
export function project(toml, scripts = { 'commands/hug.tas': HUG }, { dataFolder = undefined } = {}) {
  const folder = tempFolder(toml === undefined ? {} : { 'tas.toml': toml });
  const scriptsFolder = join(folder, 'scripts');
  writeFiles(scriptsFolder, scripts);
  const effects = [];
  const clock = new VirtualClock(0);
  const bot = new Bot({
    scriptsFolder,
    store: openStore(dataFolder),
    settings: loadSettings(scriptsFolder),
    clock,
    random: seededRandom(1),
    sink: (effect) => effects.push(effect),
  });
  const take = () => texts(effects.splice(0));
  const type = (line) => {
    for (const event of readTypedEvents(line)) bot.emit(event);
    return take();
  };
  bot.load();
  return {
    bot,
    folder,
    scriptsFolder,
    atLoad: effects.splice(0),
    take,
    type,
    chat: (message, name = 'ann') => type(`:chat ${name} ${message}`),
    toml: () => readFileSync(join(folder, 'tas.toml'), 'utf8'),
    wait(seconds) {
      clock.advanceTo(clock.now() + seconds * 1000);
      return take();
    },
    save(text) {
      writeFiles(folder, { 'tas.toml': text });
      return { ...bot.reload(), said: take() };
    },
  };
}
