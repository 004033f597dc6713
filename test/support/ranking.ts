import * as assert from 'uvu/assert';

/** Compares a store's ranking with a plain sort of `numbers`, a map from user ids. */
export function assertRanked({ ranking }, key, numbers) {
  const sorted = [...numbers].sort(([idA, a], [idB, b]) => b - a || (idA < idB ? -1 : 1));
  assert.is(ranking.count(key), sorted.length);
  assert.is(ranking.top(key, sorted.length + 1).join(), sorted.map(([id]) => id).join());
  let place = 0;
  for (const [index, [id, number]] of sorted.entries()) {
    if (number !== sorted[index - 1]?.[1]) place = index + 1;
    if (index % 37 === 0 || index === sorted.length - 1) assert.is(ranking.placeOf(key, id), place);
  }
}
