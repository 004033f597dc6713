import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { StatusBoard } from '../../src/host/base/status-board.js';
import { DEFAULT_SETTINGS } from '../../src/host/bot/features.js';
import { espeak } from '../../src/host/features/speech/espeak.js';
import { runEngine } from '../../src/host/features/speech/run-engine.js';
import { Speaker } from '../../src/host/features/speech/speaker.js';
import { readWav, secondsOf } from '../../src/host/features/speech/wav.js';
import { chatLine, deletionLine } from '../support/fake-twitch-lines.js';
import { FakeTwitch } from '../support/fake-twitch.js';
import { cleanUpAfterEach, starterProject, startTas, until } from '../support/live-tas.js';
import { command } from '../support/test-bot.js';
import { cheerProject, eventsAfter, untilSeen, whatOf } from './alert-project.js';
import { launchChromium, openOverlay, seenOn } from './browser.js';

const test = suite('espeak-ng');
const defer = cleanUpAfterEach(test);

let browser;
test.before(async () => void (browser = await launchChromium()));
test.after(() => browser?.close());

const speaker = new Speaker(DEFAULT_SETTINGS.speech, new StatusBoard(), () => {}, espeak(runEngine));

async function soundOf(fields) {
  const step = { tts: 'All the yellow lions are running away', voice: '', pitch: '', speed: '', ...fields };
  const { value } = await speaker.render([step], new AbortController().signal).next();
  if (!value) throw new Error('These tests need espeak-ng on the PATH. On Debian: apt-get install espeak-ng');
  return readWav(value[1]);
}

/** The pitch at which the sound is most like itself one period later. */
function hertzOf({ samples, sampleRate }) {
  const levels = Array.from({ length: samples.length / 2 }, (_, index) => samples.readInt16LE(2 * index));
  const likeness = (lag) => levels.reduce((sum, level, index) => sum + level * (levels[index + lag] ?? 0), 0);
  const pitches = Array.from({ length: 50 }, (_, index) => 60 + 2 * index);
  const scores = pitches.map((hertz) => likeness(Math.round(sampleRate / hertz)));
  return pitches[scores.indexOf(Math.max(...scores))];
}

test('voice, pitch and speed apply, and an unknown voice is the default', async () => {
  const usual = await soundOf({});
  assert.ok(secondsOf(await soundOf({ speed: 'Slow' })) > 1.15 * secondsOf(usual));
  assert.ok(secondsOf(await soundOf({ speed: 'Fast' })) < 0.85 * secondsOf(usual));
  const pitches = [await soundOf({ pitch: 'X_Low' }), usual, await soundOf({ pitch: 'X_High' })].map(hertzOf);
  assert.ok(pitches[0] < pitches[1] && pitches[1] < pitches[2], String(pitches));
  for (const voice of ['de', 'EN-US', 'alicia'])
    assert.not.ok((await soundOf({ voice })).samples.equals(usual.samples));
  assert.ok((await soundOf({ voice: 'Brian' })).samples.equals(usual.samples));
});

test('phoneme codes are plain text, and a run of digits is capped', async () => {
  const [coded, plain] = [await soundOf({ tts: '[[h@loU]]' }), await soundOf({ tts: 'h@loU' })];
  assert.ok(coded.samples.equals(plain.samples));
  assert.is(secondsOf(await soundOf({ tts: '777777777 '.repeat(100), speed: 'X_Slow' })), 30);
});

test("an alert's speech is heard in Chromium, in its place among the sounds", async () => {
  const steps = ['TTS("Brian", "Medium", "Medium", "", cheer.Message)', 'SoundEffect("chime")'];
  const tas = await startTas(defer, cheerProject(steps.map((step) => `alert.Audio.Add(new ${step});`).join('')));
  const page = await openOverlay(defer, browser, tas.overlayUrl);
  tas.type(':cheer ann 1 Thank you very much for the stream');
  await untilSeen(page, 'playing speech');
  const loudest = await page.evaluate(`(async () => {
    const file = await (await fetch(seen[1].url)).arrayBuffer();
    const sound = await new OfflineAudioContext(1, 1, 22050).decodeAudioData(file);
    return sound.getChannelData(0).reduce((most, level) => Math.max(most, level));
  })()`);
  assert.ok(loudest > 0.2, 'it is silent');
  const events = await eventsAfter(page, 1);
  assert.equal(whatOf(events).slice(1), ['playing speech', 'ended speech', 'playing chime', 'ended chime', 'hide']);
  assert.ok(events[2].seconds > 1);
  assert.match(tas.output, 'no voice "Brian"');
});

test('a message that is deleted on Twitch stops being spoken and shown', async () => {
  const twitch = await FakeTwitch.start();
  defer(() => twitch.close());
  const body = 'string text = string.Join(" ", words); effects.Speak(text); effects.ShowText(text, 600);';
  const folder = starterProject({ 'scripts/commands/say.tas': command(body, 'extern IEffects effects;') });
  const tas = await startTas(defer, folder, { twitch });
  const page = await openOverlay(defer, browser, tas.overlayUrl);
  for (const text of ['Reading the chat', 'The overlay is connected']) await tas.prints(text);

  twitch.chat.send(chatLine('Ann', `!say ${'something rude '.repeat(30)}`, { id: 'rude' }));
  twitch.chat.send(chatLine('Bo', '!say hello'));
  await untilSeen(page, 'playing speech');
  await page.evaluate('window.rudePlayer = window.player');
  twitch.chat.send(deletionLine('Ann', 'rude'));
  await untilSeen(page, 'ended speech');
  assert.equal(whatOf(await seenOn(page)), ['playing speech', 'playing speech', 'ended speech']);
  assert.ok(await page.evaluate('rudePlayer.paused'));
  await until(async () => (await page.textContent('#texts')) === 'hello');
});

test.run();
