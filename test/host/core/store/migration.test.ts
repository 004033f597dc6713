import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Connection } from '../../../../src/host/core/store/connection.js';
import { versionOf } from '../../../../src/host/core/store/schema.js';
import { openStore } from '../../../../src/host/core/store/store.js';
import { databaseIn, exportOf, zeroAt } from '../../../support/data-folder.js';
import { assertRanked } from '../../../support/ranking.js';
import { tempFolder } from '../../../support/temp-folder.js';

const FIXTURE = join(import.meta.dirname, '..', '..', '..', 'fixtures', 'data-1', 'tas.sqlite');
const STORE = new URL('../../../../src/host/core/store/', import.meta.url);
const NUMBERS = new Map(Array.from({ length: 4_500 }, (_, id) => [`${id}`, id % 3 ? 7 : (id - 2_000) / 4]));

function crowdedVersion1() {
  const folder = tempFolder({ 'tas.sqlite': readFileSync(FIXTURE) });
  const connection = new Connection(databaseIn(folder));
  connection.execute("BEGIN; INSERT INTO users VALUES ('z', 'zoe', 'ZOË', NULL, '', 1)");
  for (const [id, number] of NUMBERS) connection.change("INSERT INTO data VALUES ('user', 'n', ?, ?)", id, `${number}`);
  connection.execute('COMMIT; PRAGMA wal_checkpoint(TRUNCATE)');
  connection.close();
  return folder;
}

const versionIn = (folder) => versionOf(new Connection(databaseIn(folder)));

test('version 1 is exported as it is, and once opened holds the same, ranked', () => {
  const folder = crowdedVersion1();
  const before = exportOf(folder);
  assert.is(versionIn(folder), 1);
  const store = openStore(folder);
  assert.equal([versionIn(folder), exportOf(folder) === before, store.users.byDisplayName('zoë').id], [2, true, 'z']);
  assertRanked(store, 'n', NUMBERS);

  const numbers = new Map(NUMBERS);
  for (let id = 0; id < 2_500; id++) {
    numbers.set(`${id}`, 1_000 + id);
    store.userData.set('n', `${1_000 + id}`, `${id}`);
  }
  assertRanked(store, 'n', numbers);
});

test('a migration that is killed halfway leaves version 1 whole, and is made again', () => {
  const folder = crowdedVersion1();
  const before = exportOf(folder);
  // The small cache puts the first half on the disk. Folding a name is the first change with parameters.
  const program = `
    import { Connection } from '${new URL('connection.ts', STORE)}';
    import { prepareSchema } from '${new URL('schema.ts', STORE)}';
    const connection = new Connection(process.argv[1]);
    connection.execute('PRAGMA cache_size = 10');
    connection.change = () => process.kill(process.pid, 'SIGKILL');
    prepareSchema(connection);`;
  spawnSync(process.execPath, ['--import', 'tsx', '--input-type=module', '--eval', program, databaseIn(folder)]);
  assert.ok(readFileSync(`${databaseIn(folder)}-wal`).length > 100_000);
  assert.equal([versionIn(folder), exportOf(folder) === before], [1, true]);
  assertRanked(openStore(folder), 'n', NUMBERS);
});

test('damaged data of version 1 is not migrated', () => {
  const folder = tempFolder({ 'tas.sqlite': readFileSync(FIXTURE) });
  zeroAt(databaseIn(folder), 'Rex', 2);
  const before = readFileSync(databaseIn(folder));
  assert.throws(() => openStore(folder), /is damaged/);
  assert.ok(before.equals(readFileSync(databaseIn(folder))));
});

test.run();
