import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { loadSettings } from '../../../../../src/host/bot/load-settings.js';
import { requireScriptsFolder } from '../../../../../src/host/core/folder/require-folder.js';
import { makeBackup } from '../../../../../src/host/core/store/backups.js';
import { executeOnFile } from '../../../../../src/host/core/store/connection.js';
import { BotRunner } from '../../../../../src/host/tools/studio/bot-runner.js';
import { databaseIn, storedIn, storeIn, zeroAt } from '../../../../support/data-folder.js';
import { cleanUpAfterEach } from '../../../../support/live-tas.js';
import { tempFolder } from '../../../../support/temp-folder.js';

const test = suite('the page of a failed start');
const defer = cleanUpAfterEach(test);

const project = (files = {}) => tempFolder({ 'scripts/shared/empty.txt': '', ...files });
const namesLike = (folder, pattern) => readdirSync(folder).filter((name) => pattern.test(name));

/** Starts a bot, and gives what its page would see and do. */
async function start(folder, flags = { port: 0 }) {
  const scriptsFolder = join(folder, 'scripts');
  const page = { address: '' };
  const runner = new BotRunner({
    ...{ scriptsFolder, dataFolder: join(folder, 'data'), flags, howToStart: 'Again.', show() {} },
    prepare() {
      requireScriptsFolder(scriptsFolder);
      return loadSettings(scriptsFolder);
    },
    onStarted: ({ studioUrl }) => (page.address = studioUrl),
    onFailed: (_thrown, address) => (page.address = address),
  });
  const stop = () => (runner.stop(), runner.ended);
  defer(stop);
  await runner.startOrExplain();

  function call(path, body, changed = {}) {
    const { origin, hash } = new URL(page.address);
    const headers = { authorization: `Bearer ${hash.slice(1)}`, 'content-type': 'application/json', ...changed };
    const posting = body && { method: 'POST', body: JSON.stringify(body) };
    return fetch(`${origin}/studio/api/${path}`, { headers, ...posting });
  }
  async function failure() {
    const input = Readable.fromWeb((await call('updates')).body);
    const [line] = await once(
      createInterface({ input }).on('error', () => {}),
      'line',
    );
    return JSON.parse(line).failure;
  }
  async function mend(id, text) {
    const { answer, error } = await (await call('mend', { id, text })).json();
    if (answer) assert.is(answer.address, page.address);
    return error ?? answer.hasStarted;
  }
  const offers = async () => (await failure()).mends.map(({ id }) => id);
  return Object.assign(page, { runner, stop, call, failure, offers, mend });
}

async function takePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  defer(() => server.close());
  return { port: server.address().port, free: () => once(server.close(), 'close') };
}

test('it needs the token, and takes only the mends that it offers', async () => {
  const page = await start(project({ 'tas.toml': 'oops' }));
  for (const [path, body] of [['updates'], ['mend', { id: 'commentOut' }], ['stopBot', {}]]) {
    assert.is((await page.call(path, body, { authorization: `Bearer ${'0'.repeat(64)}` })).status, 401, path);
    assert.is((await page.call(path, body, { origin: 'https://example.com' })).status, 403, path);
  }
  assert.match(await page.mend('startAfresh'), 'cannot be done');
  assert.is(await page.mend('tryAgain'), false);
});

test('damaged data gives way to the newest sound backup, once, and is kept', async () => {
  const folder = project();
  const data = storeIn(join(folder, 'data'), { note: '"precious"' });
  await makeBackup(databaseIn(data), 1_000);
  zeroAt(await makeBackup(databaseIn(data), 2_000), 'precious');
  zeroAt(databaseIn(data), 'precious');
  const damaged = readFileSync(databaseIn(data));
  const page = await start(folder);
  assert.equal(await page.offers(), ['restore', 'startAfresh']);
  assert.equal(await Promise.all([page.mend('restore'), page.mend('restore')]), [true, true]);
  await page.stop();
  assert.equal(storedIn(data), { note: '"precious"' });
  const asides = namesLike(data, /^set-aside/).map((name) => readFileSync(databaseIn(join(data, name))));
  assert.equal(asides, [damaged]);
});

test('data of a newer version can be set aside with its backups', async () => {
  const folder = project();
  const data = storeIn(join(folder, 'data'), { note: '"precious"' });
  executeOnFile(databaseIn(data), 'PRAGMA file.user_version = 99');
  await makeBackup(databaseIn(data), 1_000);
  const page = await start(folder);
  assert.match((await page.failure()).title, 'newer version');
  assert.equal(await page.offers(), ['startAfresh']);
  assert.is(await page.mend('startAfresh'), true);
  const [aside] = namesLike(data, /^set-aside/);
  assert.equal(namesLike(join(data, aside), /^(backups|tas.sqlite)$/).sort(), ['backups', 'tas.sqlite']);
});

test('a wrong line is switched off in the encoding that the file has, and on the port that it names', async () => {
  const { port, free } = await takePort();
  await free();
  const inUtf16 = (line) => Buffer.from(`\uFEFF[server]\r\nport = ${port}\r\n${line}\r\n`, 'utf16le');
  const folder = project({ 'tas.toml': inUtf16('prot = 1') });
  const page = await start(folder, {});
  const { address } = page;
  assert.is(new URL(address).port, String(port));
  assert.is(await page.mend('commentOut'), true);
  assert.is(page.address, address);
  assert.equal(readFileSync(join(folder, 'tas.toml')), inUtf16('# prot = 1'));
  assert.equal(readFileSync(join(folder, namesLike(folder, /\.bak$/)[0])), inUtf16('prot = 1'));
});

test('the text is edited without its password, and saved only once it is right', async () => {
  const original = '[obs]\npassword = "hunter2"\n[limits]\nseconds = two\n';
  const folder = project({ 'tas.toml': original });
  const page = await start(folder);
  const failure = await page.failure();
  assert.not.match(JSON.stringify(failure), 'hunter2');
  assert.match(failure.reason, /^Line 4: This is not valid TOML/);
  assert.match(await page.mend('saveSettings', failure.settings.text.replace('two', '"2"')), 'Leave out the quotes');
  assert.equal(namesLike(folder, /toml/), ['tas.toml']);

  writeFileSync(join(folder, 'tas.toml'), `${original}# From Notepad`);
  assert.match(await page.mend('commentOut'), 'has changed');
  writeFileSync(join(folder, 'tas.toml'), original);
  assert.is(await page.mend('saveSettings', failure.settings.text.replace('two', '2')), true);
  assert.is(readFileSync(join(folder, 'tas.toml'), 'utf8'), original.replace('two', '2'));
});

test('one trouble after another is mended at the same address', async () => {
  const folder = tempFolder({ 'tas.toml.txt': '[limits]\nseconds = 7', 'data/api-token.txt': 'short' });
  const page = await start(folder);
  const { address } = page;
  assert.equal(await page.offers(), ['writeStarters', 'emptyScripts']);
  assert.equal([await page.mend('emptyScripts'), await page.mend('rename'), page.address], [false, false, address]);
  assert.is(await page.mend('newToken'), true);
  assert.is(await page.failure(), undefined);
  assert.is(loadSettings(join(folder, 'scripts')).limits.seconds, 7);
  assert.is(namesLike(join(folder, 'data'), /^api-token/).length, 2);
});

test('another port is saved in the settings, unless a flag named the taken one', async () => {
  const { port } = await takePort();
  const folder = project({ 'tas.toml': `[server]\nport = ${port} # mine\n` });
  for (const flags of [{ port }, {}]) {
    const page = await start(folder, flags);
    assert.is((await page.failure()).title, `Port ${port} is taken`);
    assert.is(await page.mend('otherPort'), true);
    const saved = flags.port ?? new URL(page.address).port;
    assert.is(readFileSync(join(folder, 'tas.toml'), 'utf8'), `[server]\nport = ${saved} # mine\n`);
    await page.stop();
  }
});

test('a folder that cannot be written is named, and trying again finds it mended', async () => {
  const folder = project({ data: 'in the way' });
  const page = await start(folder);
  assert.match((await page.failure()).reason, /cannot write to `.*data`: a file of that name is in the way/);
  rmSync(join(folder, 'data'));
  assert.is(await page.mend('tryAgain'), true);
  assert.ok(existsSync(databaseIn(join(folder, 'data'))));
});

test('a restart that fails says why, and leaves the page at the address of the studio', async () => {
  const folder = project();
  const page = await start(folder);
  const { address } = page;
  const thrown = await page.runner.restart(() => writeFileSync(join(folder, 'tas.toml'), 'oops')).catch((one) => one);
  assert.match(thrown.message, 'not valid TOML');
  assert.is(page.address, address);
  assert.is(await page.mend('commentOut'), true);
  assert.is(page.address, address);
});

test.run();
