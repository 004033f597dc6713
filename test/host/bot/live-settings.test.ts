import { once } from 'node:events';
import { existsSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { WebSocket, WebSocketServer } from 'ws';
import { LiveBot } from '../../../src/host/bot/live-bot.js';
import { loadSettings } from '../../../src/host/bot/load-settings.js';
import { MOVED } from '../../../src/host/core/server/moved.js';
import { OVERLAY_SOCKET_PATH } from '../../../src/host/features/alerts/overlay/overlay-messages.js';
import { SpokenText } from '../../../src/host/features/speech/spoken-text.js';
import { FakeTwitch } from '../../support/fake-twitch.js';
import { cleanUpAfterEach, until } from '../../support/live-tas.js';
import { tempFolder } from '../../support/temp-folder.js';

const test = suite('settings of a running bot');
const defer = cleanUpAfterEach(test);

const QUIET = '[speech]\nenabled = false\n';

async function start(files = {}, flags = { port: 0 }) {
  const twitch = await FakeTwitch.start();
  defer(() => twitch.close());
  Object.assign(process.env, twitch.environment);
  const folder = tempFolder({ 'tas.toml': QUIET, 'scripts/events/none.tas': '', ...files });
  const [scriptsFolder, dataFolder, path] = ['scripts', 'data', 'tas.toml'].map((name) => join(folder, name));
  const shown = [];
  const live = new LiveBot({
    ...{ scriptsFolder, dataFolder, settings: loadSettings(scriptsFolder), flags },
    show: (effect) => shown.push(effect),
  });
  defer(() => live.close());
  const addresses = await live.serve();
  assert.equal((await live.goLive()).failed, []);
  const set = (section, name, value) => live.changeSettings([{ section, name, value }]);
  return {
    ...{ live, twitch, folder, path, shown, addresses, set },
    /** Gives what the bot says or logs in answer. */
    async press(label) {
      const before = shown.length;
      live.test({ type: 'button.press', data: { label } });
      await until(() => shown.length > before);
      return shown
        .slice(before)
        .map(({ text, message }) => text ?? message)
        .join();
    },
    text: () => readFileSync(path, 'utf8'),
    inForce: () => live.bot.surroundings.settings,
    refusal: (...change) =>
      set(...change).then(
        () => assert.unreachable(),
        ({ message }) => message,
      ),
  };
}

async function listening(answer = (_request, response) => response.end()) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  defer(close);
  return { port: server.address().port, close };
}

async function freePort() {
  const { port, close } = await listening();
  await close();
  return port;
}

const onPress = (label, body) => `[Button("${label}")] void On${label}() { ${body} }\n`;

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
  const { live, set, text } = await start({}, { port: 0, channel: 'home' });
  await set('twitch', 'channel', 'away');
  assert.match(text(), 'channel = "away"');
  assert.is(live.channel, 'home');
});

const COUNTER = `int count; ${onPress('Count', 'Console.WriteLine(++count);')}`;

test('limits and speech change under a script that keeps its variables', async () => {
  const flood = onPress('Flood', 'for (var i = 0; i < 3; i++) communication.SendPublicChatMessage("x");');
  const script = `extern ICommunication communication; ${COUNTER} ${flood}`;
  const { live, press, set } = await start({ 'scripts/events/a.tas': script });
  assert.is(await press('Count'), '1');
  await set('limits', 'effects', 2);
  assert.match(await press('Flood'), 'more than 2 effects');

  const { bot } = live;
  const said = (text) => bot.perform(bot.scripts[0].file, () => bot.surroundings.stateOf(SpokenText).of(text)).value;
  const cheer = () => bot.emit({ type: 'other.thing', data: { emotes: [{ name: 'Kappa' }] } });
  assert.is(said('oh darn Kappa'), '');
  await set('speech', 'enabled', true);
  assert.is.not(live.board.get('Speech').detail, 'Speech is turned off in the settings.');
  await set('speech', 'blocked_words', ['darn']);
  await set('speech', 'read_emotes', false);
  cheer();
  assert.is(said('oh darn Kappa'), 'oh');
  await set('speech', 'read_emotes', true);
  cheer();
  assert.is(said('oh darn Kappa'), 'oh Kappa');
  assert.is(await press('Count'), '2');
});

test('a host or a program that is taken off its list is refused to what was waiting', async () => {
  let requests = 0;
  const { port } = await listening((_request, response) => response.end(String(++requests)));
  const asks = `
    http.Get("http://127.0.0.1:${port}/", r => Console.WriteLine("web " + r.Error));
    programs.Run(@"${process.execPath}", new[] { "-v" }, r => Console.WriteLine("program " + r.Error));`;
  const script = `extern IHttp http; extern IPrograms programs; extern IEffects effects;
    ${onPress('Ask', `Console.WriteLine("asked"); effects.Delay(1); ${asks}`)}`;
  const toml = `${QUIET}[allow]\nhosts = ["127.0.0.1:${port}"]\nprograms = ['${process.execPath}']\n`;
  const { live, press, shown } = await start({ 'scripts/events/a.tas': script, 'tas.toml': toml });
  assert.is(await press('Ask'), 'asked');
  await live.changeSettings(['hosts', 'programs'].map((name) => ({ section: 'allow', name, value: [] })));
  const told = (start) => until(() => shown.find(({ text }) => text?.startsWith(start))?.text);
  assert.match(await told('web'), 'may not reach');
  assert.match(await told('program'), 'may not start');
  assert.is(requests, 0);
});

test('no script can write the settings, even where they are a link into its folder', async () => {
  const write = (label, path) => onPress(label, `File.WriteAllText(@"${path}", "[limits]");`);
  const script = write('Linked', 'mine.txt') + write('Mapped', 'C:\\bot\\tas.toml') + write('Above', '../tas.toml');
  const toml = `${QUIET}[allow]\nfolder = "shared"\n[allow.paths]\n'C:\\bot' = '.'\n`;
  const { folder, path, press, text } = await start({
    'scripts/events/a.tas': script,
    'tas.toml': toml,
    'shared/a': '',
  });
  assert.match(await press('Mapped'), 'holds the bot itself');
  assert.match(await press('Above'), 'leads out of a folder');
  // Windows lets few users make links.
  if (process.platform === 'win32') return;
  renameSync(path, join(folder, 'shared', 'mine.txt'));
  symlinkSync(join(folder, 'shared', 'mine.txt'), path);
  assert.match(await press('Linked'), 'closed to them');
  assert.is(text(), toml);
});

test('an icon takes a new size, new layers and a file, and its viewers see that', async () => {
  const draw = '[IconSize(10, 10)] void Draw(CanvasContext ctx) { ctx.FillRect(0, 0, 5, 5); }';
  const { live, path, folder } = await start({ 'scripts/canvas/a.tas': draw, 'scripts/canvas/b.tas': draw });
  const icon = live.bot.icons.find('a');
  const widths = [];
  icon.watch(() => widths.push(icon.png.readUInt32BE(16)));
  await until(() => widths.length === 1);
  writeFileSync(
    path,
    `${QUIET}[icons.a]\nsize = "30x20"\nlayers = ["b", "a"]\n[icons.c]\nlayers = ["b"]\nfile = "c.png"`,
  );
  await until(() => widths.length === 2 && existsSync(join(folder, 'c.png')));
  writeFileSync(path, QUIET);
  await until(() => widths.length === 3);
  assert.equal(
    [widths, live.bot.icons.names],
    [
      [10, 30, 10],
      ['a', 'b'],
    ],
  );
});

test("Streamer.bot's page server moves, and drops a site that is no longer allowed", async () => {
  const [first, second] = [await freePort(), await freePort()];
  const action = 'public class CPHInline { public bool Execute() { CPH.WebsocketBroadcastString("a"); return true; } }';
  const toml = `${QUIET}[streamerbot]\nwebsocket_port = ${first}\nwebsocket_origins = ["https://site.example"]\n`;
  const { live, set } = await start({ 'scripts/actions/a.cs': action, 'tas.toml': toml });
  async function open(port, origin) {
    await until(() => live.board.get('Streamer.bot pages')?.detail.includes(`:${port}/`));
    const page = new WebSocket(`ws://127.0.0.1:${port}`, { origin });
    await once(page, 'open');
    return page;
  }
  const [site, own] = [await open(first, 'https://site.example'), await open(first)];
  await set('streamerbot', 'websocket_origins', []);
  await until(() => site.readyState === WebSocket.CLOSED);
  assert.is(own.readyState, WebSocket.OPEN);
  await set('streamerbot', 'websocket_port', second);
  await until(() => own.readyState === WebSocket.CLOSED);
  await open(second);
});

test('the server moves to a free port with its pages and the local file, and refuses any other', async () => {
  const [taken, free, next] = [await listening(), await freePort(), await freePort()];
  const toml = `${QUIET}[server]\nport = 0\n`;
  const rig = await start({ 'scripts/events/a.tas': COUNTER, 'tas.toml': toml }, {});
  const { live, addresses, press, refusal, set, text, path } = rig;
  const isUp = (url) =>
    fetch(url).then(
      ({ ok }) => ok,
      () => false,
    );
  await press('Count');
  assert.is(await refusal('server', 'port', taken.port), `Another program is using port ${taken.port}.`);
  assert.match(await refusal('server', 'port', 6000), 'Browsers and OBS may refuse');
  assert.is(text(), toml);

  const overlay = new WebSocket(new URL(OVERLAY_SOCKET_PATH, addresses.overlayUrl));
  await once(overlay, 'open');
  const closed = once(overlay, 'close');
  await set('server', 'port', free);
  assert.equal((await closed).map(String), [String(MOVED), String(free)]);
  assert.ok(await isUp(`http://127.0.0.1:${free}/overlay`));
  assert.match(readFileSync(addresses.overlayPath, 'utf8'), `:${free}/overlay`);
  await until(async () => !(await isUp(addresses.overlayUrl)));

  writeFileSync(path, `${QUIET}[server]\nport = ${taken.port}\n`);
  await until(() => live.board.get('Settings')?.remedy?.includes(`stays on port ${free}`));
  await set('limits', 'effects', 5);
  writeFileSync(path, `${QUIET}[server]\nport = ${next}\n`);
  await until(() => live.board.get('Settings').state === 'ok');
  assert.ok(await isUp(`http://127.0.0.1:${next}/overlay`));
  assert.is(await press('Count'), '2');
});

test.run();
