// `.ci/run` runs these on Node 20, which has libsql, and on Node 22, which has `node:sqlite`.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readlinkSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { makeBackup } from '../../../../src/host/core/store/backups.js';
import { Connection } from '../../../../src/host/core/store/connection.js';
import { checkNow } from '../../../../src/host/core/store/soundness.js';
import { databaseIn, storeIn } from '../../../support/data-folder.js';
import { tempFolder } from '../../../support/temp-folder.js';

const CONNECTION = new URL('../../../../src/host/core/store/connection.ts', import.meta.url);
const DESCRIPTORS = '/proc/self/fd';

test('many filled databases close together without a word, on node:sqlite wherever Node has it', () => {
  const program = `
    import { Connection } from '${CONNECTION}';
    const all = Array.from({ length: 200 }, () => new Connection(':memory:'));
    for (const one of all) one.execute('CREATE TABLE t AS SELECT randomblob(100000)');
    for (const one of all.slice(100)) one.close();
    const { createRequire } = await import('node:module');
    console.log(Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes('libsql')));`;
  const args = ['--import', 'tsx', '--input-type=module', '--eval', program];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  const [major, minor] = process.versions.node.split('.').map(Number);
  const needsLibsql = major === 22 ? minor < 16 : major < 24;
  assert.equal([status, stdout.trim(), stderr], [0, `${needsLibsql}`, '']);
});

test('a closed connection refuses its use, and has let go of its lock', () => {
  const path = databaseIn(tempFolder());
  const connection = new Connection(path);
  connection.execute('BEGIN EXCLUSIVE; CREATE TABLE t (a)');
  connection.close();
  assert.throws(() => connection.row('SELECT 1'), /cannot be used/);
  assert.equal(new Connection(path).rows('SELECT name FROM sqlite_schema'), []);
});

(existsSync(DESCRIPTORS) ? test : test.skip)('neither a backup nor a check leaves its files open', async () => {
  const backup = await makeBackup(databaseIn(storeIn(tempFolder(), { n: '1' })), 0);
  checkNow(backup);
  const links = readdirSync(DESCRIPTORS).map((name) => `${DESCRIPTORS}/${name}`);
  const open = links.filter(existsSync).map((link) => readlinkSync(link));
  assert.not(open.includes(backup));
});

test.run();
