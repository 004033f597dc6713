// Files as people save them give the same result, or a message that names the cause.
import { spawnSync } from 'node:child_process';
import { renameSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { KINDS } from '../../src/host/bot/features.js';
import { loadSettings } from '../../src/host/bot/load-settings.js';
import { scanFolder } from '../../src/host/core/folder/scan-folder.js';
import { watchFolder } from '../../src/host/core/folder/watch-folder.js';
import { readSettingsFile } from '../../src/host/core/parameters/script-settings.js';
import { serviceBot } from '../support/service-bot.js';
import { tempFolder, writeFiles } from '../support/temp-folder.js';
import { command, testBot } from '../support/test-bot.js';

const test = suite('files as people save them');
const TAS = join(import.meta.dirname, '..', '..', 'dist', 'tas.js');

const crlf = (text) => text.replaceAll('\n', '\r\n');
const WAYS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16': (text) => Buffer.from(`\uFEFF${crlf(text)}`, 'utf16le'),
  'big-endian UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(crlf(text).replaceAll('€', '\x80'), 'latin1'),
  'carriage returns': (text) => text.replaceAll('\n', '\r'),
};

const GREETING = command('Say($"€ {Word}");', '// é\n[Parameter("Word?")] string Word = "";');
const TOML = '# é\n[server]\nport = 1\n[scripts."commands/go"]\nWord = "é€"\n';

for (const [way, save] of Object.entries(WAYS)) {
  test(`a script and tas.toml with ${way}`, () => {
    const { go, bot, folder } = serviceBot('', {
      toml: save(TOML),
      files: { 'scripts/commands/go.tas': save(GREETING) },
    });
    assert.equal([go(), bot.surroundings.settings.server.port], [['€ é€'], 1]);
    bot.setParameter('commands/go', 'Word', 'ü');
    const expected = way === 'carriage returns' ? TOML.replace('é€', 'ü') : save(TOML.replace('é€', 'ü'));
    assert.equal(readFileSync(join(folder, 'tas.toml')), Buffer.from(expected));
  });
}

test('other letter case, spaces and decomposed accents in every name', () => {
  const event = { type: 'twitch.chat.message', data: { user: { id: '1', username: 'ann' }, message: '!café' } };
  const project = 'Mes donne\u0301es (1)';
  const cwd = tempFolder({
    [`${project}/Scripts/COMMANDS/Cafe\u0301.TAS`]: GREETING,
    [`${project}/TAS.Toml`]: TOML.replace('commands/go', 'Commands/CAFÉ.tas'),
    [`${project}/my events.txt`]: WAYS['UTF-16'](`${JSON.stringify(event)}\n`),
  });
  const options = { cwd: join(cwd, project), encoding: 'utf8' };
  const simulate = (...more) =>
    spawnSync(process.execPath, [TAS, 'simulate', 'my events.txt', '--json', ...more], options);
  assert.is(simulate('--scripts', 'Scripts').stdout, '{"at":0,"effect":"chat","text":"€ é€"}\n');
  // Only some systems tell `scripts` from `Scripts`.
  assert.match(simulate().output.join(''), /€ é€|but there is Scripts/);
});

test('backups, lock files and copies do not run beside their script', () => {
  const handler = command('', '[Command("!hi")] void Hi() => Say("hi");');
  const leftovers = ['x.tas~', '.#x.tas', '#x.tas#', '._x.tas', '.x.tas.swp', '~$x.tas', 'x.tas.bak', 'x.tas.tmp'];
  const copies = [
    'x (1).tas',
    "x (Ann's conflicted copy 2024-01-02).tas",
    'x - Copy (2).tas',
    'x - Copy.tas',
    'x copy 2.tas',
  ];
  const bot = testBot(
    Object.fromEntries(['X.tas', ...leftovers, ...copies].map((name) => [`events/${name}`, handler])),
  );
  assert.equal(bot.chat('!hi'), ['hi']);
  assert.equal(
    scanFolder(bot.folder, KINDS).strays.map(({ name, hint }) => [name, hint.split('. ')[0]]),
    copies.map((name) => [`events/${name}`, 'It is named like a copy of x.tas']),
  );
  assert.equal(testBot({ 'events/x (1).tas': handler }).chat('!hi'), ['hi']);
});

test('a save by renaming is noticed, each time', async () => {
  const { bot, folder, go } = serviceBot('Say("0");');
  const path = join(folder, 'scripts', 'commands', 'go.tas');
  let noticed;
  const stop = await watchFolder(join(folder, 'scripts'), { onChange: () => noticed(), onError: assert.unreachable });
  for (const version of ['1', '2']) {
    const change = new Promise((resolve) => (noticed = resolve));
    writeFiles(folder, { 'scripts/commands/go.tas.tmp': command(`Say("${version}");`) });
    renameSync(path, `${path}~`);
    renameSync(`${path}.tmp`, path);
    await change;
    bot.reload();
    assert.equal(go(), [version]);
  }
  await stop();
});

test('a slip in tas.toml is named with its cure', () => {
  const slips = [
    ['[allow]\nfolder = "C:\\Users\\Ann"', /tas.toml:2:.*backslashes in single quotes/],
    ['[allow]\nfolder = "C:\\Stream\\"', /backslashes in single quotes/],
    ['[allow]\nfolder = "C:\\temp\\new"', /path in single quotes/],
    ['[twitch]\nchannel = “name”', /straight quotes/],
    ['```toml\n[twitch]\n```', /Delete the lines/],
    ['[server]\nport = "7474"', /Leave out the quotes/],
    ['[speech]\nenabled = "false"', /Leave out the quotes/],
    ['[Twitch]\nChannel = "name"', /Did you mean `channel` under \[twitch\]/],
  ];
  const load = (files) => () => loadSettings(join(tempFolder(files), 'scripts'));
  for (const [toml, cure] of slips) assert.throws(load({ 'tas.toml': toml }), cure, toml);
  assert.throws(load({ 'tas.toml.txt': '' }), /Rename it to tas.toml/);
  assert.match(readSettingsFile(tempFolder({ 'tas.toml': slips[0][0] })).mistakes[0].message, /single quotes/);
});

test.run();
