import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { VirtualClock } from '../../../../../src/host/base/virtual-clock.js';
import { Bot } from '../../../../../src/host/bot/bot.js';
import { DEFAULT_SETTINGS } from '../../../../../src/host/bot/features.js';
import { openStore } from '../../../../../src/host/core/store/store.js';
import { findMedia } from '../../../../../src/host/features/media/find-media.js';
import { User } from '../../../../../src/host/features/users/user.js';
import { importFolder } from '../../../../../src/host/tools/import/tasagentbot/import-folder.js';
import { ROOT } from '../../../../support/live-tas.js';
import { commandsFile, says, usersDatabase } from '../../../../support/tasagentbot-folder.js';
import { tempFolder } from '../../../../support/temp-folder.js';

const DATA = 'Data/PersistentData.json';
const soundsFile = (...sounds) => ({ 'Config/SoundEffects.json': JSON.stringify({ SoundEffects: sounds }) });

function imported(source, project = tempFolder()) {
  const folder = typeof source === 'string' ? source : tempFolder(source);
  const [scripts, data] = [join(project, 'scripts'), join(project, 'data')];
  const { items, errors } = importFolder(folder, scripts, data);
  const lines = (wanted) =>
    items.filter(({ outcome }) => outcome === wanted).map(({ subject, detail }) => `${subject}: ${detail}`);
  function inStore(action) {
    const store = openStore(data);
    try {
      return action(store);
    } finally {
      store.close();
    }
  }
  const sound = (name) => {
    const path = findMedia(scripts, 'sounds', name)?.path;
    return path && readFileSync(path, 'utf8');
  };
  return { project, scripts, errors, lines, inStore, sound };
}

function snapshot(folder) {
  const names = readdirSync(folder, { recursive: true }).sort();
  return names.map((name) => [name, statSync(join(folder, name)).isFile() && readFileSync(join(folder, name), 'hex')]);
}

test('names become safe, distinct files that the bot loads', () => {
  const names = ['a/b', 'a_b', '../../out', '!Hug', 'hug', 'CON', 'two words', '.dot', 'é?'];
  const { scripts, errors } = imported(
    commandsFile(...names.map((ScriptName) => ({ ScriptName, ScriptText: says('') }))),
  );
  const stems = ['CON_', 'Hug', '_._.._out', '_dot', 'a_b', 'a_b2', 'hug2', 'twowords', 'é_'];
  assert.equal(
    readdirSync(join(scripts, 'commands')).sort(),
    stems.map((stem) => `${stem}.tas`),
  );
  assert.equal(errors, []);
});

test('it overwrites nothing, leaves the source as it was, and does nothing the second time', () => {
  const source = tempFolder({
    ...commandsFile(...['mine', 'new'].map((ScriptName) => ({ ScriptName, Enabled: false, ScriptText: says('') }))),
    ...soundsFile({ Name: 'Ding', FilePath: 'ding.mp3', Aliases: ['bell'] }),
    'ding.mp3': 'theirs',
    [DATA]: '{"GlobalData": {"a": 1, "b": 2}, "UserData": {"7": {"a": 1}}}',
  });
  const running = usersDatabase(source, [
    ['7', 'Old', '#000000', 4, 0, 1, 1, null],
    ['8', 'Ann', null, 1, 0, 0, 0, null],
  ]);
  const project = tempFolder({ 'scripts/Commands/MINE.tas': 'my own', 'scripts/sounds/ding.wav': 'my own' });
  const store = openStore(join(project, 'data'));
  store.users.remember({ id: '7', username: 'ann' });
  store.globalData.set('a', '10');
  store.userData.set('a', '10', '7');
  store.transactions.commitRun();
  store.close();
  const before = snapshot(source);

  const { scripts, sound, inStore } = imported(source, project);
  assert.is(readFileSync(join(scripts, 'Commands', 'MINE.tas'), 'utf8'), 'my own');
  assert.equal([sound('Ding'), sound('bell')], ['my own', 'theirs']);
  inStore(({ globalData, userData, users }) => {
    assert.equal([globalData.get('a'), globalData.get('b'), userData.get('a', '7')], ['10', '2', '10']);
    assert.equal([users.byLogin('ann').id, users.byId('7').badges, users.byId('8').displayName], ['7', [], 'Ann']);
  });
  const afterFirst = snapshot(scripts);
  const again = imported(source, project);
  assert.equal([again.lines('imported'), again.lines('failed'), snapshot(scripts)], [[], [], afterFirst]);
  assert.equal(snapshot(source), before);
  running.close();
});

test('a damaged file or entry stops nothing else', () => {
  const { lines } = imported({
    ...commandsFile(
      5,
      { ScriptName: 'odd', Enabled: 'no', ScriptText: '1' },
      { ScriptName: 'ok', ScriptText: says('') },
    ),
    'Config/ScriptedNotificationConfig.json': '\0\0\0\0',
    'Config/SoundEffects.json': '{\n"SoundEffects": [',
    'Config/data.sqlite': 'This is no database at all.'.repeat(9),
    'data/persistentdata.json': Buffer.from('\uFEFF{"GlobalData": {"é": 1}, "UserData": {"7": 3}}', 'utf16le'),
  });
  assert.equal(lines('imported'), ['commands/ok.tas: ', 'global datum "é": ']);
  assert.equal(lines('failed'), [
    'command 1: It should be an object, but is the number 5.',
    'commands/odd.tas: Enabled should be true or false, but is the text "no".',
    'Config/ScriptedNotificationConfig.json: The file is empty.',
    'Config/SoundEffects.json: The JSON ends where a value should be. See line 2.',
    'data of user 7: It should be an object, but is the number 3.',
    'Config/data.sqlite: It cannot be read: it is damaged, or is no database.',
  ]);
});

for (const [form, values, stored] of [
  [
    'JSON values',
    '"a": 79228162514264337593543950335, "b": "12", "c": [1.10]',
    ['79228162514264337593543950335', '"12"', '[1.10]'],
  ],
  ['strings that look like JSON', '"a": "482913", "b": "true", "c": "[1]"', ['"482913"', '"true"', '"[1]"']],
]) {
  test(`data held as ${form} keeps its meaning`, () => {
    const { inStore } = imported({ [DATA]: `{"GlobalData": {${values}}}` });
    assert.equal(
      inStore(({ globalData }) => [...'abc'].map((key) => globalData.get(key))),
      stored,
    );
  });
}

test('a file in a code page is read, with a note', () => {
  const { lines } = imported({ [DATA]: Buffer.from('{"GlobalData": {"é": 1}}', 'latin1') });
  assert.equal(lines('imported'), ['global datum "é": ']);
  assert.match(lines('note').join(), 'Windows-1252');
});

test('sounds are found after a move, by name and alias, and never guessed', () => {
  const elsewhere = tempFolder({ 'far.wav': 'far' });
  const { sound, lines } = imported({
    ...soundsFile(
      { Name: 'SMW PowerUp', FilePath: 'C:\\Users\\Me\\TASagentBot\\Assets\\SMW\\Up.WAV', Aliases: ['up', 'Far'] },
      { Name: 'Far', FilePath: join(elsewhere, 'far.wav'), Aliases: null },
      { Name: 'Lost?', FilePath: 'D:\\Old\\lost.mp3' },
      { Name: 'Either', FilePath: 'D:\\Old\\up.wav' },
      { Name: 'Text', FilePath: 'Config\\SoundEffects.json' },
    ),
    'assets/smw/up.wav': 'mario',
    'assets/ff7/up.wav': 'cloud',
    'misc/lost.mp3': 'lost',
  });
  const names = ['smw powerup', 'up', 'Far', 'Lost_', 'Either', 'Text'];
  assert.equal(names.map(sound), ['mario', 'mario', 'far', 'lost', undefined, undefined]);
  assert.match(lines('imported').join(), 'write "Lost_" in the scripts');
  assert.match(lines('skipped').join(), 'it could be any of');
});

test('users keep their levels and speech, whatever their rows lack', () => {
  const source = tempFolder();
  const rows = [0, 1, 2, 3, 4].map((level) => [`${level}`, `U${level}`, null, level, level, 5, 99, null]);
  const database = usersDatabase(source, [...rows, [null, 'Nobody', null, 1, 0, 0, 0, null]]);
  database.execute("UPDATE Users SET Color = 'FF0000', TTSEffectsChain = CAST(x'ff' AS TEXT) WHERE TwitchUserId = '2'");
  const { inStore, lines } = imported(source);
  inStore((store) => {
    const users = rows.map(([id]) => User.fromId(store, id));
    assert.equal(
      users.map(({ profile }) => profile.badges.join()),
      ['', '', '', 'moderator', 'broadcaster'],
    );
    assert.equal([...store.userData.ownersOf('tas.restricted')], ['0']);
    assert.equal([...store.userData.ownersOf('tas.elevated')], ['2']);
    assert.equal([users[0].color, users[2].color], ['#0000FF', '#FF0000']);
    assert.equal(users[0].speech, { voice: '', pitch: 5, speed: 0, effect: '' });
  });
  assert.ok(lines('skipped').includes('1 user: They have no Twitch id.'));
});

test('an untouched starter gives way, and one that was edited or has settings does not', () => {
  const starter = (name) => readFileSync(join(ROOT, 'scripts', 'alerts', `${name}.tas`), 'utf8');
  const project = tempFolder({
    'scripts/alerts/follow.tas': starter('follow').replaceAll('\n', '\r\n'),
    'scripts/alerts/cheer.tas': `${starter('cheer')}// mine`,
    'scripts/alerts/raid.tas': starter('raid'),
    'tas.toml': '[scripts."alerts/raid"]',
  });
  const text = 'IAlert GetAlertData(User user) => new NoAlert();';
  const config = { FollowNotificationScript: text, CheerNotificationScript: text, RaidNotificationScript: text };
  const { scripts, lines } = imported({ 'Config/ScriptedNotificationConfig.json': JSON.stringify(config) }, project);
  assert.equal(lines('imported'), ['alerts/follow.tas: It takes the place of the starter script.']);
  assert.is(readFileSync(join(scripts, 'alerts', 'follow.tas'), 'utf8'), text);
  assert.is(lines('kept').length, 2);
});

test('images come along under their addresses, and what stays behind is named', () => {
  const addresses = ['http://localhost:5000/Assets/My%20Cat.gif?v=2', '/other/b.png', '/Assets/lost.png', '/../up.png'];
  const { scripts, lines } = imported({
    ...commandsFile({ ScriptName: 'a', ScriptText: says(addresses.map((one) => `Say("${one}");`).join('')) }),
    'wwwroot/Assets/My Cat.gif': 'cat',
    'wwwroot/assets.js': '',
    'wwwroot/other/b.png': 'b',
    'up.png': 'outside',
    'Config/Timers.json': '{}',
  });
  assert.match(readFileSync(join(scripts, 'commands', 'a.tas'), 'utf8'), 'Say("/Assets/My Cat.gif");');
  const found = ['/Assets/My Cat.gif', '/other/b.png'].map((name) => findMedia(scripts, 'images', name).path);
  assert.equal(
    found.map((path) => readFileSync(path, 'utf8')),
    ['cat', 'b'],
  );
  for (const part of ['lost.png: commands/a.tas names it', 'up.png: commands', 'Config/Timers.json: It is not brought'])
    assert.match(lines('skipped').join(), part);
});

const GIFTS = `extern ICommunication communication;
  IAlert Say(string text) { communication.SendPublicChatMessage(text); return new NoAlert(); }
  IAlert GetAlertData(User sender, User recipient, GiftSub sub) => Say("named");
  IAlert GetAnonAlertData(User recipient, GiftSub sub) => Say("anonymous"); // no line end`;

for (const [named, anonymous] of [
  [true, true],
  [true, false],
  [false, true],
  [false, false],
]) {
  test(`gift alerts follow their two switches: ${named}, ${anonymous}`, () => {
    const config = {
      GiftSubNotificationScript: GIFTS,
      GiftSubNotificationEnabled: named,
      AnonGiftSubNotificationEnabled: anonymous,
    };
    const { scripts, inStore } = imported({ 'Config/ScriptedNotificationConfig.json': JSON.stringify(config) });
    const said = [];
    inStore((store) => {
      const sink = (effect) => said.push(effect.text ?? effect.message);
      const clock = new VirtualClock(0);
      const bot = new Bot({ scriptsFolder: scripts, store, settings: DEFAULT_SETTINGS, clock, random: () => 0, sink });
      bot.load();
      const recipient = { id: '2', username: 'bo' };
      for (const user of [{ id: '1', username: 'ann' }, null]) {
        bot.emit({ type: 'twitch.subscription.gift', data: { user, recipient, tier: '1000' } });
      }
    });
    assert.equal(said, [named && 'named', anonymous && 'anonymous'].filter(Boolean));
  });
}

test.run();
