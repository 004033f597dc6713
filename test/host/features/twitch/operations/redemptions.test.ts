import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { askingBot, askingRig } from '../../../../support/asking-rig.js';
import { chatLine } from '../../../../support/fake-twitch-lines.js';
import { FakeTwitch } from '../../../../support/fake-twitch.js';
import { cleanUpAfterEach, startTas, until } from '../../../../support/live-tas.js';
import { tempFolder } from '../../../../support/temp-folder.js';
import { ofKind, testBot, texts } from '../../../../support/test-bot.js';

const test = suite('Redemptions');
const defer = cleanUpAfterEach(test);

const ON = 'OnEvent("twitch.channel_points")';
const IDS = { reward_id: 'r1', redemption_id: 'd1' };
const REDEEMED = {
  type: 'twitch.channel_points',
  data: { user: { id: '7', username: 'ann' }, reward: 'Hydrate', ...IDS },
};
const FAIL = 'throw new Exception("no");';

const handler = (body, attributes = `${ON}, RefundOnFailure`, name = 'Go') =>
  `[${attributes}] async Task ${name}(ITwitch twitch) { ${body} }`;
const filesOf = (script) => ({ files: { 'scripts/events/reward.tas': `int tries; ${script}` } });

/** The kinds of effect within a minute of one redemption. */
function effectsOf(script, event = REDEEMED) {
  const { bot, clock, take } = askingBot([], filesOf(script));
  bot.emit(event);
  clock.advanceTo(60_000);
  return take().map(({ effect }) => effect);
}

test('a handler that fails refunds once, before or after a wait', () => {
  const cases = [
    [`[${ON}, RefundOnFailure] void Go() { ${FAIL} }`, 1],
    [handler(FAIL), 1],
    [handler(`await Task.Yield(); ${FAIL}`), 1],
    [handler(`await Task.Delay(5000); ${FAIL}`, `${ON}, RefundOnFailure, OneAtATime`), 1],
    [`${handler('await Task.Delay(1); Deep();')} void Deep() => Deep();`, 1],
    [handler(FAIL, 'OnEvent("twitch.channel_points", Retries = 2), RefundOnFailure'), 3],
  ];
  for (const [script, errors] of cases) {
    assert.equal(effectsOf(script), [...Array(errors).fill('error'), 'refund_redemption'], script);
  }
  assert.equal(effectsOf(handler(FAIL) + handler(FAIL, undefined, 'Too')), ['error', 'refund_redemption', 'error']);
});

test('nothing else is refunded', () => {
  const cases = [
    [handler('await Task.Delay(5000);'), []],
    [handler(FAIL, ON), ['error']],
    [handler(`if (tries++ == 0) ${FAIL}`, 'OnEvent("twitch.channel_points", Retries = 1), RefundOnFailure'), ['error']],
    [handler(`await twitch.FulfillRedemptionAsync(); ${FAIL}`), ['fulfill_redemption', 'error']],
    [handler(`await twitch.RefundRedemptionAsync("r1", "d1"); ${FAIL}`), ['refund_redemption', 'error']],
  ];
  for (const [script, effects] of cases) assert.equal(effectsOf(script), effects, script);
  const follow = { type: 'twitch.follow', data: { user: REDEEMED.data.user } };
  assert.equal(effectsOf(handler(FAIL, 'OnEvent("twitch.*"), RefundOnFailure'), follow), ['error']);
});

test('a fulfilment that its failed run took back does not stop the refund', () => {
  assert.equal(effectsOf(handler(`_ = twitch.FulfillRedemptionAsync(); ${FAIL}`)), ['error', 'refund_redemption']);
});

test('the attribute warns where no redemption can come', () => {
  const { save } = testBot({});
  const report = save({
    'events/a.tas': `${handler('', 'Command("!a"), RefundOnFailure')} ${handler('', undefined, 'B')}`,
  });
  assert.is(JSON.stringify(report).match(/does nothing for/g).length, 1);
});

test('a refund waits out an outage, and one that Twitch refuses is logged', async () => {
  const { bot, take, twitch, channel, runUntil, clock } = await askingRig(defer, [], filesOf(handler(FAIL)));
  twitch.close();
  await runUntil(() => clock.elapsed > 1_000, 500);
  bot.emit(REDEEMED);
  assert.equal(take()[1], { effect: 'refund_redemption', user: 'ann', reward: 'Hydrate', ...IDS });
  await runUntil(() => clock.elapsed > 5_000, 500);
  await twitch.listen();
  await runUntil(() => channel.redemptions.get('d1') === 'CANCELED', 500);

  bot.emit({ ...REDEEMED, data: { ...REDEEMED.data, reward_id: 'r2' } });
  const line = await until(() => texts(ofKind(take(), 'log'))[0]);
  assert.match(line, `events/reward.tas: Could not refund ann's "Hydrate": Twitch lets the bot manage only`);
});

test('in `tas start`, a typed event looks things up and changes nothing, and a real one does both', async () => {
  const twitch = await FakeTwitch.start();
  defer(() => twitch.close());
  const folder = tempFolder({
    'scripts/events/a.tas': `${handler(`await twitch.GetChannelAsync(); ${FAIL}`)}
      [Command("!swap")] async Task Swap(ITwitch twitch)
      {
        var old = await twitch.GetChannelAsync();
        await twitch.SetTitleAsync(old.Title + "!");
        twitch.Reply($"Was {old.Title}: {await twitch.CreateClipAsync()}");
      }`,
  });
  twitch.auth.logIn(`${folder}/data`, 'broadcaster', 'home');
  const { channel, done } = twitch.helix;
  channel.isLive = true;
  const tas = await startTas(defer, folder, { twitch });
  await tas.prints('Listening for channel points');
  await tas.prints('Joined the chat');

  for (const line of ['!swap', ':redeem ann Hydrate']) tas.type(line);
  await tas.prints('Was Blitz: https://clips.twitch.tv/MadeUpClip  (not sent)');
  await tas.prints(`refund ann's "Hydrate"  (not sent)`);
  assert.match(tas.output, 'set the title to "Blitz!"  (not sent)');
  assert.equal(done, []);

  twitch.chat.send(chatLine('ann', '!swap'));
  await tas.prints('Was Blitz: http://127.0.0.1/Slug\n');
  assert.is(channel.title, 'Blitz!');
  twitch.eventSub.redeem('ann', 'Hydrate', { id: 'd1', reward: { id: 'r1', title: 'Hydrate', cost: 50 } });
  await until(() => channel.redemptions.get('d1') === 'CANCELED');
});

test.run();
