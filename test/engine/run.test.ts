import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript, WAYS_TO_RUN } from '../support/run-script.js';

const main = (body) => `void Main() { ${body} }`;

const LIMITS = [
  ['time', { seconds: 0.02 }, main('while (true) { }')],
  ['time', { seconds: 0.02 }, `int F(int n) => n == 0 ? 0 : F(n - 1) + F(n - 1); ${main('F(90);')}`],
  [
    'time',
    { seconds: 0.02 },
    main('while (true) try { while (true) { } } catch (Exception) { } finally { throw new Exception(); }'),
  ],
  ['time', { seconds: 0.02 }, main('do { } while (true);')],
  [
    'time',
    { seconds: 0.02 },
    main('var all = new int[9999]; foreach (int a in all) foreach (int b in all) foreach (int c in all) { }'),
  ],
  ['callDepth', {}, `class A { public virtual int F() => F() + 1; } ${main('new A().F();')}`],
  [
    'memory',
    { megabytes: 16 },
    `class A { public A Next; } ${main('A a = null; while (true) a = new A { Next = a };')}`,
  ],
  ['memory', { megabytes: 16 }, main('Action a = null; while (true) { Action before = a; a = () => before(); }')],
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

for (const [way, nodeCopier] of Object.entries(WAYS_TO_RUN)) {
  const run = (text, options = {}) => runScript(text, { ...options, nodeCopier });

  for (const [limit, limits, text] of LIMITS) {
    test(`${way}: the ${limit} limit stops ${text}`, () => assert.is(run(text, { limits }).limit, limit));
  }

  test(`${way}: calls nest as deep as the limit, also after exceptions`, () => {
    const text = (depth) => `
    int Down(int n) { if (n == 1) return 1; return Down(n - 1) + 1; }
    void Fall(int n) { if (n == 0) throw new Exception(); Fall(n - 1); }
    void Main() { try { Fall(500); } catch { } Console.WriteLine(Down(${depth})); }`;
    assert.is(run(text(999)).output, '999\n');
    assert.is(run(text(1000)).limit, 'callDepth');
  });

  test(`${way}: recursion from inside a loop reaches the limit too, on the default stack`, () => {
    const text = `int Walk(int n) { int sum = 0; foreach (int by in new[] { 1 }) { if (n > 0) sum += Walk(n - by) + 1; } return sum; }`;
    assert.is(run(`${text} ${main('Console.WriteLine(Walk(998));')}`).output, '998\n');
  });

  test(`${way}: adding to a string in a loop costs only what is added`, () => {
    const { output } = run(
      main('string s = ""; for (int i = 0; i < 100000; i++) s += "ab"; Console.WriteLine(s.Length);'),
    );
    assert.is(output, '200000\n');
  });

  test(`${way}: a failure names each call on the way to it`, () => {
    const { file, problem } = run(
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
}

test.run();
