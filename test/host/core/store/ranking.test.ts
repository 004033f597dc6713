import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openStore } from '../../../../src/host/core/store/store.js';
import { assertRanked } from '../../../support/ranking.js';

function storeWith(values) {
  const store = openStore(undefined);
  for (const [id, json] of Object.entries(values)) store.userData.set('n', json, id);
  return store;
}

const bucketSizes = ({ transactions }) => transactions.connection.rows('SELECT size FROM rank_buckets').flat();

test('numbers of every kind are in order, and ties share a place', () => {
  const values = {
    huge: '1E+400',
    most: '9223372036854775807',
    nearly: '9223372036854775806',
    a: '10',
    b: '10.0',
    c: '1e1',
    nine: '9.5',
    minusZero: '-0',
    zero: '0',
    debt: '-0.25',
    least: '-9223372036854775808',
    abyss: '-1E+400',
  };
  const { ranking } = storeWith(values);
  assert.equal(ranking.top('n', 99), Object.keys(values));
  assert.equal(
    Object.keys(values).map((id) => ranking.placeOf('n', id)),
    [1, 2, 3, 4, 4, 4, 7, 8, 8, 10, 11, 12],
  );
  assert.equal([ranking.top('n', 2), ranking.top('n', 0), ranking.count('n')], [['huge', 'most'], [], 12]);
});

test('other values, keys and scopes are left out', () => {
  const store = storeWith({ text: '"5"', yes: 'true', none: 'null', list: '[1]', date: '"2024-01-01"', ann: '1' });
  const { ranking, userData, speechPreferences } = store;
  userData.set('other', '7', 'bo');
  speechPreferences.set('n', '7', 'bo');
  assert.equal([ranking.top('n', 9), ranking.count('n'), ranking.count('absent')], [['ann'], 1, 0]);
  assert.equal([ranking.placeOf('n', 'text'), ranking.placeOf('n', 'bo')], [undefined, undefined]);
  userData.set('n', '"now text"', 'ann');
  userData.set('n', '3', 'text');
  assert.equal([ranking.top('n', 9), ranking.count('n'), ranking.placeOf('n', 'text')], [['text'], 1, 1]);
});

const SPREADS = {
  'all alike': () => 100,
  'of few kinds': (turn) => (turn * 7) % 3,
  'ever higher': (turn) => turn,
  'scattered around zero': (turn) => (((turn * 7919) % 10_007) - 5_000) / 8,
};

for (const [spread, numberAt] of Object.entries(SPREADS)) {
  test(`places stay right while numbers that are ${spread} come, change, roll back and go`, () => {
    const store = storeWith({});
    const { userData, transactions } = store;
    const users = 6_000;
    const numbers = new Map();
    const idAt = (turn) => String((turn * 611) % users);
    for (let turn = 0; turn < users * 2; turn++) {
      numbers.set(idAt(turn), numberAt(turn));
      userData.set('n', String(numberAt(turn)), idAt(turn));
    }
    transactions.commitRun();
    assertRanked(store, 'n', numbers);
    assert.ok(Math.max(...bucketSizes(store)) <= 2_000);

    for (let turn = 0; turn < users / 2; turn++) userData.set('n', '1e9', idAt(turn));
    transactions.rollBackRun();
    assertRanked(store, 'n', numbers);

    for (let turn = 300; turn < users; turn++) {
      numbers.delete(idAt(turn));
      userData.remove('n', idAt(turn));
    }
    assertRanked(store, 'n', numbers);
    assert.ok(bucketSizes(store).length <= 2);
    for (const id of numbers.keys()) userData.remove('n', id);
    assert.equal(bucketSizes(store), []);
  });
}

test.run();
