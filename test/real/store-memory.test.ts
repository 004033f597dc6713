// libsql can read freed memory as it closes. That kills Node on Windows, and on Linux only Valgrind shows it.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { tempFolder } from '../support/temp-folder.js';

const PROGRAM = `
  import { openStore } from '../../src/host/core/store/store.js';
  async function collect() {
    gc();
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  let stores = [openStore('data'), openStore(undefined), openStore(undefined)];
  for (const { userData } of stores) userData.set('n', '1', 'ann');
  await collect();
  // The last is never closed.
  for (const store of stores.slice(0, -1)) store.close();
  stores = [];
  await collect();
  console.log('done');`;

test('stores that are closed, collected or left open read no freed memory', () => {
  const { outputFiles } = buildSync({
    stdin: { contents: PROGRAM, resolveDir: import.meta.dirname },
    define: { 'import.meta.url': JSON.stringify(import.meta.url) },
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
  });
  const cwd = tempFolder({ 'main.mjs': outputFiles[0].text });
  const args = ['--quiet', '--undef-value-errors=no', process.execPath, '--expose-gc', join(cwd, 'main.mjs')];
  const { error, stdout, stderr } = spawnSync('valgrind', args, { cwd, encoding: 'utf8' });
  assert.equal([error, stderr, stdout], [undefined, '', 'done\n']);
});

test.run();
