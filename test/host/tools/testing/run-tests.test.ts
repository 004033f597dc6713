import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { messageOf } from '../../../../src/host/base/user-error.js';
import { Bot } from '../../../../src/host/bot/bot.js';
import { checkPaths } from '../../../../src/host/tools/checking/check-paths.js';
import { runTests } from '../../../../src/host/tools/testing/run-tests.js';
import { LimitExceeded } from '../../../../src/runtime/failures.js';
import { meter } from '../../../../src/runtime/meter.js';
import { ROOT } from '../../../support/live-tas.js';
import { copyFolder, tempFolder } from '../../../support/temp-folder.js';
import { command, testBot } from '../../../support/test-bot.js';

const COUNT = command(
  'int n = scriptHelper.GetGlobalDatum<int>("n"); scriptHelper.SetGlobalDatum("n", ++n); Say($"{n} {++runs}"); if (words.Count > 0) throw new Exception("boom");',
  'global int runs;',
);

function project(bodies, files = {}) {
  const tests = bodies.map((body, index) => `[Test] void T${index}() { ${body} }`);
  const text = ['extern ITest test; extern IScriptHelper scriptHelper; extern int runs;', ...tests].join('\n');
  return tempFolder({ 'scripts/commands/count.tas': COUNT, 'scripts/tests/t.tas': text, ...files });
}

/** `ok`, or why not, for each test. */
async function verdicts(folder) {
  const found = [];
  for await (const { problems, expected, actual } of runTests(join(folder, 'scripts'))) {
    found.push(expected === undefined ? (problems[0]?.message ?? 'ok') : `${expected} / ${actual}`);
  }
  return found;
}

async function expectVerdicts(expected, files) {
  const folder = project(Object.keys(expected), files);
  assert.equal(await verdicts(folder), Object.values(expected));
  return folder;
}

const tas = (folder, ...args) =>
  spawnSync(process.execPath, [join(ROOT, 'dist', 'tas.js'), 'test', ...args], { cwd: folder, encoding: 'utf8' });

test('every assertion can fail, with what was expected and what was found', async () => {
  await expectVerdicts({
    'test.Chat("ann", "!count"); Assert.Said("1 1", "more");': '"1 1", "more" / "1 1"',
    'test.Chat("ann", "!count"); Assert.SaidNothing();': 'nothing / "1 1"',
    'Assert.Alerted("Hi");': '"Hi" / nothing',
    'Assert.Equal(new[] { 1 }, new[] { 1 }); Assert.Equal(new[] { 1 }, new[] { 2 });': 'int[] { 1 } / int[] { 2 }',
    'Assert.NotEqual(1, 2); Assert.NotEqual("a", "a");': 'anything but "a" / "a"',
    'Assert.Contains("b", "a");': 'text with "b" / "a"',
    'Assert.Contains(3, new[] { 1, 2 });': 'an item 3 / 1, 2',
    'try { Assert.False(true); } catch (Exception) { }': 'false / true',
  });
});

test('each test starts afresh, at the same time and with the same luck', async () => {
  const fresh = 'test.Chat("ann", "!count"); Assert.Said("1 1"); Assert.Equal(1, runs); test.Wait(30, 1, 2);';
  const body = `${fresh} Assert.Equal("", $"{DateTime.Now:s} {new Random().Next()}");`;
  const [first, second] = await verdicts(project([body, body]));
  assert.match(first, '2025-01-01T14:01:30');
  assert.is(second, first);
});

test("a script's error fails the test unless it is expected, and takes only its own data with it", async () => {
  const data = 'Assert.Equal(5, scriptHelper.GetGlobalDatum<int>("n"));';
  await expectVerdicts({
    'test.Chat("ann", "!count x");': 'commands/count.tas failed at this step.',
    [`scriptHelper.SetGlobalDatum("n", 5); test.ExpectError("boom"); test.Chat("ann", "!count x"); ${data}`]: 'ok',
    'test.ExpectError("bang"); test.Chat("ann", "!count x");': 'an error with "bang" / Exception: boom',
    'test.ExpectError(); test.Chat("ann", "!count");': 'an error / no error',
    'test.ExpectError();': 'No step follows `ExpectError`. It goes before the step that should fail.',
  });
});

test("an event's runs and the test have their own limits", async () => {
  const spin = 'test.ExpectError("Limit"); test.Press("spin");';
  await expectVerdicts(
    {
      [`${spin} ${spin} for (int i = 0; i < 10000; i++) { }`]: 'ok',
      'test.Press("spinn");': 'No running script has a button `spinn`. Did you mean `spin`?',
      'while (true) { }': "Limit reached: The test's own code ran for more than 0.4 s.",
    },
    {
      'tas.toml': '[limits]\nseconds = 0.4',
      'scripts/events/spin.tas': '[Button("spin")] void F() { while (true) { } }',
    },
  );
});

test("tests see tas.toml, and neither see nor change the live bot's files", async () => {
  const settings = '[allow]\nfolder = "notes"\n[scripts."events/notes"]\nWord = "mine"';
  const notes = `extern IFiles files; extern ICommunication communication; [Parameter("?")] string Word = "";
    [OnEvent("note")] void F(Event e) {
      communication.SendPublicChatMessage($"{Word} {files.Exists("a.txt")} {e.Get<int>("size")}");
      files.Write("a.txt", "new");
    }`;
  const emit = 'test.Emit("note", new { size = 5 });';
  const folder = await expectVerdicts(
    {
      [`test.SetParameter("events/notes", "Word", "other"); ${emit} Assert.Said("other False 5");`]: 'ok',
      [`${emit} Assert.Said("mine False 5"); ${emit} Assert.Said("mine True 5");`]: 'ok',
      'test.SetParameter("events/notes", "Wort", 1);': 'events/notes.tas has no parameter `Wort`. Did you mean `Word`?',
      'test.Raid("ann", -1);': '`data.viewers` must be a whole number from 0 to 2147483647, not -1.',
    },
    { 'tas.toml': settings, 'notes/a.txt': 'live', 'scripts/events/notes.tas': notes },
  );
  assert.equal(readdirSync(folder).sort(), ['notes', 'scripts', 'tas.toml']);
  assert.equal(
    ['tas.toml', 'notes/a.txt'].map((name) => readFileSync(join(folder, name), 'utf8')),
    [settings, 'live'],
  );
});

test('the command shows the line, counts, filters and sets the exit code', () => {
  const folder = project(['', 'Console.WriteLine("note"); Assert.Equal(1, 2);']);
  const all = tas(folder);
  assert.match(all.stdout, /FAIL {2}tests\/t.tas T1\ntests\/t.tas:3:\d+: .*\nExpected: 1\nActual: {3}2\n.*note/s);
  assert.equal([all.status, all.stdout.endsWith('\n1 passed, 1 failed\n')], [1, true]);
  const one = tas(folder, 't0');
  assert.equal([one.status, one.stdout], [0, 'ok    tests/t.tas T0\n1 passed, 0 failed\n']);
  assert.is(tas(folder, 'nothing').status, 2);
});

test('a file that does not load is one failure, and the other tests still run', async () => {
  const broken = { 'scripts/events/a.tas': 'int a = b;', 'scripts/tests/u.tas': '[Test] void F(int n) { }' };
  assert.equal(await verdicts(project([''], broken)), [
    'Nothing here is named `b`.',
    'A test takes nothing and gives nothing back.',
    'ok',
  ]);
});

test('what is for tests is refused elsewhere, and what is for scripts is refused in tests', () => {
  const folder = tempFolder({
    'events/a.tas': 'extern ITest tester; [Test] void F() { Assert.True(true); } global int test;',
    'tests/a.tas': 'extern ITest test; extern IHttp http; [Test, Command("!a")] void F() { }',
    'tests/b.tas': 'global int n;',
  });
  assert.equal(
    checkPaths([folder]).problems.map(({ message }) => message),
    [
      ...['ITest', '[Test]', 'Assert'].map((name) => `\`${name}\` works only in the tests folder.`),
      '`http` is for the scripts, not for their tests.',
      'This attribute does nothing in the tests folder.',
      'This file has no test.',
      'A test cannot declare a `global`.',
    ],
  );
});

test('the live bot passes over the tests folder', () => {
  const { bot, atLoad } = testBot({ 'tests/a.tas': 'not a script' });
  assert.equal([bot.statuses, atLoad], [[], []]);
});

test("the starter scripts pass their tests, and the manual's", () => {
  const [, example] = /```csharp\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs', 'testing.md'), 'utf8'));
  const folder = tempFolder({ 'mine/tests/manual.tas': example });
  copyFolder(join(ROOT, 'scripts'), join(folder, 'mine'));
  const { status, stdout } = tas(folder, '--scripts', 'mine');
  assert.is(status, 0, stdout);
  for (const name of ['alerts', 'commands', 'events', 'manual']) assert.match(stdout, `ok    tests/${name}.tas`);
});

test('a test gives answers, as fields or as a line, and the next test starts without them', async () => {
  const url = 'https://jokes.example/one';
  const files = {
    'tas.toml': '[allow]\nhosts = ["jokes.example"]',
    'scripts/commands/joke.tas': command(`Say(http.GetAsync("${url}").Result.Body + "!");`, 'extern IHttp http;'),
  };
  const ask = 'test.Chat("ann", "!joke");';
  await expectVerdicts(
    {
      [`test.Answer("http", new { url = "${url}", body = "ha", seconds = 2 }); ${ask} Assert.SaidNothing(); test.Wait(2); Assert.Said("ha!");`]:
        'ok',
      [`test.Answer("""{"answer":"http","url":"${url}","body":"ho"}"""); ${ask} Assert.Said("ho!");`]: 'ok',
      [`${ask} Assert.Said("!");`]: 'ok',
      [`test.Answer("http", new { url = "${url}", Body = "ha" });`]:
        'An answer for http has no `Body`. Did you mean `body`?',
    },
    files,
  );
});

test('the time that SetParameter takes to reload a script is held against neither the test nor the script', async () => {
  const folder = project(['test.SetParameter("events/n", "N", 2); test.Chat("ann", "!n"); Assert.Said("2");'], {
    'scripts/events/n.tas':
      '[Parameter] int N = 1; [Command("!n")] void Show(ICommunication chat) => chat.SendPublicChatMessage($"{N}");',
  });
  // Ten seconds pass in the reload, and then the meter looks at the clock.
  const [now, { reload }] = [performance.now.bind(performance), Bot.prototype];
  Bot.prototype.reload = function () {
    performance.now = () => now() + 10_000;
    meter.refuel();
    return reload.call(this);
  };
  try {
    assert.equal(await verdicts(folder), ['ok']);
  } finally {
    Bot.prototype.reload = reload;
    delete performance.now;
  }
});

test('a limit that is reported as any other error keeps its words', () => {
  assert.is(messageOf(new LimitExceeded('time', 'It ran too long.')), 'It ran too long.');
});

test.run();
