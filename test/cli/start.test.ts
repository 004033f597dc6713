import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { BOT_TOKEN, FakeTwitch } from '../support/fake-twitch.js';
import { chatLine } from '../support/fake-twitch-lines.js';
import { cleanUpAfterEach, starterProject, startTas, TAS, until } from '../support/live-tas.js';
import { tempFolder, writeFiles } from '../support/temp-folder.js';
import { command } from '../support/test-bot.js';

const test = suite('tas start');
const defer = cleanUpAfterEach(test);

const startAndFail = (cwd, ...args) => spawnSync(process.execPath, [TAS, 'start', ...args], { cwd, encoding: 'utf8' });

test('with no channel it takes typed lines, reloads, outlives its input and stops at Ctrl+C', async () => {
  const folder = starterProject({ 'scripts/commands/broken.tas': 'void HandleMessage(' });
  const tas = await startTas(defer, folder);
  assert.match(tas.output, /broken\.tas:1:[\s\S]*and 1 with errors/);
  for (const line of ['!deaths set 4', ':folow ann', ':help', ':raid ann 20']) tas.type(line);
  await tas.prints('No overlay is open');
  for (const text of ['Deaths: 4  (not sent)', ':follow`?', ':cheer NAME', 'ann is raiding'])
    assert.match(tas.output, text);
  assert.ok(existsSync(join(folder, 'data', 'tas.sqlite')));

  tas.child.stdin.end();
  writeFiles(folder, { 'scripts/commands/broken.tas': command('') });
  await tas.prints('Loaded commands/broken.tas');

  const second = startAndFail(folder, '--port', new URL(tas.overlayUrl).port);
  assert.is(second.status, 2);
  assert.match(second.stderr, /^Port \d+ is taken/);
  // Windows cannot send another process a Ctrl+C, only end it.
  assert.is(await tas.stop(), process.platform === 'win32' ? null : 0);
});

test("a viewer's command is answered on Twitch, and a typed one is not", async () => {
  const twitch = await FakeTwitch.start();
  defer(() => twitch.close());
  const folder = tempFolder({ 'scripts/commands/echo.tas': command('Say(string.Join(" ", words));') });
  const tas = await startTas(defer, folder, { twitch, token: BOT_TOKEN });
  await tas.prints('Joined the chat of home as helperbot');
  tas.type('!echo typed');
  await tas.prints('typed  (not sent)');
  twitch.send(chatLine('Ann', '!echo /ban \x1B[2J'));
  await until(() => twitch.said.length > 0);
  await tas.stop();
  assert.equal(twitch.said, ['\u2215ban  [2J']);
  for (const text of [BOT_TOKEN, '\x1B']) assert.not.match(tas.output, text);
});

test('a missing scripts folder is named, and nothing is written', () => {
  const folder = tempFolder();
  const { status, stderr } = startAndFail(folder, '--port', '0');
  assert.is(status, 2);
  assert.match(stderr, 'tas init');
  assert.not(existsSync(join(folder, 'data')));
});

test.run();
