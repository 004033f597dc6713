// What every archive holds, and the one for Linux at work. Nothing here can run those for macOS.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { freshApplication } from '../../../tools/package/application.js';
import { filesIn, manifestIn, PROJECT } from '../../../tools/package/project.js';
import { NODE_VERSION } from '../../../tools/package/targets.js';
import { CLIENT_ID } from '../../support/fake-twitch/auth.js';
import { cleanUpAfterEach, ROOT } from '../../support/live-tas.js';
import { tempFolder } from '../../support/temp-folder.js';
import { assertDraws, assertStudioIsWhole, openStudio, SETTINGS, studioUrlIn } from './packaged-bot.js';
import { execute, isCodeCache, releaseFile, releaseFolder } from './release.js';

const machO = (cpu) => (file) => file.readUInt32LE(0) === 0xfeedfacf && file.readUInt32LE(4) === cpu;
const elf = (cpu) => (file) => file.toString('latin1', 1, 4) === 'ELF' && file.readUInt16LE(18) === cpu;
const pe = (cpu) => (file) =>
  file.toString('latin1', 0, 2) === 'MZ' && file.readUInt16LE(file.readUInt32LE(0x3c) + 4) === cpu;

const ARCHIVES = {
  'windows-x64.zip': { isNative: pe(0x8664), programs: ['node.exe', 'TAScript.cmd', 'tas.cmd'] },
  'linux-x64.tar.gz': { isNative: elf(62), programs: ['node', 'TAScript.sh', 'tas'] },
  'linux-arm64.tar.gz': { isNative: elf(183), programs: ['node', 'TAScript.sh', 'tas'] },
  'macos-x64.tar.gz': { isNative: machO(0x1000007), programs: ['node', 'TAScript.command', 'tas'] },
  'macos-arm64.tar.gz': { isNative: machO(0x100000c), programs: ['node', 'TAScript.command', 'tas'] },
};

const test = suite('the archives');
const defer = cleanUpAfterEach(test);

const unpackedFolders = {};

async function unpack(ending) {
  const cwd = join(tempFolder(), "Zoë & Jo's 100% $HOME");
  mkdirSync(cwd);
  const file = await releaseFile(ending);
  await (ending.endsWith('.zip') ? execute('unzip', ['-q', file], { cwd }) : execute('tar', ['-xpf', file], { cwd }));
  assert.equal(readdirSync(cwd), [`TAScript-${PROJECT.version}`]);
  return join(cwd, readdirSync(cwd)[0]);
}

const unpacked = (ending) => (unpackedFolders[ending] ??= unpack(ending));

test('SHA256SUMS has the right sum of every package', async () => {
  const { stdout } = await execute('sha256sum', ['--check', '--strict', 'SHA256SUMS'], { cwd: await releaseFolder() });
  const endings = [...stdout.matchAll(/^TAScript-[\d.]+-(.*): OK$/gm)].map(([, ending]) => ending);
  assert.equal(endings.sort(), [...Object.keys(ARCHIVES), 'windows-x64-setup.exe'].sort());
});

for (const [ending, { isNative, programs }] of Object.entries(ARCHIVES)) {
  test(`${ending} has native code for its system alone, and its programs can be run`, async () => {
    const folder = await unpacked(ending);
    const files = filesIn(folder);
    const addons = files.filter((path) => path.endsWith('.node'));
    assert.is(addons.length, 1);
    for (const path of [programs[0], ...addons]) assert.ok(isNative(readFileSync(join(folder, path))), path);
    for (const path of files)
      assert.is(statSync(join(folder, path)).mode & 0o777, programs.includes(path) ? 0o755 : 0o644, path);
    assert.equal(
      files.filter((path) => !path.startsWith('app/')),
      [...programs, 'LICENSES.txt'].sort(),
    );
    assert.equal(JSON.parse(readFileSync(join(folder, 'app/edition.json'), 'utf8')), { twitchClientId: CLIENT_ID });
  });

  test(`${ending} has the licence of all that it holds, and nothing of the computer that built it`, async () => {
    const folder = await unpacked(ending);
    const files = filesIn(folder);
    const licences = readFileSync(join(folder, 'LICENSES.txt'), 'utf8').replaceAll('\r', '');
    const modules = files.filter((path) => /node_modules\/(@[^/]+\/)?[^/]+\/package\.json$/.test(path));
    const shipped = modules.map((path) => manifestIn(join(folder, dirname(path))).name);
    assert.ok(shipped.includes('skia-canvas'));
    for (const name of [
      ...shipped,
      'Node.js',
      'Skia',
      'FreeType',
      'preact',
      '@codemirror/view',
      'fastify',
      'chevrotain',
    ]) {
      assert.match(licences, new RegExp(`^=+\n${name}( .*)?\n=+\n\\s*[^\\s=]`, 'm'), name);
    }
    assert.match(licences, 'Copyright Node.js contributors');
    assert.is(licences.includes('Nullsoft'), ending.startsWith('windows'));

    assert.equal(
      files.filter((path) => isCodeCache(path) || /\.(map|d\.ts)$|libsql|package-lock/.test(path)),
      [],
    );
    for (const path of files.filter((path) => path !== programs[0] && !path.endsWith('.node'))) {
      const contents = readFileSync(join(folder, path));
      assert.not.ok(contents.includes(ROOT) || contents.includes(join(tmpdir(), 'tas-package-')), path);
    }
  });
}

/** A computer without Node, on which the launchers are reached through links. */
async function bareLinux() {
  const program = await unpacked('linux-x64.tar.gz');
  const home = tempFolder({ 'TAScript/tas.toml': SETTINGS });
  const bin = join(home, 'bin');
  mkdirSync(bin);
  symlinkSync('/usr/bin/readlink', join(bin, 'readlink'));
  symlinkSync(join(program, 'tas'), join(bin, 'tas'));
  symlinkSync(join(program, 'TAScript.sh'), join(home, 'link'));
  symlinkSync('../link', join(bin, 'tascript'));
  const env = { PATH: bin, HOME: home, FONTCONFIG_FILE: process.env.FONTCONFIG_FILE };
  return { program, options: { cwd: join(home, 'TAScript'), env } };
}

test('on Linux without Node, the launcher starts a bot that answers, practises, draws and stops', async () => {
  const { options } = await bareLinux();
  const child = spawn('tascript', ['--no-browser'], options);
  defer(() => child.kill());
  const closed = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const studioUrl = await studioUrlIn(() => output);

  const { say } = await openStudio(studioUrl);
  assert.match(await say('live', ':chat ann !dice'), /ann rolled [1-6]/);
  await assertStudioIsWhole(studioUrl);
  await assertDraws(studioUrl);
  await execute('tas', ['stop'], options);
  assert.equal(await closed, [0, null]);
  assert.ok(existsSync(join(options.cwd, 'data', 'tas.sqlite')));
  assert.match((await execute('tas', ['test'], options)).stdout, /[1-9]\d* passed, 0 failed/);
});

test('every module that the program imports loads from what is left of it', async () => {
  const { program, options } = await bareLinux();
  assert.is((await execute(join(program, 'node'), ['--version'])).stdout, `v${NODE_VERSION}\n`);

  const isOurs = (path) => Object.keys(PROJECT.dependencies).some((name) => `${path}/`.startsWith(`${name}/`));
  const imported = [...(await freshApplication()).imported].filter(isOurs);
  assert.ok(imported.includes('obs-websocket-js/json'));
  const code = `for (const path of ${JSON.stringify([...imported, 'skia-canvas'])}) require(path);
    console.log(require('iconv-lite').decode(Buffer.from([0x82, 0xa0]), 'shift_jis'));`;
  const { stdout } = await execute(join(program, 'node'), ['-e', code], { ...options, cwd: join(program, 'app') });
  assert.is(stdout, 'あ\n');
});

test.run();
