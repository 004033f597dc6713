import { chmodSync, readdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { checkPaths } from '../../../../src/host/tools/checking/check-paths.js';
import { cleanUpAfterEach, until } from '../../../support/live-tas.js';
import { writeFiles } from '../../../support/temp-folder.js';
import { command, texts } from '../../../support/test-bot.js';
import { HUG, project } from './project.js';

const test = suite('parameters');
const defer = cleanUpAfterEach(test);

const forHug = (lines) => `[scripts."commands/hug"]\n${lines}\n`;
const WITH_OTHER = { 'commands/hug.tas': HUG, 'commands/hi.tas': command('Say($"hi {++n}");', 'int n;') };

test('the initialiser is the default', () => {
  assert.equal(project(undefined).chat('!hug'), ['hugs 1 False Warm #1']);
});

test('values are in place for later initialisers, however the names are spelt', () => {
  for (const name of ['"commands/hug"', '"Commands/HUG.tas"', "'commands\\hug'"]) {
    const { chat } = project(`[scripts.${name}]\nVerb = ""\ntimes = 5\nLoud = true\nHow = "wild"`);
    assert.equal(chat('!hug'), ['5 True Wild #1']);
  }
});

test('each kind of number keeps its type', () => {
  const declarations = '[Parameter] long A; [Parameter] decimal B; [Parameter] float C; [Parameter] int? D;';
  const script = command('Say($"{A * A} {B * 3} {C} {D + 1}");', declarations);
  const { chat } = project(forHug('A = 3000000001\nB = 0.1\nC = 0.1\nD = 1'), { 'commands/hug.tas': script });
  assert.equal(chat('!hug'), ['9000000006000000001 0.3 0.1 2']);
});

test('a wrong value names its setting and line, at load and in a check, and harms no other script', () => {
  const place = 'under [scripts."commands/hug"] must be';
  const expected = {
    'Times = 6': `\`Times\` ${place} a whole number from 1 to 5, not 6.`,
    'Times = 1.5': `\`Times\` ${place} a whole number from 1 to 5, not 1.5.`,
    'Times = "2"': `\`Times\` ${place} a whole number from 1 to 5, not "2".`,
    'Verb = 1': `\`Verb\` ${place} text in quotes, not 1.`,
    'Loud = "yes"': `\`Loud\` ${place} true or false, not "yes".`,
    'How = "Cold"': `\`How\` ${place} one of "Warm", "Wild", not "Cold".`,
    'Tmies = 2': 'commands/hug.tas has no parameter `Tmies`.',
  };
  for (const [line, message] of Object.entries(expected)) {
    const { atLoad, chat, scriptsFolder } = project(forHug(line), WITH_OTHER);
    assert.equal(
      atLoad.map((error) => [error.script, error.line, error.message]),
      [['tas.toml', 2, message]],
    );
    assert.equal([chat('!hug'), chat('!hi')], [[], ['hi 1']]);
    assert.equal(texts(checkPaths([scriptsFolder]).problems), [message]);
  }
});

test('what is misspelt gets a suggestion', () => {
  const expected = {
    [forHug('Tmies = 2')]: 'Did you mean `Times`?',
    '[scripts."comands/hugg"]': 'Did you mean `commands/hug`?',
    '[scripts.hug]': 'Did you mean `commands/hug`?',
    '[script."commands/hug"]\nTimes = 2': 'Did you mean `scripts`?',
    '[[bindings]]\nscript = "commands/hug"\ncomand = "!a"': 'Did you mean `command`?',
  };
  for (const [toml, hint] of Object.entries(expected)) {
    const { atLoad, scriptsFolder } = project(toml);
    for (const problems of [atLoad[0].problems, checkPaths([scriptsFolder]).problems]) {
      assert.equal(
        problems.map((problem) => problem.hint),
        [hint],
      );
    }
  }
});

test('a path whose backslash became a tab is refused', () => {
  const scripts = { 'events/a.tas': '[Parameter("?", FilePath = true)] string List;' };
  assert.match(project('[scripts."events/a"]\nList = "C:\\tools"', scripts).atLoad[0].message, 'in single quotes');
  assert.equal(project(`[scripts."events/a"]\nList = 'C:\\tools'`, scripts).atLoad, []);
});

test('a declaration that cannot work is an error', () => {
  const expected = {
    '[Parameter] List<int> a;': 'cannot be a `List<int>`',
    '[Parameter] global int a;': 'cannot be `global`',
    '[Parameter] const int a = 1;': 'does not belong here',
    '[Parameter(Multiline = true)] int a;': '`Multiline` is for a string',
    '[Parameter(Min = 1)] string a;': 'are for a number',
    '[Parameter(Min = 2, Max = 1)] int a;': 'No number is from 2 to 1',
    '[script: Manifest("a", Website = "javascript:alert(1)")]': 'must be a web address',
    '[script: Manifest("a")] [Manifest("b")] int a;': 'has a `[Manifest]` already',
  };
  for (const [source, message] of Object.entries(expected)) {
    assert.match(project(undefined, { 'events/a.tas': source }).atLoad[0].message, message);
  }
});

test('a manifest works without `script:`', () => {
  for (const declaration of ['extern ILogger logger;', 'int a, b;', 'void F() {}']) {
    const { bot, atLoad } = project(undefined, { 'events/a.tas': `[Manifest("A")]\n${declaration}` });
    assert.equal([atLoad, bot.describeScripts()[0].manifest.name], [[], 'A']);
  }
});

test('a save reloads only the scripts whose values changed, and a broken one keeps the old values', () => {
  const { chat, save } = project(forHug('Times = 2'), WITH_OTHER);
  chat('!hi');
  assert.equal(save(`# a note\n${forHug('Times = 2')}`).loaded, []);
  assert.equal(save(forHug('Times = 3')).loaded, ['commands/hug.tas']);
  for (const [index, broken] of [forHug('Times = 9'), forHug('Times = '), '[script."commands/hug"]'].entries()) {
    assert.ok(save(broken).said.length > 0);
    assert.equal(save(broken).said, []);
    assert.equal(chat('!hug'), [`hugs 3 False Warm #${index + 1}`]);
  }
  save('');
  assert.equal([chat('!hug'), chat('!hi')], [['hugs 1 False Warm #1'], ['hi 2']]);
});

test('a running bot sees tas.toml appear and be replaced', async () => {
  const { bot, folder, chat } = project(undefined);
  defer(() => bot.close());
  await bot.watch();
  for (const verb of ['pats', 'pokes']) {
    writeFiles(folder, { draft: forHug(`Verb = "${verb}"`) });
    renameSync(join(folder, 'draft'), join(folder, 'tas.toml'));
    assert.ok(await until(() => chat('!hug').some((text) => text.startsWith(verb))));
  }
});

test('a description has all that a form needs', () => {
  const [description] = JSON.parse(JSON.stringify(project(forHug('Times = 2\nHow = "wild"')).bot.describeScripts()));
  const plain = { isMultiline: false, isFilePath: false, hasDivider: false };
  assert.equal(description, {
    name: 'commands/hug.tas',
    file: 'commands/hug.tas',
    manifest: { name: 'Hug', description: null, author: 'Ann', version: '1.2', website: 'https://example.com' },
    parameters: [
      {
        ...plain,
        name: 'Verb',
        type: 'string',
        question: 'What?',
        default: 'hugs',
        value: 'hugs',
        isMultiline: true,
        hasDivider: true,
      },
      { ...plain, name: 'Times', type: 'integer', question: 'How often?', default: 1, value: 2, min: 1, max: 5 },
      { ...plain, name: 'Loud', type: 'bool', question: 'Loud', default: false, value: false },
      {
        ...plain,
        name: 'How',
        type: 'enum',
        question: 'How?',
        default: 'Warm',
        value: 'Wild',
        choices: ['Warm', 'Wild'],
      },
    ],
  });
});

test('setting a value mends a script, and leaves the rest of the file as it was', () => {
  const before = '# mine\n[scripts."Commands/hug.tas"]\ntimes   = 9  # lots\n';
  const { bot, folder, toml, take, chat } = project(before);
  const path = join(folder, 'tas.toml');
  chmodSync(path, 0o600);
  const { mode } = statSync(path);
  assert.is(bot.describeScripts()[0].parameters.length, 4);
  bot.setParameter('commands/hug.tas', 'Times', 4);
  assert.equal([take(), chat('!hug')], [['Loaded commands/hug.tas.'], ['hugs 4 False Warm #1']]);
  assert.is(toml(), before.replace('9', '4'));
  assert.equal([readdirSync(folder).sort(), statSync(path).mode], [['scripts', 'tas.toml'], mode]);
});

test('setting a value makes the file, and one that is refused changes nothing', () => {
  const { bot, toml, save } = project(undefined);
  bot.setParameter('commands/hug', 'loud', true);
  assert.throws(() => bot.setParameter('commands/hug', 'Times', 0), /from 1 to 5, not 0/);
  assert.throws(() => bot.setParameter('commands/hug', 'Tmies', 1), /Did you mean `Times`/);
  assert.throws(() => bot.setParameter('hug', 'Times', 1), /Did you mean `commands\/hug`/);
  assert.is(toml(), forHug('Loud = true'));
  save('port = ');
  assert.throws(() => bot.setParameter('commands/hug', 'Times', 1), /tas.toml:1:.*not valid TOML/);
  assert.is(toml(), 'port = ');
});

test.run();
