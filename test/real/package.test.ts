// The package as others get it, installed outside the checkout. It needs git, and npm's registry.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanUpAfterEach, ROOT, startTas } from '../support/live-tas.js';
import { openPage } from '../support/studio.js';
import { tempFolder } from '../support/temp-folder.js';

const test = suite('package');
const defer = cleanUpAfterEach(test);

function shell(command, cwd) {
  const { status, stdout, stderr } = spawnSync(command, { cwd, shell: true, encoding: 'utf8' });
  assert.is(status, 0, `${command}\n${stdout}${stderr}`);
  return stdout;
}

function packedFile() {
  const folder = tempFolder();
  shell(`npm pack --pack-destination "${folder}"`, ROOT);
  return join(folder, readdirSync(folder)[0]);
}

const TYPED_USE = `import { defineStatic, Engine, EventBus, method } from 'tascript';
const engine = new Engine({ limits: { seconds: 1 } });
engine.registry.add(defineStatic('Dice', { members: () => [method('static int Roll(int sides)', 'Rolls.', (sides: number) => sides)] }));
new EventBus().register('twitch.*', (event) => void event.type.length);
// @ts-expect-error The declarations are real ones, and not \`any\`.
engine.load(5);`;

for (const [way, source] of [
  ['npm pack', packedFile],
  ['a git URL', () => `git+${pathToFileURL(ROOT).href}`],
]) {
  test(`installed from ${way}, the command, its pages and the API work`, async () => {
    const folder = tempFolder({ 'package.json': '{ "type": "module" }', 'use.ts': TYPED_USE });
    shell(`npm install --no-audit --no-fund "${source()}"`, folder);
    shell('npx --no-install tas init', folder);
    assert.match(shell('npx --no-install tas test', folder), ' 0 failed');

    const tas = await startTas(defer, folder, { program: join(folder, 'node_modules', 'tascript', 'dist', 'tas.js') });
    tas.type(':follow ann');
    await tas.prints('sound "chime"');
    for (const path of ['/overlay', '/studio', '/icons/goal.png']) {
      assert.is((await fetch(new URL(path, tas.overlayUrl))).status, 200, path);
    }
    const { say } = await openPage(/Studio +(\S+)/.exec(tas.output)[1]);
    assert.match(await say('practice', ':chat ann !dice'), 'ann');
    assert.not.match(tas.output, 'There is no');

    const [, example] = /```js\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs', 'embedding.md'), 'utf8'));
    writeFileSync(join(folder, 'example.js'), example);
    assert.is(shell('node example.js', folder), '25\n');
    const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
    const types = join(ROOT, 'node_modules', '@types');
    shell(
      `node "${tsc}" use.ts --noEmit --strict --target es2023 --module nodenext --typeRoots "${types}" --types node`,
      folder,
    );
  });
}

test.run();
