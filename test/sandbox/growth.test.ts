import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript } from '../support/run-script.js';
import { tempFolder } from '../support/temp-folder.js';
import { command } from '../support/test-bot.js';

const test = suite('sandbox, growth');
const TAS = join(import.meta.dirname, '..', '..', 'dist', 'tas.js');

const repeated = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('');

/** The text of each effect when these commands are given in turn to a bot with little memory. */
function inSmallHeap(bodies, order) {
  const declarations = 'List<object> kept = new(); record Pair(Pair A, Pair B);';
  const scripts = Object.entries(bodies).map(([name, body]) => [
    `scripts/commands/${name}.tas`,
    command(body, declarations),
  ]);
  const cwd = tempFolder({ ...Object.fromEntries(scripts), 'tas.toml': '[limits]\nseconds = 60' });
  const user = { id: '1', username: 'ann' };
  const input = order.map((name) =>
    JSON.stringify({ type: 'twitch.chat.message', data: { user, message: `!${name}` } }),
  );
  const args = ['--max-old-space-size=64', TAS, 'simulate', '--json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    input: input.join('\n'),
    encoding: 'utf8',
  });
  assert.is(status, 1, stderr.slice(0, 500));
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map(({ message, text }) => message ?? text);
}

test('a heap below the memory limit fails the run, and the bot goes on', () => {
  const hogs = {
    array: 'kept.Add(new double[9000000]);',
    table: 'var table = new Dictionary<int, int>(); for (int i = 0; ; i++) table[i] = i;',
    objects: 'Pair pair = null; while (true) pair = new Pair(pair, pair);',
    joins:
      "var text = new string('a', 2000000); var all = new string[500]; for (int i = 0; i < 500; i++) all[i] = text + i; int sum = 0; foreach (var one in all) sum += one[5];",
  };
  const said = inSmallHeap({ ...hogs, fine: 'Say($"{new int[500000].Length}");' }, [...Object.keys(hogs), 'fine']);
  assert.is(said.filter((text) => text.includes('more memory than the bot has left')).length, 4);
  assert.is(said.at(-1), '500000');
});

test('a script whose types or trials double with each line is refused', () => {
  const overloads = ['int', 'string', 'bool'].map((type) => `int F(Func<${type}, int> f) => 1;`).join('');
  const scripts = [
    `void Main() { var t0 = 1; ${repeated(40, (n) => `var t${n + 1} = (t${n}, t${n});`)} int x = t40; }`,
    `void Main() { var t0 = 1; ${repeated(40, (n) => `var t${n + 1} = new { a = t${n}, b = t${n} };`)} }`,
    `${overloads} void Main() { ${repeated(14, (n) => `F(a${n} => `)} new[] { ${'1,'.repeat(2000)} }.Length ${')'.repeat(14)}; }`,
  ];
  for (const script of scripts)
    assert.equal(
      runScript(script).diagnostics.map(({ code }) => code),
      ['too-complex'],
    );
});

test('a long chain of base classes is refused', () => {
  const chainOf = (length) =>
    runScript(`${repeated(length - 1, (n) => `class C${n} : C${n + 1} {}`)} class C${length - 1} {} void Main() {}`);
  assert.equal(chainOf(100).diagnostics, []);
  assert.match(chainOf(101).diagnostics[0].message, 'only 100 deep');
});

test('a type that doubles with each call, or data that nests without end, meets a limit', () => {
  const deep = 'Link link = null; for (int i = 0; i < 50000; i++) link = new Link(link);';
  const declarations = `record Link(Link Next);
    void Grow<T>(T value, int left) { if (left > 0) Grow(new Dictionary<T, T>(), left - 1); else Console.Write(value); }`;
  for (const body of ['Grow(1, 40);', `${deep} link.ToString();`, `${deep} new HashSet<Link> { link }.Clear();`]) {
    assert.is(runScript(`${declarations} void Main() { ${body} }`).limit, 'callDepth', body);
  }
});

test.run();
