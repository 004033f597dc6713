import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { KNOWN_SETTINGS } from '../../../../../src/host/bot/setting-changes.js';
import { offerFor } from '../../../../../src/host/tools/studio/state/host-offers.js';
import { cleanUpAfterEach, until } from '../../../../support/live-tas.js';
import { openPage, startStudioBot } from '../../../../support/studio.js';

const test = suite('settings in the studio');
const defer = cleanUpAfterEach(test);

const FETCH = `extern IHttp http; extern ICommunication communication;
[Command("!get")] async Task Get(string url) {
  var answer = await http.GetAsync(url);
  communication.SendPublicChatMessage("got " + answer.Body);
}
[Command("!quiet")] async Task Quiet(string url, string second) {
  try { await new HttpClient().GetStringAsync(url); } catch (Exception) { }
  try { new WebClient().DownloadString(second); } catch (Exception) { }
  communication.SendPublicChatMessage("caught");
}
[Command("!forge")] void Forge() => throw new Exception("Scripts may not reach forged.example. To let them, …");`;

async function open(files, settings = '') {
  const started = await startStudioBot(defer, files, { settings });
  const path = join(started.folder, 'tas.toml');
  return { ...started, ...(await openPage(started.studioUrl)), path, file: () => readFileSync(path, 'utf8') };
}

async function serve(answer) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  defer(() => server.close());
  return `127.0.0.1:${server.address().port}`;
}

test('the form has every setting, and the password is in nothing that the page gets', async () => {
  const address = await serve((_request, response) => response.end());
  const { ask, file } = await open({ 'scripts/events/a.tas': '' }, `[obs]\naddress = "${address}"\n`);
  const form = await ask('changeSetting', { section: 'obs', name: 'password', value: 'hunter2' });
  const fields = form.topics.flatMap((topic) => topic.fields);
  assert.is(fields.length, KNOWN_SETTINGS.length);
  assert.is(fields.find(({ name }) => name === 'password').isSet, true);

  const base = await ask('readSettingsText', {});
  const refusal = await ask('saveSettingsText', { base, text: `${base}pasword\n` });
  assert.not.match(JSON.stringify([form, base, refusal]), 'hunter2');
  assert.is(await ask('saveSettingsText', { base, text: `# mine\n${base}` }), undefined);
  assert.match(file(), /^# mine[^]*password = "hunter2"/);
});

test('a password that is written wrongly by hand is not quoted to the page', async () => {
  const { ask, page, path } = await open({ 'scripts/events/a.tas': '' });
  const mistakes = [
    '[obs]\npassword = hunter2',
    '[obs]\npassword = "hunter2',
    '[obs]\npasword = hunter2',
    '[obs]\npassword = ["hunter2"]',
    '[obs]\npassword =\nhunter2',
    '[obs]\npassword = """\nhunter2\\q"""',
    '[obs]\nhunter2',
    'obs = { password = hunter2 }',
    '[twitch]\npassword = "hunter2"',
  ];
  const leaks = [];
  for (const mistake of mistakes) {
    writeFileSync(path, mistake);
    const seen = [await ask('changeSetting', { section: 'limits', name: 'effects', value: 5 })];
    const base = await ask('readSettingsText', {});
    seen.push(base, await ask('saveSettingsText', { base, text: base }));
    assert.ok(seen[0].error && seen[2].reason, mistake);
    if (JSON.stringify(seen).includes('hunter2')) leaks.push(seen);
  }
  await until(async () => (await ask('readSettings', {})).mistake?.includes('[twitch]'));
  assert.equal(leaks, []);
  assert.not.match(JSON.stringify(page), 'hunter2');
});

test('the text is saved only without a new mistake, and not over a change from elsewhere', async () => {
  const action = 'public class CPHInline { public bool Execute() => true; }';
  const { ask, file, path, bot } = await open({ 'scripts/actions/a.cs': action }, '[scripts."commands/gone"]\n');
  const base = await ask('readSettingsText', {});
  const add = (lines) => ask('saveSettingsText', { base, text: base + lines });
  assert.equal((await add('[limits]\nseconds = "x"\n')).wrongLines, [5]);
  assert.equal((await add('[actions.a]\n\nqueu = "x"\n')).wrongLines, [6]);
  assert.match((await add('[[bindings]]\nscript = "actions/b"\ncommand = "!b"\n')).reason, 'no script `actions/b`');
  assert.is(file(), base);
  assert.is(await add('[[actions.a.triggers]]\non = "button"\nname = "Go"\n'), undefined);
  assert.equal(bot.bot.buttons, ['Go']);
  writeFileSync(path, `${file()}# theirs\n`);
  assert.match((await add('# mine\n')).reason, 'has changed since');
});

test('icons and bindings are added, changed and removed', async () => {
  const files = {
    'scripts/canvas/a.tas': 'void Draw(CanvasContext ctx) { }',
    'scripts/events/hi.tas': '[Command("!hi")] void Hi(ICommunication chat) => chat.SendPublicChatMessage("hi");',
  };
  const { ask, say, file, page } = await open(files);
  const icon = { name: 'Big', size: '30x20', layers: ['a'], file: '' };
  assert.equal((await ask('changeIcon', icon)).icons.at(-1), { ...icon, name: 'big' });
  await until(() => page.overview.practice.icons.includes('big'));
  assert.match((await ask('changeIcon', { ...icon, size: 'huge' })).error, '`size` must be a width and a height, like');
  await ask('changeIcon', { name: 'big', size: '', layers: [], file: '' });

  const binding = { script: 'events/hi', kind: 'command', words: '!yo' };
  assert.equal((await ask('addBinding', { ...binding, script: 'events/hi.tas' })).bindings, [binding]);
  assert.is(await say('practice', ':chat ann !yo'), 'hi');
  assert.match((await ask('addBinding', { ...binding, words: 'two words' })).error, 'No command can be');
  assert.match(
    (await ask('addBinding', { ...binding, script: 'canvas/a', words: '!a' })).error,
    /^canvas\/a.tas has no/,
  );
  assert.equal((await ask('removeBinding', binding)).bindings, []);
  assert.is(file().trim(), '[speech]\nenabled = false');
});

test('a refused host is offered as data, live and in practice, and allowing it counts in both', async () => {
  const target = await serve((_request, response) => response.end('here'));
  const first = await serve((_request, response) => response.writeHead(302, { location: `http://${target}/` }).end());
  const { ask, send, page, origin, file } = await open(
    { 'scripts/events/web.tas': FETCH },
    '[allow]\nhosts = [] # mine\n',
  );
  const chat = (mode, line) => send(mode, `:chat ann ${line}`);
  async function offersFor(mode, line, awaited = 0) {
    const last = page[mode].at(-1)?.id ?? 0;
    const offers = () => page[mode].filter(({ id, offer }) => id > last && offer);
    await chat(mode, line);
    await until(() => offers().length >= awaited);
    return offers();
  }
  const hostsOffered = async (...test) => (await offersFor(...test)).map(({ offer }) => offer);

  const offerOf = (host) => ({ host, nearby: 'on this computer' });

  for (const mode of ['live', 'practice']) {
    const [{ text, offer }] = await offersFor(mode, `!get HTTP://${target}/a?key=1`, 1);
    assert.equal([text, offer], [`events/web.tas asked for ${target}.`, offerOf(target)]);
    const caught = await hostsOffered(mode, `!quiet http://${first}/ http://${target}/`, 2);
    assert.equal(caught, [first, target].map(offerOf));
    for (const line of ['!forge', `!get ${origin}/api`, `!get ftp://${first}/`]) await chat(mode, line);
    await offersFor(mode, `!get http://${first}/`, 1);
    assert.is(page[mode].filter((entry) => entry.offer).length, 4);
  }

  assert.equal(await hostsOffered('live', `!get http://${first}/`, 1), [offerOf(first)]);
  await ask('allowHost', { host: first });
  assert.equal(await hostsOffered('live', `!get http://${first}/`, 1), [offerOf(target)]);
  await ask('allowHost', { host: target });
  await ask('allowHost', { host: target });
  assert.match(file(), `hosts = ["${first}", "${target}"] # mine`);
  await chat('live', `!get http://${first}/`);
  await until(() => page.live.at(-1).text === 'got here');
  assert.is((await chat('practice', `!get http://${target}/`))[0].kind, 'effect');
  await until(() => page.overview.allowedHosts.length === 2);
});

test('an offer tells of a host that is nearby', () => {
  const places = {
    'on this computer': ['localhost:81', 'a.localhost', '127.1', '[::1]'],
    'on your local network': ['192.168.1.9:81', '10.0.0.2', 'lamp', 'lamp.local', '[fd00::2]', '[::ffff:10.0.0.2]'],
    undefined: ['jokes.example', 'local.example', '203.0.113.5'],
  };
  for (const [place, hosts] of Object.entries(places)) {
    for (const host of hosts) assert.is(String(offerFor(new URL(`http://${host}`)).nearby), place, host);
  }
});

test.run();
