// The choices of `npm run package`. test/real/packages builds and runs the packages themselves.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { packageNotices } from '../../tools/package/licences/package-notices.js';
import { copyModule, neededModules } from '../../tools/package/modules.js';
import { filesIn } from '../../tools/package/project.js';
import { WINDOWS } from '../../tools/package/targets.js';
import { ROOT } from '../support/live-tas.js';
import { tempFolder } from '../support/temp-folder.js';

const test = suite('packaging');

const moduleOf = (manifest, files = {}) =>
  tempFolder({ 'package.json': JSON.stringify({ version: '1.0.0', ...manifest }), ...files });

function runPackaging(args, env = {}) {
  const command = ['--import', 'tsx', 'tools/package/main.ts', ...args];
  return spawnSync(process.execPath, command, { cwd: ROOT, encoding: 'utf8', env: { ...process.env, ...env } });
}

test('a module is left out only if it is bundled and never imported, or is for another system', () => {
  const bundled = new Set(['node_modules/fastify', 'node_modules/obs-websocket-js']);
  const needed = neededModules({ bundled, imported: new Set(['obs-websocket-js/json']) }, WINDOWS);
  const has = (name) => needed.includes(`node_modules/${name}`);
  for (const name of ['obs-websocket-js', 'eventemitter3', 'iconv-lite', '@skia-canvas/win32-x64'])
    assert.ok(has(name), name);
  for (const name of ['fastify', 'pino', 'libsql', '@skia-canvas/win32-arm64', 'typescript'])
    assert.not.ok(has(name), name);
});

test("a module's code and licences are copied, and nothing that only people or compilers read", () => {
  const kept = ['LICENSE.md', 'lib/Notice.js', 'lib/index.js', 'lib/test/helper.js'];
  const dropped = [
    'README.md',
    '.npmignore',
    'lib/Notice.d.ts',
    'lib/index.js.map',
    'test/a.js',
    'node_modules/b/b.js',
  ];
  const copy = tempFolder();
  copyModule(tempFolder(Object.fromEntries([...kept, ...dropped].map((path) => [path, '']))), copy);
  assert.equal(
    filesIn(copy),
    kept.map((path) => join(path)),
  );
});

test('a notice has every licence file of its package, and one without any stops the build unless it is known', () => {
  const both = moduleOf({ name: 'a' }, { 'LICENSE.md': 'Terms.', NOTICE: 'Thanks.', 'notice.js': 'code' });
  assert.equal(packageNotices([both, both]), [{ title: 'a 1.0.0', text: 'Terms.\n\nThanks.' }]);

  assert.throws(
    () => packageNotices([moduleOf({ name: 'b', license: 'MIT' })]),
    /b holds no licence text, and names MIT/,
  );
  const known = { name: 'abstract-logging', author: 'Its author' };
  assert.match(
    packageNotices([moduleOf({ ...known, license: 'MIT' })])[0].text,
    /^By Its author[^]*Permission is hereby/,
  );
  assert.throws(() => packageNotices([moduleOf({ ...known, license: 'GPL-3.0' })]), /names GPL-3.0/);
});

test('a wrong target or client id is refused', () => {
  assert.match(runPackaging(['--only', 'amiga']).stderr, /amiga.*windows-x64, linux-x64/);
  assert.match(runPackaging(['--twitch-client-id', 'a"b']).stderr, 'letters and digits');
});

(process.platform === 'linux' ? test : test.skip)('a missing tool is named with its Debian package', () => {
  const out = join(tempFolder(), 'release');
  const { status, stderr } = runPackaging(['--out', out], { PATH: tempFolder() });
  assert.is(status, 1);
  assert.match(stderr, /makensis[^]*apt-get install .*nsis zip/);
  assert.not.ok(existsSync(out));
});

test.run();
