import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { writeWav } from '../../src/host/features/speech/wav.js';
import { cleanUpAfterEach, startTas, until } from '../support/live-tas.js';
import { cheerProject, eventsAfter, untilSeen, whatOf } from './alert-project.js';
import { launchChromium, openOverlay, recordVideo, seenOn } from './browser.js';

const test = suite('alert queue in Chromium');
const defer = cleanUpAfterEach(test);

let browser;
test.before(async () => void (browser = await launchChromium()));
test.after(() => browser?.close());

const portOf = ({ overlayUrl }) => Number(new URL(overlayUrl).port);

/** Each alert has a chime and then four seconds of another sound. */
function twoSoundProject() {
  const files = { 'scripts/sounds/long.wav': writeWav({ samples: Buffer.alloc(64_000), sampleRate: 8000 }) };
  return cheerProject('alert.Audio.Add(new SoundEffect("chime")); alert.Audio.Add(new SoundEffect("long"));', files);
}

const untilInLongSound = (page) =>
  until(() => page.evaluate('window.player?.duration === 4 && player.currentTime > 1'));

/** One pixel, red for a second and then blue for a second, without end. */
function twoSecondGif() {
  const frame = (color) => `21f904006400 0000 2c0000000001000100 00 0202${color}0100`;
  const looping = `21ff0b${Buffer.from('NETSCAPE2.0').toString('hex')}0301000000`;
  const hex = `474946383961 01000100800000 ff00000000ff ${looping} ${frame('44')} ${frame('4c')} 3b`;
  return Buffer.from(hex.replaceAll(' ', ''), 'hex');
}

test('a still, a GIF and videos all show, and those that move play to their end', async () => {
  const files = {
    'scripts/images/still.png': await (
      await openOverlay(defer, browser, 'about:blank', { width: 9, height: 9 })
    ).screenshot(),
    'scripts/images/moving.gif': twoSecondGif(),
    'scripts/images/clip.webm': await recordVideo(browser, 'video/webm'),
    'scripts/images/clip.mp4': await recordVideo(browser, 'video/mp4'),
  };
  const tas = await startTas(defer, cheerProject('alert.ImageOverride = cheer.Message; alert.Duration = 1;', files));
  const page = await openOverlay(defer, browser, tas.overlayUrl);
  const cases = [
    ['still.png', 9, 0],
    ['moving.gif', 1, 2000],
    ['clip.webm', 300, 2000],
    ['clip.mp4', 300, 2000],
  ];
  for (const [index, [name, width, leastMs]] of cases.entries()) {
    tas.type(`:cheer ann 1 ${name}`);
    const widthOf = (picture) => picture.naturalWidth ?? picture.videoWidth;
    assert.is(await page.locator('.picture').evaluate(widthOf), width, name);
    const events = await eventsAfter(page, index + 1);
    const shown = events.find(({ what }) => what === `show ${name}`);
    assert.ok(events.at(-1).at - shown.at >= leastMs, `${name} was cut short`);
  }
  assert.not.match(tas.output, /could not play|did not finish/);
});

test('a reloaded overlay goes on from where it was', async () => {
  const tas = await startTas(defer, twoSoundProject());
  const page = await openOverlay(defer, browser, tas.overlayUrl);
  for (const word of ['one', 'two']) tas.type(`:cheer ann 1 ${word}`);
  await untilInLongSound(page);
  await page.reload();
  await untilSeen(page, 'show two');
  const events = await seenOn(page);
  assert.equal(whatOf(events).slice(0, 5), ['show one', 'playing long', 'ended long', 'hide', 'show two']);
  assert.ok(events[1].seconds > 0.5, 'the sound began again');
});

test('a killed bot loses no alert, and no sound is heard twice', async () => {
  const folder = twoSoundProject();
  const first = await startTas(defer, folder);
  const page = await openOverlay(defer, browser, first.overlayUrl);
  for (const word of ['one', 'two']) first.type(`:cheer ann 1 ${word}`);
  await untilInLongSound(page);
  first.child.kill('SIGKILL');
  await once(first.child, 'close');
  await startTas(defer, folder, { port: portOf(first) });
  await untilSeen(page, 'show two');
  const before = ['show one', 'playing chime', 'ended chime', 'playing long', 'hide'];
  const after = ['show one', 'playing long', 'ended long', 'hide', 'show two'];
  assert.equal(whatOf(await seenOn(page)).slice(0, 10), [...before, ...after]);
});

test('the local file waits for the bot, and typed commands steer what it shows', async () => {
  const folder = cheerProject('alert.Duration = 600;');
  const first = await startTas(defer, folder);
  for (const line of [':cheer ann 1 one', ':cheer ann 1 two', ':alerts']) first.type(line);
  await first.prints('    1  one\n    2  two');
  await first.stop();

  const page = await openOverlay(defer, browser, pathToFileURL(join(folder, 'data', 'overlay.html')).href);
  await page.waitForEvent('requestfailed');
  const second = await startTas(defer, folder, { port: portOf(first) });
  await page.waitForURL(second.overlayUrl);
  await untilSeen(page, 'show one');
  second.type(':alerts skip');
  await untilSeen(page, 'show two');
  second.type('!clearalerts');
  assert.equal(whatOf(await eventsAfter(page, 2)), ['show one', 'hide', 'show two', 'hide']);
});

test.run();
