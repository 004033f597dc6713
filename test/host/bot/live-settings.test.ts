import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { WebSocketServer } from 'ws';
import { LiveBot } from '../../../src/host/bot/live-bot.js';
import { loadSettings } from '../../../src/host/bot/load-settings.js';
import { FakeTwitch } from '../../support/fake-twitch.js';
import { cleanUpAfterEach, until } from '../../support/live-tas.js';
import { tempFolder } from '../../support/temp-folder.js';

const test = suite('settings of a running bot');
const defer = cleanUpAfterEach(test);

const QUIET = '[speech]\nenabled = false\n';

async function start(files = {}, flags = {}) {
  const twitch = await FakeTwitch.start();
  defer(() => twitch.close());
  Object.assign(process.env, twitch.environment);
  const folder = tempFolder({ 'tas.toml': QUIET, 'scripts/events/none.tas': '', ...files });
  const [scriptsFolder, dataFolder, path] = ['scripts', 'data', 'tas.toml'].map((name) => join(folder, name));
  const shown = [];
  const live = new LiveBot({
    ...{ scriptsFolder, dataFolder, settings: loadSettings(scriptsFolder), flags: { port: 0, ...flags } },
    show: (effect) => shown.push(effect),
  });
  defer(() => live.close());
  const addresses = await live.serve();
  await live.goLive();
  const set = (section, name, value) => live.changeSettings([{ section, name, value }]);
  return {
    ...{ live, twitch, folder, path, shown, addresses, set },
    text: () => readFileSync(path, 'utf8'),
    inForce: () => live.bot.surroundings.settings,
    refusal: (...change) =>
      set(...change).then(
        () => assert.unreachable(),
        ({ message }) => message,
      ),
  };
}

/** It answers every request, and counts its connections. */
async function standInObs() {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  defer(() => server.close());
  const obs = { server, connections: 0, address: `127.0.0.1:${server.address().port}` };
  server.on('connection', (socket) => {
    obs.connections++;
    const send = (op, d) => socket.send(JSON.stringify({ op, d }));
    send(0, { obsWebSocketVersion: '5.1.0', rpcVersion: 1 });
    socket.on('message', (text) => {
      const { op, d } = JSON.parse(String(text));
      if (op === 1) send(2, { negotiatedRpcVersion: 1 });
      else send(7, { ...d, requestStatus: { result: true, code: 100 }, responseData: {} });
    });
  });
  return obs;
}

test('a change keeps the notes, the line ends and the encoding, and a blank removes the setting', async () => {
  const original = '\uFEFF# mine\r\n[speech]\r\nenabled = false # quiet\r\nvoice = "Zira"\r\n';
  const { live, path, inForce } = await start({ 'tas.toml': Buffer.from(original, 'utf16le') });
  await live.changeSettings([
    { section: 'speech', name: 'voice', value: '' },
    { section: 'speech', name: 'max_seconds', value: 5 },
    { section: 'allow', name: 'paths', value: { 'C:\\a': 'files/a' } },
    { section: 'allow', name: 'hosts', value: ['Example.com'] },
  ]);
  assert.is(
    readFileSync(path, 'utf16le'),
    '\uFEFF# mine\r\n[speech]\r\nenabled = false # quiet\r\nmax_seconds = 5\r\n\r\n' +
      '[allow.paths]\r\n"C:\\\\a" = "files/a"\r\n\r\n[allow]\r\nhosts = ["Example.com"]\r\n',
  );
  assert.equal([inForce().speech.voice, inForce().speech.maxSeconds], [undefined, 5]);
  assert.equal(inForce().allow.hosts, ['example.com']);
});

test('the file is made when the first setting is', async () => {
  const { path, set, text } = await start();
  rmSync(path);
  await set('limits', 'seconds', undefined);
  assert.not.ok(existsSync(path));
  await set('limits', 'seconds', 0.5);
  assert.is(text(), '[limits]\nseconds = 0.5\n');
});

test('one wrong value keeps all from being written', async () => {
  const { live, refusal, text } = await start();
  const changes = [
    { section: 'limits', name: 'seconds', value: 1 },
    { section: 'speech', name: 'max_seconds', value: 61 },
  ];
  const message = await live.changeSettings(changes).catch((thrown) => thrown.message);
  assert.is(message, 'Seconds of speech must be a whole number from 1 to 60.');
  assert.match(await refusal('allow', 'hosts', ['a.com', '*.b.com']), '"*.b.com" does not fit. Web hosts must be');
  assert.match(await refusal('limits', 'colour', 1), 'There is no setting `colour`');
  assert.not.match(await refusal('obs', 'address', 'obsws://a:1/hunter2'), 'hunter2');
  assert.is(text(), QUIET);
});

test('a save in an editor takes effect, and a broken one keeps the last good settings', async () => {
  const { live, path, shown, inForce, refusal, set } = await start();
  writeFileSync(path, `${QUIET}[limits]\neffects = 7\n`);
  await until(() => inForce().limits.effects === 7);
  writeFileSync(path, `${QUIET}[limits]\neffects = 8\nseconds = "soon"\n`);
  await until(() => shown.some(({ text }) => /`seconds` under \[limits] must be.*keeps the settings/.test(text)));
  assert.is(inForce().limits.effects, 7);
  assert.match(await refusal('limits', 'effects', 9), '`seconds` under [limits] must be');
  await set('limits', 'seconds', 3);
  assert.equal([inForce().limits.effects, live.board.get('Settings').state], [8, 'ok']);
});

test('OBS is connected anew for its own settings, and for no others', async () => {
  const [first, second] = [await standInObs(), await standInObs()];
  const { live, set } = await start();
  const reaches = ({ address }) => until(() => live.board.get('OBS').detail === `Connected to OBS at ws://${address}.`);
  await set('obs', 'address', first.address);
  await reaches(first);
  await set('limits', 'seconds', 1);
  assert.is(live.board.get('OBS').state, 'ok');
  await set('obs', 'password', 'other');
  await until(() => first.connections === 2);
  await set('obs', 'address', second.address);
  await reaches(second);
  await live.changeSettings(['address', 'password'].map((name) => ({ section: 'obs', name })));
  await until(() => first.server.clients.size + second.server.clients.size === 0);
  assert.equal([first.connections, second.connections, live.board.get('OBS').state], [2, 1, 'off']);
});

test('chat is joined anew for another channel, and for nothing else', async () => {
  const { live, twitch, set } = await start();
  const reads = (channel) => until(() => live.board.get('Chat').detail.startsWith(`Reading the chat of ${channel}.`));
  await set('twitch', 'channel', 'twitch.tv/Home');
  await reads('home');
  const [client] = twitch.chat.clients;
  await set('twitch', 'client_id', 'abc');
  assert.is(live.board.get('Chat').state, 'limited');
  await set('twitch', 'channel', 'away');
  await reads('away');
  await until(() => !twitch.chat.clients.has(client));
  await set('twitch', 'channel', undefined);
  assert.is(live.board.get('Chat').state, 'off');
});

test('a flag outranks the file', async () => {
  const { live, set, text } = await start({}, { channel: 'home' });
  await set('twitch', 'channel', 'away');
  assert.match(text(), 'channel = "away"');
  assert.is(live.channel, 'home');
});

test.run();
