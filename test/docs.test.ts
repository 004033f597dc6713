// The examples in the README and the docs must work.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SourceFile } from '../src/diagnostics/source-file.js';
import { Script } from '../src/engine/script.js';
import { createHostRegistry } from '../src/host/host-library.js';

const ROOT = join(import.meta.dirname, '..');
const registry = createHostRegistry();
const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

function examples(page, language) {
  const text = readFileSync(join(ROOT, page), 'utf8');
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'gms'))].map(([, code]) => code);
}

for (const page of pages) {
  for (const [index, code] of examples(page, 'csharp').entries()) {
    test(`${page}, example ${index + 1}, compiles without a warning`, () => {
      // As in the REPL, so that an example can be a few statements.
      const { diagnostics } = new Script(new SourceFile(page, code), registry, { isInteractive: true });
      assert.equal(
        diagnostics.map(({ message }) => message),
        [],
      );
    });
  }
}

test('the first example of embedding runs on the built package', () => {
  const [input] = examples('docs/embedding.md', 'js');
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    cwd: ROOT,
    input,
    encoding: 'utf8',
  });
  assert.equal([stdout, stderr], ['25\n', '']);
});

test.run();
