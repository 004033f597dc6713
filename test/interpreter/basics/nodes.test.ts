import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { VmNodeCopier } from '../../../src/host/base/node-copier.js';
import { runScript } from '../../support/run-script.js';

const main = (body) => `void Main() { ${body} }`;
const summing = (turns) => main(`int sum = 0; for (int i = 0; i < ${turns}; i++) sum += i; Console.Write(sum);`);

/** What the script prints, and how many copies it took. */
function counted(text, nodeCopier = new VmNodeCopier(100, 1e6, Infinity)) {
  const before = nodeCopier.room;
  const { output, problem } = runScript(text, { nodeCopier });
  assert.is(problem, undefined);
  return { output, copies: before - nodeCopier.room };
}

test('only what proves hot is rebuilt, and only once', () => {
  assert.equal(counted(summing(99)), { output: '4851', copies: 0 });
  const { output, copies } = counted(summing(100));
  assert.is(output, '4950');
  assert.ok(copies > 0);
  assert.equal(counted(summing(1000)), { output: '499500', copies });
});

test('what is used as often, but not as quickly, is not rebuilt', () => {
  assert.equal(counted(summing(1000), new VmNodeCopier(100, 1e6, 0)), { output: '499500', copies: 0 });
});

test('a hot loop leaves the code around it as it is', () => {
  const padded = summing(100).replace('int sum = 0;', `int sum = 0; ${'sum = sum * 2;'.repeat(50)}`);
  assert.is(counted(padded).copies, counted(summing(100)).copies);
});

test('a function is rebuilt for its calls, also when the library makes them', () => {
  const called = (times) => main(`Console.Write(Enumerable.Range(0, ${times}).Sum(n => n * 2));`);
  assert.is(counted(called(99)).copies, 0);
  assert.ok(counted(called(100)).copies > 0);
});

test('copies stay within their bound, and the rest runs as before', () => {
  assert.equal(counted(summing(1000), new VmNodeCopier(100, 3, Infinity)), { output: '499500', copies: 3 });
  assert.equal(counted(summing(1000), new VmNodeCopier(100, 0, Infinity)), { output: '499500', copies: 0 });
});

test('one huge loop takes only part of the room', () => {
  const text = main(`int n = 0; for (int i = 0; i < 200; i++) { ${'n = n + i;'.repeat(1000)} } Console.Write(n);`);
  assert.equal(counted(text), { output: '19900000', copies: 2000 });
});

test('a rebuilding that finds the stack full is tried again later', () => {
  const copier = new VmNodeCopier(100, 1e6, Infinity);
  copier.make = () => {
    delete copier.make;
    throw new RangeError('Maximum call stack size exceeded');
  };
  assert.equal(counted(summing(1000), copier), counted(summing(1000)));
});

test("no script's text is evaluated", () => {
  const copier = new VmNodeCopier(1, 1e6, Infinity);
  const sources = [];
  copier.make = (factory, args) => {
    sources.push(String(factory));
    return factory(...args);
  };
  counted(main('string marker = "marker"; for (int i = 0; i < 987654 % 10; i++) marker += "marker";'), copier);
  assert.ok(sources.length > 0);
  assert.not.match(sources.join(), /marker|987654/);
});

test('a loop keeps its variables, captures and jumps when it changes form', () => {
  const text = `
    class Box { public int Size { get => size; set => size = value + 1; } int size; }
    void Main() {
      var (box, seen, total) = (new Box(), new List<Func<int>>(), 0L);
      var same = new HashSet<Action>();
      for (int i = 0; ; i++) {
        int own = box.Size = i;
        seen.Add(() => own);
        same.Add(() => { });
        if (i % 2 == 0) continue;
        if (i > 250) goto end;
        total += box.Size;
      }
      end: Console.Write($"{total} {seen.Sum(get => get())} {same.Count}");
    }`;
  assert.is(counted(text).output, '15750 31626 1');
});

test.run();
