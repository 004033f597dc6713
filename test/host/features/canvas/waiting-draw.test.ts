import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanUpAfterEach } from '../../../support/live-tas.js';
import { testBot, texts } from '../../../support/test-bot.js';
import { BLUE, drawingBot, GREEN, RED, SWATCH } from './drawing.js';

const test = suite('a Draw that waits');
const defer = cleanUpAfterEach(test);

function start(files) {
  const rig = drawingBot(files);
  defer(() => rig.bot.close());
  return rig;
}

/** On a virtual clock. */
function simulated(script) {
  const rig = testBot({ 'canvas/it.tas': script });
  const { clock } = rig.bot.surroundings;
  const until = (seconds) => (clock.advanceTo(seconds * 1000), texts(rig.take()));
  return { ...rig, clock, until, update: (args) => rig.bot.icons.find('it').update(args) };
}

test('layers draw in order, and the picture comes when the last has ended', async () => {
  const { picture, said } = start({
    'tas.toml': '[icons.all]\nsize = "3x1"\nlayers = ["a", "b", "c"]',
    'scripts/canvas/a.tas': `async Task Draw(CanvasContext ctx) {
      ctx.FillStyle = "red"; await Task.Delay(30); ctx.FillRect(0, 0, 3, 1); ctx.Translate(9, 9); }`,
    'scripts/canvas/b.tas':
      'void Draw(CanvasContext ctx) { Thread.Sleep(10); ctx.FillStyle = "lime"; ctx.FillRect(1, 0, 2, 1); }',
    'scripts/canvas/c.tas':
      'async void Draw(CanvasContext ctx) { await Task.Yield(); await Task.Delay(1); ctx.FillStyle = "blue"; ctx.FillRect(2, 0, 1, 1); }',
  });
  const { at } = await picture('all');
  assert.equal([said(), at(0, 0), at(1, 0), at(2, 0)], [[], RED, GREEN, BLUE]);
});

test('a failure after a wait leaves the last picture', async () => {
  const script = SWATCH.replace('void', 'async Task').replace('ctx.FillStyle', 'await Task.Delay(1); ctx.FillStyle');
  const { bot, picture, said } = start({ 'scripts/canvas/it.tas': script });
  await picture('it');
  bot.icons.find('it').update('redd');
  assert.is((await picture('it')).at(0, 0), BLUE);
  assert.match(said().join(), '"redd" is not a colour');
});

const SLOW = 'async Task Draw(string args) { await Task.Delay(args == "stuck" ? -1 : 1000); Console.WriteLine(args); }';

test('updates during a wait are drawn after it, the newest alone', () => {
  const { update, until } = simulated(SLOW);
  update('a');
  until(0.5);
  update('b');
  update('c');
  assert.equal([until(1), until(9)], [['a'], ['c']]);
});

test('one that waits too long, or whose script is saved, does not hold up the next', () => {
  const { update, until, save } = simulated(SLOW);
  update('stuck');
  until(1);
  update('next');
  assert.equal(until(32), ['The icon "it" was not drawn: its `Draw` waited for more than 30 s.', 'next']);
  update('old');
  until(32.5);
  save({ 'canvas/it.tas': SLOW.replace('WriteLine(args)', 'WriteLine("new")') });
  assert.equal(until(99), ['new']);
});

test('one that updates its icon after a wait is an animation, which a simulation does not wait for', () => {
  const { update, until, clock } = simulated(
    'async Task Draw(IIcons icons) { await Task.Delay(100); icons.Update("it"); }',
  );
  update('');
  assert.equal([until(1), clock.finish()], [[], true]);
});

test.run();
