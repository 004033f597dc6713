import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { text as readAll } from 'node:stream/consumers';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { WebSocket } from 'ws';
import { toOverlayAlert } from '../../../../src/host/features/alerts/effects/overlay-alert.js';
import { mediaUrl } from '../../../../src/host/features/media/find-media.js';
import { cleanUpAfterEach, until } from '../../../support/live-tas.js';
import { tempFolder } from '../../../support/temp-folder.js';
import { serveQueue, testQueue } from '../../../support/test-queue.js';

const test = suite('server');
const defer = cleanUpAfterEach(test);

const scriptsFolder = tempFolder({
  'sounds/Big #1 é.wav': 'sound',
  'sounds/notes.txt': 'private',
  'images/logo.svg': '<svg/>',
  'images/clip.webm': 'video',
  'outside.wav': 'private',
});
const EMPTY_ALERT = { effect: 'alert', duration: 1, image: null, text: [], marquee: [], audio: [] };

async function serve() {
  const alerts = testQueue().queue;
  const server = await serveQueue({ port: 0, scriptsFolder, alerts });
  defer(() => server.close());
  const { hostname, port, origin } = new URL(server.overlayUrl);
  async function ask(path, headers = {}) {
    const [response] = await once(get({ hostname, port, path, headers }), 'response');
    return { status: response.statusCode, headers: response.headers, body: await readAll(response) };
  }
  const dial = (headers = {}, path = '/overlay/socket') =>
    new WebSocket(`ws://${hostname}:${port}${path}`, { headers });
  return { alerts, port, origin, ask, dial };
}

test('the page and its parts are served, under a policy that allows only its own scripts', async () => {
  const { ask, port } = await serve();
  const page = await ask('/overlay/', { host: `localhost:${port}` });
  assert.match(page.headers['content-security-policy'], "default-src 'none'; script-src 'self';");
  assert.match(page.body, '/overlay/main.js');
  for (const name of ['main.js', 'style.css', 'star.svg']) assert.is((await ask(`/overlay/${name}`)).status, 200);
});

test('media comes from its own folders and nowhere else', async () => {
  const { ask } = await serve();
  const sound = await ask(mediaUrl('sounds', 'big #1 É'));
  assert.equal([sound.body, sound.headers['content-type']], ['sound', 'audio/wav']);
  assert.match((await ask(mediaUrl('images', 'logo'))).headers['content-security-policy'], 'sandbox');
  const strays = ['../outside.wav', '..\\outside', 'notes.txt', '', '\0'].map((name) => mediaUrl('sounds', name));
  for (const path of [
    ...strays,
    '/media/sounds?name=a&name=b',
    '/overlay/../../tas.js',
    '/outside.wav',
    '/media/0/sounds/..%2Foutside.wav',
    '/media/0/sounds/notes.txt',
  ]) {
    assert.is((await ask(path)).status, 404, path);
  }
});

test('a part of a file is served, and any other range gets the whole', async () => {
  const { ask } = await serve();
  const expected = { '1-2': '206 ou', '3-': '206 nd', '0-99': '206 sound', '9-': '200 sound', '-2': '200 sound' };
  for (const [range, answer] of Object.entries(expected)) {
    const { status, body } = await ask(mediaUrl('sounds', 'big #1 é'), { range: `bytes=${range}` });
    assert.is(`${status} ${body}`, answer);
  }
});

test('a foreign Host or Origin is refused, on HTTP and on the socket', async () => {
  const { ask, dial, port, origin } = await serve();
  const foreign = [{ host: `example.invalid:${port}` }, { origin: 'http://example.invalid' }, { origin: 'null' }];
  for (const headers of foreign) {
    assert.is((await ask('/overlay', headers)).status, 403);
    assert.match((await once(dial(headers), 'error'))[0].message, '403');
  }
  await once(dial({ origin }), 'open');
});

test('an overlay can say that it is done, and cannot steer the queue', async () => {
  const { alerts, dial } = await serve();
  for (const duration of [1, 2, 3]) alerts.add({ ...EMPTY_ALERT, duration });
  const [socket, played] = [dial(), []];
  socket.on('message', (data) => played.push(JSON.parse(String(data))));
  const { id } = await until(() => played[0]);
  for (const junk of ['{', 'null', JSON.stringify({ type: 'stop', id })]) socket.send(junk);
  socket.send(JSON.stringify({ type: 'done', id, broken: [] }));
  socket.ping();
  await once(socket, 'pong');
  assert.equal(
    played.map(({ alert }) => alert.durationMs),
    [1000, 2000],
  );
});

test('a taken port is named', async () => {
  const { port, alerts } = await serve();
  const failure = await serveQueue({ port: Number(port), scriptsFolder, alerts }).catch((thrown) => thrown);
  assert.match(failure.message, `Port ${port} is taken`);
});

test('the page gets no missing media and no speech that was not rendered', () => {
  const audio = [{ sound: 'absent' }, { pause: 5 }, { tts: 'hello' }, { sound: 'big #1 é' }];
  const alert = toOverlayAlert({ ...EMPTY_ALERT, image: 'absent', audio }, scriptsFolder, () => undefined);
  assert.is(alert.image, null);
  assert.equal(
    alert.audio.map((step) => step.pauseMs ?? step.sound.name),
    [5, 'big #1 é'],
  );
  assert.is(toOverlayAlert({ ...EMPTY_ALERT, image: 'clip' }, scriptsFolder, () => undefined).image.isVideo, true);
});

test('a foreign page learns that the bot is up, and nothing more', async () => {
  const { alerts, ask, dial, port } = await serve();
  alerts.add(EMPTY_ALERT);
  const origin = 'http://absolute';
  const [socket, heard] = [dial({ origin }, '/overlay/ready'), []];
  socket.on('message', (data) => heard.push(data));
  await Promise.all([once(socket, 'open'), once(socket, 'close')]);
  assert.equal([heard, alerts.stage.overlayCount], [[], 0]);
  for (const [headers, path] of [[{ origin }], [{ host: `example.invalid:${port}` }, '/overlay/ready']]) {
    assert.match((await once(dial(headers, path), 'error'))[0].message, '403');
  }
  assert.is((await ask('/media/0/overlay.css', { origin })).status, 403);
  assert.is((await ask('/media/0/overlay.css')).headers['cross-origin-resource-policy'], 'same-origin');
});

test('overlay.css is served as it stands, and open pages hear when it comes and goes', async () => {
  const { ask, dial } = await serve();
  const path = join(scriptsFolder, 'overlay.css');
  const socket = dial();
  await once(socket, 'open');
  assert.is((await ask('/media/0/overlay.css')).body, '');
  const changes = [
    [() => writeFileSync(path, '\uFEFF/* é */', 'utf16le'), '/* é */'],
    [() => rmSync(path), ''],
  ];
  for (const [change, served] of changes) {
    change();
    assert.equal(JSON.parse((await once(socket, 'message'))[0]), { type: 'restyle' });
    assert.is((await ask('/media/0/overlay.css')).body, served);
  }
  assert.is((await ask('/media/0/sounds/Big%20%231%20%C3%A9.wav')).body, 'sound');
});

test("only a source's page takes inline styles", async () => {
  const { ask } = await serve();
  assert.match((await ask('/overlay')).headers['content-security-policy'], "style-src 'self' 'unsafe-inline';");
  assert.match((await ask('/other')).headers['content-security-policy'], "style-src 'self';");
});

test.run();
