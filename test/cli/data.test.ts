import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { makeBackup } from '../../src/host/core/store/backups.js';
import { backupsIn } from '../../src/host/core/store/data-folder.js';
import { MOST_BYTES_CHECKED_AT_ONCE, openStore } from '../../src/host/core/store/store.js';
import { databaseIn, storedIn, storeIn, zeroAt } from '../support/data-folder.js';
import { SECRET_PREFIX } from '../support/fake-twitch/auth.js';
import { cleanUpAfterEach, startTas, until } from '../support/live-tas.js';
import { chatEvent, runTas } from '../support/run-tas.js';
import { tempFolder } from '../support/temp-folder.js';
import { command } from '../support/test-bot.js';

const test = suite('tas and its data');
const defer = cleanUpAfterEach(test);

const FILES = {
  'scripts/commands/get.tas': command('Say("got " + scriptHelper.GetGlobalDatum<string>("note"));'),
  'empty.json': '{ "format": "tascript-data", "version": 1, "users": [], "data": [] }',
  'old/Config/ScriptedCommandsConfig.json': '{}',
};
const START = ['start', '--port', '0'];
const SIMULATE = ['simulate', '--data', 'data'];

function project(values = { note: '"precious"' }) {
  const folder = tempFolder(FILES);
  return { folder, data: storeIn(join(folder, 'data'), values) };
}

async function assertRefused(folder, commands, message) {
  const results = await Promise.all(commands.map((args) => runTas(folder, args)));
  for (const { status, stderr } of results) {
    assert.match(stderr, message);
    assert.is(status, 2);
  }
}

test('a running bot backs its data up, and lets others export it but not write to it', async () => {
  const { folder, data } = project();
  writeFileSync(join(data, 'twitch-bot.json'), `"${SECRET_PREFIX}"`);
  const tas = await startTas(defer, folder);
  await until(() => backupsIn(data).length === 1);
  const writers = [START, SIMULATE, ['import', 'old'], ['data', 'import', 'empty.json'], ['data', 'restore']];
  await assertRefused(folder, writers, /^The data in .* is in use\. The bot may be running in another window/);

  const { stdout } = await runTas(folder, ['data', 'export']);
  assert.equal(JSON.parse(stdout).data, [{ scope: 'global', key: 'note', value: 'precious' }]);
  for (const secret of [SECRET_PREFIX, readFileSync(join(data, 'api-token.txt'), 'utf8')])
    assert.not.match(stdout, secret);
  tas.type('!get');
  await tas.prints('got precious');
});

test('the message about damage gives the command that mends it, and the bad file is kept', async () => {
  const { folder, data } = project();
  await makeBackup(databaseIn(data), Date.now());
  zeroAt(databaseIn(data), 'precious');
  const damaged = readFileSync(databaseIn(data));
  await assertRefused(folder, [SIMULATE, ['data', 'export']], /is damaged/);
  const { stderr } = await runTas(folder, START);
  const [, named] = /^ {2}tas data restore --data "(.*)"$/m.exec(stderr);

  assert.match((await runTas(tempFolder(), ['data', 'restore', '--data', named])).stdout, /^Restored the backup/);
  assert.match((await runTas(folder, SIMULATE, { input: chatEvent('!get') })).stdout, 'got precious');
  const aside = readdirSync(data).find((name) => name.startsWith('set-aside-'));
  assert.ok(damaged.equals(readFileSync(databaseIn(join(data, aside)))));
});

test('damage deep in a large database is found just after the start, and reaches no backup', async () => {
  const { folder, data } = project({ note: '"precious"', big: `"${'x'.repeat(MOST_BYTES_CHECKED_AT_ONCE)}marker"` });
  await makeBackup(databaseIn(data), 0);
  zeroAt(databaseIn(data), 'marker', 3);
  const tas = await startTas(defer, folder);
  await tas.prints('tas data restore');
  tas.type('!get');
  await tas.prints('got precious');
  assert.equal(
    backupsIn(data).map(({ madeAt }) => madeAt),
    [0],
  );
});

test('data from a newer version is left as it is', async () => {
  const { folder, data } = project();
  const store = openStore(data);
  store.transactions.connection.execute('PRAGMA user_version = 99');
  store.close();
  const before = readFileSync(databaseIn(data));
  await assertRefused(folder, [START, ['data', 'export']], /newer version of TAScript/);
  assert.ok(before.equals(readFileSync(databaseIn(data))));
});

test('export and import never overwrite without being told', async () => {
  const { folder, data } = project();
  assert.is((await runTas(folder, ['data', 'export', 'out.json'])).stdout, 'Wrote 0 users and 1 value to out.json.\n');
  storeIn(data, { note: '"newer"' });
  await assertRefused(folder, [['data', 'export', 'out.json']], /exists already/);
  await assertRefused(folder, [['data', 'import', 'out.json']], /global "note"\nAdd --overwrite/);
  await assertRefused(folder, [['data', 'export', '--data', 'typo']], /no data in typo/);
  assert.not(existsSync(join(folder, 'typo')));

  // As Windows PowerShell saves what is piped into a file.
  writeFileSync(join(folder, 'out.json'), `\uFEFF${readFileSync(join(folder, 'out.json'), 'utf8')}`, 'utf16le');
  assert.match((await runTas(folder, ['data', 'import', 'out.json', '--overwrite'])).stdout, 'Replaced 1 value');
  assert.equal(storedIn(data), { note: '"precious"' });
});

test.run();
