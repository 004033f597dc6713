import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SourceFile } from '../../../../src/diagnostics/source-file.js';
import { openStore } from '../../../../src/host/core/store/store.js';
import { tempFolder } from '../../../support/temp-folder.js';
import { command, testBot, texts } from '../../../support/test-bot.js';

const EARN = command(`user.SetDatum<int>("n", user.GetDatum<int>("n") + 1); Say($"{user.GetDatum<int>("n")}");
  Console.Write("in "); Console.WriteLine("parts"); communication.SendWarningMessage("careful");
  if (words.Count > 0) int.Parse(words[0]);`);

test('a run that fails keeps only its log lines', () => {
  const { chat, type } = testBot({ 'commands/earn.tas': EARN });
  assert.equal(chat('!earn'), ['1', 'in parts', 'careful']);
  const [first, second, error, ...others] = type(':chat ann !earn lots');
  assert.equal([first.level, second.level, others], ['info', 'warning', []]);
  assert.equal([error.effect, error.script, error.line], ['error', 'commands/earn.tas', 5]);
  assert.match(error.message, /^FormatException/);
  assert.is(chat('!earn')[0], '2');
});

test('data is committed before an effect plays', () => {
  const dataFolder = tempFolder();
  const seenByOthers = [];
  const onEffect = () => seenByOthers.push(openStore(dataFolder).userData.get('n', 'test-ann'));
  testBot({ 'commands/earn.tas': EARN }, { dataFolder, onEffect }).chat('!earn');
  assert.is(seenByOthers[0], '1');
});

test('a commit that fails drops the effects', () => {
  const { bot, take } = testBot({});
  const { transactions, globalData } = bot.surroundings.store;
  transactions.connection.execute(`PRAGMA foreign_keys = ON;
    CREATE TABLE late (id PRIMARY KEY, parent REFERENCES late DEFERRABLE INITIALLY DEFERRED)`);
  const result = bot.perform(new SourceFile('a.tas', ''), (run) => {
    globalData.set('key', '1');
    transactions.writeForRun('INSERT INTO late VALUES (1, 2)');
    run.add({ effect: 'chat', text: 'saved' });
  });
  assert.equal([result.ok, take().map(({ effect }) => effect), globalData.has('key')], [false, ['error'], false]);
});

test('too many effects fail the run, and catch cannot prevent it', () => {
  const spam = command('try { for (int i = 0; i < int.Parse(words[0]); i++) Say("hi"); } catch { }');
  const { chat } = testBot({ 'commands/spam.tas': spam }, { limits: { effects: 3 } });
  assert.equal(chat('!spam 3'), ['hi', 'hi', 'hi']);
  assert.equal(chat('!spam 4'), ['Limit reached: The script asked for more than 3 effects in one run.']);
});

test('too many log lines are cut, and the run goes on', () => {
  const talk = command('for (int i = 0; i < 50; i++) Console.WriteLine(i); Say("done");');
  const said = testBot({ 'commands/talk.tas': talk }, { limits: { effects: 2 } }).chat('!talk');
  assert.equal([said.length, said[1], said[3]], [4, '1', 'done']);
});

test('three time-outs pause a script of one handler until it is saved, whatever good runs come between', () => {
  const files = { 'commands/spin.tas': command('while (words.Count > 0) { } Say("ok");') };
  const { chat, save } = testBot(files, { limits: { seconds: 0.03 } });
  for (const message of ['!spin on', '!spin']) chat(message);
  assert.is(chat('!spin on').length, 1);
  chat('!spin');
  assert.match(chat('!spin on')[1], 'paused');
  assert.equal(chat('!spin'), []);
  save(files);
  assert.equal(chat('!spin'), ['ok']);
});

test("a script's first values are a run too", () => {
  const setUp = (last) => `int Count() { scriptHelper.SetGlobalDatum<int>("n", 1); Say("up"); return ${last}; }
    int count = Count();`;
  const failing = testBot({ 'commands/a.tas': command('Say("ran");', setUp('int.Parse("x")')) });
  assert.equal(
    failing.atLoad.map(({ effect }) => effect),
    ['error'],
  );
  assert.not.ok(failing.bot.surroundings.store.globalData.has('n'));
  assert.equal(failing.chat('!a'), []);
  assert.equal(texts(testBot({ 'commands/a.tas': command('', setUp('1')) }).atLoad), ['up']);
});

test.run();
