import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { FakeTwitch } from '../support/fake-twitch.js';
import { raidLine } from '../support/fake-twitch-lines.js';
import { cleanUpAfterEach, starterProject, startTas, until } from '../support/live-tas.js';
import { cheerProject, eventsAfter, whatOf } from './alert-project.js';
import { launchChromium, openOverlay, seenOn } from './browser.js';

const test = suite('overlay in Chromium');
const defer = cleanUpAfterEach(test);

let browser;
test.before(async () => void (browser = await launchChromium()));
test.after(() => browser?.close());

const pictureOn = (page) => page.locator('.picture').evaluate(({ src, naturalWidth }) => ({ src, naturalWidth }));

test('a raid on Twitch is answered in chat and shown on the overlay', async () => {
  const twitch = await FakeTwitch.start();
  defer(() => twitch.close());
  const folder = starterProject();
  twitch.auth.logIn(join(folder, 'data'), 'bot', 'helperbot');
  const tas = await startTas(defer, folder, { twitch });
  const page = await openOverlay(defer, browser, tas.overlayUrl);
  await tas.prints('Joined the chat');

  twitch.chat.send(raidLine('Juniper', 42, { color: '#00FF7F' }));

  assert.is(await page.locator('.card').innerText(), 'Juniper is raiding with 42 viewers!');
  assert.is(await page.getByText('Juniper').evaluate(({ style }) => style.color), 'rgb(0, 255, 127)');
  await until(async () => (await pictureOn(page)).naturalWidth === 800);
  assert.is(await page.evaluate('getComputedStyle(document.body).backgroundColor'), 'rgba(0, 0, 0, 0)');
  await until(async () => whatOf(await seenOn(page)).includes('ended fanfare'));
  assert.equal(twitch.chat.said, [
    "Welcome, raiders! Everyone, have a look at Juniper's channel: https://twitch.tv/juniper",
  ]);
});

test('held alerts play in order, each with its sounds and pauses in order', async () => {
  const steps = ['SoundEffect("chime")', 'Pause(300)', 'SoundEffect("Sparkle.WAV")'];
  const tas = await startTas(defer, cheerProject(steps.map((step) => `alert.Audio.Add(new ${step});`).join('')));
  for (const word of ['one', 'two']) tas.type(`:cheer ann 1 ${word}`);
  await tas.prints('alert   two');
  const events = await eventsAfter(await openOverlay(defer, browser, tas.overlayUrl), 2);

  const sounds = ['playing chime', 'ended chime', 'playing Sparkle.WAV', 'ended Sparkle.WAV'];
  assert.equal(whatOf(events), ['show one', ...sounds, 'hide', 'show two', ...sounds, 'hide']);
  assert.ok(events[3].at - events[2].at >= 299, 'the pause was skipped');
});

test('missing and broken media are named, and the alert plays on', async () => {
  const sounds = ['absent', 'damaged', 'chime'].map((name) => `alert.Audio.Add(new SoundEffect("${name}"));`);
  const files = { 'scripts/sounds/damaged.mp3': 'no sound', 'scripts/images/torn.png': 'no image' };
  const tas = await startTas(defer, cheerProject(`alert.ImageOverride = "torn"; ${sounds.join('')}`, files));
  const page = await openOverlay(defer, browser, tas.overlayUrl);
  tas.type(':cheer ann 1 still here');

  assert.match((await pictureOn(page)).src, 'star.svg');
  assert.equal(whatOf(await eventsAfter(page, 1)), ['show still here', 'playing chime', 'ended chime', 'hide']);
  for (const text of ['no "absent"', 'could not play "damaged"', 'could not play "torn"']) await tas.prints(text);
});

test('viewer text stays text, can be read, and fits a small source', async () => {
  const statements = 'alert.Duration = 30; alert.MarqueeText.Add(new Text(cheer.Message, "#FFFFFF"));';
  const tas = await startTas(defer, cheerProject(statements));
  const page = await openOverlay(defer, browser, tas.overlayUrl, { width: 800, height: 600 });
  const message = `<img src=x onerror="document.title='x'"><b>&amp;</b> ${'W'.repeat(440)}`;
  tas.type(`:cheer ann 1 ${message}`);

  assert.equal([await page.textContent('.words'), await page.textContent('.marquee')], [message, message]);
  assert.is(await page.locator('span *').count(), 0);
  const [red] = (await page.locator('.words span').evaluate(({ style }) => style.color)).match(/\d+/);
  assert.ok(Number(red) > 140, 'black text was not lightened');
  const isWhole = (words) => words.scrollHeight <= words.clientHeight && words.scrollWidth <= words.clientWidth;
  assert.ok(await page.locator('.words').evaluate(isWhole));
  const { x, width } = await page.locator('.card').boundingBox();
  assert.ok(x >= 0 && x + width <= 800);
  await until(async () => (await page.locator('.line').boundingBox()).x < 0);
});

test('two overlays both find a restarted bot by themselves', async () => {
  const folder = cheerProject('');
  const first = await startTas(defer, folder);
  const pages = [
    await openOverlay(defer, browser, first.overlayUrl),
    await openOverlay(defer, browser, first.overlayUrl),
  ];
  await first.prints('2 overlays');
  await first.stop();

  const second = await startTas(defer, folder, { port: new URL(first.overlayUrl).port });
  await second.prints('2 overlays');
  second.type(':cheer ann 1 back');
  for (const page of pages) assert.equal(whatOf(await eventsAfter(page, 1)), ['show back', 'hide']);
});

test.run();
