import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanUpAfterEach, until } from '../../../../support/live-tas.js';
import { openPage, startStudioBot } from '../../../../support/studio.js';

const test = suite('tests in the studio');
const defer = cleanUpAfterEach(test);

const hello = (word) => `extern ICommunication communication;
  [Command("!hi")] void Hi() => communication.SendPublicChatMessage("${word}");`;
const FILES = {
  'scripts/events/hi.tas': hello('hello'),
  'scripts/tests/a.tas': `extern ITest test;
    [Test] void Greets() {
      Console.WriteLine("printed");
      test.Chat("ann", "!hi");
      Assert.Said("hey");
    }`,
  'scripts/tests/b.tas': '[Test] void Passes() { }',
};

async function openStudio(settings) {
  const page = await openPage((await startStudioBot(defer, FILES, { settings })).studioUrl);
  async function progressOnce(run, isReady) {
    let progress;
    await until(async () => isReady((progress = await page.ask('testProgress', { run, known: 0 }))));
    return progress;
  }
  const finish = async (input) => progressOnce(await page.ask('runTests', input), ({ state }) => state === 'ended');
  return { ...page, progressOnce, finish };
}

test('a failure has its line, its values and what was printed; unsaved text counts', async () => {
  const { finish } = await openStudio();
  const { results, failure } = await finish({ drafts: [] });
  const [{ problems, expected, actual, output }, passed] = results;
  assert.is(failure, undefined);
  assert.equal(problems[0].place, { script: 'tests/a.tas', line: 5 });
  assert.equal([expected, actual, output[0].text], ['"hey"', '"hello"', 'printed']);
  assert.equal(passed, { file: 'tests/b.tas', name: 'Passes', line: 1, problems: [], output: [] });

  const mended = await finish({ file: 'tests/a.tas', drafts: [['events/hi.tas', hello('hey')]] });
  assert.equal(
    mended.results.map(({ name, problems }) => [name, problems]),
    [['Greets', []]],
  );
});

test('a test that hangs holds up neither bot, comes after the results before it, and can be stopped', async () => {
  const { ask, say, progressOnce } = await openStudio('[limits]\nseconds = 600\n');
  const run = await ask('runTests', { drafts: [['tests/b.tas', '[Test] void Hangs() { while (true) { } }']] });
  const { results, left } = await progressOnce(run, ({ current }) => current?.name === 'Hangs');
  assert.equal([results.length, left], [1, 1]);
  for (const mode of ['live', 'practice']) assert.is(await say(mode, ':chat ann !hi'), 'hello');
  await ask('stopTests', {});
  const { state, current } = await ask('testProgress', { run, known: 1 });
  assert.equal([state, current.name], ['stopped', 'Hangs']);
});

test.run();
