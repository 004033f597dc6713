import { delimiter, join, sep } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { installationIn, programName } from '../../../src/host/base/installation.js';
import { tempFolder } from '../../support/temp-folder.js';

const test = suite('installation');

const TAS = process.platform === 'win32' ? 'tas.cmd' : 'tas';
const nameOf = (folder, typedIn, ...searched) =>
  programName(installationIn(folder), { folder: typedIn, searchPath: searched.join(delimiter) });

test('edition.json marks a package, whatever it holds', () => {
  const editions = [
    '{"twitchClientId":"abc"}',
    '\uFEFF{"twitchClientId":"abc"}',
    '{}',
    '{"twitchClientId":5}',
    'null',
    '{',
  ];
  const found = editions.map((text) => installationIn(tempFolder({ 'edition.json': text })));
  assert.ok(found.every(({ kind }) => kind === 'packaged'));
  assert.equal(
    found.map(({ twitchClientId }) => twitchClientId),
    ['abc', 'abc', undefined, undefined, undefined, undefined],
  );
});

test('npx is named only inside the clone, and not once the clone is linked', () => {
  const clone = tempFolder({ 'tools/prepare.js': '', [`bin/${TAS}`]: '', [`node_modules/.bin/${TAS}`]: '' });
  assert.is(nameOf(clone, clone), 'npx tas');
  assert.is(nameOf(clone, join(clone, 'tools'), join(clone, 'node_modules', '.bin')), 'npx tas');
  assert.is(nameOf(clone, clone, tempFolder({ [TAS]: '' })), 'npx tas');
  assert.is(nameOf(clone, clone, join(clone, 'bin')), 'tas');
  assert.is(nameOf(clone, tempFolder()), 'tas');
});

test('a package that is not on the path is named in full, with quotes that PowerShell takes', () => {
  const folder = join(tempFolder({ 'My Apps/app/edition.json': '{}', [`My Apps/${TAS}`]: '' }), 'My Apps');
  const name = nameOf(join(folder, 'app'), folder);
  assert.ok(name.endsWith(`${sep}"My Apps"${sep}${TAS}`) && !name.startsWith('"'), name);
  assert.is(name.replaceAll('"', ''), join(folder, TAS));
  assert.is(nameOf(join(folder, 'app'), tempFolder(), folder), 'tas');
});

test("installed in a project, it is named by npm's link there", () => {
  const project = tempFolder({ 'node_modules/tascript/package.json': '', [`node_modules/.bin/${TAS}`]: '' });
  const name = nameOf(join(project, 'node_modules', 'tascript'), project);
  assert.is(name.replaceAll('"', ''), join(project, 'node_modules', '.bin', TAS));
});

test.run();
