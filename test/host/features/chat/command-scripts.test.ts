import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { command, testBot } from '../../../support/test-bot.js';

test('a command is found in any letter case, and gets its words', () => {
  const { chat } = testBot({ 'Commands/Écho.TAS': command('Say($"{words.Count}:{string.Join("|", words)}");') });
  assert.equal(chat('!éCHO one \t Two'), ['2:one|Two']);
  assert.equal(chat('!écho \u{E0000}'), ['0:']);
  assert.equal(chat('!écho\u034F'), ['0:']);
  for (const message of ['écho', '!échos', 'say !écho', '!', '!constructor']) assert.equal(chat(message), []);
});

test('ICommunication sends, whispers and logs', () => {
  const body = `Say("a\\nb"); Say(""); Say(null); communication.SendChatWhisper("@bo", "psst");
    communication.SendDebugMessage("d"); communication.SendErrorMessage("e");`;
  assert.equal(testBot({ 'commands/a.tas': command(body) }).type(':chat ann !a'), [
    { effect: 'chat', text: 'a b' },
    { effect: 'whisper', to: 'bo', text: 'psst' },
    { effect: 'log', level: 'debug', text: 'd' },
    { effect: 'log', level: 'error', text: 'e' },
  ]);
});

test.run();
