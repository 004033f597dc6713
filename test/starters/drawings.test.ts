import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { drawingBot } from '../host/features/canvas/drawing.js';
import { cleanUpAfterEach, starterProject } from '../support/live-tas.js';
import { ofKind } from '../support/test-bot.js';

const test = suite('starter drawings');
const defer = cleanUpAfterEach(test);

function starters() {
  const rig = drawingBot({}, { folder: starterProject() });
  defer(() => rig.bot.close());
  return rig;
}

test('the goal counts each follower once, from where a moderator sets it', () => {
  const { type, effects } = starters();
  for (const line of [':chat mo/mod !followers 41', ':follow ann', ':follow ann', ':chat ann !followers 0']) type(line);
  assert.equal(
    ofKind(effects, 'icon').map(({ name, args }) => `${name} ${args}`),
    ['goal 41', 'goal 42'],
  );
});

test('each one changes with its event, without an error or a warning', async () => {
  const { bot, type, effects } = starters();
  for (const [name, line] of Object.entries({ goal: ':follow ann', hype: ':cheer ann 500' })) {
    const before = await bot.icons.find(name).latest();
    type(line);
    assert.not.ok(before.equals(await bot.icons.find(name).latest()), name);
  }
  for (const raider of ['ann', 'bo']) type(`:raid ${raider} 9`);
  const cards = await Promise.all(
    ofKind(effects, 'alert')
      .slice(-2)
      .map(({ image }) => bot.icons.snapshot(image)),
  );
  assert.not.ok(cards[0].equals(cards[1]));
  assert.equal(
    effects.filter(({ effect, level }) => effect === 'error' || level === 'warning' || level === 'error'),
    [],
  );
});

test.run();
