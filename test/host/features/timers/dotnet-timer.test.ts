import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { serviceBot } from '../../../support/service-bot.js';

const timerBot = (body) => serviceBot(body, { declarations: 'Timer timer; int count;' });

test('Elapsed is raised until the timer is stopped, and its handlers can wait', () => {
  const { go, until } = timerBot(`timer = new System.Timers.Timer(1000);
    timer.Elapsed += (sender, e) => { Thread.Sleep(100); Say($"{++count} {sender == timer}"); if (count == 2) timer.Stop(); };
    timer.Start(); timer.Start(); Say($"{timer.Enabled}");`);
  assert.equal([go(), until(1.05), until(60)], [['True'], [], ['1 True', '2 True']]);
});

test('without AutoReset it fires once, and a new Interval starts the wait anew', () => {
  const { go, until } = timerBot(`timer = new Timer { Interval = 1000, AutoReset = false, Enabled = true };
    timer.Elapsed += (_, _) => Say($"{timer.Enabled}"); timer.Interval = 3000;`);
  go();
  assert.equal([until(2.9), until(60)], [[], ['False']]);
});

test('a callback gets its state, first when it is due and then each period', () => {
  const { go, until } = timerBot(`timer = new System.Threading.Timer(state => {
      Say($"{state}{++count}"); if (count == 3) timer.Change(Timeout.Infinite, Timeout.Infinite);
    }, "n", 0, 2000);`);
  assert.equal([[...go(), ...until(1)], until(2), until(60)], [['n1'], ['n2'], ['n3']]);
});

test('a timer that a failed run has restarted can still be stopped', () => {
  const { go, until } = timerBot(`timer ??= new Timer(_ => Say("tick"), null, 1000, 1000);
    if (words[0] == "bad") { timer.Change(5, 5); timer.Change(6, 6); throw new Exception(); }
    if (words[0] == "stop") timer.Dispose();`);
  for (const word of ['start', 'bad']) go(word);
  assert.equal(until(1), ['tick']);
  go('stop');
  assert.equal(until(60), []);
});

test.run();
