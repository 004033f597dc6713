import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'smol-toml';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { UserError } from '../../../../../src/host/base/user-error.js';
import { action } from '../../../../support/action-bot.js';
import { code, exportOf, goExport, guid, imported, packed, say } from '../../../../support/streamerbot-export.js';
import { tempFolder, writeFiles } from '../../../../support/temp-folder.js';

const HELLO = goExport([say('hello')]);
const sectionsOf = ({ read }) => JSON.parse(JSON.stringify(parse(read('tas.toml')).actions));
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

function refusal(content, files = {}) {
  const folder = tempFolder(files);
  try {
    imported(content, folder);
  } catch (thrown) {
    assert.instance(thrown, UserError);
    assert.equal(readdirSync(folder), Object.keys(files));
    return thrown.message;
  }
  return assert.unreachable('It was not refused.');
}

test('an export string is read however it was saved', () => {
  const text = packed(HELLO);
  const forms = [
    `\uFEFF  ${text}\r\n`,
    text.replace(/.{40}/g, '$&\r\n\u00a0\u200b'),
    `\`\`\`text\n${text}\n\`\`\`\n`,
    `"${text.replaceAll('=', '')}"`,
    packed({ version: 1, ...HELLO.data }, 'NS4E'),
    utf16(text),
    utf16(text).swap16(),
    utf16(text).subarray(2),
  ];
  for (const form of forms) assert.match(imported(Buffer.from(form)).read('scripts/actions/go.cs'), '("hello")');
});

test('a damaged or oversized export is refused, and nothing is written', () => {
  const text = packed(HELLO);
  const longCommand = { id: guid(100), command: '!go', name: 'x'.repeat(50_000) };
  const cases = [
    [' \n', 'is empty'],
    ['public class CPHInline {}', 'is no export of Streamer.bot'],
    [text.slice(0, -20), 'its end is missing'],
    [text.slice(0, 60) + text.slice(64), 'The export is damaged'],
    [`${text.slice(0, 60)}…`, 'it holds "…"'],
    [`${text}=${text}`, 'more text follows'],
    [packed('{"data":'), 'is not JSON'],
    [packed('[]'), 'is not an object'],
    [packed('{}'), 'no list of actions'],
    [packed({ actions: [{ actions: 5 }] }), '`actions` is not a list'],
    [packed({ actions: [null] }), '`actions` is not an object'],
    [packed(Buffer.alloc(51 * 1024 * 1024, ' ')), 'more than 50 MB'],
    [packed('['.repeat(1_000_000)), 'nested too deeply'],
    [packed(`[${'0,'.repeat(2_000_000)}0]`), 'two million values'],
    [packed(goExport([{ type: 1009, value: '\n'.repeat(2_000_000) }])), 'two million values'],
    [packed(goExport(Array(9).fill({ type: 1009, value: 'a\n'.repeat(9000) }))), 'more than 50000 lines'],
    [packed(exportOf(Array(99).fill(HELLO.data.actions[0]), { commands: [longCommand] })), 'larger than 4 MB'],
    [packed({ actions: Array(5001).fill({}) }), 'more than 5000 actions'],
  ];
  for (const [content, words] of cases) assert.match(refusal(Buffer.from(content)), words);
});

test('the report names a script that has the same command', () => {
  const folder = tempFolder({ 'scripts/commands/Go.tas': '' });
  assert.match(imported(HELLO, folder).lines[0], 'commands/go.tas answers !go too: !disablescript commands/go');
  assert.not.match(imported(HELLO).lines[0], ' too:');
});

test('scripts start switched off, even those that would start by themselves', () => {
  const early = code(action('', 'public void Init() => Say("early");'), { id: guid(9), precompile: true });
  const content = goExport([say('hello'), early]);
  const first = imported(content);
  assert.match(first.lines[0], 'It is switched off: !enablescript actions/go switches it on.');
  const off = first.bot({ data: 'data' });
  assert.equal([off.atLoad, off.chat('!go')], [[], []]);
  off.bot.surroundings.store.close();
  const on = imported(content, first.folder, true).bot({ data: 'data' });
  assert.equal([on.atLoad, on.chat('!go')], [['early'], ['hello']]);
});

test('commands, triggers, timers and queues become bindings', () => {
  const triggers = [
    ...[11, 12, 13].map((number) => ({ type: 401, commandId: guid(number) })),
    { type: 701, timerId: guid(20) },
    { type: 102, min: 100, max: -1, alwaysRun: true },
    { type: 104, tiers: 6, min: -1, max: 12, enabled: false },
    { type: 103, tiers: 16 },
    { type: 112, rewardId: guid(40) },
    { type: 18002, eventName: 'won' },
    { type: 702 },
  ];
  const rules = { globalCooldown: 5, userCooldown: 60, permittedGroups: ['Bots'], permittedUsers: ['twitch_7'] };
  const result = imported(
    exportOf([{ name: 'Hi there', group: 'Chat', queue: guid(30), triggers }], {
      commands: [
        { id: guid(11), name: 'Hi', command: '!hi\r\n\r\n!hey ', location: 1, grantType: 1, enabled: false, ...rules },
        { id: guid(12), command: '^h(a)+$', mode: 1, caseSensitive: true, sources: 1025 },
        { id: guid(13), command: '!secret', qx7: ['Moderators'] },
      ],
      timers: [{ id: guid(20), name: 'Tick', enabled: false, interval: 60, randomInterval: true, upperInterval: 90 }],
      queues: [{ id: guid(30), name: 'Slow', blocking: true }],
    }),
  );
  assert.equal(result.errors, []);
  assert.equal(sectionsOf(result)['hi-there'], {
    ...{ name: 'Hi there', id: guid(1), group: 'Chat', queue: 'Slow' },
    commands: [
      {
        ...{ name: 'Hi', id: guid(11), aliases: ['!hi', '!hey'], location: 'exact' },
        ...{ global_cooldown: 5, user_cooldown: 60, groups: ['Bots'], users: ['twitch_7'], deny: true },
      },
      { id: guid(12), regex: '^h(a)+$', case_sensitive: true },
      { id: guid(13), aliases: ['!secret'], groups: ['Moderators'] },
    ],
    triggers: [
      { on: 'cheer', min: 100, always: true },
      { on: 'resub', max: 12, tiers: ['tier 1', 'tier 2'], enabled: false },
      { on: 'sub' },
      { on: 'reward', reward: guid(40) },
      { on: 'custom', name: 'won' },
      { on: 'button', name: 'Hi there' },
    ],
    timers: [{ name: 'Tick', id: guid(20), enabled: false, seconds: 60, max_seconds: 90 }],
  });
  for (const words of ['the group "Bots"', 'who may use !secret', 'timer "Tick"']) assert.match(result.lines[0], words);
});

test('a binding that cannot come is reported, and stops no other', () => {
  const triggers = [11, 12, 99].map((number) => ({ type: 401, commandId: guid(number) }));
  const result = imported(
    exportOf([{ name: 'A', triggers: [...triggers, { type: 4001 }, { type: 120, username: 'bo' }] }], {
      commands: [
        { id: guid(11), command: '(', mode: 1 },
        { id: guid(12), command: '!tube', sources: [1] },
        { id: guid(13), command: '!spare' },
      ],
      websocketClients: [{ name: 'Lamp' }],
    }),
  );
  assert.equal([result.errors, sectionsOf(result).a.commands], [[], []]);
  const expected = [
    'Left out: the command "(", as tas.toml would refuse it',
    `Left out: the command "!tube", as it is not for Twitch's chat.`,
    'Left out: a command, as the export lacks it.',
    'Left out: triggers of type 4001',
    'Left out: a "first_words" trigger, as it is for one user.',
    'skipped the command "!spare"',
    'skipped the WebSocket "Lamp"',
  ];
  for (const words of expected) assert.match(result.lines.join('\n'), words);
});

test('the report says what embedded C# needs', () => {
  const body = `CPH.KeyboardPress("a"); Say(CPH.TwitchOAuthToken); System.IO.File.Delete(@"C:\\a.txt");`;
  const { lines, errors } = imported(
    goExport([code(action(body))], { name: 'B', subActions: [code(action('x(); y();'))] }),
  );
  for (const words of ['`CPH.KeyboardPress` has no counterpart', '`twitch_token`', 'C:\\a.txt', '[allow.paths]']) {
    assert.match(lines[0], words);
  }
  assert.match(lines[1], 'It does not compile.');
  assert.is(errors.length, 1);
});

test('every name gives a file of its own in the actions folder', () => {
  const names = [
    '../../up',
    'CON',
    'nul.txt',
    'Mine',
    'mine',
    'MINE',
    '',
    '🎉',
    'é\ud800',
    '__proto__',
    'x'.repeat(300),
  ];
  const folder = tempFolder({ 'scripts/Actions/MINE.cs': action('') });
  const { errors, read } = imported(exportOf(names.map((name) => ({ name }))), folder);
  const stems = [
    'up',
    'con_',
    'nul-txt',
    'mine-2',
    'mine-3',
    'mine-4',
    'action',
    'action-2',
    'é',
    'proto',
    'x'.repeat(48),
  ];
  assert.equal(
    readdirSync(join(folder, 'scripts/Actions')).sort(),
    [...stems, 'MINE'].map((stem) => `${stem}.cs`).sort(),
  );
  assert.equal([errors, read('scripts/Actions/MINE.cs')], [[], action('')]);
});

test("the streamer's tas.toml keeps its bytes, its encoding and its line ends", () => {
  const own = '# café\r\n[twitch]\r\nchannel   = "ann" # me';
  for (const [bytes, encoding] of [
    [Buffer.from(`\uFEFF${own}`), 'utf8'],
    [utf16(own), 'utf16le'],
    [Buffer.from(own, 'latin1'), 'latin1'],
  ]) {
    const { folder } = imported(HELLO, tempFolder({ 'tas.toml': bytes }));
    const after = readFileSync(join(folder, 'tas.toml'));
    assert.equal(after.subarray(0, bytes.length), bytes);
    assert.match(
      after.toString(encoding),
      '# me\r\n\r\n# Imported from Streamer.bot: Sample by ann\r\n\r\n[actions.go]\r\n',
    );
  }
  assert.match(refusal(HELLO, { 'tas.toml': 'channel = ' }), 'Mend that first.');
  assert.match(refusal(HELLO, { 'tas.toml': 'actions = {}' }), 'No action can be added');
  assert.match(refusal(HELLO, { 'tas.toml.txt': '' }), 'Rename it');
});

test('a second import overwrites nothing, and finishes one that was cut short', () => {
  const content = goExport([say('hello'), code(action(''))], { name: 'Other', id: null });
  const folder = tempFolder({ 'scripts/actions': 'in the way' });
  const outcomes = () => imported(content, folder).lines.map((line) => line.split(':')[0]);
  const all = (outcome) => ['go', 'go-code', 'other'].map((stem) => `${outcome} actions/${stem}.cs`);
  assert.equal(outcomes(), all('failed'));
  const toml = readFileSync(join(folder, 'tas.toml'), 'utf8');
  rmSync(join(folder, 'scripts/actions'));
  mkdirSync(join(folder, 'scripts/actions'));
  assert.equal(outcomes(), all('imported'));
  writeFiles(folder, { 'scripts/actions/go.cs': action('Say("mine");') });
  assert.equal(outcomes(), all('kept'));
  const { read } = imported(content, folder);
  assert.equal([read('tas.toml'), read('scripts/actions/go.cs')], [toml, action('Say("mine");')]);
});

test.run();
