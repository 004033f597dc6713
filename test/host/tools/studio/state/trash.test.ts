import fs, { existsSync, readdirSync, readFileSync, renameSync, truncateSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename, join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { TRASH_BOUNDS } from '../../../../../src/host/tools/studio/state/messages.js';
import { Trash } from '../../../../../src/host/tools/studio/state/trash.js';
import { whileHeld } from '../../../../support/held-files.js';
import { tempFolder } from '../../../../support/temp-folder.js';

const test = suite('the trash');

const SCRIPT = { script: { switchedOff: [], sections: '' } };

function setUp() {
  const folder = tempFolder();
  const trash = new Trash(join(folder, 'data'));
  function put(name, details = {}, size = undefined) {
    writeFileSync(join(folder, name), name);
    if (size) truncateSync(join(folder, name), size);
    return trash.put(join(folder, name), { name, ...details });
  }
  const names = async () => (await new Trash(join(folder, 'data')).list()).map(({ name }) => name);
  return { folder, trash, put, names, place: join(folder, 'data/trash') };
}

const reasonOf = (action) =>
  action.then(
    () => 'It worked.',
    ({ message }) => message,
  );

test('it outlives a restart, and writes over nothing', async () => {
  const { folder, trash, put, names } = setUp();
  const item = await trash.find(await put('note.json'));
  await put('b.wav');
  assert.equal(await names(), ['b.wav', 'note.json']);
  writeFileSync(join(folder, 'taken'), 'newer');
  assert.match(await reasonOf(trash.takeOut(item, join(folder, 'taken'))), 'is in the way');
  assert.is(readFileSync(join(folder, 'taken'), 'utf8'), 'newer');
  assert.match(await reasonOf(trash.takeOut(item, join(folder, 'free'), () => assert.unreachable('No.'))), 'No.');
  await trash.takeOut(item, join(folder, 'free'));
  assert.is(readFileSync(join(folder, 'free'), 'utf8'), 'note.json');
  assert.equal(await names(), ['b.wav']);
});

test('it is bounded by age, size and count, and media never push out a script', async () => {
  const { put, names, place } = setUp();
  const old = await put('old.tas', SCRIPT);
  const longAgo = Date.now() - (TRASH_BOUNDS.days + 1) * 24 * 60 * 60_000;
  renameSync(join(place, old), join(place, old.replace(/^\d+/, String(longAgo))));
  await put('kept.tas', SCRIPT);
  await put('small.wav');
  await put('vast.mp4', {}, (TRASH_BOUNDS.megabytes + 1) * 2 ** 20);
  assert.equal(await names(), ['vast.mp4', 'kept.tas']);

  for (let number = 0; number <= TRASH_BOUNDS.files; number++) await put(`${number}.wav`);
  assert.equal((await names()).slice(TRASH_BOUNDS.files - 1), ['1.wav', 'kept.tas']);
  assert.is(readdirSync(place).length, TRASH_BOUNDS.files + 1);
});

test('a file that is held stays, and a damaged note hides no other', async () => {
  const { folder, put, names, place } = setUp();
  await whileHeld(['a.wav'], async () => assert.match(await reasonOf(put('a.wav')), 'Cannot remove a.wav'));
  assert.ok(existsSync(join(folder, 'a.wav')));
  assert.equal(readdirSync(place), []);
  writeFileSync(join(place, await put('b.wav'), 'note.json'), '{');
  await put('c.wav');
  assert.equal(await names(), ['c.wav']);
});

test('the data folder may be on another disk', async () => {
  const { folder, trash, put } = setUp();
  const original = fs.renameSync;
  fs.renameSync = (from, to) => {
    if (basename(from) === 'a.wav') throw Object.assign(new Error('other disk'), { code: 'EXDEV' });
    original(from, to);
  };
  syncBuiltinESMExports();
  try {
    const item = await trash.find(await put('a.wav'));
    assert.equal(readdirSync(folder), ['data']);
    await trash.takeOut(item, join(folder, 'a.wav'));
  } finally {
    fs.renameSync = original;
    syncBuiltinESMExports();
  }
  assert.is(readFileSync(join(folder, 'a.wav'), 'utf8'), 'a.wav');
});

test.run();
