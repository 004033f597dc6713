import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanUpAfterEach, startTas } from '../support/live-tas.js';
import { launchTas, openTas } from '../support/open-tas.js';
import { runTas } from '../support/run-tas.js';
import { tempFolder, writeFiles } from '../support/temp-folder.js';

const test = suite('tas open and tas stop');
const defer = cleanUpAfterEach(test);

const SMALL = { 'scripts/shared/empty.txt': '', 'tas.toml': '[speech]\nenabled = false\n' };
const tokenIn = (home) => readFileSync(join(home, 'data', 'api-token.txt'), 'utf8');

test('of two at the same moment, one seeds the folder and runs, and the other gives its studio', async () => {
  const home = join(tempFolder(), 'new', 'home');
  const both = [openTas(defer, home), openTas(defer, home)];
  const [first, second] = await Promise.all(both.map((tas) => tas.studioUrl()));
  assert.is(first, second);
  assert.is(await Promise.race(both.map(({ ended }) => ended)), 0);
  assert.is((await fetch(first)).status, 200);
  assert.ok(existsSync(join(home, 'tas.toml')) && existsSync(join(home, 'scripts', 'commands', 'dice.tas')));

  const running = both.find(({ output }) => !output.includes('running already'));
  const stop = await runTas(tempFolder(), ['stop', '--home', home]);
  assert.equal([stop.status, stop.stdout], [0, `The bot in ${home} has stopped.\n`]);
  assert.is(running.child.exitCode, 0);
});

test('tas stop ends well where no bot runs, and makes no folder', async () => {
  const home = join(tempFolder(), 'home');
  const { status, stdout } = await runTas(tempFolder(), ['stop', '--home', home]);
  assert.equal([status, stdout, existsSync(home)], [0, `No bot is running in ${home}.\n`, false]);
});

test('both find a bot of tas start', async () => {
  const home = tempFolder(SMALL);
  const started = await startTas(defer, home);
  const second = openTas(defer, home);
  assert.is(await second.ended, 0);
  assert.match(started.output, await second.studioUrl());
  assert.match((await runTas(home, ['stop'])).stdout, 'has stopped');
  assert.is(started.child.exitCode, 0);
});

test('whatever has the port of a bot that crashed gets no token, and does no harm', async () => {
  const home = tempFolder(SMALL);
  const crashed = openTas(defer, home);
  const { port } = new URL(await crashed.studioUrl());
  crashed.child.kill('SIGKILL');
  await crashed.ended;
  const heard = [];
  const stranger = createServer((request, response) => {
    heard.push(request.url, ...request.rawHeaders);
    response.end(JSON.stringify({ proof: '0'.repeat(64), pid: process.pid }));
  }).listen(Number(port), '127.0.0.1');
  defer(() => stranger.close());
  await once(stranger, 'listening');

  assert.match((await runTas(home, ['stop', '--home', home])).stdout, 'No bot is running');
  const next = openTas(defer, home);
  assert.is.not(new URL(await next.studioUrl()).port, port);
  assert.ok(heard.length > 0);
  assert.not.match(heard.join(), tokenIn(home));
});

test('a start that failed is found and stopped too, even when the token file is why', async () => {
  const home = tempFolder({ ...SMALL, 'data/api-token.txt': 'short' });
  const failed = openTas(defer, home);
  const address = await failed.studioUrl();
  assert.match(failed.output, 'could not start');
  assert.is(await openTas(defer, home).studioUrl(), address);
  await runTas(home, ['stop']);
  assert.is(await failed.ended, 0);
  assert.not.ok(existsSync(join(home, 'data', 'running.json')));
});

test('without a browser that works, it says the address', async () => {
  const tas = launchTas(defer, ['open', '--home', tempFolder(SMALL), '--port', '0']);
  assert.is((await fetch(await tas.studioUrl())).status, 200);
});

// Windows has no scripts that start without a shell, and no way to send a signal.
if (process.platform !== 'win32') {
  test('the browser gets the address, the window stays quiet, and closing it stops the bot', async () => {
    const home = tempFolder({ ...SMALL, 'scripts/commands/broken.tas': 'void' });
    const browser = join(home, 'my browser');
    writeFiles(home, { 'my browser': '#!/bin/sh\nprintf %s "$1" > "$0.txt"\n' });
    chmodSync(browser, 0o755);
    const tas = launchTas(defer, ['open', '--port', '0'], { env: { BROWSER: browser, TASCRIPT_HOME: home } });
    await tas.prints('open in your browser');
    assert.is(new URL(readFileSync(`${browser}.txt`, 'utf8')).hash, `#${tokenIn(home)}`);
    assert.is(tas.output.trimEnd().split('\n').length, 3);
    assert.not.match(tas.output, tokenIn(home));

    tas.child.kill('SIGHUP');
    assert.is(await tas.ended, 0);
    assert.match(readFileSync(join(home, 'data', 'logs', 'tas.log'), 'utf8'), /broken\.tas[^]*The bot has stopped/);
  });
}

test.run();
