import { gzipSync } from 'node:zlib';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { VirtualClock } from '../../../../src/host/base/virtual-clock.js';
import { surroundingsWith } from '../../../../src/host/core/runs/surroundings.js';
import { pictureAddress } from '../../../../src/host/features/pictures/addresses.js';
import { Pictures } from '../../../../src/host/features/pictures/pictures.js';
import { cleanUpAfterEach, until } from '../../../support/live-tas.js';
import { HOST, pictureHost, swatch } from './picture-host.js';

const test = suite('fetching pictures');
const defer = cleanUpAfterEach(test);

const RED = swatch('red');
const GIF = Buffer.from('47494638396103000200800000ff00000000ff2c00000000010001000002024401003b', 'hex');
const redirect = (location) => (response) => response.writeHead(302, { location }).end();

async function rigWith(files, { reachesOutside = true } = {}) {
  const twitch = await pictureHost(defer, files);
  const [logged, clock] = [[], new VirtualClock(0)];
  const surroundings = surroundingsWith({ clock, reachesOutside, sink: ({ text }) => logged.push(text) }, [Pictures]);
  defer(() => surroundings.pending.stop());
  const pictures = surroundings.stateOf(Pictures);
  const get = (path, patienceMs = 60_000) =>
    new Promise((end) => pictures.fetch([HOST + path], patienceMs, () => end(pictures.held(HOST + path))));
  const pass = (milliseconds) => clock.advanceTo(clock.elapsed + milliseconds);
  return { twitch, logged, surroundings, pictures, get, pass };
}

test('only an address on the picture host counts, and has one spelling', () => {
  assert.is(pictureAddress(' HTTPS://Static-CDN.jtvnw.net:443/a/../b.png#top'), `${HOST}/b.png`);
  for (const address of [
    'http://static-cdn.jtvnw.net/a.png',
    `${HOST}:8443/a.png`,
    `${HOST}.example/a.png`,
    `${HOST}@pictures.example/a.png`,
    `blob:${HOST}/a.png`,
    `${HOST}/${'a'.repeat(300)}`,
    'https://',
  ]) {
    assert.is(pictureAddress(address), undefined, address);
  }
});

test('the kind and the size come from the bytes', async () => {
  const [png, jpeg] = ['png', 'jpeg'].map((format) => swatch('red', { width: 30, height: 10, format }));
  const { get } = await rigWith({ '/a': png, '/b': jpeg, '/c': GIF });
  assert.equal(await Promise.all(['/a', '/b', '/c'].map((path) => get(path))), [
    { bytes: png, type: 'image/png', width: 30, height: 10 },
    { bytes: jpeg, type: 'image/jpeg', width: 30, height: 10 },
    { bytes: GIF, type: 'image/gif', width: 3, height: 2 },
  ]);
});

test('many who ask share one request, and later ones make none', async () => {
  const { twitch, get } = await rigWith({ '/a': RED });
  const files = [...(await Promise.all(Array.from({ length: 50 }, () => get('/a')))), await get('/a')];
  assert.equal([new Set(files).size, files[0].bytes, twitch.count('/a')], [1, RED, 1]);
});

const TOO_LARGE = Buffer.concat([RED, Buffer.alloc(4 * 1024 * 1024)]);
const REFUSED = {
  'a missing picture': [undefined, 'Twitch has no such picture.'],
  'a page': [Buffer.from('<html>'), 'It is not a PNG, JPEG or GIF image.'],
  'an SVG': [Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), 'It is not a PNG, JPEG or GIF image.'],
  'half a file': [RED.subarray(0, -20), 'It is damaged or cut short.'],
  'a huge file': [TOO_LARGE, 'It is larger than 4 MB.'],
  'a file that unpacks to a huge one': [
    (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(TOO_LARGE)),
    'It is larger than 4 MB.',
  ],
  'too many pixels': [
    swatch('red', { width: 2049, height: 1 }),
    'It is 2049x1, and can be from 1 to 2048 pixels a side.',
  ],
  "a server's error": [(response) => response.writeHead(503).end(), 'Twitch says "error 503".'],
  'a dropped connection': [(response) => response.write(RED, () => response.destroy()), 'Twitch cannot be reached.'],
  'a redirect in a circle': [redirect('/a'), 'It redirects more than 3 times.'],
};
for (const [what, [picture, reason]] of Object.entries(REFUSED)) {
  test(`${what} is left out, with the reason`, async () => {
    const { get, logged } = await rigWith({ '/a': picture });
    assert.equal([await get('/a'), logged], [undefined, [`The picture ${HOST}/a is left out. ${reason}`]]);
  });
}

test('a redirect is followed on the picture host, and nowhere else', async () => {
  const elsewhere = await pictureHost(defer, { '/b': RED });
  const away = redirect(`http://127.0.0.1:${elsewhere.port}/pictures/b`);
  const { get, logged } = await rigWith({ '/near': redirect('/b'), '/b': RED, '/far': away });
  assert.equal([(await get('/near')).bytes, await get('/far'), elsewhere.requests], [RED, undefined, []]);
  assert.match(logged[0], 'It redirects away from static-cdn.jtvnw.net.');
});

test('a slow picture is not waited for, and is there for the next to ask', async () => {
  let held;
  const { twitch, get, pass } = await rigWith({ '/a': (response) => (held = response) });
  const impatient = get('/a', 1_000);
  await until(() => held);
  pass(1_000);
  assert.is(await impatient, undefined);
  held.end(RED);
  assert.equal([(await get('/a')).bytes, twitch.count('/a')], [RED, 1]);
});

test('one that never ends is given up', async () => {
  const { twitch, get, pass, logged } = await rigWith({ '/a': (response) => response.write(RED) });
  const patient = get('/a');
  await until(() => twitch.count('/a'));
  pass(10_000);
  assert.equal([await patient, logged], [undefined, [`The picture ${HOST}/a is left out. It took more than 10 s.`]]);
});

test('an outage gets one warning, and a picture is asked for again after a while', async () => {
  const { twitch, get, pass, logged } = await rigWith({ '/a': RED, '/b': RED });
  twitch.close();
  assert.equal([await get('/a'), await get('/b'), logged.length], [undefined, undefined, 1]);
  assert.match(logged[0], 'Twitch cannot be reached.');
  await twitch.listen();
  assert.equal([await get('/a'), twitch.requests], [undefined, []]);
  pass(30_000);
  assert.equal((await get('/a')).bytes, RED);
});

test('a full cache forgets what was used longest ago', async () => {
  const large = swatch('red', { width: 2048 });
  const { get, pictures } = await rigWith({ '/a': large, '/b': large, '/c': large, '/d': large });
  for (const path of ['/a', '/b', '/c', '/a', '/d']) await get(path);
  assert.equal(
    ['/a', '/b', '/c', '/d'].filter((path) => pictures.held(HOST + path)),
    ['/a', '/c', '/d'],
  );
});

test('a bot that stops hangs up, and calls nobody', async () => {
  let [held, calls] = [undefined, 0];
  const { pictures, surroundings, pass } = await rigWith({ '/a': (response) => (held = response) });
  pictures.fetch([`${HOST}/a`], 1_000, () => calls++);
  await until(() => held);
  surroundings.pending.stop();
  await until(() => held.destroyed);
  pass(20_000);
  assert.is(calls, 0);
});

test('an offline bot fetches nothing, and has a placeholder', async () => {
  const { twitch, get } = await rigWith({ '/a': RED }, { reachesOutside: false });
  assert.equal([(await get('/a')).width, (await get('/emoticons/v2/25')).width, twitch.requests], [300, 112, []]);
});

test.run();
