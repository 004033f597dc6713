import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { handlerBot } from '../../../support/handler-bot.js';

const test = suite('pausing what hangs');

const SOURCE = `[OnEvent("spin", Timeout = 0.02)] void Spin() { while (true) { } }
  [Command("!ok")] void Ok() => Say("ok");`;

test('only the handler that hangs is paused, and saving the same text or enabling it ends that', () => {
  const { bot, fire, chat, save, folder } = handlerBot(SOURCE);
  const hangThrice = () => [fire('spin'), fire('spin'), fire('spin')].at(-1);
  assert.equal(
    hangThrice()[1],
    'events/a.tas: Spin ran out of time 3 times in 10 minutes. It is paused until the script is saved again.',
  );
  assert.equal([fire('spin'), chat('!ok'), bot.statuses[0].state], [[], ['ok'], 'running']);
  save({ 'events/a.tas': readFileSync(join(folder, 'events/a.tas'), 'utf8') });
  assert.match(hangThrice()[1], 'paused');
  bot.setEnabled('events/a.tas', true);
  assert.match(fire('spin')[0], 'ran for more than');
});

test('time-outs that are over ten minutes apart do not add up', () => {
  const { fire, at } = handlerBot(SOURCE);
  const lengths = [0, 301, 602, 603].map((seconds) => [...at(seconds), ...fire('spin')].length);
  assert.equal(lengths, [1, 1, 1, 2]);
});

test("a handler's timers and waits count against it, and end with it", () => {
  const source = `[Command("!go")] async Task Go(ITimers timers) { timers.Every(1, () => { while (true) { } }); await Task.Delay(9000); Say("late"); }
    [Every(5)] void Tick() => Say("tick");`;
  const { chat, at } = handlerBot(source, { limits: { seconds: 0.1 } });
  chat('!go');
  assert.match(at(3)[3], 'Go ran out of time');
  assert.equal(at(10), ['tick', 'tick']);
});

test.run();
