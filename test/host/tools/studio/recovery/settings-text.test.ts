import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { STARTER_SETTINGS } from '../../../../../src/host/bot/starter-settings.js';
import { MaskedText } from '../../../../../src/host/tools/studio/recovery/masked-text.js';
import { commentedOut, wrongLinesIn } from '../../../../../src/host/tools/studio/recovery/wrong-lines.js';

const test = suite('a tas.toml with mistakes');

for (const [what, text, lines] of [
  ['no mistake', STARTER_SETTINGS, []],
  ['text without quotes', '[twitch]\nchannel = ann\n[server]\nport = 1', [2]],
  ['a wrong value and an unknown name', '[server]\nport = "x"\n\n[twitch]\nchanel = "a"\nchannel = "ann"', [2, 5]],
  ['a setting given twice', '[server]\r\nport = 1\r\nport = 2\r\n', [3]],
  ['a list that is never closed', '[http]\nallow = [\n"a.example",\n[server]\nport = 1', [2, 3]],
  ['a wrong list of several lines', '[server]\nport = [\n# why\n1,\n]\n[twitch]\nchannel = "ann"', [2, 4, 5]],
  ['a broken heading, whose settings would fit the one before', '[server]\n[obs\nport = 4455\n[limits]', [2, 3]],
  ['fences from a web page', '```toml\n[server]\nport = 1\n```', [1, 4]],
  ['a control character in a comment', '# a\0b\n[server]', [1]],
]) {
  test(`the wrong lines are found: ${what}`, () => {
    assert.equal(wrongLinesIn(text), lines);
    const mended = commentedOut(text, lines);
    assert.equal(wrongLinesIn(mended), []);
    assert.is(mended.length, text.length + 2 * lines.length);
  });
}

for (const text of [
  '[obs]\npassword = "hunter2"\n',
  '[obs]\r\npassword = hunter2\r\n',
  '[obs]\npasword = "hunter2"',
  '[obs]\npw: hunter2',
  '[OBS\nhunter2',
  '[obs]\npassword = """\nhunter2\n"""',
  '[obs]\n# password = "hunter2"',
  '[obs]\nport = 4455 # password: hunter2',
  '[osb]\nPassword "hunter2"',
  'obs = { port = 1, password = "hunter2" }',
  'obs.password = “hunter2$&”',
  '[scripts."commands/weather"]\nApiKey = "hunter2"',
]) {
  test(`the secret is hidden, and kept: ${JSON.stringify(text)}`, () => {
    const masked = new MaskedText(text);
    assert.not.match(masked.text, 'hunter2');
    assert.is(masked.unmask(masked.text), text);
  });
}

test('nothing else is hidden, and a secret can be typed over', () => {
  assert.is(new MaskedText(STARTER_SETTINGS).text, STARTER_SETTINGS);
  const masked = new MaskedText('[obs]\nport = x\npassword = old');
  assert.is(masked.text, '[obs]\nport = x\npassword = (hidden 1)');
  assert.is(masked.unmask("password = '(hidden 1)'"), "password = 'old'");
  assert.is(masked.unmask("password = 'new'"), "password = 'new'");
});

test.run();
