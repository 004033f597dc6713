// What `File` and its kin do beyond .NET, with which the scripts in ./scripts are compared.
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { linkFolder } from '../../../support/links.js';
import { serviceBot } from '../../../support/service-bot.js';

const OWN = 'files/commands/go';
const USES = {
  exists: 'Say($"{File.Exists(path)}")',
  read: 'Say(File.ReadAllText(path))',
  write: 'File.WriteAllText(path, "x")',
  stream: 'new StreamWriter(path).Write("x")',
  size: 'Say($"{new FileInfo(path).Length}")',
  list: 'Say(string.Join("+", Directory.GetFiles(path)))',
  make: 'Directory.CreateDirectory(path)',
  remove: 'Directory.Delete(path, true)',
};
const ANY_USE = `string path = words[1];
  ${Object.entries(USES)
    .map(([word, code]) => `if (words[0] == "${word}") ${code};`)
    .join('\n')}`;

test('a failed run leaves files and folders as they were', () => {
  const { go, folder } = serviceBot(
    `Directory.CreateDirectory("new"); File.Move("a.txt", "new/a.txt"); Directory.Delete("old", true);
    using (var writer = File.AppendText("b.txt")) writer.Write("more");
    if (words.Count > 0) throw new Exception("no");`,
    { files: { [`${OWN}/a.txt`]: 'a', [`${OWN}/b.txt`]: 'b', [`${OWN}/old/in/c.txt`]: 'c' } },
  );
  const state = () => [readdirSync(join(folder, OWN)).sort(), readFileSync(join(folder, OWN, 'b.txt'), 'utf8')];
  assert.match(go('fail')[0], 'no');
  assert.equal(state(), [['a.txt', 'b.txt', 'old'], 'b']);
  assert.equal(go(), []);
  assert.equal(state(), [['b.txt', 'new'], 'bmore']);
});

test('a writer that is kept loses only what a failed run wrote', () => {
  const { go, folder } = serviceBot(
    'log ??= File.AppendText("log"); log.Write(words[0]); if (words[0] == "b") throw new Exception();',
    { declarations: 'StreamWriter log;' },
  );
  for (const word of 'abc') go(word);
  assert.is(readFileSync(join(folder, OWN, 'log'), 'utf8'), 'ac');
});

test('a simulation remembers bytes and folders, and leaves the disk alone', () => {
  const { go, send, folder } = serviceBot(ANY_USE, { reachesOutside: false, files: { [`${OWN}/old/a`]: '' } });
  go('make new');
  assert.equal(send('stream new/b'), []);
  go('remove old');
  assert.equal([...go('list new'), ...go('read new/b'), ...go('exists old/a')], ['new/b', 'x', 'False']);
  assert.match(go('list old')[0], /^DirectoryNotFound/);
  assert.equal(readdirSync(join(folder, OWN), { recursive: true }).length, 2);
});

test('no member leaves the folder', () => {
  const { go, folder } = serviceBot(ANY_USE, { files: { 'files/commands/x': 'private', 'other/x': 'private' } });
  mkdirSync(join(folder, OWN));
  const hasLink = linkFolder(join(folder, 'other'), join(folder, OWN, 'soft'));
  const paths = [
    '..',
    '../x',
    'a/../../x',
    '/files/../x',
    '/filesx',
    '//files/x',
    'C:\\x',
    '\\\\.\\x',
    'NUL',
    ...(hasLink ? ['soft/x'] : []),
  ];
  for (const words of Object.keys(USES).flatMap((use) => paths.map((path) => `${use} ${path}`))) {
    assert.match(go(words).join(), /^UnauthorizedAccessException/, words);
  }
  assert.match(go('remove /files')[0], /^ArgumentException/);
  assert.match(go('stream a.tas')[0], 'cannot change scripts');
});

test('a script never learns the real path', () => {
  const { go } = serviceBot(
    `Say("in " + AppDomain.CurrentDomain.BaseDirectory + " " + new FileInfo("a").FullName + " " + Path.GetTempPath());
    try { File.ReadAllText("a"); } catch (IOException e) { Say(e.Message); }
    try { File.WriteAllText("b\\\\c", ""); } catch (IOException e) { Say(e.Message); }`,
  );
  assert.equal(go(), [
    'in /files/ /files/a /files/temp/',
    "Could not find file '/files/a'.",
    "Could not find a part of the path '/files/b/c'.",
  ]);
});

test('a full path is refused with the line that maps it, and that line works', () => {
  const [refusal] = serviceBot(ANY_USE).go('write C:\\Users\\me\\counter.txt');
  assert.match(refusal, 'Settings > Folders for full paths in the studio');
  const [, line] = /add `(.*?)` under \[allow\.paths\]/.exec(refusal);
  assert.is(line, "'C:\\Users\\me' = 'files/me'");
  const toml = `[allow.paths]\n${line}\n'C:/Users/me/deep/' = 'deep'\n'D:\\' = '.'`;
  const { go, folder } = serviceBot(ANY_USE, { toml });
  assert.equal([...go('write C:\\Users\\me\\counter.txt'), ...go('write c:/users/ME/Deep/a')], []);
  assert.ok(existsSync(join(folder, 'files/me/counter.txt')) && existsSync(join(folder, 'deep/a')));
  assert.equal(go('list C:\\Users\\me'), ['C:\\Users\\me\\counter.txt']);
  for (const path of ['C:\\Users\\me2\\a', 'C:\\Users\\me\\..\\a']) assert.match(go(`read ${path}`)[0], 'a full path');
  assert.match(go('read D:\\a')[0], 'holds the bot itself');
  assert.throws(() => serviceBot('', { toml: "[allow.paths]\nlabels = 'x'" }), /`paths` under \[allow\] must be full/);
});

test("Windows' folders are made up, and can be mapped", () => {
  const body = `Environment.SpecialFolder kind = System.Environment.SpecialFolder.ApplicationData;
    File.WriteAllText(Path.Combine(Environment.GetFolderPath(kind), "a"), "");`;
  assert.match(serviceBot(body).go()[0], "'C:\\Users\\me\\AppData\\Roaming' = 'files/Roaming'");
  const { go, folder } = serviceBot(body, { toml: "[allow.paths]\n'C:\\Users\\me\\AppData\\Roaming' = 'kept'" });
  assert.equal([go(), existsSync(join(folder, 'kept/a'))], [[], true]);
});

test('actions share a folder', () => {
  const action = (body) => `public class CPHInline { public bool Execute() { ${body}; return true; } }`;
  const files = {
    'scripts/actions/put.cs': action('File.WriteAllText("a", "shared")'),
    'scripts/actions/get.cs': action('CPH.SendMessage(File.ReadAllText("a"))'),
  };
  const { send, folder } = serviceBot('', { files });
  send('', { message: '!put' });
  assert.is(send('', { message: '!get' })[0].text, 'shared');
  assert.ok(existsSync(join(folder, 'files/actions/a')));
});

test('a file in a code page stays in it', () => {
  const files = { [`${OWN}/a.txt`]: Buffer.from('cff0e8e2e5f20a', 'hex') };
  const { go, folder } = serviceBot('File.AppendAllText("a.txt", "мир"); File.AppendAllText("a.txt", "!");', { files });
  go();
  assert.is(readFileSync(join(folder, OWN, 'a.txt'), 'hex'), 'cff0e8e2e5f20aece8f021');
});

test('streams and folders keep to the limits', () => {
  const said = (body) => serviceBot(body).go()[0];
  assert.match(said('File.Create("a").SetLength(17 << 20);'), '16 MB at most');
  assert.match(said('for (int n = 0; ; n++) File.Create($"{n}");'), '100 files at most');
  assert.match(said('for (int n = 0; ; n++) Directory.CreateDirectory($"{n}");'), '100 folders at most');
});

test.run();
