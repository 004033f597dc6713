import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { StatusBoard } from '../../../../../src/host/base/status-board.js';
import { EFFECTS } from '../../../../../src/host/bot/features.js';
import { Alerts } from '../../../../../src/host/features/alerts/alerts-service.js';
import { LiveOverlay } from '../../../../../src/host/features/alerts/queue/live-overlay.js';
import { serviceBot } from '../../../../support/service-bot.js';
import { testBot } from '../../../../support/test-bot.js';
import { connectOverlay } from '../../../../support/test-queue.js';

const test = suite('live overlay');

const SHOW = 'var alert = new StandardAlert(); alert.ImageText.Add(new Text(words[0], "red")); alerts.Show(alert);';
const userOf = (name, badges = []) => ({ id: `id-${name}`, username: name, badges });

function setUp(body, files = {}) {
  const [said, board] = [[], new StatusBoard()];
  const { bot, clock } = serviceBot(body, {
    files,
    sink: (effect, event) =>
      effect.effect === 'chat' ? said.push(effect.text) : EFFECTS.get(effect.effect).play?.(effect, live, event),
  });
  // Scripts may speak, but no engine is started.
  const settings = { ...bot.surroundings.settings, speech: { enabled: false, blockedWords: [] } };
  const live = new LiveOverlay({ surroundings: { ...bot.surroundings, settings }, bus: bot.bus, board });
  bot.surroundings.stateOf(Alerts).overlay = live;
  live.start();
  const emit = (type, data) => bot.emit({ type: `twitch.chat.${type}`, data });
  const chat = (name, message, badges = []) =>
    emit('message', { user: userOf(name, badges), message, message_id: message });
  const waiting = () => live.queue.state.waiting.map(({ title }) => title);
  return { bot, live, queue: live.queue, clock, board, said, emit, chat, waiting };
}

test('a deletion withdraws its own alert and text, beyond replay', () => {
  const { queue, emit, chat } = setUp(`${SHOW} effects.ShowText(words[0]);`);
  const overlay = connectOverlay(queue);
  for (const word of ['rude', 'kind']) chat('ann', `!go ${word}`);
  emit('message_deleted', { message_id: '!go rude', user: userOf('ann') });
  assert.equal(overlay.seen, ['rude', 'extra', 'extra', 'stop', 'kind', 'withdraw']);
  overlay.finish();
  emit('message_deleted', { message_id: '!go kind' });
  assert.equal(queue.state.played, []);
});

test('a ban withdraws what a delay still holds, and nothing that comes later or is about the ban', () => {
  const hammer = 'extern IEffects effects; [OnEvent("twitch.chat.user_banned")] void Go() => effects.Speak("banned");';
  const { clock, emit, chat, waiting } = setUp(`effects.Speak(words[0]); effects.Delay(5); ${SHOW}`, {
    'scripts/events/hammer.tas': hammer,
  });
  chat('ann', '!go rude');
  chat('bo', '!go kind');
  emit('user_banned', { user: userOf('ann') });
  clock.advanceTo(60_000);
  chat('ann', '!go sorry');
  assert.equal(waiting(), ['kind', 'banned', 'kind', 'sorry']);
});

test('a gift that is waiting for its batch joins the queue when the bot stops', () => {
  const { bot, live, waiting } = setUp('', {
    'scripts/alerts/giftsub.tas': `IAlert GetAlertData(User a, User b, GiftSub sub) => new StandardAlert();
      IAlert GetAnonAlertData(User b, GiftSub sub) => null;
      IAlert GetCommunityAlertData(User a, GiftSub sub, int count) => null;`,
  });
  const data = { user: userOf('ann'), recipient: userOf('bo'), tier: '1000', community_gift_id: 'x' };
  bot.emit({ type: 'twitch.subscription.gift', data });
  assert.is(waiting().length, 0);
  live.close();
  assert.is(waiting().length, 1);
});

const AWAIT = `${SHOW.replace('Show(alert)', 'ShowAsync(alert).Wait()')} Say(words[0]);`;

test('a script that awaits an alert goes on when it has played, or is skipped, withdrawn or cleared', () => {
  const { queue, clock, said, emit, chat } = setUp(AWAIT);
  const ended = () => (clock.advanceTo(clock.elapsed), said.splice(0));
  for (const word of ['played', 'skipped', 'deleted', 'cleared']) chat('ann', `!go ${word}`);
  clock.advanceTo(60_000);
  const overlay = connectOverlay(queue);
  assert.equal(ended(), []);
  overlay.finish();
  assert.equal(ended(), ['played']);
  emit('message_deleted', { message_id: '!go deleted' });
  assert.equal(ended(), ['deleted']);
  queue.skip();
  assert.equal(ended(), ['skipped']);
  queue.clear();
  assert.equal(ended(), ['cleared']);
});

test('it goes on too when the alert is dropped from a full queue, or withdrawn before it gets there', () => {
  const full = setUp(AWAIT);
  for (let count = 0; count <= 200; count++) full.chat('ann', `!go ${count}`);
  full.clock.advanceTo(0);
  assert.equal(full.said, ['0']);
  const { clock, said, emit, chat, waiting } = setUp(`Thread.Sleep(1000); ${AWAIT}`);
  chat('ann', '!go rude');
  emit('user_banned', { user: userOf('ann') });
  clock.advanceTo(1000);
  assert.equal([said, waiting()], [['rude'], []]);
});

test('those that are merged end together, but for one that is withdrawn', () => {
  const { bot, queue, clock, said, emit, waiting } = setUp('', {
    'scripts/events/greet.tas': `[OnEvent("twitch.follow")] async Task Greet(User user, IAlerts alerts, ICommunication chat) {
      await alerts.ShowAsync(new StandardAlert()); chat.SendPublicChatMessage(user.Login); }`,
  });
  const ended = () => (clock.advanceTo(clock.elapsed), said.splice(0));
  for (const name of 'abcdef') bot.emit({ type: 'twitch.follow', data: { user: userOf(name) } });
  assert.equal([waiting().length, ended()], [1, []]);
  emit('user_banned', { user: userOf('b') });
  const overlay = connectOverlay(queue);
  assert.equal(ended(), ['b']);
  overlay.finish();
  assert.equal(ended(), [...'acdef']);
});

test('without a queue, an awaited alert takes its duration, and no alert takes none', () => {
  const { go, until } = serviceBot(
    'alerts.ShowAsync(null).Wait(); Say("none"); alerts.ShowAsync(new StandardAlert { Duration = 3 }).Wait(); Say("over");',
  );
  assert.equal([go()[0], until(2.9), until(3)], ['none', [], ['over']]);
});

test('only moderators steer the queue, and hear what happened', () => {
  const { queue, board, said, chat, waiting } = setUp(SHOW);
  const order = (command) => chat('mo', command, ['moderator']);
  for (const message of ['!go a', '!go b', '!clearalerts']) chat('ann', message);
  assert.is(board.get('Overlay').state, 'down');
  for (const command of ['!skipalert', '!replayalert']) order(command);
  const overlay = connectOverlay(queue);
  for (const command of ['!pausealerts', '!SkipAlert', '!replayalert']) order(command);
  assert.equal([waiting(), board.get('Overlay').state, board.get('Alerts').state], [['a', 'b'], 'ok', 'limited']);
  for (const command of ['!resumealerts', '!clearalerts']) order(command);
  assert.equal(overlay.seen, ['a', 'stop', 'a', 'stop']);
  assert.equal(said.slice(0, 3), ['No alert is playing.', 'There is no alert to replay.', 'Paused the alerts.']);
});

test('a script sees the queue as its run found it', () => {
  const { said, chat } = setUp(
    `Say($"{alerts.IsPaused} {string.Join("+", alerts.GetWaiting())}."); ${SHOW} alerts.Pause();`,
  );
  for (const word of ['a', 'b', 'c']) chat('ann', `!go ${word}`);
  assert.equal(said, ['False .', 'True a.', 'True a+b.']);
});

test('without a queue, the actions are effects', () => {
  const { send } = serviceBot('alerts.Skip(); alerts.Pause(); alerts.Resume(); alerts.Clear(); alerts.Replay();');
  const actions = ['skip', 'pause', 'resume', 'clear', 'replay'];
  assert.equal(
    send(),
    actions.map((action) => ({ effect: 'queue', action })),
  );
  assert.equal(testBot({}).type(':chat mo/moderator !skipalert'), [
    { effect: 'queue', action: 'skip' },
    { effect: 'chat', text: 'Skipped the alert.' },
  ]);
});

test.run();
