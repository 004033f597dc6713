import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { completionsAt } from '../../src/editor/completion.js';
import { standardRegistry } from '../support/run-script.js';

/** `|` marks the cursor. */
const itemsAt = (marked, options = {}) =>
  completionsAt(marked.replace('|', ''), marked.indexOf('|'), standardRegistry, options).items;
const namesAt = (marked, options = {}) => itemsAt(marked, options).map(({ name }) => name);

test('members of a value, with their signatures for its type', () => {
  const [item] = itemsAt('void Main() { List<string> words = null; words.insert|');
  assert.equal([item.name, item.kind, item.detail], ['Insert', 'function', 'void Insert(int index, string item)']);
  assert.ok(item.doc);
});

test('static members after a type, and instance members after a value', () => {
  assert.ok(namesAt('int.|', { isInteractive: true }).includes('MaxValue'));
  assert.not.ok(namesAt('5.ToString().Length.|', { isInteractive: true }).includes('MaxValue'));
  assert.equal(namesAt('DayOfWeek.M|', { isInteractive: true }), ['Monday']);
});

test('names in reach, and no others', () => {
  assert.equal(namesAt('int zTop; void zF(int zParameter) { { int zGone; } int zLocal; z| }'), [
    'zF',
    'zLocal',
    'zParameter',
    'zTop',
  ]);
  assert.equal(namesAt('void Main() { forea| }'), ['foreach']);
});

test('inside an unfinished call, a hole and a lambda', () => {
  assert.equal(namesAt('void Main() { string s = ""; Console.WriteLine($"{s.Len|'), ['Length']);
  assert.equal(namesAt('void Main() { new List<DateTime>().Find(day => day.Yea|'), ['Year']);
});

test('members of extension blocks, and types after a namespace or another type', () => {
  const block = 'static class E { extension(string s) { public int Zs => 1; public static int Zero => 0; } }';
  assert.equal(namesAt(`${block} void F() { "".Zs| }`), ['Zs']);
  assert.equal(namesAt(`${block} void F() { string.Z| }`), ['Zero']);
  assert.equal(namesAt(`${block} void F() { true.Zs| }`), []);
  assert.equal(namesAt('class A<T> { class In {} } void F() { new A<int>.| }'), ['In']);
  assert.equal(namesAt('class A { class In {} } class B : A {} void F() { B.| }'), ['In']);
  assert.equal(namesAt('namespace N.M { class Q {} } void F() { N.M.| }'), ['Q']);
  assert.equal(namesAt('void F() { System.Mat| }'), ['Math', 'MathF']);
});

test('nothing inside a string or a comment', () => {
  assert.equal(namesAt('string s = "Con|";'), []);
  assert.equal(namesAt('// Con|'), []);
});

test.run();
