import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { tempFolder } from '../support/temp-folder.js';
import { command } from '../support/test-bot.js';

const TAS = join(import.meta.dirname, '..', '..', 'dist', 'tas.js');

const folder = tempFolder({
  'scripts/commands/roll.tas': command('Say($"{new Random().Next(1000000)}");'),
  'scripts/commands/count.tas': command(
    'user.SetDatum("n", user.GetDatum<int>("n") + 1); Say($"{user.GetDatum<int>("n")}");',
  ),
  'scripts/commands/fail.tas': command('Say(words[0]);'),
  'echo.tas': `extern IScriptHelper scriptHelper; extern ICommunication communication;
    void Main(string[] args) {
      scriptHelper.SetGlobalDatum("all", string.Join("+", args));
      Console.WriteLine(scriptHelper.GetGlobalDatum<string>("all"));
      communication.SendPublicChatMessage(args[0]);
    }`,
  'hungry/tas.toml': '[limits]\nmegabytes = 24',
  'hungry/scripts/commands/hello.tas': command('Say("alive");'),
  'hungry/scripts/commands/hoard.tas': command(
    'while (true) kept.Add(new int[1000]);',
    'List<int[]> kept = new List<int[]>();',
  ),
  'nested/events/a.tas': 'int Share(int n) => 1 / n;\n[Command("!split")] void Split() => Share(0);',
  'busy.tas': 'void Main() { Console.WriteLine("started"); while (true) { } }',
  'yes.tas': 'void Main() { while (true) Console.WriteLine("y"); }',
  'wrong.tas': 'void Main() { int x = "a"; }',
});

function tas(args, input = '', nodeFlags = []) {
  const options = { cwd: folder, input, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, TAS, ...args.split(' ')], options);
  return { status, stdout, stderr };
}

const chat = (message, at) =>
  JSON.stringify({ at, type: 'twitch.chat.message', data: { user: { id: '1', username: 'ann' }, message } });
const objectsIn = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('run passes arguments and offers the services', () => {
  assert.equal(tas('run echo.tas a b'), { status: 0, stdout: 'a+b\nchat    a\n', stderr: '' });
});

test('run ends with 1 for a mistake, an exception or a time-out', () => {
  const cases = {
    'run wrong.tas': /^wrong.tas:1:23: error:/,
    'run echo.tas': /^echo.tas:5:\d+: error: IndexOutOfRangeException[^]*in Main/,
    'run busy.tas --timeout 0.05': /more than 0.05 s/,
  };
  for (const [args, message] of Object.entries(cases)) {
    const { status, stderr } = tas(args);
    assert.is(status, 1);
    assert.match(stderr, message);
  }
});

test('run prints while the script is busy, and ends quietly when nobody reads', async () => {
  const start = (name) => spawn(process.execPath, [TAS, 'run', name, '--timeout', '20'], { cwd: folder });
  const busy = start('busy.tas');
  assert.is(String((await once(busy.stdout, 'data'))[0]), 'started\n');
  busy.kill();
  assert.equal(await once(busy, 'exit'), [null, 'SIGTERM']);

  const yes = start('yes.tas');
  await once(yes.stdout, 'data');
  yes.stdout.destroy();
  assert.equal(await once(yes, 'exit'), [0, null]);
});

test('wrong usage and unreadable input end with 2', () => {
  for (const args of ['run absent.tas', 'simulate --scripts absent', 'simulate --seed x', 'chek']) {
    const { status, stdout, stderr } = tas(args);
    assert.equal([status, stdout], [2, ''], args);
    assert.match(stderr, args.split(' ').at(-1));
  }
});

test('check reports in words or as JSON', () => {
  assert.equal(tas('check'), { status: 0, stdout: 'Checked 3 scripts: no errors.\n', stderr: '' });
  const { status, stdout } = tas('check wrong.tas --json');
  const [{ file, line, column, endColumn, severity }] = objectsIn(stdout);
  assert.equal([status, file, line, column, endColumn, severity], [1, 'wrong.tas', 1, 23, 26, 'error']);
});

test('simulate keeps virtual time, and plays on after a bad line', () => {
  const { status, stdout, stderr } = tas(
    'simulate --json',
    [chat('!count', 90.5), '', '{oops', chat('!count')].join('\n'),
  );
  assert.equal(objectsIn(stdout), [
    { at: 90.5, effect: 'chat', text: '1' },
    { at: 90.5, effect: 'chat', text: '2' },
  ]);
  assert.match(stderr, 'line 3: This is not valid JSON');
  assert.is(status, 2);
});

test('simulate --json puts an error in full on the error stream', () => {
  const { status, stdout, stderr } = tas('simulate --json --scripts nested', chat('!split'));
  assert.equal([status, objectsIn(stdout).map(({ effect, line }) => [effect, line])], [1, [['error', 1]]]);
  assert.match(stderr, /events.a\.tas:1:\d+: error: DivideByZeroException[^]*Share[^]*Split/);
});

test('simulate --explain follows each event with what became of it', () => {
  const [, ran, unknown] = objectsIn(
    tas('simulate --json --explain', [chat('!count'), chat('!cuont')].join('\n')).stdout,
  );
  assert.equal(
    [ran.effect, ran.handlers],
    ['explain', [{ script: 'commands/count.tas', handler: 'HandleMessage', outcome: 'ran' }]],
  );
  assert.is(unknown.note, 'No command is named !cuont. Did they mean !count?');
  assert.match(tas('simulate --explain', chat('!count')).stdout, 'commands/count.tas, HandleMessage, ran');
});

test('simulate repeats itself with --seed, and remembers with --data', () => {
  const play = () =>
    tas('simulate --seed 7 --data data --json', ['!roll', '!count', '!fail'].map((text) => chat(text)).join('\n'));
  const [first, second] = [play(), play()];
  const [[roll], [rollAgain, count, error]] = [objectsIn(first.stdout), objectsIn(second.stdout)];
  assert.equal([second.status, rollAgain, count.text], [1, roll, '2']);
  assert.equal(Object.keys(error), ['at', 'effect', 'script', 'line', 'message']);
});

test('a script that hoards memory over many runs cannot take the bot down', () => {
  const lines = [...Array(20).fill(chat('!hoard')), chat('!hello')].join('\n');
  const { status, stdout } = tas('simulate --scripts hungry/scripts', lines, ['--max-old-space-size=200']);
  assert.is(status, 1);
  assert.match(stdout, /more than 24 MB[^]*paused until it is saved again.\nchat +alive/);
});

test.run();
