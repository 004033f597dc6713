import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { MODES } from '../../../../../src/host/tools/studio/state/messages.js';
import { databaseIn, exportOf, storedIn, storeIn, zeroAt } from '../../../../support/data-folder.js';
import { cleanUpAfterEach, until } from '../../../../support/live-tas.js';
import { openPage, startStudioBot } from '../../../../support/studio.js';
import { tempFolder } from '../../../../support/temp-folder.js';

const test = suite("the studio's Data page");
const defer = cleanUpAfterEach(test);

const POINTS = `
  [Command("!earn")] void Earn(User user, IScriptHelper helper, ICommunication chat) {
    user.SetDatum("points", user.GetDatum<long>("points") + 1);
    chat.SendPublicChatMessage($"{user.GetDatum<long>("points")}, place {helper.GetPlace(user, "points")}");
  }`;

const globalNamed = (key) => ({ scope: 'global', key, owner: '' });
const number = (typed) => ({ kind: 'number', typed });

async function openData(values = {}) {
  const started = await startStudioBot(defer, { 'scripts/events/points.tas': POINTS });
  const page = await openPage(started.studioUrl);
  const { origin, headers, ask } = page;
  const store = (values) => {
    const { globalData, transactions } = started.bot.bot.surroundings.store;
    for (const [key, json] of Object.entries(values)) globalData.set(key, json);
    transactions.commitRun();
  };
  store(values);
  async function upload(request, input, body) {
    const url = `${origin}/studio/api/${request}?input=${encodeURIComponent(JSON.stringify(input))}`;
    const sent = { method: 'POST', headers: { ...headers, 'content-type': 'application/octet-stream' }, body };
    const { answer, error } = await (await fetch(url, sent)).json();
    return error ? { error } : answer;
  }
  async function change(mode, name, value, isConfirmed = false) {
    const { stamp } = await ask('readDatum', { mode, name });
    return ask('changeDatum', { mode, name, stamp, value, isConfirmed });
  }
  const data = join(started.folder, 'data');
  return { ...page, started, data, store, upload, change, stored: () => storedIn(data) };
}

test('an edit is exact, and scripts and rankings see it at once, in its own bot only', async () => {
  const { ask, say, change, stored } = await openData();
  for (const mode of MODES) {
    for (const login of ['ann', 'bo', 'bo']) await say(mode, `:chat ${login} !earn`);
    const [ann] = (await ask('browseData', { mode, search: 'ann', page: 0 })).rows;
    assert.is((await change(mode, ann, number('9007199254740992'), true)).outcome, 'done');
    assert.is(stored()[`points of ${ann.owner}`], mode === 'live' ? '9007199254740992' : undefined);
    assert.is(await say(mode, ':chat ann !earn'), '9007199254740993, place 1');
    await change(mode, ann, null);
    assert.is(await say(mode, ':chat bo !earn'), '3, place 1');
  }
});

test('what changed since it was shown is not overwritten, nor by an undo', async () => {
  const { ask, store, stored, change } = await openData({ deaths: '1' });
  const [mode, name] = ['live', globalNamed('deaths')];
  const { stamp } = await ask('readDatum', { mode, name });
  store({ deaths: '2' });
  for (const value of [number('500'), null]) {
    const { outcome, now } = await ask('changeDatum', { mode, name, stamp, value, isConfirmed: true });
    assert.equal([outcome, now.value, stored()], ['outdated', number('2'), { deaths: '2' }]);
  }
  const { changeId } = await change(mode, name, number('500'));
  store({ deaths: '501' });
  assert.match((await ask('undoDatum', { mode, changeId })).error, 'changed again');
  assert.equal(stored(), { deaths: '501' });
});

test('a change of kind waits for a confirmation, and changes are undone one by one', async () => {
  const { ask, stored, change } = await openData({ price: '1.10' });
  const [mode, name, value] = ['live', globalNamed('price'), { kind: 'text', typed: '"free"' }];
  assert.is((await change(mode, name, value)).outcome, 'misfit');
  assert.match((await change(mode, name, number('free'))).error, 'no number');
  assert.equal(stored(), { price: '1.10' });
  const [edit, removal] = [await change(mode, name, value, true), await change(mode, name, null)];
  assert.equal(stored(), {});
  await ask('undoDatum', { mode, changeId: removal.changeId });
  assert.equal(stored(), { price: '"\\"free\\""' });
  await ask('undoDatum', { mode, changeId: edit.changeId });
  assert.equal(stored(), { price: '1.10' });
});

test('a secret or a very long value is not sent, and can still be removed and brought back', async () => {
  const { ask, headers, store, stored, change } = await openData();
  const token = headers.authorization.slice('Bearer '.length);
  const values = { long: JSON.stringify('x'.repeat(200_000)), secret: JSON.stringify(token) };
  store(values);
  assert.not.match(JSON.stringify(await ask('browseData', { mode: 'live', search: '', page: 0 })), token);
  for (const name of Object.keys(values).map(globalNamed)) {
    assert.is((await ask('readDatum', { mode: 'live', name })).value, undefined);
    const { changeId } = await change('live', name, null);
    assert.not(name.key in stored());
    await ask('undoDatum', { mode: 'live', changeId });
  }
  assert.equal(stored(), values);
});

test('a search finds each value once, however many there are', async () => {
  const keys = ['', ...Array.from({ length: 4_500 }, (_, index) => `k${index}`)].sort();
  const { ask } = await openData(Object.fromEntries(keys.map((key) => [key, '1'])));
  const keysOn = async (search, page) => {
    const { rows, hasMore } = await ask('browseData', { mode: 'live', search, page });
    return [rows.map(({ key }) => key), hasMore];
  };
  for (const page of [0, 19, 20, 45]) {
    assert.equal(await keysOn('', page), [keys.slice(page * 100, page * 100 + 100), page < 45]);
  }
  assert.equal(await keysOn('99', 0), [keys.filter((key) => key.includes('99')), false]);
});

test('a restore goes back to any backup, and can itself be taken back', async () => {
  const { ask, store, stored, data } = await openData({ deaths: '1' });
  const oldest = await ask('backUp', {});
  store({ deaths: '2' });
  await Promise.all([1, 2, 3].map(() => ask('backUp', {})));
  store({ deaths: '3' });
  const { wayBack, setAsideIn } = await ask('restoreData', { name: oldest });
  assert.equal(stored(), { deaths: '1' });
  assert.ok(existsSync(databaseIn(join(data, setAsideIn))));

  const [newest] = await ask('listBackups', {});
  assert.equal(wayBack, { name: newest.name, madeAt: newest.madeAt });
  assert.ok(newest.bytes > 0);
  await ask('restoreData', { name: wayBack.name });
  const { rows } = await ask('browseData', { mode: 'live', search: '', page: 0 });
  assert.is(rows[0].json, '3');
});

test('a backup that is damaged, empty or elsewhere is refused, and the bot is not stopped', async () => {
  const { ask, started, data } = await openData({ motto: '"a motto that is long enough"' });
  const { bot } = started;
  const name = await ask('backUp', {});
  zeroAt(join(data, 'backups', name), 'that is long');
  assert.match((await ask('restoreData', { name })).error, 'This backup is damaged');
  writeFileSync(join(data, 'backups', name), '');
  assert.match((await ask('restoreData', { name })).error, 'This backup is damaged');
  assert.match((await ask('restoreData', { name: '../tas.sqlite' })).error, 'no longer there');
  assert.is(started.bot, bot);
});

test('an export is that of `tas data export`, and leaves no file behind', async () => {
  const { origin, headers, data, ask, store } = await openData({ big: '9223372036854775807' });
  const scratch = tempFolder();
  for (const name of ['TMPDIR', 'TEMP']) {
    const before = process.env[name];
    process.env[name] = scratch;
    defer(() => (before === undefined ? delete process.env[name] : (process.env[name] = before)));
  }
  const response = await fetch(`${origin}/studio/api/exportData`, { method: 'POST', headers, body: '{}' });
  assert.is(await response.text(), exportOf(data));
  store({ broken: '{' });
  assert.match((await ask('exportData', {})).error, 'global "broken" is not JSON');
  await until(() => readdirSync(scratch).length === 0);
});

test('an import is checked while the bot goes on, and replaces only if asked to', async () => {
  const { upload, stored, started, ask } = await openData({ same: '1', differs: '1' });
  const { bot } = started;
  const file = exportOf(storeIn(tempFolder(), { same: '1', differs: '2', fresh: '1.10' }));
  const name = 'mine.json';
  assert.match((await upload('previewImport', { name }, file.slice(0, -9))).error, 'from mine.json: it is not whole');
  const foreign = await upload('previewImport', { name }, '{"format":"other"}');
  assert.is(foreign.error, 'Nothing is imported from mine.json: TAScript did not write it as an export.');
  assert.equal(await upload('previewImport', { name }, file), {
    newUsers: 0,
    added: 1,
    conflicts: 1,
    someConflicts: ['global "differs"'],
  });
  assert.is(started.bot, bot);
  assert.equal(stored(), { same: '1', differs: '1' });

  assert.equal(await upload('importData', { name, onConflict: 'keep' }, file), { newUsers: 0, added: 1, replaced: 0 });
  assert.equal(stored(), { same: '1', differs: '1', fresh: '1.10' });
  const { replaced, backupPath } = await upload('importData', { name, onConflict: 'replace' }, file);
  assert.equal([replaced, stored().differs], [1, '2']);
  assert.ok(backupPath.endsWith((await ask('listBackups', {}))[0].name));
});

test.run();
