import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { seededRandom } from '../../../../src/host/base/seeded-random.js';
import { StatusBoard } from '../../../../src/host/base/status-board.js';
import { VirtualClock } from '../../../../src/host/base/virtual-clock.js';
import { Bot } from '../../../../src/host/bot/bot.js';
import { DEFAULT_SETTINGS, EFFECTS } from '../../../../src/host/bot/features.js';
import { openStore } from '../../../../src/host/core/store/store.js';
import { boundedText } from '../../../../src/host/features/alerts/effects/overlay-alert.js';
import { LiveOverlay } from '../../../../src/host/features/alerts/queue/live-overlay.js';
import { cleanUpAfterEach, until } from '../../../support/live-tas.js';
import { tempFolder } from '../../../support/temp-folder.js';
import { emotePath, HOST, pictureHost, swatch } from './picture-host.js';

const test = suite('pictures from Twitch on the overlay');
const defer = cleanUpAfterEach(test);

const RED = swatch('red');
const [KAPPA, SMILE] = [
  { id: '25', name: 'Kappa' },
  { id: '1', name: ':)' },
];
const SHOW_MESSAGE = 'alert.ImageText.Add(new Text(cheer.Message));';
const user = { id: '7', username: 'ann' };

/** A bot on a clock that stands still, whose cheer alert is made by `statements`. */
function botWith(statements, { store = openStore(undefined), reachesOutside = true } = {}) {
  const script = `extern IEffects effects; IAlert GetAlertData(User user, Cheer cheer) {
    var alert = new StandardAlert(); ${statements} return alert; }`;
  const [logged, sent, clock] = [[], [], new VirtualClock(0)];
  const bot = new Bot({
    ...{ scriptsFolder: tempFolder({ 'alerts/cheer.tas': script }), store, clock, reachesOutside },
    settings: { ...DEFAULT_SETTINGS, speech: { ...DEFAULT_SETTINGS.speech, enabled: false } },
    random: seededRandom(1),
    sink(effect, event) {
      const { play } = EFFECTS.get(effect.effect);
      if (play) play(effect, live, event);
      else logged.push(effect.text ?? effect.message);
    },
  });
  const live = new LiveOverlay({ surroundings: bot.surroundings, bus: bot.bus, board: new StatusBoard() });
  defer(() => bot.surroundings.pending.stop());
  live.start();
  bot.load();
  const ofType = (kind) => sent.filter(({ type }) => type === kind);
  return {
    ...{ bot, live, store, clock, logged, ofType },
    connect: () => live.queue.stage.connect({ send: (message) => sent.push(message) }),
    cheer: (message, emotes = undefined) =>
      bot.emit({ type: 'twitch.cheer', data: { user, bits: 1, message, message_id: 'm', emotes } }),
    nextAlert: async () => (await until(() => ofType('play')[0])).alert,
  };
}

function watchedBot(statements, options = {}) {
  const rig = botWith(statements, options);
  rig.connect();
  return rig;
}

/** Each emote as its id in braces. */
function spelled({ text, emotes = [] }) {
  const idOf = (url) => /v2%2F(\w+)/.exec(url)[1];
  return emotes.reduceRight(
    (rest, { start, end, url }) => `${rest.slice(0, start)}{${idOf(url)}}${rest.slice(end)}`,
    text,
  );
}

test("a message's emotes are pictures wherever the script puts it, and only as whole words", async () => {
  const twitch = await pictureHost(defer, { [emotePath(25)]: RED, [emotePath(1)]: RED });
  const { cheer, nextAlert } = watchedBot(`${SHOW_MESSAGE} alert.MarqueeText.Add(new Text("says \\"Kappa\\"."));`);
  cheer('👨‍👩‍👧 Kappa Kappa! KappaPride xKappa kappa Kappa.tv :) f(x:) <b>', [KAPPA, SMILE]);
  const { text, marquee } = await nextAlert();
  assert.equal([...text, ...marquee].map(spelled), [
    '👨‍👩‍👧 {25} {25}! KappaPride xKappa kappa Kappa.tv {1} f(x:) <b>',
    'says "{25}".',
  ]);
  assert.is(twitch.requests.length, 2);
});

test('nothing is fetched for emotes that are not shown, or that are no emotes', async () => {
  const twitch = await pictureHost(defer);
  const { cheer, ofType } = watchedBot('alert.ImageText.Add(new Text("a b"));');
  cheer('Kappa', [KAPPA, null, 7, { id: '../x', name: 'a' }, { id: '3', name: '' }, { id: '3' }]);
  assert.equal([ofType('play')[0].alert.text, twitch.requests], [[{ text: 'a b', color: '#FFFFFF' }], []]);
});

test('a missing emote stays a word', async () => {
  await pictureHost(defer, { [emotePath(1)]: RED });
  const { cheer, nextAlert } = watchedBot(SHOW_MESSAGE);
  cheer('Kappa :)', [KAPPA, SMILE]);
  assert.is(spelled((await nextAlert()).text[0]), 'Kappa {1}');
});

test('slow pictures hold an alert up for a second and a half', async () => {
  const twitch = await pictureHost(defer, { [emotePath(25)]: () => {}, '/ann.png': () => {} });
  const { cheer, clock, ofType } = watchedBot(`${SHOW_MESSAGE} alert.ImageOverride = "${HOST}/ann.png";`);
  cheer('Kappa', [KAPPA]);
  await until(() => twitch.requests.length === 2);
  clock.advanceTo(1_499);
  assert.equal(ofType('play'), []);
  clock.advanceTo(1_500);
  const { image, text } = ofType('play')[0].alert;
  assert.equal([image, spelled(text[0])], [null, 'Kappa']);
});

test('an avatar is the image of an alert or of ShowImage, and ShowText has emotes', async () => {
  await pictureHost(defer, { '/ann.png': RED, [emotePath(25)]: RED });
  const { cheer, nextAlert, ofType } = watchedBot(
    `effects.ShowImage(alert.ImageOverride = "${HOST}/ann.png"); effects.ShowText(cheer.Message);`,
  );
  cheer('hi Kappa', [KAPPA]);
  const { image } = await nextAlert();
  await until(() => ofType('extra').length === 2);
  const extras = Object.assign({}, ...ofType('extra').map(({ extra }) => extra));
  assert.match(image.url, /^\/media\/pictures\?/);
  assert.equal([extras.image, spelled(extras.text)], [image, 'hi {25}']);
});

test('an address elsewhere gets a warning, and no request', async () => {
  const twitch = await pictureHost(defer, { '/a': RED });
  const { cheer, nextAlert, logged } = watchedBot('alert.ImageOverride = cheer.Message;');
  cheer(`http://127.0.0.1:${twitch.port}/pictures/a`);
  assert.equal([(await nextAlert()).image, twitch.requests], [null, []]);
  assert.match(logged.join(), 'Pictures are fetched only from Twitch');
});

test('a message that is deleted while its emote is on the way never shows', async () => {
  await pictureHost(defer, { [emotePath(25)]: RED });
  const { bot, cheer, ofType } = watchedBot(`${SHOW_MESSAGE} effects.ShowText(cheer.Message);`);
  cheer('Kappa', [KAPPA]);
  bot.emit({ type: 'twitch.chat.message_deleted', data: { message_id: 'm' } });
  await bot.surroundings.pending.untilIdle();
  assert.equal([ofType('play'), ofType('extra')], [[], []]);
});

test('an alert keeps its emotes over a restart', async () => {
  await pictureHost(defer, { [emotePath(25)]: RED });
  const first = botWith(SHOW_MESSAGE);
  first.cheer('Kappa', [KAPPA]);
  first.live.close();
  const { nextAlert } = watchedBot(SHOW_MESSAGE, { store: first.store });
  assert.is(spelled((await nextAlert()).text[0]), '{25}');
});

test('practice shows placeholders at once, and fetches nothing', async () => {
  const twitch = await pictureHost(defer);
  const { cheer, ofType } = watchedBot(SHOW_MESSAGE, { reachesOutside: false });
  cheer('Kappa', [KAPPA]);
  assert.equal([spelled(ofType('play')[0].alert.text[0]), twitch.requests], ['{25}', []]);
});

test('a text that is too long is not cut inside an emoji', () => {
  for (const emoji of ['👨‍👩‍👧', '🇳🇴', '👍🏽']) {
    const start = 'x'.repeat(1_999);
    assert.is(boundedText([{ text: start + emoji, color: 'red' }])[0].text, start);
  }
});

test.run();
