import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { validateAnswer } from '../../../../src/host/bot/bot.js';
import { serviceBot } from '../../../support/service-bot.js';
import { texts } from '../../../support/test-bot.js';

const toml = '[allow]\nhosts = ["widgets.example", "127.0.0.1:7474"]';
const files = {
  'scripts/images/Cat.png': '',
  'scripts/images/clip.mp4': '',
  'scripts/sounds/horn.wav': '',
  'secret.png': '',
};

function offline(body, answers = [], options = {}) {
  const rig = serviceBot(body, { toml, files, reachesOutside: false, ...options });
  for (const answer of answers) rig.bot.give(validateAnswer({ answer: 'obs', ...answer }));
  return { ...rig, said: (words = '') => rig.go(words).filter(Boolean) };
}

const CATCHING = (call) =>
  `try { Say($"{${call}.GetAwaiter().GetResult()}"); } catch (InvalidOperationException e) { Say("caught " + e.Message); }`;

test('a source gets a file of the scripts folder, and no other', () => {
  const image = offline('obs.SetImage("Pet", words[0]);');
  const file = join(image.folder, 'scripts', 'images', 'Cat.png');
  assert.equal(image.send('cat'), [
    { effect: 'obs', request: 'SetInputSettings', data: { inputName: 'Pet', inputSettings: { file } } },
  ]);
  assert.match(image.go('clip')[0], 'is a video');
  const media = offline('obs.SetMedia("Clip", words[0]);');
  const played = (name) => media.send(name)[0].data.inputSettings;
  assert.equal(played('horn'), {
    is_local_file: true,
    local_file: join(media.folder, 'scripts', 'sounds', 'horn.wav'),
  });
  assert.is(played('clip').local_file, join(media.folder, 'scripts', 'images', 'clip.mp4'));
  for (const rig of [image, media]) {
    for (const name of ['../../secret.png', join(rig.folder, 'secret.png'), 'https://widgets.example/cat.png']) {
      assert.match(rig.go(name).join(), /^FileNotFoundException/);
    }
  }
});

test("a Browser source goes to an allowed host, or to the bot's overlay and icons", () => {
  const { send, go } = offline('obs.SetUrl("Page", words[0]);');
  const urlOf = (written) => send(written)[0].data.inputSettings.url;
  assert.is(urlOf('https://widgets.example/a?b=1'), 'https://widgets.example/a?b=1');
  assert.is(urlOf('/icons/goal'), 'http://127.0.0.1:7474/icons/goal');
  for (const url of [
    'https://other.example',
    'http://127.0.0.1:7474/studio',
    '/studio',
    '/icons/../api',
    '/icons/%2e%2e/api',
    '//other.example/icons',
  ]) {
    assert.match(go(url).join(), /^UnauthorizedAccessException/, url);
  }
  assert.match(go('file:///secret.png').join(), /^ArgumentException/);
});

test('an awaited request gets the answer that was given, and a failure can be caught', () => {
  const { said, until } = offline(CATCHING('obs.IsSourceVisibleAsync(words[0])'), [
    { request: 'GetSceneItemEnabled', data: { sceneItemEnabled: false } },
    { request: 'GetSceneItemEnabled', source: 'Camera', data: { sceneItemEnabled: true }, seconds: 2 },
    { request: 'GetSceneItemEnabled', source: 'Gone', error: 'No such source.' },
  ]);
  assert.equal(
    [said('Mic'), said('Gone'), said('Camera'), until(2)],
    [['False'], ['caught No such source.'], [], ['True']],
  );
});

test('an awaited request without an answer fails, and changes nothing', () => {
  const body = `${CATCHING('obs.RequestAsync("StartRecord")')} Say($"{obs.IsRecording}");`;
  const [hint, ...said] = offline(body).said();
  assert.match(hint, '{"answer":"obs","request":"StartRecord","data":{}}');
  assert.equal(said, ['caught The bot is offline, and no answer was given for this.', 'False']);
  assert.is(
    offline(body, [{ request: 'StartRecord' }])
      .said()
      .at(-1),
    'True',
  );
  const unconnected = offline(body, [], { reachesOutside: true });
  assert.equal([unconnected.said(), unconnected.until(0)], [[], ['caught OBS is not connected.', 'False']]);
});

test('an awaited request is held to the allowed ones, and a callback gets a given answer', () => {
  assert.match(offline('obs.RequestAsync("GetInputSettings").Wait();').said()[0], '`obs_requests` under [allow]');
  const body = 'obs.Request("GetStats", r => Say(r.Error ?? $"{r.Get<int>("activeFps")}"));';
  assert.equal(offline(body, [{ request: 'GetStats', data: { activeFps: 60 } }]).said(), ['60']);
  const { send, until } = offline(body);
  assert.equal([texts(send()), until(0)], [[undefined], ['OBS is not connected.']]);
});

test.run();
