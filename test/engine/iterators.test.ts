import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript } from '../support/run-script.js';

const ENDLESS = `
  IEnumerable<int> Endless() { try { while (true) yield return 1; } finally { Console.WriteLine("closed"); } }
  IEnumerable<int> Stuck() { try { yield return 1; spin: goto spin; } finally { Console.WriteLine("closed"); } }
  int Deep(int n) => Deep(n) + 1;`;

const LIMITS = [
  ['time', 'foreach (int n in Endless()) { }'],
  ['time', 'foreach (int n in Endless()) { await Task.CompletedTask; }'],
  ['time', 'foreach (int n in Stuck()) { }'],
  ['time', 'Endless().Where(n => n > 1).First();'],
  ['time', 'using var walk = Endless().GetEnumerator(); while (walk.MoveNext()) { }'],
  ['time', 'switch (1) { case 1: goto default; default: goto case 1; }'],
  ['time', 'again: await Task.CompletedTask; goto again;'],
  ['items', 'var all = new List<int>(Endless());'],
  ['items', 'int[] all = [.. Endless().Select(n => n)];'],
  ['items', 'Endless().Cast<object>().ToList();'],
  ['callDepth', 'foreach (int n in Endless()) Deep(n);'],
  ['callDepth', 'Endless().Sum(Deep);'],
];

for (const [limit, body] of LIMITS) {
  test(`the ${limit} limit stops ${body} and runs no finally`, () => {
    const limits = limit === 'time' ? { seconds: 0.02 } : { containerItems: 100 };
    const result = runScript(`${ENDLESS} async Task Main() { ${body} }`, { limits });
    assert.equal([result.limit, result.output], [limit, '']);
  });
}

test('a limit in one run does not keep the next from closing its iterators', () => {
  runScript(`${ENDLESS} void Main() { Deep(1); }`);
  assert.is(runScript(`${ENDLESS} void Main() { Endless().Contains(1); }`).output, 'closed\n');
});

test('iterators nest as deep as calls do', () => {
  const text = (depth) => `
    IEnumerable<int> Down(int n) { if (n == 1) yield return 1; else foreach (int below in Down(n - 1)) yield return below + 1; }
    void Main() { for (int i = 0; i < 3; i++) Console.Write(Down(${depth}).First()); }`;
  assert.is(runScript(text(999)).output, '999999999');
  assert.is(runScript(text(1000)).limit, 'callDepth');
});

test('a failure names the iterators that were running, and where each was walked', () => {
  const { file, problem } = runScript(
    [
      'IEnumerable<int> Inner(int n) { yield return 1;',
      '  yield return 1 / n; }',
      'IEnumerable<int> Outer() { var inner = Inner(0);',
      '  foreach (int n in inner) yield return n; }',
      'void Main() { var outer = Outer();',
      '  outer.Sum(); }',
    ].join('\n'),
  );
  const calls = problem.stack.map(({ functionName, span }) => `${functionName}:${file.positionAt(span.start).line}`);
  assert.equal(calls, ['Inner:2', 'Outer:4', 'Main:6']);
});

test('an iterator that the library walks cannot wait, and says so', () => {
  const slow = 'IEnumerable<int> Slow() { Thread.Sleep(5); yield return 1; }';
  for (const walk of ['Slow().ToList();', 'new List<int> { 1 }.ForEach(_ => { foreach (int n in Slow()) { } });'])
    assert.match(runScript(`${slow} void Main() { ${walk} }`).problem.message, 'cannot wait here');
});

test.run();
