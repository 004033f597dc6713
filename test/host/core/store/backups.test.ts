import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { StatusBoard } from '../../../../src/host/base/status-board.js';
import { makeBackup } from '../../../../src/host/core/store/backups.js';
import { Caretaker, DATA_STATUS } from '../../../../src/host/core/store/caretaker.js';
import { backupsIn } from '../../../../src/host/core/store/data-folder.js';
import { restoreBackup } from '../../../../src/host/core/store/restore.js';
import { openStore } from '../../../../src/host/core/store/store.js';
import { databaseIn, storedIn, storeIn, zeroAt } from '../../../support/data-folder.js';
import { tempFolder } from '../../../support/temp-folder.js';

const HOUR = 3_600_000;
const hoursOf = (folder) => backupsIn(folder).map(({ madeAt }) => madeAt / HOUR);
const refusalOf = (promise) => promise.then(assert.unreachable, ({ message }) => message);

/** A folder that no connection of this process has open, as after a restart. */
function copyOf(folder) {
  const backups = backupsIn(folder).map(({ name, path }) => [`backups/${name}`, readFileSync(path)]);
  return tempFolder({ 'tas.sqlite': readFileSync(databaseIn(folder)), ...Object.fromEntries(backups) });
}

async function withTwoBackups() {
  const folder = tempFolder();
  for (const [hour, note] of ['first', 'second'].entries())
    await makeBackup(databaseIn(storeIn(folder, { note: `"${note}"` })), hour * HOUR);
  return copyOf(storeIn(folder, { note: '"third"' }));
}

test("the newest four stay, one for each of seven days, and the user's own files", async () => {
  const folder = storeIn(join(tempFolder({ "Ann's/backups/mine.sqlite": '' }), "Ann's"), { n: '1' });
  const days = [1, 2, 3, 4, 5, 6, 7].map((day) => day * 24);
  for (const hour of [9000, ...days, 169, 240, 241, 242, 243, 244]) await makeBackup(databaseIn(folder), hour * HOUR);
  assert.equal(hoursOf(folder), [9000, 244, 243, 242, 241, 169, 144, 120, 96, 72, 48]);
  assert.is(readdirSync(join(folder, 'backups')).length, 12);
});

test('a zeroed page anywhere is refused at the start, and is never backed up', async () => {
  const values = Object.fromEntries(Array.from({ length: 8 }, (_, n) => [`key${n}`, `"${'x'.repeat(n * 1500)}"`]));
  const sound = readFileSync(databaseIn(storeIn(tempFolder(), values)));
  assert.ok(sound.length > 10 * 4096);
  for (let start = 0; start < sound.length; start += 4096) {
    const folder = tempFolder({ 'tas.sqlite': Buffer.from(sound).fill(0, start, start + 4096) });
    assert.match(await refusalOf(makeBackup(databaseIn(folder), 0)), /is damaged\. There is no backup/);
    assert.throws(() => openStore(folder), /is damaged/);
  }
});

test('a database that is empty or missing is not taken for a fresh start', async () => {
  for (const [state, spoil] of Object.entries({ empty: (path) => writeFileSync(path, ''), missing: rmSync })) {
    const folder = await withTwoBackups();
    spoil(databaseIn(folder));
    assert.throws(() => openStore(folder), new RegExp(`is ${state}[^]*tas data restore`));
    await restoreBackup(folder);
    assert.equal(storedIn(folder), { note: '"second"' });
  }
});

test('restoring passes over a damaged backup, and changes nothing if all are', async () => {
  const folder = await withTwoBackups();
  zeroAt(databaseIn(folder), 'third', 2);
  zeroAt(backupsIn(folder)[0].path, 'second', 2);
  const hopeless = copyOf(folder);
  assert.is((await restoreBackup(folder)).passedOver.length, 1);
  assert.equal(storedIn(folder), { note: '"first"' });

  zeroAt(backupsIn(hopeless)[1].path, 'first', 2);
  assert.match(await refusalOf(restoreBackup(hopeless)), /^Every backup/);
  assert.equal(readdirSync(hopeless).sort(), ['backups', 'tas.lock', 'tas.sqlite']);
});

test('sound data gives way only to a backup that is named', async () => {
  const folder = await withTwoBackups();
  const { name } = backupsIn(folder)[1];
  assert.match(await refusalOf(restoreBackup(folder)), name);
  assert.match(await refusalOf(restoreBackup(folder, 'other')), 'There is no backup other');
  const { setAsideIn } = await restoreBackup(folder, name);
  assert.equal([storedIn(folder), storedIn(setAsideIn)], [{ note: '"first"' }, { note: '"third"' }]);
});

test('a bot backs up every hour once it has data, and says when it cannot', async () => {
  const folder = tempFolder({ backups: 'a file in the way' });
  const [store, board] = [openStore(folder), new StatusBoard()];
  let [now, wait] = [0, 0];
  const clock = { now: () => now, after: (milliseconds) => ((wait = milliseconds), () => {}) };
  const roundAt = (hour) => ((now = hour * HOUR), new Caretaker(store, clock, board).start());
  await roundAt(0);
  assert.equal(board.all, []);
  storeIn(folder, { n: '1' });
  await roundAt(1);
  assert.match(board.get(DATA_STATUS).detail, /^Cannot make a backup in .*: a file of that name is in the way\.$/);
  rmSync(join(folder, 'backups'));
  mkdirSync(join(folder, 'backups'));
  writeFileSync(join(folder, 'backups', 'unfinished.tmp'), 'left by a crash');
  for (const hour of [2, 2.5, 3, 3.25]) await roundAt(hour);
  assert.equal([hoursOf(folder), wait / HOUR, board.get(DATA_STATUS).state], [[3, 2], 0.75, 'ok']);
});

test.run();
