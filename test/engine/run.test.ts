import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript } from '../support/run-script.js';

const main = (body) => `void Main() { ${body} }`;

const LIMITS = [
  ['time', { seconds: 0.02 }, main('while (true) { }')],
  ['time', { seconds: 0.02 }, `int F(int n) => n == 0 ? 0 : F(n - 1) + F(n - 1); ${main('F(90);')}`],
  [
    'time',
    { seconds: 0.02 },
    main('while (true) try { while (true) { } } catch (Exception) { } finally { throw new Exception(); }'),
  ],
  ['callDepth', {}, `int F(int n) { try { return F(n + 1); } catch { return 0; } } ${main('F(0);')}`],
  ['callDepth', {}, main('Func<int> f = null; f = () => f() + 1; f();')],
  ['stringLength', {}, main('string s = "x"; while (true) s += s;')],
  ['stringLength', {}, main('string s = $"{1,2000000000}";')],
  ['items', {}, main('int[] all = new int[int.MaxValue];')],
  ['items', {}, main('int[,] all = new int[100000, 100000];')],
  ['items', { containerItems: 100 }, main('List<int> all = new List<int>(); while (true) all.Add(1);')],
  ['memory', { megabytes: 16 }, main('List<int[]> all = new List<int[]>(); while (true) all.Add(new int[100000]);')],
  ['memory', { megabytes: 16 }, main('object[] chain = null; while (true) chain = new object[] { chain };')],
];

for (const [limit, limits, text] of LIMITS) {
  test(`the ${limit} limit stops ${text}`, () => assert.is(runScript(text, { limits }).limit, limit));
}

test('calls nest as deep as the limit, also after exceptions', () => {
  const text = (depth) => `
    int Down(int n) { if (n == 1) return 1; return Down(n - 1) + 1; }
    void Fall(int n) { if (n == 0) throw new Exception(); Fall(n - 1); }
    void Main() { try { Fall(500); } catch { } Console.WriteLine(Down(${depth})); }`;
  assert.is(runScript(text(999)).output, '999\n');
  assert.is(runScript(text(1000)).limit, 'callDepth');
});

test('recursion from inside a loop reaches the limit too, on the default stack', () => {
  const text = `int Walk(int n) { int sum = 0; foreach (int by in new[] { 1 }) { if (n > 0) sum += Walk(n - by) + 1; } return sum; }`;
  assert.is(runScript(`${text} ${main('Console.WriteLine(Walk(998));')}`).output, '998\n');
});

test('adding to a string in a loop costs only what is added', () => {
  const { output } = runScript(
    main('string s = ""; for (int i = 0; i < 100000; i++) s += "ab"; Console.WriteLine(s.Length);'),
  );
  assert.is(output, '200000\n');
});

test('a failure names each call on the way to it', () => {
  const { file, problem } = runScript(
    [
      'int Inner(int n) => 1 / n;',
      'void Outer() => new List<int> { 0 }.ForEach(n =>',
      '  Inner(n));',
      'void Main()',
      '{ Outer(); }',
    ].join('\n'),
  );
  const calls = problem.stack.map(({ functionName, span }) => `${functionName}:${file.positionAt(span.start).line}`);
  assert.equal(calls, ['Inner:1', 'lambda:3', 'Outer:2', 'Main:5']);
});

test.run();
