// The overlay as a source of OBS, whose part is played here as obs-browser plays it.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { writeWav } from '../../src/host/features/speech/wav.js';
import { cleanUpAfterEach, starterProject, startTas, until } from '../support/live-tas.js';
import { writeFiles } from '../support/temp-folder.js';
import { command } from '../support/test-bot.js';
import { cheerProject, eventsAfter, untilSeen, whatOf } from './alert-project.js';
import { launchChromium, openOverlay, recordVideo, sayActive, seenOn } from './browser.js';

const test = suite('overlay as a source, in Chromium');
const defer = cleanUpAfterEach(test);

let browser;
test.before(async () => void (browser = await launchChromium()));
test.after(() => browser?.close());

function openSource(url, { isHidden = false } = {}) {
  const setUp = `window.obsstudio = {}; Object.defineProperty(document, 'hidden', { value: ${isHidden} });`;
  return openOverlay(defer, browser, url, undefined, setUp);
}

const addCustomCss = (page, css) =>
  page.evaluate((text) => document.head.appendChild(document.createElement('style')).append(text), css);
const styleOf = (page, selector, property) =>
  page.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], property);
const silence = (seconds) => writeWav({ samples: Buffer.alloc(seconds * 16_000), sampleRate: 8000 });
const starts = async (page) => (await seenOn(page)).filter(({ what }) => what.startsWith('playing'));

async function effectsProject(files) {
  const body = 'if (words[0] == "play") effects.PlaySound(words[1]); else effects.ShowImage(words[1], 1);';
  const folder = starterProject({ 'scripts/commands/go.tas': command(body, 'extern IEffects effects;'), ...files });
  const tas = await startTas(defer, folder);
  const page = await openSource(tas.overlayUrl);
  await tas.prints('The overlay is connected');
  return { folder, tas, page };
}

test('overlay.css applies as it is saved, and Custom CSS overrules it', async () => {
  const folder = cheerProject('alert.Duration = 60; alert.ImageText.Add(new Text("plain", "#FFFFFF"));');
  const tas = await startTas(defer, folder);
  const page = await openSource(tas.overlayUrl);
  await addCustomCss(page, ':root { --card-radius: 7px }');
  tas.type(':cheer ann 1 hello');
  assert.is(await styleOf(page, '.card', 'borderRadius'), '7px');

  const image = page.waitForResponse(/images\/gem/);
  const variables = `--font: serif; --text-color: red; --highlight-color: blue; --card-radius: 0; --exit: none;
    --horizontal: end; --vertical: 1; --margin: 0;`;
  writeFiles(folder, { 'scripts/overlay.css': `:root { ${variables} } .card { background: url(images/gem) }` });
  assert.is((await image).status(), 200);
  assert.is(await styleOf(page, '.words', 'fontFamily'), 'serif');
  assert.is(await styleOf(page, '.plain', 'webkitTextFillColor'), 'rgb(255, 0, 0)');
  assert.is(await styleOf(page, '.colored', 'webkitTextFillColor'), 'rgb(0, 0, 255)');
  assert.is(await styleOf(page, '.card', 'borderRadius'), '7px');
  await until(async () => {
    const { x, y, width, height } = await page.locator('.card').boundingBox();
    return Math.round(x + width) === 1920 && Math.round(y + height) === 1080;
  });

  const imageAgain = page.waitForResponse(/images\/gem/);
  writeFiles(folder, { 'scripts/overlay.css': `:root { ${variables} } .alert { background: url(images/gem) }` });
  assert.is.not((await imageAgain).url(), (await image).url());

  rmSync(join(folder, 'scripts', 'overlay.css'));
  await until(async () => (await styleOf(page, '.plain', 'color')) === 'rgb(255, 255, 255)');
});

test('neither an entrance that scales nor a larger size breaks a short line', async () => {
  const folder = cheerProject('alert.Duration = 60;', { 'scripts/overlay.css': ':root { --card-enter: pop 1s }' });
  const tas = await startTas(defer, folder);
  const page = await openSource(tas.overlayUrl);
  const lineCount = () => page.locator('.words span').evaluate((span) => span.getClientRects().length);
  tas.type(':cheer ann 1 a few short words');
  assert.is(await lineCount(), 1);
  writeFiles(folder, { 'scripts/overlay.css': ':root { --text-size: 70px }' });
  await until(async () => (await styleOf(page, '.words', 'fontSize')) === '70px' && (await lineCount()) === 1);
});

test("an icon's page takes Custom CSS too", async () => {
  const tas = await startTas(defer, starterProject());
  const page = await openSource(new URL('/icons/goal', tas.overlayUrl).href);
  await addCustomCss(page, 'body { opacity: 0.5 }');
  assert.is(await styleOf(page, 'body', 'opacity'), '0.5');
});

test('an exit takes the time that the stylesheet gives it, within a bound', async () => {
  const tas = await startTas(defer, cheerProject('', { 'scripts/overlay.css': ':root { --exit: leave 60s }' }));
  const page = await openSource(tas.overlayUrl);
  tas.type(':cheer ann 1 slow');
  const [shown, hidden] = await eventsAfter(page, 1);
  assert.ok(hidden.at - shown.at >= 1500);
  assert.not.match(tas.output, 'did not finish');
});

test('an alert waits for its source to go on air, and goes on where a change of scene cut it off', async () => {
  const folder = cheerProject('alert.Audio.Add(new SoundEffect("long"));', { 'scripts/sounds/long.wav': silence(4) });
  const tas = await startTas(defer, folder);
  const page = await openSource(tas.overlayUrl, { isHidden: true });
  await tas.prints('not on air');
  for (const line of [':cheer ann 1 one', ':alerts']) tas.type(line);
  await tas.prints('    1  one');
  await sayActive(page, true);
  await until(() => page.evaluate('window.player?.currentTime > 1'));
  await sayActive(page, false);
  await untilSeen(page, 'hide');
  await sayActive(page, true);
  const events = await eventsAfter(page, 2);
  assert.is(whatOf(events).join(), 'show one,playing long,hide,show one,playing long,ended long,hide');
  assert.ok(events[4].seconds > 0.5, 'the sound began again');
});

test("a video's sound and an alert's are heard once, from the source and not the preview", async () => {
  const files = { 'scripts/images/clip.webm': await recordVideo(browser, 'video/webm') };
  const statements = 'alert.Duration = 60; alert.ImageOverride = "clip"; alert.Audio.Add(new SoundEffect("chime"));';
  const tas = await startTas(defer, cheerProject(statements, files));
  const [preview, source] = [await openOverlay(defer, browser, tas.overlayUrl), await openSource(tas.overlayUrl)];
  await tas.prints('2 overlays');
  tas.type(':cheer ann 1 hi');
  const heardOn = async (page) => {
    await until(() => page.evaluate('window.player?.loop && !player.paused'));
    return [...new Set(whatOf((await starts(page)).filter(({ isMuted }) => !isMuted)))].sort();
  };
  assert.equal([await heardOn(source), await heardOn(preview)], [['playing chime', 'playing clip'], []]);
  const state = await source.locator('video').evaluate((video) => [video.webkitAudioDecodedByteCount > 0, video.muted]);
  assert.equal(state, [true, true]);
});

test('a sound or an image that is replaced is the new one at once', async () => {
  const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"/>`;
  const { folder, tas, page } = await effectsProject({});
  for (const size of [1, 2]) {
    writeFiles(folder, { 'scripts/sounds/new.wav': silence(size), 'scripts/images/new.svg': svg(size) });
    for (const line of ['!go play new', '!go show new']) tas.type(line);
    await until(() => page.evaluate(`[...document.images].some((image) => image.naturalWidth === ${size})`));
    const ends = async () => (await seenOn(page)).filter(({ what }) => what === 'ended new');
    assert.is((await until(async () => (await ends())[size - 1])).seconds, size);
  }
});

test('PlaySound and ShowImage name a file that cannot be decoded, and a .jfif shows', async () => {
  const blank = await openOverlay(defer, browser, 'about:blank', { width: 9, height: 9 });
  const { tas, page } = await effectsProject({
    'scripts/images/photo.jfif': await blank.screenshot({ type: 'jpeg' }),
    'scripts/sounds/noise.mp3': 'no sound',
    'scripts/images/torn.png': 'no image',
    'scripts/images/blind.webm': silence(1),
  });
  for (const line of ['play noise', 'show torn', 'show blind', 'show photo']) tas.type(`!go ${line}`);
  assert.is(await page.locator('#images img').evaluate(({ naturalWidth }) => naturalWidth), 9);
  for (const name of ['noise', 'torn', 'blind']) await tas.prints(`could not play "${name}"`);
});

test.run();
