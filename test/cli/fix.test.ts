import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runTas } from '../support/run-tas.js';
import { tempFolder } from '../support/temp-folder.js';

const script = (...lines) =>
  `// café\r\nvoid HandleMessage(User user, List<string> words)\n{\r\n${lines.join('\r\n')}\r\n}`;
const BROKEN = script('let count = words.length', 'console.log(“é”)');
const MENDED = script('var count = words.Count;', 'Console.WriteLine("é");');

const ENCODINGS = {
  plain: (text) => Buffer.from(text),
  marked: (text) => Buffer.from(`\uFEFF${text}`),
  wide: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  swapped: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  western: (text) => Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1'),
};

test('--fix mends each file in its own encoding, with its own line ends, and says what it did', async () => {
  const kinds = Object.entries(ENCODINGS);
  const folder = tempFolder(
    Object.fromEntries(kinds.map(([name, as]) => [`scripts/commands/${name}.tas`, as(BROKEN)])),
  );
  const { status, stdout } = await runTas(folder, ['check', '--fix']);
  assert.is(status, 0);
  assert.match(stdout, 'plain.tas:4: fixed: Add `;`');
  assert.match(stdout, 'Checked 5 scripts: no errors.\nFixed 30 mistakes in 5 scripts.');
  for (const [name, as] of kinds) assert.equal(readFileSync(join(folder, `scripts/commands/${name}.tas`)), as(MENDED));
  assert.match((await runTas(folder, ['check', '--fix'])).stdout, 'Nothing was changed.');
});

test('without --fix nothing changes, and --json has the edits', async () => {
  const folder = tempFolder({ 'a.tas': 'int a = 1\r\nint b = a * 0.5;' });
  assert.match((await runTas(folder, ['check', 'a.tas'])).stdout, '`tas check --fix` can mend 1 of them.');
  const problemsOf = ({ stdout }) => stdout.trim().split('\n').map(JSON.parse);
  const [first] = problemsOf(await runTas(folder, ['check', 'a.tas', '--json']));
  const edits = [{ line: 1, column: 10, endLine: 1, endColumn: 10, text: ';' }];
  assert.equal(first.fix, { title: 'Add `;`', certain: true, edits });

  const fixed = await runTas(folder, ['check', 'a.tas', '--json', '--fix']);
  assert.equal([fixed.status, problemsOf(fixed).map(({ fix }) => fix.certain)], [1, [false]]);
  assert.match(fixed.stderr, 'a.tas:1: fixed: Add `;`');
  assert.is(readFileSync(join(folder, 'a.tas'), 'utf8'), 'int a = 1;\r\nint b = a * 0.5;');
});

test('a file that would lose bytes is left, and stops no other', async () => {
  const damaged = Buffer.from('\uFEFFint a = 1 // \uD800 half', 'utf16le');
  const folder = tempFolder({ 'a.tas': damaged, 'b.tas': 'int b = 1' });
  const { status, stdout } = await runTas(folder, ['check', '.', '--fix']);
  assert.is(status, 2);
  assert.match(stdout, 'a.tas has bytes that are no text');
  assert.equal(
    [readFileSync(join(folder, 'a.tas')), readFileSync(join(folder, 'b.tas'), 'utf8')],
    [damaged, 'int b = 1;'],
  );
});

test.run();
