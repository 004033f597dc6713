import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript } from '../../support/run-script.js';

const GROWTH = [
  ['List<int>()', 'c.Add(i)'],
  ['List<int>()', 'c.Insert(0, i)'],
  ['List<int>() { 1 }', 'c.AddRange(c)'],
  ['Queue<int>()', 'c.Enqueue(i)'],
  ['Stack<int>()', 'c.Push(i)'],
  ['HashSet<int>()', 'c.Add(i)'],
  ['Dictionary<int, int>()', 'c[i] = i'],
  ['LinkedList<int>()', 'c.AddFirst(i)'],
  ['SortedSet<int>()', 'c.Add(i)'],
  ['SortedList<int, int>()', 'c[i] = i'],
  ['OrderedDictionary<int, int>()', 'c.Insert(0, i, i)'],
  ['PriorityQueue<int, int>()', 'c.Enqueue(i, i)'],
  ['ConcurrentDictionary<int, int>()', 'c.GetOrAdd(i, i)'],
  ['ConcurrentBag<int>()', 'c.Add(i)'],
  ['ObservableCollection<int>()', 'c.Add(i)'],
  ['ArrayList { 1 }', 'c.AddRange(c)'],
  ['Hashtable()', 'c[i] = i'],
  ['BitArray(0)', 'c.Length = i'],
  ['List<int>().ToImmutableList()', 'c = c.Add(i)'],
  ['List<int>().ToImmutableHashSet()', 'c = c.Add(i)'],
  ['Dictionary<int, int>().ToImmutableDictionary()', 'c = c.Add(i, i)'],
  ['RingBuffer<int>(1)', 'c.Resize(i)'],
  ['DepletableBag<int>()', 'c.Add(i)'],
];

for (const [creation, step] of GROWTH) {
  test(`${creation} cannot pass the item limit by ${step}`, () => {
    const script = `void Main() { var c = new ${creation}; for (int i = 0; i < 200; i++) ${step}; }`;
    assert.is(runScript(script, { limits: { containerItems: 100 } }).limit, 'items');
  });
}

test.run();
