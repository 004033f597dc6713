import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { validateAnswer } from '../../../../src/host/bot/bot.js';
import { serviceBot } from '../../../support/service-bot.js';

const toml = `[allow]\nprograms = ['${process.execPath}', 'tools/absent']`;
const REPORT = 'r => Say($"{r.ExitCode}|{r.Output}|{r.ErrorOutput}|{r.Error}")';

function nodeBot(program, options = {}) {
  const body = `words.Insert(0, "tool.cjs"); programs.Run("node", words, ${REPORT});`;
  return serviceBot(body, { toml, files: { 'tool.cjs': program }, ...options });
}

test('arguments arrive as they are, and the output and exit code come back', async () => {
  const { go, settled } = nodeBot(
    'process.stdout.write(process.argv.slice(2).join()); process.stderr.write("e"); process.exitCode = 3;',
  );
  go('$HOME %PATH% a;b * é');
  assert.equal(await settled(), ['3|$HOME,%PATH%,a;b,*,é|e|It ended with exit code 3.']);
});

test("a program does not get the bot's variables", async () => {
  process.env.TAS_TEST_TOKEN = 'made-up';
  const { go, settled } = nodeBot('process.stdout.write(`${process.env.TAS_TEST_TOKEN} ${"PATH" in process.env}`);');
  go();
  const said = await settled();
  delete process.env.TAS_TEST_TOKEN;
  assert.equal(said, ['0|undefined true||']);
});

test('a program is ended if it prints too much or takes too long', async () => {
  const loud = nodeBot('process.stdout.write("x".repeat(2 << 20)); setTimeout(() => {}, 20000);');
  loud.go();
  assert.equal(await loud.settled(), ['-1|||It printed more than 1 MB, so it was ended.']);
  const slow = nodeBot('setTimeout(() => {}, 20000);');
  slow.go();
  await new Promise((resolve) => setTimeout(resolve, 50));
  slow.clock.advanceTo(60_000);
  assert.match((await slow.settled())[0], '-1|||It took more than 60 s. `program_seconds`');
});

test('a program that is not listed is refused, and one that is missing is named', async () => {
  const { go, settled } = serviceBot('programs.Run(words[0]);', { toml });
  for (const name of ['other', 'elsewhere/node'])
    assert.match(
      go(name)[0],
      /^UnauthorizedAccessException.*Settings > Programs in the studio, or `programs` under \[allow\]/,
    );
  go('absent');
  assert.equal(await settled(), ['commands/go.tas: "absent" failed. It could not be started: there is no such file.']);
});

test('the settings take no shell, batch file or wildcard', () => {
  for (const entry of ['a.BAT', 'a.cmd. ', 'C:\\Windows\\cmd.exe', 'bin/bash']) {
    assert.throws(() => serviceBot('', { toml: `[allow]\nprograms = ['${entry}']` }), /without shells/);
  }
  assert.throws(() => serviceBot('', { toml: '[allow]\nhosts = ["*"]' }), /without paths or wildcards/);
});

test('a simulation starts nothing', async () => {
  const { send, settled } = nodeBot('', { reachesOutside: false });
  assert.equal([send('a'), await settled()], [[{ effect: 'program', name: 'node', arguments: ['tool.cjs', 'a'] }], []]);
});

test('a script can await a program, and offline both forms get the answer that was given', async () => {
  const report = `Action<ProgramResult> report = ${REPORT};`;
  const body = `${report} report(programs.RunAsync("node", new[] { "-p", "6 * 7" }).Result);`;
  const real = serviceBot(body, { toml });
  real.go();
  assert.equal(await real.settled(), ['0|42 ||']);

  const { bot, go } = serviceBot(`${body} programs.Run("node", null, report);`, { toml, reachesOutside: false });
  assert.equal(go().filter(Boolean).slice(1), ['-1|||The bot is offline, and no answer was given for this.']);
  bot.give(validateAnswer({ answer: 'program', name: 'Node.exe', exit_code: 2, output: 'o', error_output: 'e' }));
  assert.equal(go().filter(Boolean), Array(2).fill('2|o|e|It ended with exit code 2.'));
});

test.run();
