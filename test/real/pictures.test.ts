import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { readPng } from '../host/features/canvas/drawing.js';
import { emotePath, pictureHost, swatch } from '../host/features/pictures/picture-host.js';
import { chatLine, raidLine } from '../support/fake-twitch-lines.js';
import { cleanUpAfterEach, starterProject, startTas, until } from '../support/live-tas.js';
import { cheerProject } from './alert-project.js';
import { launchChromium, openOverlay } from './browser.js';

const test = suite('emotes and avatars in Chromium');
const defer = cleanUpAfterEach(test);

let browser;
test.before(async () => void (browser = await launchChromium()));
test.after(() => browser?.close());

const [LIME, CYAN] = ['0,255,0,255', '0,255,255,255'];
const PICTURES = {
  [emotePath(25)]: swatch('lime', { width: 112 }),
  [emotePath(88)]: swatch('cyan', { width: 224, height: 112 }),
  '/juniper.png': swatch('cyan', { width: 300 }),
};
// The places count code points, and Twitch has no picture for the last.
const CHEER = chatLine('Ann', '👨‍👩‍👧 Kappa <img src=x> PogChamp Gone Cheer5', {
  bits: 5,
  emotes: '25:6-10/88:24-31/404:33-36',
});

async function goLive(folder) {
  const twitch = await pictureHost(defer, PICTURES);
  twitch.auth.logIn(join(folder, 'data'), 'broadcaster', 'home');
  const tas = await startTas(defer, folder, { twitch });
  const page = await openOverlay(defer, browser, tas.overlayUrl);
  await tas.prints('Joined the chat');
  return { twitch, page };
}

/** The colour on screen at a place in an element, given as parts of its width and height. */
async function colorIn(locator, across = 0.5, down = 0.5) {
  const { width, height, at } = readPng(await locator.screenshot({ animations: 'disabled' }));
  return at(Math.floor(width * across), Math.floor(height * down));
}

const partsOf = (page) =>
  page.locator('.words span').evaluate(({ childNodes }) => [...childNodes].map((node) => node.data ?? [node.alt]));

test("a cheer's emotes are pictures, and the rest of it stays text", async () => {
  const { twitch, page } = await goLive(cheerProject('alert.Duration = 60;'));
  twitch.chat.send(CHEER);
  assert.equal(await partsOf(page), ['👨‍👩‍👧 ', ['Kappa'], ' <img src=x> ', ['PogChamp'], ' Gone Cheer5']);
  const [square, wide] = await page.locator('.emote').all();
  await until(async () => (await colorIn(square)) === LIME && (await colorIn(wide)) === CYAN);
  const { width, height } = await wide.boundingBox();
  assert.is(Math.round(width / height), 2);
});

test('an emote that the page cannot load is a word again', async () => {
  const { twitch, page } = await goLive(cheerProject('alert.Duration = 60;'));
  await page.route('**/media/pictures?*', (route) => route.abort());
  twitch.chat.send(CHEER);
  const words = page.locator('.words');
  await until(async () => (await words.textContent()) === '👨‍👩‍👧 Kappa <img src=x> PogChamp Gone Cheer5');
});

test("the starter raid card has the raider's avatar, cut round", async () => {
  const { twitch, page } = await goLive(starterProject());
  twitch.chat.send(raidLine('Juniper', 42, { 'user-id': 'id-juniper' }));
  const card = page.locator('.picture');
  assert.is(await colorIn(card, 0.19, 0.5), CYAN);
  assert.is.not(await colorIn(card, 0.08, 0.19), CYAN);
});

test.run();
