import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { validateAnswer } from '../../../../../src/host/bot/bot.js';
import { askingBot, said } from '../../../../support/asking-rig.js';
import { texts } from '../../../../support/test-bot.js';

const test = suite('Given answers of Twitch');

const GAME = '(await twitch.GetChannelAsync("bo"))?.Game ?? "nobody"';
const FOLLOWED = '(await twitch.GetFollowedAtAsync("bo"))?.Year ?? 0';
const COUNT = 'await twitch.GetFollowerCountAsync()';
const UPTIME = '(await twitch.GetStreamAsync()).StartedAt.Year';
const SET_TITLE = 'await twitch.SetTitleAsync("New");';
const VIP = 'await twitch.AddVipAsync("bo");';

function offline() {
  const bot = askingBot([GAME, FOLLOWED, COUNT, UPTIME, SET_TITLE, VIP]);
  const give = (path, more) => bot.bot.give(validateAnswer({ answer: 'twitch', path, ...more }));
  return { ...bot, give, ask: (code) => said(bot.start(code))[0] };
}

test('an answer stands for any query until it is replaced, and none is kept beyond that', () => {
  const { give, ask } = offline();
  give('channels', { data: [{ broadcaster_id: '77', game_name: 'Chess' }] });
  assert.equal([ask(GAME), ask(GAME)], ['Chess', 'Chess']);
  give('/channels?broadcaster_id=1', { data: [{ game_name: 'Go' }] });
  assert.is(ask(GAME), 'Go');
  give('users', { data: [] });
  assert.is(ask(GAME), 'nobody');
});

test('an answer for a path that is never asked for is refused', () => {
  const { give } = offline();
  assert.throws(() => give('stream', { data: [] }), /path `stream`\. Did you mean `streams`\?/);
  assert.throws(() => give('uptime', { data: [] }), /They ask for .*`streams`/);
});

test('follows and their count are read from one path', () => {
  const { give, ask } = offline();
  give('channels/followers', { data: [{ followed_at: '2021-03-04T05:06:07Z' }], total: 31 });
  assert.equal([ask(FOLLOWED), ask(COUNT)], ['2021', '31']);
  give('channels/followers', { data: [] });
  assert.equal([ask(FOLLOWED), ask(COUNT)], ['0', '0']);
});

test('the line that the log suggests is a working answer', () => {
  const { bot, start, ask } = offline();
  const [line] = /{.*}/.exec(texts(start(GAME))[0]);
  bot.give(validateAnswer(JSON.parse(line)));
  assert.is(ask(GAME), 'Stardew Valley');
});

test('an answer takes its seconds', () => {
  const { give, start, until } = offline();
  give('channels', { data: [{ game_name: 'Chess' }], seconds: 2 });
  assert.equal([start(GAME), until(1.9), until(2)], [[], [], ['=Chess']]);
});

test('an action is an effect, which an answer can make fail', () => {
  const { give, start, ask } = offline();
  assert.equal(start(SET_TITLE)[0], { effect: 'set_title', title: 'New' });
  give('channels', { data: [{ game_name: 'Chess' }] });
  give('channels', { method: 'patch', status: 0 });
  assert.equal([ask(SET_TITLE), ask(GAME)], ['Could not set the title to "New": Twitch cannot be reached.', 'Chess']);
  give('channels/vips', { status: 409 });
  assert.is(ask(VIP), 'Could not make bo a VIP: the channel has no free VIP slot.');
});

test('a time that cannot be read is an exception, and data of the wrong shape is refused', () => {
  const { give, ask } = offline();
  give('streams', { data: [{ started_at: 'lately' }] });
  assert.is(ask(UPTIME), "Twitch's answer has no time in `started_at`.");
  for (const data of [{ title: 'a' }, [1], 'x']) assert.throws(() => give('streams', { data }), /list of objects/);
});

test('where no answer can be given, a look-up says what does connect', () => {
  const { start } = askingBot([COUNT, SET_TITLE], { reachesOutside: true });
  assert.equal(texts(start(COUNT)), ['Could not look up the followers: only the live bot connects to Twitch.']);
  assert.equal(said(start(SET_TITLE)), ['done']);
});

test.run();
