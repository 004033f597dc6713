import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { REQUESTS } from '../../../../src/host/tools/studio/requests.js';
import { MODES } from '../../../../src/host/tools/studio/state/messages.js';
import { cleanUpAfterEach, until } from '../../../support/live-tas.js';
import { openPage, startStudioBot } from '../../../support/studio.js';

const test = suite('the studio');
const defer = cleanUpAfterEach(test);

const ICON_SETTINGS = '[icons.sign]\nfile = "sign.png"\n';
const COUNTER = `int runs = 0;
  [Command("!count"), Cooldown(600)]
  void Count(IScriptHelper helper, ICommunication chat) {
    int stored = helper.GetGlobalDatum<int>("count") + 1;
    helper.SetGlobalDatum("count", stored);
    chat.SendPublicChatMessage($"run {++runs}, stored {stored}");
  }`;

async function openStudio(files = { 'scripts/events/count.tas': COUNTER }, options = {}) {
  const started = await startStudioBot(defer, files, options);
  return { ...started, ...(await openPage(started.studioUrl)) };
}

async function statusOf(url, method, headers) {
  const [response] = await once(
    request(url, { method, headers }).end(method === 'POST' ? '{}' : undefined),
    'response',
  );
  response.destroy();
  return response.statusCode;
}

test('every route refuses a missing or wrong token, and a foreign Origin or Host', async () => {
  const { origin, headers, page } = await openStudio();
  const preview = new URL(page.overview.practice.overlayUrl).origin;
  for (const [method, name] of [['GET', 'updates'], ...Object.keys(REQUESTS).map((name) => ['POST', name])]) {
    const statusWith = (changed) => statusOf(`${origin}/studio/api/${name}`, method, { ...headers, ...changed });
    const changes = [
      { authorization: '' },
      { authorization: `Bearer ${'0'.repeat(64)}` },
      { origin: 'https://example.com' },
      { origin: preview },
      { host: 'example.com' },
    ];
    assert.equal(await Promise.all(changes.map(statusWith)), [401, 401, 403, 403, 403], name);
    assert.ok([200, 400].includes(await statusWith({ origin })), name);
  }
});

test('the page holds no token and cannot be framed, and the preview has no controls', async () => {
  const { origin, headers, page } = await openStudio();
  const response = await fetch(`${origin}/studio`);
  const [policy, html] = [response.headers.get('content-security-policy'), await response.text()];
  assert.match(policy, /script-src 'self';.*frame-ancestors 'none'/);
  assert.match(html, /'nonce-(\w+)'/.exec(policy)[1]);
  assert.not.match(html, headers.authorization.slice('Bearer '.length));

  const { overlayUrl } = page.overview.practice;
  assert.match((await fetch(overlayUrl)).headers.get('content-security-policy'), `frame-ancestors ${origin} `);
  for (const path of ['/studio/api/updates', '/api/buttons']) {
    assert.is(await statusOf(new URL(path, overlayUrl), 'GET', headers), 404);
  }
});

test('practice leaves the live data, variables and cooldowns alone, and starts over from a copy', async () => {
  const { say, ask, page } = await openStudio();
  assert.is(await say('practice', ':chat ann !count'), 'run 1, stored 1');
  assert.is(await say('practice', ':chat bo !count'), 'run 2, stored 2');
  assert.match(await say('practice', ':chat ann !count'), 'events/count.tas did not run: [Cooldown');
  assert.is(await say('live', ':chat ann !count'), 'run 1, stored 1');

  await ask('restartPractice', {});
  await until(() => page.practice.length === 0);
  assert.is(await say('practice', ':chat ann !count'), 'run 1, stored 2');
  const { rows } = await ask('browseData', { mode: 'live', search: 'COUNT', page: 0 });
  assert.equal(rows, [{ scope: 'global', key: 'count', owner: '', viewer: null, json: '1' }]);
});

test('practice sends no request, writes no file, and keeps the data folder closed', async () => {
  let requests = 0;
  const server = createServer((_request, response) => response.end(String(++requests))).listen(0, '127.0.0.1');
  defer(() => server.close());
  await once(server, 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  const script = `[Button("Go")] void Go(IHttp http, IFiles files, IObs obs, ITwitch twitch) {
      http.Get("http://${host}/"); files.Write("a.txt", "a"); obs.SetScene("Game"); twitch.Ban("bo");
    }
    [Button("Peek")] void Peek(IFiles files) => files.Read("bot/api-token.txt");`;
  const settings = `[allow]\nhosts = ["${host}"]\nfolder = "shared"\n`;
  const { send, say, shown, folder } = await openStudio(
    { 'scripts/events/a.tas': script },
    { settings, data: 'shared/bot' },
  );
  const shownBefore = shown.length;

  const lines = await send('practice', ':press Go');
  assert.equal(
    lines.map(({ label, isUnsent }) => isUnsent && label),
    ['http', 'file', 'obs', 'twitch'],
  );
  assert.match(await say('practice', ':press Peek'), 'closed to them');
  assert.equal([requests, existsSync(join(folder, 'shared/a.txt')), shown.length], [0, false, shownBefore]);
});

test('practice draws icons for its preview, but writes none to a file', async () => {
  const { ask, page, folder } = await openStudio({ 'scripts/events/a.tas': '' }, { settings: ICON_SETTINGS });
  await ask('create', { template: 'Icon', name: 'sign', isEnabled: false });
  assert.is(await ask('drawIcon', { mode: 'practice', drafts: [], name: 'sign', args: 'Hi' }), undefined);
  const response = await fetch(new URL('/icons/sign.png', page.overview.practice.overlayUrl));
  assert.is(response.headers.get('content-type'), 'image/png');
  assert.not.ok(existsSync(join(folder, 'sign.png')));
});

test('unsaved text and a script that is switched off run in practice alone', async () => {
  const { ask, say, page } = await openStudio();
  const name = await ask('create', { template: 'Chat command', name: '!hi', isEnabled: false });
  assert.is(await say('practice', ':chat ann !hi'), 'Hello, ann!');
  assert.match(await say('live', ':chat ann !hi'), 'the script is disabled');
  const entry = await until(() => page.overview.scripts.find((script) => script.name === name));
  assert.equal([entry.state, entry.parameters[0].value], ['disabled', 'Hello']);

  await ask('setEnabled', { name, isEnabled: true });
  const { text, version } = await ask('read', { name });
  const draft = text.replace('"Hello"', '"Yo"');
  assert.is(await say('practice', ':chat ann !hi', [[name, draft]]), 'Yo, ann!');
  assert.is(await say('live', ':chat ann !hi', [[name, draft]]), 'Hello, ann!');
  assert.match(await say('practice', ':chat ann !hi', [[name, `${draft} oops`]]), 'its last working version was used');
  await ask('save', { name, text: draft, version });
  assert.is(await say('live', ':chat ann !hi'), 'Yo, ann!');
});

test('a handler that is paused is named, until its script is saved', async () => {
  const text = '[Command("!hang")] void Hang() { while (true) { } } [Command("!fine")] void Fine() { }';
  const name = 'events/hang.tas';
  const { ask, say, page } = await openStudio({ [`scripts/${name}`]: text }, { settings: '[limits]\nseconds = 0.1\n' });
  for (const viewer of ['ann', 'bo', 'cy']) await say('live', `:chat ${viewer} !hang`);
  assert.equal(await until(() => page.overview.scripts[0].pausedHandlers), ['Hang']);
  await ask('save', { name, text, version: (await ask('read', { name })).version });
  await until(() => page.overview.scripts[0].pausedHandlers === undefined);
});

test('errors and log lines name their line', async () => {
  const script = '[Button("Go")] void Go(ILogger log) {\n log.Warn("careful");\n int.Parse("x");\n}';
  const { send } = await openStudio({ 'scripts/events/a.tas': script });
  const lines = await send('practice', ':press Go');
  assert.equal(
    lines.map(({ kind, place }) => `${kind} ${place.script}:${place.line}`),
    ['warning events/a.tas:2', 'error events/a.tas:3'],
  );
});

test('the REPL remembers, waits for a whole entry, bounds its output and loads no file', async () => {
  const { ask, folder } = await openStudio();
  const evaluate = (entry, mode = 'practice') => ask('evaluate', { mode, drafts: [], entry });
  await evaluate('int lucky = 7;');
  assert.is((await evaluate('lucky * 6')).printed, '42');
  assert.match((await evaluate('lucky', 'live')).lines[0].text, 'Nothing here is named `lucky`');
  assert.is((await evaluate('void F() {')).isIncomplete, true);
  assert.ok((await evaluate("Console.Write(new string('x', 1000000));")).printed.length < 30_000);
  assert.match((await evaluate(`:load ${join(folder, 'tas.toml')}`)).printed, 'There is no `:load`');
  const { items } = await ask('complete', { text: 'luc', offset: 3, within: { repl: 'practice' } });
  assert.equal(
    items.map(({ name }) => name),
    ['lucky'],
  );
});

for (const mode of MODES) {
  test(`in ${mode}, an entry that waits gets its own output, holds back the next, and can be stopped`, async () => {
    const { ask, say, page } = await openStudio();
    const evaluate = (entry) => ask('evaluate', { mode, drafts: [], entry });
    const logged = (words) => until(() => page[mode].some(({ text }) => text.endsWith(words)));
    await evaluate(`async Task Late() { await events.NextAsync("twitch.chat.message", 600); Console.Write("late"); }
      var late = Late();`);

    const first = evaluate(`logger.Info("before"); Console.Write("a");
      await events.NextAsync("twitch.raid", 600); logger.Info("after"); Console.Write("b"); int n = 21; n`);
    await logged('before');
    const second = evaluate('n * 2');
    await say(mode, ':chat ann !count');
    await logged('late');
    await say(mode, ':raid ann');
    const { printed, lines } = await first;
    assert.equal([printed, lines.map(({ text }) => text.split(' ').at(-1))], ['ab\n21', ['before', 'after']]);
    assert.equal(await second, { isIncomplete: false, printed: '42', lines: [] });

    const endless = evaluate('logger.Info("endless"); await Task.Delay(3600000); 1');
    await logged('endless');
    await ask('stopEntry', { mode });
    assert.is((await endless).printed, 'The entry was stopped.');
    assert.match((await evaluate('await Task.Delay(1); int.Parse("x")')).lines[0].text, 'FormatException');
  });
}

test('wrong input is refused in words, and changes nothing', async () => {
  const { ask, folder } = await openStudio();
  const settings = readFileSync(join(folder, 'tas.toml'), 'utf8');
  const refusals = [
    ['save', { name: 5 }, 'does not understand'],
    ['save', { name: '../tas.toml', text: '', version: null }, 'cannot be the name'],
    ['create', { template: 'Button', name: 'a"); oops("', isEnabled: true }, 'letters and digits'],
    ['create', { template: 'Alert', name: 'host', isEnabled: true }, 'one of follow'],
    ['setParameter', { script: 'events/count', parameter: 'Nope', value: 1 }, 'has no parameter'],
    ['testEvent', { mode: 'practice', drafts: [], type: 'twitch.raid', json: '{}' }, 'is missing'],
    ['testEvent', { mode: 'practice', drafts: [], type: 'game.won', json: '{' }, 'not valid JSON'],
  ];
  for (const [name, input, words] of refusals) assert.match((await ask(name, input)).error, words);
  assert.is(readFileSync(join(folder, 'tas.toml'), 'utf8'), settings);
});

test.run();
