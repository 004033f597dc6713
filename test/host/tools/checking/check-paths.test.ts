import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { join, relative, sep } from 'node:path';
import { checkPaths } from '../../../../src/host/tools/checking/check-paths.js';
import { tempFolder } from '../../../support/temp-folder.js';
import { command } from '../../../support/test-bot.js';

const folder = tempFolder({
  'scripts/alerts/raid.tas': 'IAlert GetAlertData(User user) => new NoAlert();',
  'scripts/alerts/folow.tas': 'extern int deaths;',
  'scripts/commands/fine.tas': command('deaths++;', 'extern int deaths;'),
  'scripts/commands/lost.tas': command('', 'extern int nobody;'),
  'scripts/events/shared.tas': 'global int deaths = int.Parse("never run");',
  'loose/one.tas': 'global int x; void Main() { }',
  'loose/two.tas': 'global string x; extern ICommunication communication;',
});

function check(...paths) {
  const { problems, scriptCount } = checkPaths(paths.map((path) => join(folder, path)));
  return [scriptCount, ...problems.map(({ file, code }) => `${relative(folder, file.name).split(sep).at(-1)} ${code}`)];
}

test('a folder is checked with its entry points and externs', () => {
  const found = ['raid.tas entry-point', 'lost.tas unknown-extern', 'folow.tas never-run'];
  assert.equal(check('scripts'), [5, ...found]);
  assert.equal(check('.', 'scripts/alerts'), [7, ...found]);
});

test("a part of a scripts folder sees its neighbours' globals, but not their mistakes", () => {
  assert.equal(check('scripts/commands/fine.tas'), [1]);
  assert.equal(check('scripts/alerts/raid.tas'), [1, 'raid.tas entry-point']);
  assert.equal(check('scripts/commands'), [2, 'lost.tas unknown-extern']);
});

test('scripts elsewhere each stand alone', () => {
  assert.equal(check('loose'), [2]);
  assert.throws(() => check('absent'), /There is no file or folder/);
});

test.run();
