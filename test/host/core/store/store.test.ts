import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { Connection } from '../../../../src/host/core/store/connection.js';
import { DATABASE_NAME } from '../../../../src/host/core/store/data-folder.js';
import { openStore } from '../../../../src/host/core/store/store.js';
import { exportOf } from '../../../support/data-folder.js';
import { tempFolder } from '../../../support/temp-folder.js';

test('another connection sees what a run committed, and never what it rolled back', () => {
  const folder = tempFolder();
  const store = openStore(folder);
  store.globalData.set('kept', '1');
  store.transactions.commitRun();
  store.users.remember({ id: '1', username: 'Ann' });
  store.globalData.set('kept', '2');
  store.globalData.set('dropped', '2');
  assert.is(store.globalData.get('kept'), '2');
  assert.is(openStore(folder).globalData.get('kept'), '1');
  store.transactions.rollBackRun();
  store.close();

  const reopened = openStore(folder);
  assert.equal([reopened.globalData.get('kept'), reopened.globalData.has('dropped')], ['1', false]);
  assert.is(reopened.users.byLogin('ANN').id, '1');
});

test('any UTF-16 text is a key, an owner and a value of its own', () => {
  const { userData } = openStore(undefined);
  const text = fc.string({ unit: fc.constantFrom('a', '0', '\0', '\uD83D', '\uDE00', '\uFFFF', '\uFFFD', "'") });
  const model = new Map();
  const property = fc.property(text, text, (key, value) => {
    assert.is(userData.get(key, key), model.get(key));
    userData.set(key, value, key);
    model.set(key, value);
    assert.is(userData.get(key, key), value);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a boolean is bound as a number', () => {
  assert.equal(new Connection(':memory:').row('SELECT ?, ?', true, false), [1, 0]);
});

test('the owners of a key come whole across pages', () => {
  const { userData } = openStore(undefined);
  for (let id = 0; id < 2100; id++) userData.set(id % 2 ? 'odd' : 'even', '1', String(id));
  assert.is([...userData.ownersOf('odd')].length, 1050);
});

test('a login means whoever took it last, but never a made-up user in place of a real one', () => {
  const { users } = openStore(undefined);
  users.remember({ id: '1', username: 'ann', display_name: 'Ann', color: '#FF0000' });
  users.remember({ id: '2', username: 'ann' });
  users.remember({ id: 'test-ann', username: 'ann' });
  assert.is(users.byLogin('ann').id, '2');
  users.remember({ id: '1', username: 'anna' });
  assert.equal(users.byLogin('anna'), { id: '1', login: 'anna', displayName: 'anna', color: '#FF0000', badges: [] });
});

test('a display name is found in any letter case, however its accents are spelt', () => {
  const { users } = openStore(undefined);
  users.remember({ id: '1', username: 'zoe', display_name: 'ZOË' });
  assert.is(users.byDisplayName('zoe\u0308').id, '1');
  users.remember({ id: '1', username: 'zoe', display_name: 'さくら' });
  assert.equal([users.byDisplayName('zoë'), users.byDisplayName('さくら').id], [undefined, '1']);
});

test('seeing users writes nothing to the disk at once', () => {
  const folder = tempFolder();
  const store = openStore(folder);
  const logSize = () => statSync(join(folder, `${DATABASE_NAME}-wal`)).size;
  const before = logSize();
  for (let id = 0; id < 200; id++) {
    store.users.remember({ id: String(id), username: `user${id}` });
    store.transactions.commitRun();
  }
  assert.is(logSize(), before);
  store.close();
  assert.is(openStore(folder).users.byId('199').login, 'user199');
});

test('no query scans a table or sorts', () => {
  const { users, userData, ranking, transactions } = openStore(undefined);
  const { connection } = transactions;
  const explain = connection.rows.bind(connection);
  const steps = [];
  for (const name of ['row', 'rows', 'change']) {
    const original = connection[name].bind(connection);
    connection[name] = (sql, ...values) => {
      steps.push(...explain(`EXPLAIN QUERY PLAN ${sql}`, ...values).map((step) => step[3]));
      return original(sql, ...values);
    };
  }
  users.byId('1');
  users.byLogin('ann');
  users.byDisplayName('Ann');
  ranking.top('key', 5);
  ranking.count('key');
  userData.get('key', '1');
  userData.remove('key', '1');
  userData.ownersOf('key').next();
  assert.equal(
    steps.map((step) => step.split(' ')[0]),
    Array(8).fill('SEARCH'),
  );
});

function assertRefusedAndUntouched(folder, message) {
  const before = readFileSync(join(folder, DATABASE_NAME));
  assert.throws(() => openStore(folder), message);
  assert.ok(before.equals(readFileSync(join(folder, DATABASE_NAME))));
}

function folderWithDatabase(sql) {
  const folder = tempFolder();
  const store = openStore(folder);
  store.transactions.connection.execute(`${sql}; PRAGMA wal_checkpoint(TRUNCATE)`);
  store.close();
  return tempFolder({ [DATABASE_NAME]: readFileSync(join(folder, DATABASE_NAME)) });
}

test('data that is newer, foreign or damaged is refused and left as it is', () => {
  assertRefusedAndUntouched(folderWithDatabase('PRAGMA user_version = 99'), /newer version/);
  assertRefusedAndUntouched(folderWithDatabase('PRAGMA application_id = 0'), /another program's database/);
  assertRefusedAndUntouched(tempFolder({ [DATABASE_NAME]: Buffer.alloc(8192) }), /damaged/);
  const folder = folderWithDatabase('PRAGMA user_version = 2');
  const path = join(folder, DATABASE_NAME);
  writeFileSync(path, readFileSync(path).fill(7, 4096));
  assertRefusedAndUntouched(folder, /damaged/);
});

test('a full disk fails the write, and keeps what was stored', () => {
  const { globalData, transactions } = openStore(tempFolder());
  globalData.set('kept', '1');
  transactions.commitRun();
  transactions.connection.execute('PRAGMA max_page_count = 16');
  assert.throws(() => globalData.set('big', 'x'.repeat(100_000)), /the disk is full/);
  transactions.rollBackRun();
  globalData.set('small', '2');
  transactions.commitRun();
  assert.equal(
    ['kept', 'big', 'small'].map((key) => globalData.get(key)),
    ['1', undefined, '2'],
  );
});

test('a run that SQLite has rolled back by itself can neither write on nor succeed', () => {
  const { globalData, transactions } = openStore(undefined);
  globalData.set('first', '1');
  transactions.connection.execute('ROLLBACK');
  assert.throws(() => globalData.set('second', '2'), /could not be written/);
  assert.throws(() => transactions.commitRun(), /could not be written/);
  globalData.set('next', '3');
  transactions.commitRun();
  assert.equal(transactions.connection.rows('SELECT key FROM data'), [['next']]);
});

test('bytes that are no text inside a value are named as damage', () => {
  const folder = folderWithDatabase(`INSERT INTO data VALUES ('global', 'bad', '', CAST(x'22ff22' AS TEXT))`);
  assert.throws(() => openStore(folder).globalData.get('bad'), /is damaged/);
  assert.throws(() => exportOf(folder), /is damaged/);
});

test('a file in place of the data folder is named', () => {
  assert.throws(() => openStore(join(tempFolder({ data: '' }), 'data')), /Cannot make the data folder/);
});

test('closing leaves all data in the one file', () => {
  const folder = tempFolder();
  const store = openStore(folder);
  store.globalData.set('kept', '1');
  store.transactions.commitRun();
  store.close();
  const copy = tempFolder({ [DATABASE_NAME]: readFileSync(join(folder, DATABASE_NAME)) });
  assert.is(openStore(copy).globalData.get('kept'), '1');
});

test.run();
