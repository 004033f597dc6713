import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { FakeTwitch } from '../support/fake-twitch.js';
import { CLIENT_ID, SECRET_PREFIX } from '../support/fake-twitch/auth.js';
import { cleanUpAfterEach, starterProject, startTas, TAS, until } from '../support/live-tas.js';
import { tempFolder } from '../support/temp-folder.js';

const test = suite('tas login');
const defer = cleanUpAfterEach(test);

const project = (clientId = CLIENT_ID) =>
  tempFolder({ 'scripts/notes.txt': '', 'tas.toml': `[twitch]\nclient_id = "${clientId}"` });

async function startFake() {
  const twitch = await FakeTwitch.start();
  defer(() => twitch.close());
  return twitch;
}

/** `answer` is what the streamer does in the browser, once the command has asked Twitch in vain. */
async function logIn(twitch, cwd, answer, { args = [], input = '' } = {}) {
  const env = { ...process.env, ...twitch.environment };
  const polls = twitch.count('/token');
  const child = spawn(process.execPath, [TAS, 'login', ...args], { cwd, env });
  defer(() => child.kill());
  const closed = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  child.stdin.end(input);
  if (answer) await until(() => twitch.count('/token') > polls && Object.assign(twitch.auth.device, answer));
  const [status] = await closed;
  assert.not.match(output, SECRET_PREFIX);
  return { status, output };
}

test('it asks for a client id once, and a running bot goes live', async () => {
  const [twitch, folder] = [await startFake(), starterProject()];
  const tas = await startTas(defer, folder, { twitch, args: [] });
  assert.match(tas.output, /No channel is set\. Log in under Set up in the studio, or run `.*tas login`/);
  twitch.spoil('/token', { status: 503 });
  const first = await logIn(twitch, folder, { login: 'home' }, { input: `what?\n "${CLIENT_ID}" \n` });
  assert.match(first.output, /Client Type: Public[^]*only letters[^]*ABCDEFGH[^]*Logged in as home/);
  const second = await logIn(twitch, folder, { login: 'helperbot' }, { args: ['--bot'] });
  assert.equal([first.status, second.status], [0, 0]);
  assert.not.match(readFileSync(join(folder, 'data', 'twitch-bot.json'), 'utf8'), 'redemptions');

  for (const text of ['Joined the chat of home as helperbot', 'for follows', 'for channel points'])
    await tas.prints(text);
  twitch.eventSub.follow('Juniper');
  await tas.prints('Juniper');
  tas.type(':status');
  await until(() => /^Channel points +ok +Listening/m.test(tas.output));
  assert.not.match(tas.output, SECRET_PREFIX);
});

for (const [name, prepare, answer, complaint] of [
  ['a declined code', () => project(), { isDeclined: true }, 'declined'],
  ['a wrong client id', () => project('wrong'), undefined, 'refused the client id'],
  ['no client id', () => project(''), undefined, 'No Client ID was given'],
  ['an outage', (twitch) => ((twitch.isDown = true), project()), undefined, 'cannot be reached'],
  ['a confidential client', ({ auth }) => ((auth.isPublicClient = false), project()), { login: 'home' }, 'is Public'],
  ['the wrong folder', () => tempFolder(), undefined, 'no scripts folder'],
]) {
  test(`${name} is explained, and nothing is saved`, async () => {
    const twitch = await startFake();
    const folder = prepare(twitch);
    const { status, output } = await logIn(twitch, folder, answer);
    assert.match(output, complaint);
    assert.equal([status, existsSync(join(folder, 'data'))], [2, false]);
  });
}

test("the broadcaster's account is not taken for the bot's", async () => {
  const [twitch, folder] = [await startFake(), project()];
  twitch.auth.logIn(join(folder, 'data'), 'broadcaster', 'home');
  const { status, output } = await logIn(twitch, folder, { login: 'home' }, { args: ['--bot'] });
  assert.match(output, 'private window');
  assert.equal([status, existsSync(join(folder, 'data', 'twitch-bot.json'))], [2, false]);
});

test.run();
