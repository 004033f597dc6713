import { setImmediate as turn } from 'node:timers/promises';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { EFFECTS } from '../../../../../src/host/bot/features.js';
import { LONGEST_WAIT_HOURS } from '../../../../../src/host/features/alerts/queue/alert-queue.js';
import { MOST_MERGED, MOST_WAITING_ALERTS } from '../../../../../src/host/features/alerts/queue/waiting-line.js';
import { originOf } from '../../../../../src/host/features/alerts/queue/withdrawals.js';
import { MOST_PAID_EFFECTS } from '../../../../../src/host/features/twitch/events/ranks.js';
import { serviceBot } from '../../../../support/service-bot.js';
import { alertOf, testQueue } from '../../../../support/test-queue.js';

const test = suite('alert floods');

const titles = (queue) => queue.state.waiting.map(({ title }) => title);
const cheer = (queue, text, userId = 'giver') => queue.add(alertOf(text), { at: 0, rank: 'paid', userId });
const ban = (queue, name) => queue.withdraw((origin) => origin?.userId === name);
const greeting = (name) => alertOf(`Thanks, ${name}!`);
const numbered = (count, from = 0) => Array.from({ length: count }, (_, index) => `f${from + index}`);

function follow(queue, names, toEffect = greeting, script = 'follow.tas') {
  for (const name of names) queue.add(toEffect(name), { at: 0, rank: 'bulk', userId: name, userName: name, script });
}

async function restarted(store, options = {}) {
  await turn();
  return testQueue([], { store, ...options });
}

test('a cheer among 240 follows goes first, and the follows are one alert, after a restart too', async () => {
  const { queue, store, logged } = testQueue();
  follow(queue, numbered(20));
  cheer(queue, 'cheer');
  follow(queue, numbered(220, 20));
  assert.equal([titles(queue), logged], [['cheer', 'Thanks, f0, f1, f2 +237!'], []]);
  assert.equal(titles((await restarted(store)).queue), titles(queue));
});

test('a few follows each keep their alert, and a merged one is bounded', () => {
  const { queue } = testQueue();
  follow(queue, numbered(3));
  assert.equal(titles(queue), ['Thanks, f0!', 'Thanks, f1!', 'Thanks, f2!']);
  follow(queue, numbered(MOST_MERGED, 3));
  assert.equal(titles(queue), [`Thanks, f0, f1, f2 +${MOST_MERGED - 3}!`]);
});

test('paid alerts pass the bound and the hours, in order, and push out nothing', async () => {
  const { queue, store } = testQueue(['plain']);
  const paid = numbered(MOST_WAITING_ALERTS + 50);
  for (const text of paid) cheer(queue, text);
  cheer(queue, 'typed', 'test-ann');
  assert.equal(titles(queue), [...paid, 'typed', 'plain']);
  for (const text of numbered(MOST_WAITING_ALERTS + 50)) queue.add(alertOf(`plain ${text}`));
  const later = await restarted(store, { now: LONGEST_WAIT_HOURS * 3_600_000 + 1 });
  assert.equal([...later.connect().seen, ...titles(later.queue)], paid);
});

test('the alert that had begun stays ahead of a later cheer, after a restart too', async () => {
  const { queue, store, connect } = testQueue(['begun', 'plain']);
  queue.stage.disconnect(connect());
  cheer(queue, 'cheer');
  assert.equal(titles(queue), ['begun', 'cheer', 'plain']);
  assert.equal(titles((await restarted(store)).queue), titles(queue));
});

test('an alert that was saved without a rank still loads', () => {
  const { store } = testQueue();
  const saved = { place: 1, id: 'a', queuedAt: 0, alert: alertOf('old'), isSpeechOnly: false, origin: { at: 0 } };
  store.transactions.connection.execute(
    `INSERT INTO data VALUES ('alert queue', 'alert', 'a', '${JSON.stringify(saved)}')`,
  );
  assert.equal(titles(testQueue([], { store }).queue), ['old']);
});

test('a ban takes one follower out of a merged alert, and ends one that is showing their name', async () => {
  const { queue, store, connect } = testQueue();
  follow(queue, numbered(7));
  assert.equal([ban(queue, 'f0'), ban(queue, 'f6'), titles(queue)], [1, 1, ['Thanks, f1, f2, f3 +2!']]);
  const overlay = connect();
  ban(queue, 'f5');
  assert.is(overlay.seen.length, 1);
  const later = (await restarted(store)).queue;
  assert.equal([titles(later), ban(later, 'f3'), titles(later)], [['Thanks, f1, f2, f3 +2!'], 1, []]);
  ban(queue, 'f2');
  assert.equal([overlay.seen.at(-1), queue.state.played], ['stop', []]);
});

test('names keep their colours and are spoken, but none is shown that the script left out', async () => {
  const spoken = [];
  const speaker = {
    async *render([step]) {
      spoken.push(step.tts);
      yield [step, Buffer.from('')];
    },
  };
  const { queue, connect } = testQueue([], { speaker });
  follow(queue, ['just', 'rude', 'はな', 'di', 'ed'], (name) => {
    const shown = name === 'rude' ? 'Someone' : name;
    const text = [
      { text: 'This just in: ', color: 'white' },
      { text: shown, color: `of ${shown}` },
    ];
    return { ...alertOf('', [{ tts: `Hello ${shown}.`, voice: '', pitch: '', speed: '', effect: '' }]), text };
  });
  await turn();
  assert.equal(connect().alert.text.slice(1), [
    { text: 'just', color: 'of just' },
    { text: ', はな', color: 'of はな' },
    { text: ' +3', color: 'of just' },
  ]);
  assert.equal(
    spoken.filter((text) => text.includes(',')),
    ['Hello just, はな.'],
  );
});

test("each script's alerts merge among themselves", () => {
  const { queue } = testQueue();
  for (const name of numbered(6)) {
    follow(queue, [name]);
    follow(queue, [name], () => alertOf('A new friend'));
    if (name === 'f4') follow(queue, [name], () => alertOf('Goal reached'), 'goal.tas');
  }
  assert.equal(titles(queue), ['Thanks, f0, f1, f2 +3!', 'A new friend +5', 'Goal reached']);
});

/** A queue behind a bot whose one script answers a cheer with `body`. */
function afterCheer(body) {
  const { queue } = testQueue(['plain']);
  const screen = { enqueue: (effect, event, script) => queue.add(effect, originOf(event, script)) };
  const { bot, clock } = serviceBot('', {
    files: {
      'scripts/events/thanks.tas': `extern IEffects effects; extern ITimers timers; extern IEventBus events;
        [OnEvent("twitch.cheer")] void Thank(Event e) { ${body} }
        [OnEvent("party")] void Party() => timers.After(1, () => effects.Speak("party"));`,
    },
    sink: (effect, ...cause) => EFFECTS.get(effect.effect).play(effect, screen, ...cause),
  });
  bot.emit({ type: 'twitch.cheer', data: { user: null, bits: 1 } });
  clock.advanceTo(100_000);
  return titles(queue);
}

test('the rank follows delays, timers and emitted events', () => {
  const body =
    'timers.After(5, () => effects.Speak("timer")); events.Emit("party"); effects.Delay(9); effects.Speak("delay");';
  assert.equal(afterCheer(body), ['party', 'timer', 'delay', 'plain']);
});

test('a timer that a cheer has started cannot fill the queue without end', () => {
  const waiting = afterCheer('timers.Every(0.05, () => effects.Speak("again"));');
  assert.is(waiting.length, MOST_PAID_EFFECTS + MOST_WAITING_ALERTS);
});

test('nor can paid events that a script makes up', () => {
  const emit = 'events.Emit("twitch.cheer", new { user = (string)null, bits = 2 })';
  const waiting = afterCheer(
    `if (e.Get<int>("bits") == 1) timers.Every(0.05, () => ${emit}); else effects.Speak("made up");`,
  );
  assert.is(waiting.length, MOST_PAID_EFFECTS + MOST_WAITING_ALERTS);
});

test.run();
