import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readPieces } from '../../../../src/host/base/files/read-pieces.js';
import { openStore } from '../../../../src/host/core/store/store.js';
import { mergeExport } from '../../../../src/host/core/store/transfer/merge-export.js';
import { Export } from '../../../../src/host/core/store/transfer/write-export.js';
import { exportOf, storedIn, storeIn } from '../../../support/data-folder.js';
import { tempFolder } from '../../../support/temp-folder.js';

const exportWith = (values) => exportOf(storeIn(tempFolder(), values));
const merge = (folder, pieces, mayOverwrite = false) =>
  mergeExport(folder, { name: 'file', pieces }, mayOverwrite ? 'replace' : 'refuse');
const refusalOf = (promise) => promise.then(assert.unreachable, ({ message }) => message);

async function imported(pieces) {
  const folder = tempFolder();
  await merge(folder, pieces);
  return folder;
}

test('every digit and character comes back, wherever the text is cut', async () => {
  const unit = fc.constantFrom(...'a 0\0\uFFFF"\\é,:]}[{', '\uD83D', '\uDE00');
  const text = fc.string({ unit });
  const digits = fc.constantFrom('9223372036854775807', '1.10', '1E+400', '-0', '79228162514264337593543950335');
  const json = fc.oneof(
    digits,
    fc.constantFrom('null', 'true'),
    text.map((one) => JSON.stringify(one)),
  );
  const pairs = fc.sample(fc.tuple(text, json), { seed: 1, numRuns: 100 }).flatMap(([key, value]) => [
    [key, value],
    [`${key}!`, `{"value":[${value}]}`],
  ]);
  const values = Object.fromEntries(pairs);
  const file = Buffer.from(exportWith(values)).toString();
  for (const pieces of [[file], file.split('')]) {
    const { globalData } = openStore(await imported(pieces));
    for (const [key, value] of Object.entries(values)) assert.is(globalData.get(key), value);
  }
});

test('any layout is read, and what it brings is ranked and found by name', async () => {
  const ann = { login_rank: 1, badges: ['vip'], color: null, display_name: 'Änn', login: 'ann', id: '1' };
  const data = [
    { value: { list: [1, ' a '] }, key: 'k', scope: 'global' },
    { owner: '1', value: 5, key: 'n', scope: 'user' },
  ];
  const file = { data, users: [ann], version: 1, format: 'tascript-data' };
  const spread = JSON.stringify(file, null, '\t').replaceAll('\n', '\r\n').replaceAll('":', '" :');
  const escaped = JSON.stringify(file).replace('"data"', '"d\\u0061ta"').replace('"value"', '"v\\u0061lue"');
  for (const text of [JSON.stringify(file), `\n ${spread}\n\n`, escaped]) {
    const folder = await imported([text]);
    assert.equal(storedIn(folder), { k: '{"list":[1," a "]}', 'n of 1': '5' });
    const { users, ranking } = openStore(folder);
    assert.equal([users.byDisplayName('änn').badges, ranking.placeOf('n', '1')], [['vip'], 1]);
  }
});

test('a long file is read in each encoding, with no character cut in two', () => {
  const text = `"${'é😀さ'.repeat(30_000)}", `.repeat(3);
  const western = '"café", '.repeat(30_000);
  const files = [
    [text, Buffer.from(text)],
    [text, Buffer.from(`\uFEFF${text}`)],
    [text, Buffer.from(`\uFEFF${text}`, 'utf16le')],
    [text, Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    [western, Buffer.from(western, 'utf16le')],
    [western, Buffer.from(western, 'latin1')],
    ['', Buffer.alloc(0)],
  ];
  for (const [expected, bytes] of files) {
    const file = openSync(join(tempFolder({ file: bytes }), 'file'), 'r');
    assert.ok([...readPieces(file)].join('') === expected);
    closeSync(file);
  }
});

test('a file that is wrong anywhere is refused whole, with the place', async () => {
  const good = exportWith({ a: '1', b: '2' });
  const cases = [
    ['', /it is empty/],
    ['{', /not whole JSON \(it ends too soon\)/],
    ['SQLite format 3', /did not write it/],
    ['name,points', /did not write it/],
    [good.slice(0, -10), /not whole JSON/],
    [good.slice(0, -3), /not whole JSON/],
    [`${good}{}`, /"\{" stands in place of the end/],
    [good.replace('2}', '2},'), /not whole JSON \(at data\[2\]/],
    [good.replace('1},', '1}'), /not whole JSON \(at data\[0\]/],
    [good.replace(':2}', ':02}'), /not whole JSON \(at data\[1\]/],
    ['[]', /did not write it/],
    ['{}', /did not write it/],
    [good.replace('"version": 1', '"version": 2'), /newer version/],
    ['{"data":[7],"format":"tascript-data","version":2}', /newer version/],
    [good.replace('"users"', '"data"'), /"data" twice/],
    [good.replace('"users"', '"viewers"'), /at users: /],
    [good.replace('"users": [', '"users": [{"id":1}'), /at users\[0\]\.id/],
    [good.replace(',"value":2', ''), /at data\[1\]\.value/],
    [good.replace('"key":"b"', '"key":"b","onwer":"1"'), /at data\[1\]: .*onwer/],
    [good.replace('"b"', '"a"'), /global "a" twice/],
    [good.replace('"scope":"global",', ''), /at data\[0\]\.scope/],
  ];
  const folder = storeIn(tempFolder(), { kept: '1' });
  for (const [text, message] of cases) assert.match(await refusalOf(merge(folder, [text])), message);
  assert.equal(storedIn(folder), { kept: '1' });
});

test('a scope is imported whether or not it is known, and only an unknown one is warned of', async () => {
  const scopes = [
    ...['global', 'user', 'speech', 'cooldown', 'script', 'alert queue', 'icon', 'follow', 'import', 'stream'],
    ...['chatter', 'temporary', 'temporary user', 'action counter', 'action switch'],
  ];
  const fileOf = (names) => {
    const data = names.map((scope) => ({ scope, key: scope, value: 1 }));
    return [JSON.stringify({ format: 'tascript-data', version: 1, users: [], data })];
  };
  const folder = await imported(fileOf(['global']));
  assert.is((await merge(folder, fileOf(scopes))).warning, undefined);
  assert.match(
    (await merge(folder, fileOf(['USER', 'user']))).warning,
    /1 value under an unknown scope, such as "USER"/,
  );
  assert.equal(Object.keys(storedIn(folder)).sort(), [...scopes, 'USER'].sort());
});

test('one conflict stops all of an import, and what is overwritten is in a backup', async () => {
  const folder = storeIn(tempFolder(), { spaced: '[1, 2]', differs: '1', other: '1' });
  const before = storedIn(folder);
  const pieces = [exportWith({ new: '1', spaced: '[1,2]', differs: '2' })];
  assert.match(await refusalOf(merge(folder, pieces)), /for:\n {2}global "differs"\nAdd/);
  assert.equal(storedIn(folder), before);

  const { backupPath, added, replaced } = await merge(folder, pieces, true);
  assert.equal([storedIn(folder), added, replaced], [{ ...before, new: '1', differs: '2' }, 1, 1]);
  assert.equal(storedIn(tempFolder({ 'tas.sqlite': readFileSync(backupPath) })), before);
});

test('an export comes in small pieces, and is of one moment whatever is stored meanwhile', () => {
  const folder = tempFolder();
  const { users, userData, transactions } = openStore(folder);
  for (let id = 0; id < 2_000; id++) users.remember({ id: `${id}`, username: `user${id}` });
  userData.set('n', '1', '0');
  transactions.commitRun();
  const pieces = [];
  for (const piece of new Export(folder)) {
    if (pieces.push(piece) !== 2) continue;
    userData.set('n', '2', '0');
    transactions.commitRun();
  }
  assert.ok(pieces.every((piece) => piece.length < 50_000));
  const { users: listed, data } = JSON.parse(pieces.join(''));
  assert.equal([listed.length, data[0].value, userData.get('n', '0')], [2_000, 1, '2']);
});

test.run();
