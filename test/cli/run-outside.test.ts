import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { withOutsideScripts } from '../support/outside-scripts.js';
import { runTas } from '../support/run-tas.js';
import { outputLines } from '../support/script-tests.js';
import { tempFolder } from '../support/temp-folder.js';

for (const feature of ['files', 'http']) {
  test(`scripts that use ${feature} through .NET's classes print what they announce`, async () => {
    await withOutsideScripts([feature], async (tests, host) => {
      for (const { name, text, prints } of tests) {
        const folder = tempFolder({ 'main.tas': text, 'tas.toml': `[allow]\nhosts = ["${host}"]` });
        const { stdout, stderr } = await runTas(folder, ['run', 'main.tas']);
        assert.is(stderr, '', name);
        assert.equal(outputLines(stdout), prints, name);
      }
    });
  });
}

test('`tas run` gives File a folder beside the script, and the paths that tas.toml maps', async () => {
  const folder = tempFolder({
    'main.tas': 'void Main() => File.Copy(@"C:\\in\\a.txt", "b.txt");',
    'tas.toml': "[allow.paths]\n'C:\\in' = 'given'",
    'given/a.txt': 'hello',
  });
  assert.is((await runTas(folder, ['run', 'main.tas'])).stderr, '');
  assert.is(readFileSync(join(folder, 'files/main/b.txt'), 'utf8'), 'hello');
});

test.run();
