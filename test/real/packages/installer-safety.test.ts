// The real installer's script around two tiny programs, so that each mishap takes seconds to try.
import { copyFileSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { icon } from '../../../tools/package/artwork.js';
import { makeInstaller } from '../../../tools/package/installer/make-installer.js';
import { cleanUpAfterEach } from '../../support/live-tas.js';
import { tempFolder, writeFiles } from '../../support/temp-folder.js';
import { snapshotOf } from './release.js';
import {
  AWKWARD_PLACE,
  DESKTOP_SHORTCUT,
  holdFile,
  install,
  otherNode,
  START_MENU_SHORTCUT,
  uninstall,
  uninstallEntry,
} from './windows-user.js';
import { setUp } from './set-up.js';
import { sharedWine } from './wine.js';

const OLD = { 'node.exe': 'old', 'app/dist/chunks/old.js': 'old', 'app/dist/tas.js': 'old', 'app/gone/a.js': 'old' };
const NEW = { 'node.exe': 'new', 'app/dist/chunks/new.js': 'new', 'app/dist/tas.js': 'new', 'app/more/b.js': 'new' };
const OWN = {
  'scripts/mine.tas': 'mine',
  'tas.toml': 'mine',
  'app/mine.txt': 'mine',
  'app/dist/chunks/mine.js': 'mine',
};
const IN_EVERY_VERSION = ['Uninstall.exe', 'installed-files.txt', 'app/TAScript.ico'];

const test = suite('the installer, when things are awkward');
const defer = cleanUpAfterEach(test);

let wine, place, oldInstaller, newInstaller;

async function installerOf(files) {
  const folder = tempFolder();
  writeFiles(join(folder, 'program'), { ...files, 'app/TAScript.ico': await icon() });
  await makeInstaller(join(folder, 'program'), join(folder, 'tiny.exe'));
  return join(folder, 'tiny.exe');
}

const installs = async (installer) => (await install(wine, installer, AWKWARD_PLACE)).status === 0;
const uninstalls = async () => (await uninstall(wine, AWKWARD_PLACE)).status === 0;
const has = (path) => existsSync(wine.fileAt(path));

function textsInPlace() {
  const paths = Object.keys(snapshotOf(place)).filter((path) => !IN_EVERY_VERSION.includes(path));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(place, path), 'utf8')]));
}

setUp(test, async () => {
  [wine, oldInstaller, newInstaller] = await Promise.all([sharedWine(), installerOf(OLD), installerOf(NEW)]);
  place = wine.fileAt(AWKWARD_PLACE);
});

test.after.each(async () => {
  if (existsSync(join(place, 'Uninstall.exe'))) await uninstalls();
  for (const path of [place, wine.fileAt(DESKTOP_SHORTCUT)]) rmSync(path, { recursive: true, force: true });
});

test("among the user's own files, an update replaces all of the program, and uninstalling removes just that", async () => {
  writeFiles(place, OWN);
  assert.ok(await installs(oldInstaller));
  assert.equal(textsInPlace(), { ...OWN, ...OLD });

  writeFiles(place, { 'app/dist/chunks/old.js.22-open.cache': 'compiled' });
  assert.ok(await installs(newInstaller));
  assert.equal(textsInPlace(), { ...OWN, ...NEW });
  assert.equal(readdirSync(join(place, 'app')).sort(), ['TAScript.ico', 'dist', 'mine.txt', 'more']);

  assert.ok(await uninstalls());
  assert.equal(Object.keys(snapshotOf(place)), Object.keys(OWN).sort());
  assert.equal(textsInPlace(), OWN);
});

test("a file of the user's that has the name of one of ours stops it, and nothing changes", async () => {
  writeFiles(place, { 'node.exe': 'mine' });
  assert.not.ok(await installs(oldInstaller));
  assert.equal(readdirSync(place), ['node.exe']);
  assert.equal(textsInPlace(), { 'node.exe': 'mine' });
  assert.is(await uninstallEntry(wine), undefined);

  rmSync(join(place, 'node.exe'));
  assert.ok(await installs(oldInstaller));
  writeFiles(place, { 'app/more/b.js': 'mine' });
  const before = snapshotOf(place);
  assert.not.ok(await installs(newInstaller));
  assert.equal(snapshotOf(place), before);
});

test('an update that fails while the new files come in puts the old ones back', async () => {
  assert.ok(await installs(oldInstaller));
  // A file where the new version has a folder.
  writeFiles(place, { 'app/more': 'mine' });
  const before = snapshotOf(place);
  assert.not.ok(await installs(newInstaller));
  assert.equal(snapshotOf(place), before);
});

test('a file in use stops an update and an uninstall, and each works afterwards', async () => {
  assert.ok(await installs(oldInstaller));
  const before = snapshotOf(place);
  const holder = await holdFile(wine, `${AWKWARD_PLACE}\\app\\gone\\a.js`);
  defer(holder.release);
  assert.not.ok(await installs(newInstaller));
  assert.equal(snapshotOf(place), before);

  assert.not.ok(await uninstalls());
  assert.ok(await uninstallEntry(wine));
  assert.ok(holder.isRunning());
  await holder.release();
  assert.ok(await uninstalls());
  assert.not.ok(existsSync(place));
});

test('a Node of ours that does not stop is not killed, and nothing changes', async () => {
  assert.ok(await installs(oldInstaller));
  copyFileSync(wine.fileAt(await otherNode(wine)), join(place, 'node.exe'));
  writeFileSync(wine.fileAt('C:\\any.txt'), '');
  const before = snapshotOf(place);
  const holder = await holdFile(wine, 'C:\\any.txt', `${AWKWARD_PLACE}\\node.exe`);
  defer(holder.release);
  assert.not.ok(await installs(newInstaller));
  assert.ok(holder.isRunning());
  assert.equal(snapshotOf(place), before);
});

test('an update that was cut short is mended by the next', async () => {
  assert.ok(await installs(oldInstaller));
  writeFiles(place, { '.tascript-setup/new/app/half.js': 'half', '.tascript-setup/old/app/dist/tas.js': 'old' });
  renameSync(join(place, 'node.exe'), join(place, '.tascript-setup/old/node.exe'));
  rmSync(join(place, 'app/dist/tas.js'));
  assert.ok(await installs(newInstaller));
  assert.equal(textsInPlace(), NEW);
});

test("a shortcut of the user's own stays, and one that they removed stays away", async () => {
  writeFileSync(wine.fileAt(DESKTOP_SHORTCUT), 'mine');
  assert.ok(await installs(oldInstaller));
  assert.ok(has(START_MENU_SHORTCUT));
  rmSync(wine.fileAt(START_MENU_SHORTCUT));
  assert.ok(await installs(newInstaller));
  assert.not.ok(has(START_MENU_SHORTCUT));
  assert.ok(await uninstalls());
  assert.is(readFileSync(wine.fileAt(DESKTOP_SHORTCUT), 'utf8'), 'mine');
});

test.run();
