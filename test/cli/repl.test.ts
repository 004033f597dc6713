import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanUpAfterEach, TAS, until } from '../support/live-tas.js';
import { tempFolder } from '../support/temp-folder.js';

const test = suite('repl');
const defer = cleanUpAfterEach(test);

const preloading = (code) => ['--import', `data:text/javascript,${encodeURIComponent(code)}`];

function repl(lines, files = {}, flags = []) {
  const options = { cwd: tempFolder(files), input: lines.join('\n'), encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, TAS, 'repl'], options);
  assert.equal([status, stderr], [0, '']);
  return stdout.trimEnd().split('\n');
}

test('keeps what is declared, over several lines too, and lets a name be declared again', () => {
  const lines = [
    'int n = 2;',
    'int Twice(int x)',
    '{',
    '  return x * n;',
    '}',
    'n++;',
    'Twice(7)',
    'string n = "new"',
    'n + Twice(1)',
  ];
  assert.equal(repl([...lines, 'int.TryParse("5", out int five); var six = five + 1;', 'five * six']), [
    '21',
    '"new3"',
    '30',
  ]);
});

test('from a pipe, an entry goes on in a line that cannot start one', () => {
  const lines = [
    ...['if (1 > 2) { Console.WriteLine("if"); }', '', '// a note', 'else', '{ Console.WriteLine("else"); }'],
    ...['try { int.Parse("x"); }', 'catch (IOException) { }', 'catch { Console.WriteLine("catch"); }'],
    'finally { Console.WriteLine("finally"); }',
    ...['var sum = new[] { 1, 2 }', '  .Select(n => n * 2)', '  .Sum();', 'sum > 5', '  ? "big"', '  : "small"'],
    ...['1', '.5', '-2', 'Console.WriteLine("ran");', 'else { }'],
  ];
  const output = repl(lines);
  assert.equal(output.slice(0, 8), ['else', 'catch', 'finally', '"big"', '1', '0.5', '-2', 'ran']);
  assert.match(output[8], 'error');
});

test('answers a pipe that stays open', async () => {
  const child = spawn(process.execPath, [TAS, 'repl'], { cwd: tempFolder() });
  defer(() => child.kill());
  child.stdin.write('1 + 1\n');
  assert.is(String(await once(child.stdout, 'data')).trim(), '2');
});

test('shows values readably', () => {
  const shown = repl([
    '"a\\n\\u001b[2J"',
    "'x'",
    '1 < 2',
    '(string)null',
    'DayOfWeek.Monday',
    'new int[] { 1, 2 }',
    'new Dictionary<string, List<object>> { { "a", new List<object> { 1.5, "b" } } }',
    'new Text("hi", "#FF0000")',
    'TimeSpan.FromMinutes(90)',
  ]);
  assert.equal(shown, [
    '"a\\n\\u001b[2J"',
    "'x'",
    'true',
    'null',
    'DayOfWeek.Monday',
    'int[] { 1, 2 }',
    'Dictionary<string, List<object>> { ["a"] = List<object> { 1.5, "b" } }',
    'Text { Text = "hi", Color = "#FF0000" }',
    '01:30:00',
  ]);
});

test('cuts short a vast or circular value', () => {
  const [vast, ...circular] = repl(['new int[100000]', 'var self = new List<object>(); self.Add(self); self']);
  assert.ok(vast.endsWith(', 0, … }') && vast.length < 400);
  assert.match(circular.join(''), '…');
});

test('survives mistakes, failures and an unfinished last entry', () => {
  const output = repl([
    'int kept = 1;',
    'missing',
    'int lost = 1 / (kept - 1);',
    'lost',
    ':nope',
    'kept + 41',
    'if (kept > 0) {',
  ]).join('\n');
  for (const text of [
    'named `missing`',
    'DivideByZeroException',
    'named `lost`',
    'There is no `:nope`',
    '\n42\n',
    '`{`',
  ]) {
    assert.match(output, text);
  }
});

test('fires events at the scripts, and shares their globals and data', () => {
  const script = `extern ICommunication communication; global int hugs;
    void HandleMessage(User user, List<string> words) { user.SetDatum<int>("n", ++hugs); communication.SendPublicChatMessage($"hug {hugs}"); }`;
  const lines = [
    ':chat ann !hug',
    'extern int hugs;',
    'hugs = 10;',
    ':chat ann !hug',
    'scriptHelper.GetUserByTwitchLogin("ann").GetDatum<int>("n")',
  ];
  const output = repl([...lines, ':scripts', ':reload', ':quit', '"not reached"'], {
    'scripts/commands/hug.tas': script,
  });
  assert.equal(output, ['chat    hug 1', 'chat    hug 11', '11', 'commands/hug.tas', 'No script has changed.']);
});

test(':why tells what became of recent events', () => {
  const output = repl([':why', ':chat ann !x', ':why'], {
    'scripts/events/a.tas': '[Command("!x"), VIPOnly] void X() { }',
  });
  assert.equal(output, [
    'No such event has come lately.',
    'twitch.chat.message from ann: !x',
    '  events/a.tas, X, did not run: [VIPOnly] the user is not a VIP',
  ]);
});

test(':load brings in a file', () => {
  const output = repl([':load "my tools.tas"', 'Triple(2)', ':load gone.tas'], {
    'my tools.tas': 'int Triple(int n) => n * 3;',
  });
  assert.equal(output, ['Loaded my tools.tas.', '6', 'Cannot read gone.tas: there is no such file.']);
});

test('a task that has not ended is shown with the advice to await it', () => {
  const output = repl(['new TaskCompletionSource<int>().Task']);
  assert.equal(output, ['Task<int> (not ended yet: put `await` before it)']);
});

test('the next line waits until an entry or a loaded file has ended', () => {
  const lines = [
    'async Task<int> Slow(int n) { await Task.Delay(30); return n; }',
    'Console.Write("a"); int first = await Slow(1); Console.WriteLine("b");',
    ':load slow.tas',
    'await Slow(2); int.Parse("x");',
    'await Slow(first + second)',
  ];
  const output = repl(lines, { 'slow.tas': 'int second = await Slow(41);' });
  assert.equal([...output.slice(0, 2), output.at(-1)], ['ab', 'Loaded slow.tas.', '42']);
  assert.match(output[2], 'FormatException');
});

test('from a pipe, an entry that can never end is stopped, and declares nothing', () => {
  const never = 'await new TaskCompletionSource<int>().Task';
  const output = repl([`int lost = ${never};`, 'lost', never]);
  assert.match(output[0], 'can never happen');
  assert.match(output[1], 'named `lost`');
  assert.match(output.at(-1), 'can never happen');
});

test('from a pipe, an entry that goes on waiting is stopped after a minute', () => {
  const shortMinute = preloading(
    'const real = setTimeout; globalThis.setTimeout = (action, ms) => real(action, ms === 60000 ? 50 : ms);',
  );
  const output = repl(['while (true) await Task.Delay(10);', '1 + 1'], {}, shortMinute);
  assert.equal(output, ['The entry was stopped after 60 s, the longest that one from a pipe may wait.', '2']);
});

test('at a terminal, typed lines wait their turn, and Ctrl+C stops an entry and drops them', async () => {
  const home = tempFolder();
  const asTerminal = preloading('process.stdin.isTTY = process.stdout.isTTY = true;');
  const env = { ...process.env, HOME: home, USERPROFILE: home };
  const child = spawn(process.execPath, [...asTerminal, TAS, 'repl'], { cwd: home, env });
  defer(() => child.kill());
  const closed = once(child, 'close');
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  const type = (keys, answer) => (child.stdin.write(keys), until(() => output.includes(answer)));

  await type('await Task.Delay(30); int n = 111;\rn * 2\r', '222');
  await type('Console.WriteLine(n * 3); await Task.Delay(3600000);\rn * 4\r', '333');
  await type('\x03', 'The entry was stopped.');
  await type('n * 5\r', '555');
  await type('Console.WriteLine(n * 6); await Task.Delay(3600000);\rn * 7\r', '666');
  child.stdin.end('\x04');
  assert.is((await closed)[0], 0);
  assert.not.match(output, /444|777/);
});

test.run();
