import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { isInstalled } from '../../tools/build/dependencies.js';
import { fingerprint, isBuildForced, isBuiltFrom, markBuilt } from '../../tools/build/freshness.js';
import { tempFolder, writeFiles } from '../support/temp-folder.js';

const test = suite('prepare');

test('an install is needed when a package is absent, out of date or half installed', () => {
  const lock = (version, more = {}) => JSON.stringify({ packages: { 'node_modules/a': { version }, ...more } });
  const root = tempFolder({
    'package.json': '{"dependencies":{"a":"1"}}',
    'package-lock.json': lock('1.1.0', { '': {}, 'node_modules/other-platform': { version: '1', optional: true } }),
  });
  assert.not(isInstalled(root));
  writeFiles(root, { 'node_modules/a/index.js': '' });
  assert.not(isInstalled(root));
  writeFiles(root, { 'node_modules/.package-lock.json': lock('1.0.0') });
  assert.not(isInstalled(root));
  writeFiles(root, { 'node_modules/.package-lock.json': lock('1.1.0') });
  assert.ok(isInstalled(root));
});

test('a build is stale once a source is saved or removed, or the bundle is gone', () => {
  const root = tempFolder({ 'src/a.ts': 'a', 'web/b.css': 'b', 'tools/c.js': 'c', 'dist/tas.js': '' });
  const changes = [
    () => writeFiles(root, { 'src/a.ts': 'changed' }),
    () => rmSync(join(root, 'web', 'b.css')),
    () => rmSync(join(root, 'dist', 'tas.js')),
  ];
  for (const change of changes) {
    markBuilt(root, fingerprint(root));
    assert.ok(isBuiltFrom(root, fingerprint(root)));
    change();
    assert.not(isBuiltFrom(root, fingerprint(root)));
  }
});

test('npx does not force a build, as an install or a pack does', () => {
  const commands = ['install', 'pack', 'run', 'exec'];
  assert.equal(
    commands.filter((npm_command) => isBuildForced(['--force'], { npm_command })),
    ['install', 'pack', 'run'],
  );
  assert.not(isBuildForced([], {}));
});

test.run();
