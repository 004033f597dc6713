import { existsSync, linkSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { whileHeld } from '../../../support/held-files.js';
import { linkFolder } from '../../../support/links.js';
import { until } from '../../../support/live-tas.js';
import { serviceBot } from '../../../support/service-bot.js';

const OWN = 'files/commands/go';
const READ_OR_WRITE = 'if (words[0] == "read") Say(files.Read(words[1])); else files.Write(words[1], "x");';

test('a run reads its own writes, and they reach its folder when it ends', () => {
  const { go, folder } = serviceBot(
    `files.WriteLines("a.txt", new[] { "é", "2" }); files.Append("a.txt", "3"); files.Write("sub\\\\b.txt", "b");
    Say($"{files.Delete("old.txt")} {files.Delete("old.txt")} {files.Exists("old.txt")} {files.Exists("sub/b.txt")}");
    Say(string.Join("+", files.ReadLines("a.txt")) + " " + string.Join("+", files.List()) + " " + files.List("sub")[0]);`,
    { files: { [`${OWN}/old.txt`]: '', [`${OWN}/kept.txt`]: '' } },
  );
  assert.equal(go(), ['True False False True', 'é+2+3 a.txt+kept.txt b.txt']);
  assert.equal(readdirSync(join(folder, OWN)).sort(), ['a.txt', 'kept.txt', 'sub']);
  assert.is(readFileSync(join(folder, OWN, 'a.txt'), 'utf8'), 'é\n2\n3');
});

test('a file in a code page is read with one warning, and its bytes are never converted', () => {
  const greeting = Buffer.from('cff0e8e2e5f20a', 'hex');
  const { go, folder } = serviceBot(
    `if (words[0] == "add") files.Append("a.txt", words[1]);
    if (words[0] == "turn") files.WriteLines("a.txt", files.ReadLines("a.txt").Reverse());
    Say(files.Read("a.txt"));`,
    { files: { [`${OWN}/a.txt`]: greeting } },
  );
  const onDisk = () => readFileSync(join(folder, OWN, 'a.txt')).toString('hex');
  const [warning, text] = go('read');
  assert.match(warning, /a\.txt is not UTF-8.*Windows-1251/);
  assert.is(text.trim(), 'Привет');
  assert.match(go('add 🎉').join(), /IOException.*save it as UTF-8/);
  assert.is(onDisk(), 'cff0e8e2e5f20a');
  assert.is(go('add Да').length, 1);
  assert.is(onDisk(), 'cff0e8e2e5f20ac4e0');
  go('turn');
  assert.is(onDisk(), 'c4e00acff0e8e2e5f20a');
});

test('while another program holds a file, runs see its newest text, which arrives once it is free', async () => {
  const { go, folder } = serviceBot(
    `files.Append("a.txt", words[0]); files.Delete("b.txt");
    Say($"{files.Read("a.txt")} {string.Join("+", files.List())}");`,
    { files: { [`${OWN}/a.txt`]: '0', [`${OWN}/b.txt`]: '' } },
  );
  await whileHeld(['a.txt', 'b.txt'], () => {
    assert.equal([go('1'), go('2')], [['01 a.txt'], ['012 a.txt']]);
    assert.is(readFileSync(join(folder, OWN, 'a.txt'), 'utf8'), '0');
  });
  await until(() => readdirSync(join(folder, OWN)).join() === 'a.txt');
  assert.is(readFileSync(join(folder, OWN, 'a.txt'), 'utf8'), '012');
});

test('a failed run changes no file', () => {
  const { go, folder } = serviceBot(
    'files.Write("a", "new"); files.Write("b", ""); files.Delete("c"); files.Read("d");',
    {
      files: { [`${OWN}/a`]: 'old', [`${OWN}/c`]: '' },
    },
  );
  assert.match(go()[0], 'There is no file "d"');
  assert.equal(
    [readdirSync(join(folder, OWN)).sort(), readFileSync(join(folder, OWN, 'a'), 'utf8')],
    [['a', 'c'], 'old'],
  );
});

test('a file that cannot be written undoes the other files, the stored data and the effects', () => {
  const { go, folder } = serviceBot(`Say($"{user.HasDatum("n")}"); if (words.Count == 0) return;
    user.SetDatum("n", 1); files.Write("a", "a"); files.Write("b", new string('é', 9000000));`);
  assert.match(go('write').join('|'), /^Cannot write .*16 MB\.$/);
  assert.equal([go(), readdirSync(join(folder, OWN))], [['False'], []]);
});

test('a file and a folder cannot share a name', () => {
  for (const [first, second] of [
    ['a', 'a/b'],
    ['a/b', 'a'],
  ]) {
    assert.match(serviceBot(`files.Write("${first}", ""); files.Write("${second}", "");`).go()[0], 'share a name');
  }
});

test('paths that leave the folder, devices, streams and links are refused', () => {
  const { go, folder } = serviceBot(READ_OR_WRITE, { files: { 'other/x': 'private' } });
  mkdirSync(join(folder, OWN), { recursive: true });
  const hasLink = linkFolder(join(folder, 'other'), join(folder, OWN, 'soft'));
  linkSync(join(folder, 'other/x'), join(folder, OWN, 'hard'));
  const paths = [
    '../x',
    'a\\..\\..\\x',
    '/x',
    'C:x',
    '\\\\.\\x',
    'NUL',
    'a/com1.txt',
    'a:b',
    ...(hasLink ? ['soft/x'] : []),
    'hard',
    'TAS.toml',
  ];
  for (const words of paths.flatMap((path) => [`read ${path}`, `write ${path}`]).concat('write a.TAS')) {
    assert.match(go(words).join(), /^UnauthorizedAccessException.*`folder` under \[allow\]/, words);
  }
  assert.match(go('write a.tas.')[0], 'is no file name');
  assert.equal(readdirSync(join(folder, OWN)).sort(), hasLink ? ['hard', 'soft'] : ['hard']);
});

test('no `folder` opens the data, the settings, the scripts or an allowed program', () => {
  const files = { 'shared/note': 'hello', 'shared/db/secret': 'private', 'data/secret': 'private' };
  const attempt = (folder, words) => {
    const toml = `[allow]\nfolder = '${folder}'\nprograms = ['shared/tool']`;
    return serviceBot(READ_OR_WRITE, { toml, files, data: 'shared/db' }).go(words).join();
  };
  assert.is(attempt('shared', 'read note'), 'hello');
  assert.match(attempt('shared', 'read db/secret'), 'closed to them');
  assert.match(attempt('data', 'read secret'), 'closed to them');
  assert.match(attempt('shared', 'write tool'), 'cannot change scripts or programs');
  assert.match(attempt('scripts', 'write a.txt'), 'cannot change scripts or programs');
  assert.match(attempt('.', 'read shared/note'), 'holds the bot itself');
});

test('a simulation remembers its writes and leaves the disk alone', () => {
  const { send, go, folder } = serviceBot(READ_OR_WRITE, { reachesOutside: false });
  assert.equal(send('write a'), [{ effect: 'file', action: 'write', path: 'a' }]);
  assert.equal([go('read a'), existsSync(join(folder, 'files'))], [['x'], false]);
});

test.run();
