// The Windows packages under Wine, as a user meets them. The tests of the installer follow on from each other.
import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { PROJECT, RELEASE_NAME } from '../../../tools/package/project.js';
import { chatLine } from '../../support/fake-twitch-lines.js';
import { FakeTwitch } from '../../support/fake-twitch.js';
import { writeFiles } from '../../support/temp-folder.js';
import { command } from '../../support/test-bot.js';
import { assertDraws, assertStudioIsWhole, openStudio, patiently, SETTINGS, studioUrlIn } from './packaged-bot.js';
import { execute, isCodeCache, releaseFile, snapshotOf } from './release.js';
import {
  AWKWARD_PLACE,
  DESKTOP_SHORTCUT,
  holdFile,
  install,
  readShortcut,
  recordBrowser,
  START_MENU_SHORTCUT,
  uninstallEntry,
  USER_FOLDER,
  USUAL_PLACE,
} from './windows-user.js';
import { setUp } from './set-up.js';
import { DISABLED_DLLS, sharedWine } from './wine.js';

const COUNT = command(`int n = user.GetDatum<int>("n") + 1;
  user.SetDatum("n", n);
  communication.SendPublicChatMessage($"Zähler {n}");`);

const test = suite('the Windows packages');

let wine, twitch, installer, openedAddresses, userFolder, unzipped;
/** The bot that a shortcut started, and the program as it was first installed. */
let bot, freshProgram;

const has = (path) => existsSync(wine.fileAt(path));

function programAt(place) {
  const files = Object.entries(snapshotOf(wine.fileAt(place)));
  return Object.fromEntries(files.filter(([path]) => !isCodeCache(path)));
}

/** Gives the address that the browser was sent to. */
async function doubleClick(shortcut) {
  const count = openedAddresses().length;
  const { command, cwd, icon } = readShortcut(wine, shortcut);
  assert.ok(has(icon));
  const window = wine.start(command, { cwd, env: twitch.environment });
  const studioUrl = await patiently(() => openedAddresses()[count], window.output);
  return { ...window, studioUrl };
}

async function startBot(shortcut) {
  const handshakes = twitch.chat.joins.length;
  bot = await doubleClick(shortcut);
  await patiently(() => twitch.chat.joins.length > handshakes, bot.output);
}

function chat(text) {
  twitch.chat.send(chatLine('ann', text));
  return patiently(() => twitch.chat.said.shift(), bot.output);
}

async function updateLeavesFreshProgram() {
  // As if the installed version had a chunk that this one has not.
  writeFiles(wine.fileAt(USUAL_PLACE), { 'app/dist/chunks/stale.js': '', 'app/dist/practice.js': 'older' });
  appendFileSync(wine.fileAt(USUAL_PLACE, 'installed-files.txt'), 'app\\dist\\chunks\\stale.js\r\n');
  assert.is((await install(wine, installer)).status, 0);
  assert.equal(snapshotOf(wine.fileAt(USUAL_PLACE)), freshProgram);
}

setUp(test, async () => {
  [wine, twitch, installer] = await Promise.all([
    sharedWine(),
    FakeTwitch.start(),
    releaseFile('windows-x64-setup.exe'),
  ]);
  openedAddresses = await recordBrowser(wine);
  userFolder = wine.fileAt(USER_FOLDER);
  unzipped = wine.fileAt(AWKWARD_PLACE);
  mkdirSync(dirname(unzipped), { recursive: true });
  await execute('unzip', ['-q', await releaseFile('windows-x64.zip')], { cwd: dirname(unzipped) });
  renameSync(join(dirname(unzipped), RELEASE_NAME), unzipped);
});

test.after(async () => {
  wine.endPrograms();
  rmSync(unzipped, { recursive: true });
  await twitch.close();
});

test('the installer puts what the zip has in the profile, with shortcuts and an entry', async () => {
  assert.is((await install(wine, installer)).status, 0);
  freshProgram = snapshotOf(wine.fileAt(USUAL_PLACE));
  const { 'Uninstall.exe': uninstaller, 'installed-files.txt': list, ...program } = freshProgram;
  assert.ok(uninstaller && list);
  assert.equal(program, programAt(AWKWARD_PLACE));
  assert.ok(has(START_MENU_SHORTCUT) && has(DESKTOP_SHORTCUT));
  assert.match(await uninstallEntry(wine), new RegExp(`DisplayVersion +REG_SZ +${PROJECT.version}`));
  assert.not.ok(has(USER_FOLDER));
});

test('its shortcut starts the bot, which opens the studio, answers !dice and draws', async () => {
  writeFiles(userFolder, { 'tas.toml': `${SETTINGS}[twitch]\nchannel = "home"\n` });
  twitch.auth.logIn(join(userFolder, 'data'), 'broadcaster', 'home');
  await startBot(START_MENU_SHORTCUT);
  assert.match(await chat('!dice'), /^@ann rolled [1-6]\.$/);
  await assertDraws(bot.studioUrl);
});

test('a second double click only opens the studio', async () => {
  const second = await doubleClick(DESKTOP_SHORTCUT);
  assert.is((await second.ended).status, 0);
  assert.is(second.studioUrl, bot.studioUrl);
  assert.is(bot.child.exitCode, null);
});

test('a script that is saved in the studio runs, and stores data', async () => {
  const { ask } = await openStudio(bot.studioUrl);
  const { version } = await ask('read', { name: 'commands/dice.tas' });
  await ask('save', { name: 'commands/dice.tas', text: COUNT, version });
  assert.is(await chat('!dice'), 'Zähler 1');
});

test('an update stops the bot, and no other Node, and the new one has the script and its data', async () => {
  const other = await holdFile(wine, 'C:\\windows\\win.ini');
  await updateLeavesFreshProgram();
  assert.is((await bot.ended).status, 0);
  assert.ok(other.isRunning());
  await other.release();

  await startBot(DESKTOP_SHORTCUT);
  assert.is(await chat('!dice'), 'Zähler 2');
  await wine.succeed(['cmd', '/c', 'tas.cmd', 'stop'], { cwd: USUAL_PLACE });
  assert.is((await bot.ended).status, 0);
});

test("an update and then uninstalling leave the user's folder as it was, byte for byte", async () => {
  const before = snapshotOf(userFolder);
  assert.ok(before['data/tas.sqlite']);
  assert.is(readFileSync(join(userFolder, 'scripts/commands/dice.tas'), 'utf8'), COUNT);
  await updateLeavesFreshProgram();
  assert.equal(snapshotOf(userFolder), before);

  // It hands over to a copy of itself, and ends at once.
  await wine.succeed([`${USUAL_PLACE}\\Uninstall.exe`, '/S']);
  await patiently(async () => !has(USUAL_PLACE) && !(await uninstallEntry(wine)));
  assert.not.ok(has(START_MENU_SHORTCUT) || has(DESKTOP_SHORTCUT));
  assert.equal(snapshotOf(userFolder), before);
});

const ZIP_HOME = 'C:\\Zoë Müller 配信';

const inZip = (words, env = {}) => wine.start(['cmd', '/c', ...words], { cwd: AWKWARD_PLACE, env });

async function openZip(env = {}) {
  writeFiles(wine.fileAt(ZIP_HOME), { 'tas.toml': SETTINGS });
  const window = inZip(['TAScript.cmd', '--no-browser'], { TASCRIPT_HOME: ZIP_HOME, ...env });
  const studioUrl = await studioUrlIn(window.output);
  async function stop() {
    await wine.succeed(['cmd', '/c', 'tas.cmd', 'stop'], { cwd: AWKWARD_PLACE, env: { TASCRIPT_HOME: ZIP_HOME } });
    assert.is((await window.ended).status, 0);
  }
  return { studioUrl, stop };
}

test('the zip runs from a folder with spaces, accents, brackets and &', async () => {
  const { studioUrl, stop } = await openZip();
  await assertDraws(studioUrl);
  await assertStudioIsWhole(studioUrl);
  await stop();
});

test('tas.cmd passes on words and the exit code, and gives calls their full depth', async () => {
  const text = `int Down(int n) => n == 0 ? 0 : 1 + Down(n - 1);
    void Main(string[] args) { Console.WriteLine($"{Down(990)} {args[0]}"); throw new Exception("no"); }`;
  writeFiles(wine.driveC, { 'deep.tas': text });
  const { status, output } = await inZip(['tas.cmd', 'run', 'C:\\deep.tas', 'two words']).ended;
  assert.match(output, '990 two words');
  assert.is(status, 1);
});

test('without the Visual C++ runtime the bot starts, and says why it cannot draw', async () => {
  const { studioUrl, stop } = await openZip({ WINEDLLOVERRIDES: `vcruntime140,msvcp140,${DISABLED_DLLS}` });
  const response = await fetch(new URL('/icons/goal.png', studioUrl));
  assert.is(response.status, 404);
  await stop();
  const log = readFileSync(wine.fileAt(ZIP_HOME, 'data\\logs\\tas.log'), 'utf8');
  assert.match(log, /Visual C\+\+ runtime.*vc_redist\.x64\.exe/);
});

test('after a failure the window waits for a key', async () => {
  const failed = await inZip(['TAScript.cmd', '--no-such-flag']).ended;
  assert.match(failed.output, /--no-such-flag[^]*TAScript has stopped[^]*Press any key/);
  assert.is.not(failed.status, 0);

  // Explorer unpacks only the file that is double-clicked inside a zip.
  renameSync(join(unzipped, 'node.exe'), join(unzipped, 'away.exe'));
  assert.match((await inZip(['TAScript.cmd']).ended).output, /Extract All[^]*Press any key/);
});

test.run();
