// The examples in the README and the docs must work.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SourceFile } from '../src/diagnostics/source-file.js';
import { Script } from '../src/engine/script.js';
import { loadSettings } from '../src/host/bot/load-settings.js';
import { editorRegistry } from '../src/host/tools/checking/diagnose-text.js';
import { EventLineReader } from '../src/host/tools/events/event-lines.js';
import { ROOT, TAS } from './support/live-tas.js';
import { tempFolder } from './support/temp-folder.js';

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
      const registry = editorRegistry(code.includes('[Test]') ? 'tests/example.tas' : '');
      // As in the REPL, so that an example can be a few statements.
      const { diagnostics } = new Script(new SourceFile(page, code), registry, { isInteractive: true });
      assert.equal(
        diagnostics.map(({ message }) => message),
        [],
      );
    });
  }
}

test('the examples of settings load', () => {
  for (const toml of pages.flatMap((page) => examples(page, 'toml'))) {
    assert.not.throws(() => loadSettings(join(tempFolder({ 'tas.toml': toml }), 'scripts')), toml);
  }
});

test('the examples in JSON are lines for `tas simulate`, or an export', async () => {
  for (const json of pages.flatMap((page) => examples(page, 'json'))) {
    if (json.includes('"tascript-data"')) {
      const { status, stderr } = spawnSync(process.execPath, [TAS, 'data', 'import', 'export.json'], {
        cwd: tempFolder({ 'export.json': json }),
        encoding: 'utf8',
      });
      assert.is(status, 0, stderr);
    } else {
      for (const line of json.trim().split('\n')) assert.is((await new EventLineReader().read(line)).length, 1, line);
    }
  }
});

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w\- ]/g, '')
    .replaceAll(' ', '-');

function leadsSomewhere(page, link) {
  const [file, anchor] = link.split('#');
  const path = file === '' ? join(ROOT, page) : join(ROOT, dirname(page), file);
  if (!existsSync(path)) return false;
  return (
    !anchor ||
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)$/gm)].some(([, heading]) => anchorOf(heading) === anchor)
  );
}

test('every link leads somewhere, and the README lists every page', () => {
  const linksIn = (page) =>
    [...readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => link);
  assert.equal(
    pages.flatMap((page) =>
      linksIn(page)
        .filter((link) => !leadsSomewhere(page, link))
        .map((link) => `${page}: ${link}`),
    ),
    [],
  );
  assert.equal(
    pages.filter((page) => !['README.md', ...linksIn('README.md')].includes(page)),
    [],
  );
});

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
