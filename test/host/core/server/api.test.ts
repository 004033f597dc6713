import { once } from 'node:events';
import { chmodSync, readFileSync, statSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { openToken } from '../../../../src/host/core/server/api/token.js';
import { cleanUpAfterEach, starterProject, startTas } from '../../../support/live-tas.js';
import { tempFolder } from '../../../support/temp-folder.js';
import { command } from '../../../support/test-bot.js';
import { serveQueue, testQueue } from '../../../support/test-queue.js';
import { project } from '../parameters/project.js';

const test = suite('HTTP API');
const defer = cleanUpAfterEach(test);

const SCRIPT = `extern ICommunication communication;
  [Button("Café on/off")] void Press(Event e) => communication.SendPublicChatMessage($"{e.Trigger} {e.Source}");
  [OnEvent("game.*")] void Won(Event e) => communication.SendPublicChatMessage($"{e.Trigger} {e.Get<string>("who")}");`;
const BUTTON = '/api/buttons/CAF%C3%89%20on/off';

async function serve() {
  const { bot, take, scriptsFolder } = project(undefined, { 'events/a.tas': SCRIPT });
  const token = openToken(tempFolder());
  const secret = readFileSync(token.path, 'utf8');
  const alerts = testQueue().queue;
  const server = await serveQueue({ port: 0, scriptsFolder, alerts, api: { token, bot } });
  defer(() => server.close());
  const signed = { authorization: `Bearer ${secret}` };
  async function ask(path, { method = 'POST', headers = signed, body = undefined } = {}) {
    const sent = request({ hostname: '127.0.0.1', port: server.port, path, method, headers }).end(body);
    const [response] = await once(sent, 'response');
    return [response.statusCode, await json(response)];
  }
  return { ask, take, secret, signed };
}

test('it lists buttons and presses one, with the token in a header or in the address', async () => {
  const { ask, take, secret } = await serve();
  assert.equal(await ask('/api/buttons', { method: 'GET' }), [200, { buttons: ['Café on/off'] }]);
  assert.equal(await ask(BUTTON), [200, { button: 'Café on/off' }]);
  await ask(`${BUTTON}/?token=${secret}`, { headers: {} });
  assert.equal(take(), ['Button api', 'Button api']);
});

test("an event's data is the body, whatever its content type", async () => {
  const { ask, take, signed } = await serve();
  for (const type of ['application/json', 'text/plain', 'application/x-www-form-urlencoded', 'json', '']) {
    const headers = { ...signed, 'content-type': type };
    assert.equal(await ask('/api/events/game.won', { headers, body: '{"who":"Zoë"}' }), [200, { event: 'game.won' }]);
    await ask('/api/events/game.won', { headers });
    assert.equal(take(), ['Api Zoë', 'Api']);
  }
});

test('each route refuses a missing or wrong token, and other web pages', async () => {
  const { ask, take, secret, signed } = await serve();
  const attempts = [
    [401, 'Send the token', {}],
    [401, 'not the token', { authorization: `Bearer ${secret.slice(1)}` }],
    [403, 'Origin', { ...signed, origin: 'https://other.example' }],
    [403, 'Origin', { ...signed, origin: 'null' }],
    [403, 'Host', { ...signed, host: 'other.example' }],
  ];
  const routes = [
    ['POST', BUTTON],
    ['POST', '/api/events/game.won'],
    ['GET', '/api/buttons'],
    ['GET', '/%61pi/buttons'],
  ];
  for (const [method, path] of routes) {
    for (const [status, cause, headers] of attempts) {
      const [answered, { error }] = await ask(path, { method, headers });
      assert.equal([answered, error.includes(cause)], [status, true], `${path}: ${error}`);
    }
  }
  assert.equal(take(), []);
});

test('bad input gets an error that names the cause, and raises nothing', async () => {
  const { ask, take } = await serve();
  const attempts = [
    [404, 'Did you mean `Café on/off`?', '/api/buttons/Cafe%20on/off'],
    [404, 'Nothing here answers GET', BUTTON, { method: 'GET' }],
    [400, 'Write % as %25', '/api/buttons/100%'],
    [403, 'Only the bot raises', '/api/events/twitch.cheer'],
    [403, 'Only the bot raises', '/api/events/OBS.scene.changed'],
    [403, 'POST /api/buttons', '/api/events/button.press'],
    [400, 'without spaces or wildcards', '/api/events/game.*'],
    [400, 'not valid JSON', '/api/events/game.won', { body: '{who:1}' }],
    [400, 'JSON object', '/api/events/game.won', { body: '[]' }],
    [400, '32 levels', '/api/events/game.won', { body: `{"who":${'['.repeat(9000)}${']'.repeat(9000)}}` }],
    [413, '64 KB', '/api/events/game.won', { body: `{"who":"${'a'.repeat(66_000)}"}` }],
  ];
  for (const [status, cause, path, options] of attempts) {
    const [answered, { error }] = await ask(path, options);
    assert.equal([answered, error.includes(cause)], [status, true], `${path}: ${error}`);
  }
  assert.equal(take(), []);
});

test("the token is random, lasts, and is its owner's alone", () => {
  const folder = tempFolder();
  const { path } = openToken(folder);
  const secret = readFileSync(path, 'utf8');
  const modes = [statSync(path).mode & 0o777];
  chmodSync(path, 0o644);
  assert.equal([openToken(folder).matches(secret), openToken(tempFolder()).matches(secret)], [true, false]);
  if (process.platform !== 'win32') assert.equal([...modes, statSync(path).mode & 0o777], [0o600, 0o600]);
  assert.not.ok(openToken(tempFolder({ 'api-token.txt': '\n' })).matches(''));
  assert.throws(() => openToken(tempFolder({ 'api-token.txt': 'abc' })), /Delete it/);
});

test('a script cannot read the token, even from a folder that it is allowed', () => {
  const dataFolder = tempFolder();
  openToken(dataFolder);
  const scripts = { 'commands/a.tas': command('Say(files.Read("api-token.txt"));', 'extern IFiles files;') };
  const { bot, chat } = project(`[allow]\nfolder = '${dataFolder}'`, scripts, { dataFolder });
  defer(() => bot.close());
  const [said] = chat('!a');
  assert.ok(said.includes('closed to them'), said);
});

test("tas start says where the token is, answers to it, and prints it only in the studio's address", async () => {
  const folder = starterProject();
  const tas = await startTas(defer, folder);
  const path = join('data', 'api-token.txt');
  const secret = readFileSync(join(folder, path), 'utf8');
  await fetch(new URL(`/api/buttons/draw raffle?token=${secret}`, tas.overlayUrl), { method: 'POST' });
  await tas.prints('There is nobody to draw.');
  assert.match(tas.output, path);
  assert.match(tas.output, `/studio#${secret}`);
  assert.is(tas.output.split(secret).length, 2);
});

test.run();
