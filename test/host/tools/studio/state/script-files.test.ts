import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { decodeText, guessFor } from '../../../../../src/host/base/files/decode-text.js';
import { diagnoseText } from '../../../../../src/host/tools/checking/diagnose-text.js';
import { TEMPLATES } from '../../../../../src/host/tools/studio/scripts/templates.js';
import { encodeEdit, withLineFeeds } from '../../../../../src/host/tools/studio/state/encode-text.js';
import { ScriptFiles } from '../../../../../src/host/tools/studio/state/script-files.js';
import { tempFolder } from '../../../../support/temp-folder.js';

const test = suite("the studio's files");

const NAME = 'commands/a.tas';

function project(content = 'old\n') {
  const root = tempFolder({ [`scripts/${NAME}`]: content, 'scripts/notes.txt': 'notes', 'outside/b.tas': 'outside' });
  return { root, path: join(root, 'scripts', NAME), files: new ScriptFiles(join(root, 'scripts')) };
}

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
};

for (const [name, encode] of Object.entries(ENCODINGS)) {
  test(`a save keeps ${name} and the line ends`, () => {
    const { files, path } = project(encode('// café\r\nint a;\r\n'));
    const { text, version } = files.read(NAME);
    assert.is(text, '// café\nint a;\n');
    files.save(NAME, `${text}// 5 €\n`, version);
    assert.equal(readFileSync(path), encode('// café\r\nint a;\r\n// 5 €\r\n'));
    assert.equal(readdirSync(join(path, '..')), ['a.tas']);
  });
}

test('a file whose code page is guessed is never converted', () => {
  const russian = Buffer.from('2f2f20cff0e8e2e5f20a', 'hex');
  const { files, path } = project(russian);
  const { text, version } = files.read(NAME);
  assert.is(text, '// Привет\n');
  assert.throws(() => files.save(NAME, `${text}// 🎉`, version), /Windows-1251.*save it as UTF-8/);
  assert.equal(readFileSync(path), russian);
  files.save(NAME, `// Да\n${text}`, version);
  assert.equal(readFileSync(path), Buffer.concat([Buffer.from('2f2f20c4e00a', 'hex'), russian]));
  for (const edit of ['é ą', 'Ã©']) assert.throws(() => encodeEdit(Buffer.from('é', 'latin1'), edit, NAME), /UTF-8/);
});

test('the lines around an edit keep mixed line ends', () => {
  const saved = encodeEdit(Buffer.from('a\nb\r\nc\r\nd\ne\r\n'), 'a\nb\nnew\nnewer\nd\ne\n', NAME);
  assert.is(saved.toString(), 'a\nb\r\nnew\r\nnewer\r\nd\ne\r\n');
});

test('whatever is saved reads back as it was typed', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n', '\r', '\r\n', 'é', '€', 'Ã', '©', '🎉') });
  const property = fc.property(texts, texts, fc.constantFrom(...Object.values(ENCODINGS)), (before, after, encode) => {
    const edited = withLineFeeds(after);
    const original = encode(before);
    // A code page refuses what it cannot hold.
    fc.pre(!guessFor(original) || !/[Ã©🎉]/u.test(before + after));
    assert.is(withLineFeeds(decodeText(encodeEdit(original, edited, NAME))), edited);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('a file that has changed outside is not overwritten, until that version is named', () => {
  const { files, path } = project();
  const { version } = files.read(NAME);
  writeFileSync(path, 'theirs\n');
  const { isSaved, onDisk } = files.save(NAME, 'mine\n', version);
  assert.equal([isSaved, onDisk.text, readFileSync(path, 'utf8')], [false, 'theirs\n', 'theirs\n']);
  assert.is(files.save(NAME, 'mine\n', onDisk.version).isSaved, true);
  assert.is(readFileSync(path, 'utf8'), 'mine\n');
});

test('only .tas files in the scripts folder can be named', () => {
  const { files, root } = project();
  const outside = [
    '../outside/b.tas',
    'commands/../../outside/b.tas',
    '..\\outside\\b.tas',
    join(root, 'outside/b.tas'),
  ];
  for (const name of [...outside, 'notes.txt', 'notes.txt:x.tas', 'commands/con.tas', '.git/a.tas', 'a\0.tas', '']) {
    assert.throws(() => files.read(name), /cannot be the name/, name);
    assert.throws(() => files.save(name, 'x', null), /cannot be the name/, name);
  }
});

test('a link is followed only to a script in the folder', () => {
  // Windows lets few accounts make links.
  if (process.platform === 'win32') return;
  const { files, root, path } = project();
  const link = (name, target) => symlinkSync(join(root, target), join(root, 'scripts', name));
  link('events', 'outside');
  link('commands/out.tas', 'outside/b.tas');
  link('commands/notes.tas', 'scripts/notes.txt');
  link('commands/nowhere.tas', 'outside/new.tas');
  link('commands/twin.tas', `scripts/${NAME}`);
  for (const name of [
    'events/b.tas',
    'events/new.tas',
    'commands/out.tas',
    'commands/notes.tas',
    'commands/nowhere.tas',
  ]) {
    assert.throws(() => files.read(name), /is a link|Cannot reach/, name);
    assert.throws(() => files.save(name, 'x', null), /is a link|Cannot reach/, name);
  }
  assert.not.ok(existsSync(join(root, 'outside/new.tas')));
  files.save('commands/twin.tas', 'new\n', files.read(NAME).version);
  assert.is(readFileSync(path, 'utf8'), 'new\n');
});

test('a new script takes the place of none, and needs a name that runs', () => {
  const { files } = project();
  assert.throws(() => files.create('commands', 'A', 'x'), /already/);
  assert.throws(() => files.create('commands', 'two words', 'x'), /one word/);
  assert.is(files.create('events', 'b', 'x'), 'events/b.tas');
  assert.is(files.read('events/b.tas').text, 'x');
});

test('a .cs file is a script only in the actions folder', () => {
  const files = new ScriptFiles(tempFolder({ 'commands/a.cs': '' }));
  assert.is(files.create('actions', 'hello', 'one'), 'actions/hello.cs');
  assert.ok(files.save('actions/hello.cs', 'two', files.read('actions/hello.cs').version).isSaved);
  assert.throws(() => files.read('commands/a.cs'), /cannot be the name/);
});

test('every template is free of errors and warnings', () => {
  for (const { folder, names = ['hello'], textFor } of TEMPLATES) {
    for (const name of names) {
      const problems = diagnoseText(
        tempFolder(),
        `${folder}/${name}.${folder === 'actions' ? 'cs' : 'tas'}`,
        textFor(name),
      );
      assert.equal(
        problems.map(({ message }) => `${folder}/${name}: ${message}`),
        [],
      );
    }
  }
});

test.run();
