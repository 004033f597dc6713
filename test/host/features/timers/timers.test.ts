import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { serviceBot } from '../../../support/service-bot.js';

const declarations = 'TimerHandle timer; int count; void Again() { Say("again"); timers.After(0, Again); }';
const timerBot = (body) => serviceBot(body, { declarations });

test('a timer fires once, as a run that answers the same message', () => {
  const { go, until, clock, take } = timerBot(
    'timer = timers.After(2, () => twitch.Reply($"{timer.IsActive}")); Say($"{timer.IsActive}");',
  );
  assert.equal([go(), until(1.9)], [['True'], []]);
  clock.advanceTo(10_000);
  assert.equal(take(), [{ effect: 'chat', text: 'False', to: 'ann' }]);
});

test('a repeating timer can cancel itself', () => {
  const { go, until } = timerBot(
    'timer = timers.Every(1, () => { Say($"{++count}"); if (count == 3) timer.Cancel(); });',
  );
  go();
  assert.equal([until(2), until(60)], [['1', '2'], ['3']]);
});

test('a failed run neither starts nor cancels a timer', () => {
  const { go, until } = timerBot(`timer?.Cancel(); var next = timers.After(1, () => Say(words[0]));
    if (words[0] == "bad") throw new Exception(); timer = next;`);
  for (const word of ['replaced', 'kept', 'bad']) go(word);
  assert.equal(until(5), ['kept']);
});

test('saving a script ends its timers', () => {
  const { go, until, save } = timerBot('timers.Every(1, () => Say("old"));');
  go();
  assert.equal(until(1), ['old']);
  save('');
  assert.equal(until(9), []);
});

test('timers are bounded in number, and those that have fired make room', () => {
  const { go, until } = timerBot('for (int i = 0; i < 600; i++) timers.After(1, () => {});');
  assert.equal(go(), []);
  assert.match(go()[0], '1000 timers already');
  until(1);
  assert.equal(go(), []);
});

test('timers are bounded in rate', () => {
  const { go, until } = timerBot('timers.After(0, Again);');
  go();
  assert.equal([until(0.9).length, until(1.9).length], [1000, 1000]);
});

test('a timer can emit events for longer than one chain may', () => {
  const files = {
    'scripts/events/tick.tas': '[OnEvent("my.tick")] void Tick(ITwitch twitch) => twitch.Reply("tick");',
  };
  const { go, until } = serviceBot('timers.Every(1, () => events.Emit("my.tick"));', {
    files,
    declarations: 'extern IEventBus events;',
  });
  go();
  assert.equal(until(1100), Array(1100).fill('tick'));
});

test('a timer that keeps failing is stopped', () => {
  const { go, until } = timerBot('timers.Every(1, () => Say(words[0]));');
  go();
  const said = until(100);
  assert.is(said.length, 11);
  assert.match(said[10], 'failed 10 times in a row');
});

test('a simulation plays out one-shot timers, and does not wait for repeating ones or their delays', () => {
  const { go, clock, until } = timerBot(`timers.Every(2, () => { Say("tick"); effects.Delay(100); Say("never"); });
    timers.After(3, () => timers.After(2, () => Say("end")));`);
  go();
  assert.is(clock.finish(), true);
  assert.equal([clock.elapsed, until(0)], [5000, ['tick', 'tick', 'end']]);
});

test('a simulation gives up on a timer that keeps setting itself', () => {
  const { go, clock, until } = timerBot('timers.After(0, Again); timers.After(3600, () => Say("end"));');
  go();
  assert.is(clock.finish(), false);
  assert.is(until(0).at(-1), 'end');
});

test.run();
