import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { TAS } from '../support/live-tas.js';
import { goExport, packed, say } from '../support/streamerbot-export.js';
import { commandsFile, says, usersDatabase } from '../support/tasagentbot-folder.js';
import { tempFolder } from '../support/temp-folder.js';

const tas = (cwd, args, input = '') => spawnSync(process.execPath, [TAS, ...args], { cwd, input, encoding: 'utf8' });

function chat(project, ...messages) {
  const user = { id: '1', username: 'viewer' };
  const lines = messages.map((message) => JSON.stringify({ type: 'twitch.chat.message', data: { user, message } }));
  const { stdout } = tas(project, ['simulate', '--data', 'data', '--json'], lines.join('\n'));
  const effects = stdout.trim().split('\n');
  return effects.map((line) => JSON.parse(line).text);
}

test('what is imported is there for simulate', () => {
  const facts = `User ann = scriptHelper.GetUserByTwitchLogin("ann");
    Say($"{scriptHelper.GetGlobalDatum<long>("big")} {ann.GetDatum<decimal>("gold")}");
    Say($"{ann.TwitchUserName} {ann.Color} {ann.AuthorizationLevel} {ann.TTSVoice} {ann.TTSPitch} {ann.TTSSpeed} {ann.TTSEffect}");`;
  const source = tempFolder({
    ...commandsFile(
      { ScriptName: 'facts', ScriptText: says(facts) },
      { ScriptName: 'secret', Shown: false, ScriptText: says('Say("psst");') },
      { ScriptName: 'off', Enabled: false, ScriptText: says('Say("on");') },
    ),
    'Data/PersistentData.json': '{"GlobalData": {"big": 9007199254740993}, "UserData": {"7": {"gold": 1.50}}}',
  });
  usersDatabase(source, [['7', 'Ann', '#FF0000', 3, 'Brian', 4, 1, 'echo']]);
  const project = tempFolder();
  const { status, stdout } = tas(project, ['import', source]);
  assert.is(status, 0, stdout);
  assert.match(stdout, 'Imported  commands/off.tas: It is switched off');
  assert.equal(chat(project, '!facts', '!secret', '!off', '!commands'), [
    '9007199254740993 1.50',
    'Ann #FF0000 Moderator Brian High X_Slow echo',
    'psst',
    'Commands: !facts',
  ]);
});

test('text commands, quotes and levels are there for simulate, and no copy of the database stays', () => {
  const source = tempFolder(
    commandsFile({
      ScriptName: 'me',
      ScriptText: says('Say($"{user.AuthorizationLevel} {user.GetDatum<DateTime>("tas.firstSeen"):d}");'),
    }),
  );
  usersDatabase(source, [['1', 'Viewer', null, 2, 0, 0, 0, null]]).execute(`
    ALTER TABLE Users ADD FirstSeen TEXT DEFAULT '2021-03-04 05:06:07.1234567';
    CREATE TABLE CustomTextCommands (Command, Text, Enabled);
    INSERT INTO CustomTextCommands VALUES ('hug', '\${0} hugs "\${1}"\${2} {a} \\', 1), ('off', 'x', 0), ('me', 'x', 1);
    CREATE TABLE Quotes (QuoteId, QuoteText, Speaker, CreateTime, CreatorId);
    INSERT INTO Quotes VALUES (3, 'Oops', 'Ann', '2022-01-02 03:04:05', 1);
    CREATE TABLE Credits (Amount); INSERT INTO Credits VALUES (5)`);
  const [project, temporary] = [tempFolder(), tempFolder()];
  const env = { ...process.env, TMPDIR: temporary, TEMP: temporary };
  const { status, stdout } = spawnSync(process.execPath, [TAS, 'import', source], {
    cwd: project,
    env,
    encoding: 'utf8',
  });
  assert.is(status, 0, stdout);
  assert.match(stdout, 'the table Credits: It is not brought over.');
  assert.equal(
    readdirSync(temporary).filter((name) => name.startsWith('tas-import')),
    [],
  );
  assert.equal(chat(project, '!hug bo', '!off', '!quote 3', '!me'), [
    'Viewer hugs "bo" {a} \\',
    'Quote #3: "Oops" - Ann, 2022-01-02',
    'Elevated 03/04/2021',
  ]);
  assert.match(tas(project, ['import', source]).stdout, '\n0 imported');
});

test('it exits with 1 for a script that does not compile, and with 2 for what it cannot read', () => {
  const broken = commandsFile({ ScriptName: 'bad', ScriptText: says('Nope();') });
  const compiled = tas(tempFolder(), ['import', tempFolder(broken)]);
  assert.is(compiled.status, 1);
  assert.match(compiled.stdout, `${join('scripts', 'commands', 'bad.tas')}:3:`);
  assert.is(tas(tempFolder(), ['import', tempFolder({ ...broken, 'Config/data.sqlite': 'junk' })]).status, 2);
  assert.match(tas(tempFolder(), ['import', tempFolder()]).stderr, "none of TASagentBot's files");
  assert.match(tas(tempFolder(broken), ['import', '.']).stderr, "is inside TASagentBot's folder");
});

test('a bot folder with none of the files is no mistake', () => {
  const { status, stdout } = tas(tempFolder(), ['import', tempFolder({ 'Config/Other.json': '{}' })]);
  assert.is(status, 0);
  assert.match(stdout, '0 imported, 0 kept, 6 skipped, 0 failed');
});

test('an export of Streamer.bot is off until --enable, and its text cannot steer the terminal', () => {
  const text = packed(
    goExport([say('hi %user%')], {
      name: 'Noisy',
      subActions: [{ type: 1, soundFile: '\x1b[2J.mp3' }],
    }),
  );
  const project = tempFolder({ 'export.txt': text, 'cut.sb': text.slice(0, -9) });
  const { status, stdout } = tas(project, ['import', 'export.txt']);
  assert.is(status, 0, stdout);
  assert.match(stdout, 'The same import with --enable');
  assert.not.match(stdout, '\x1b');
  assert.equal(chat(project, '!go', '!commands').includes('hi viewer'), false);
  assert.is(tas(project, ['import', 'export.txt', '--enable']).status, 0);
  assert.equal(chat(project, '!go'), ['hi viewer']);
  for (const [source, words] of [
    ['cut.sb', 'is damaged'],
    [text, 'Save the export string in a file'],
  ]) {
    const refused = tas(project, ['import', source]);
    assert.is(refused.status, 2);
    assert.match(refused.stderr, words);
  }
});

test.run();
