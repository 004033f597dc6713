import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { isCloneInUse } from '../../src/cli/clone-in-use.js';
import { cleanUpAfterEach, ROOT } from '../support/live-tas.js';
import { copyProgram, launchTas } from '../support/open-tas.js';
import { tempFolder, writeFiles } from '../support/temp-folder.js';

const test = suite("the user's folder");
const defer = cleanUpAfterEach(test);

const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const NPM_START = [...scripts.start.split('tas.js ')[1].split(' '), '--port', '0'];
const BROKEN = 'void Main() { nope(); }';

function newClone(files = {}) {
  const cwd = tempFolder();
  const program = copyProgram(cwd, { 'tools/prepare.js': '', ...files });
  return { cwd, tas: (...args) => launchTas(defer, args, { cwd, program }) };
}

async function outputOf(tas) {
  await tas.ended;
  return tas.output;
}

test('npm start in a fresh clone runs my-bot, and the other commands follow it there', async () => {
  const { cwd, tas } = newClone();
  const first = tas(...NPM_START);
  await first.prints('Ctrl+C');
  assert.match(first.output, `running from ${join('my-bot', 'scripts')}.`);
  assert.equal([existsSync(join(cwd, 'my-bot', 'tas.toml')), existsSync(join(cwd, 'data'))], [true, false]);
  first.child.stdin.write('tas login\n');
  await first.prints('second terminal: npx tas login\n');
  assert.is(await tas(...NPM_START).ended, 2);
  assert.match(await outputOf(tas('stop')), 'my-bot has stopped');

  writeFiles(cwd, { 'my-bot/scripts/commands/mine.tas': 'void F() { int a = 1 }' });
  assert.match(await outputOf(tas('check')), /mine\.tas[^]*`npx tas check --fix`/);
  assert.not.match(await outputOf(tas('check', '--scripts', 'scripts')), 'mine.tas');

  const own = tas('start', '--port', '0');
  await own.prints('Ctrl+C');
  assert.match(own.output, 'running from scripts.');
  own.child.stdin.write('tas login\n');
  await own.prints('second terminal: npx tas login --scripts scripts\n');
});

test('a failed start gets its page in my-bot, and ends a clone that is in use with code 2', async () => {
  const { cwd, tas } = newClone({ 'tas.toml': 'oops' });
  assert.is(await tas(...NPM_START).ended, 2);
  assert.not.ok(existsSync(join(cwd, 'my-bot')));

  writeFiles(cwd, { 'my-bot/tas.toml': 'oops' });
  assert.is(await tas(...NPM_START, '--data', 'elsewhere').ended, 2);
  const failed = tas(...NPM_START);
  assert.is((await fetch(await failed.studioUrl())).status, 200);
  assert.match(failed.output, 'not valid TOML');
});

test('a clone is in use once it has data, settings or files', () => {
  assert.not.ok(isCloneInUse(tempFolder({ 'scripts/a.tas': '' })));
  for (const name of ['data/tas.sqlite', 'files/a.txt', 'tas.toml', 'TAS.toml.txt']) {
    assert.ok(isCloneInUse(tempFolder({ [name]: '' })), name);
  }
});

if (spawnSync('git', ['--version']).status === 0) {
  test('a clone is in use once its scripts were changed, added to or committed', () => {
    const settings = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
    const git = (cwd, ...words) => assert.is(spawnSync('git', [...settings, ...words], { cwd }).status, 0);
    const origin = tempFolder({ 'scripts/a.tas': '', 'README.md': '' });
    for (const words of [['init'], ['add', '.'], ['commit', '-m', 'First']]) git(origin, ...words);
    const isInUseAfter = (name, isCommitted = false) => {
      const clone = tempFolder();
      git(clone, 'clone', origin, '.');
      appendFileSync(join(clone, name), 'more');
      if (isCommitted) git(clone, 'commit', '-am', 'Mine');
      return isCloneInUse(clone);
    };
    const changes = [['README.md'], ['scripts/a.tas'], ['scripts/b.tas'], ['scripts/a.tas', true]];
    assert.equal(
      changes.map((change) => isInUseAfter(...change)),
      [false, true, true, true],
    );
  });
}

test("a packaged program uses the user's folder where there are no scripts, and never its own", async () => {
  const app = join(tempFolder(), 'app');
  const program = copyProgram(app, { 'edition.json': '{}' });
  const env = { TASCRIPT_HOME: tempFolder({ 'scripts/commands/home.tas': BROKEN }) };
  const checkIn = (cwd) => outputOf(launchTas(defer, ['check'], { cwd, env, program }));
  assert.match(await checkIn(tempFolder()), 'home.tas');
  assert.match(await checkIn(app), 'home.tas');
  assert.match(await checkIn(tempFolder({ 'scripts/commands/here.tas': BROKEN })), 'here.tas');
});

test.run();
