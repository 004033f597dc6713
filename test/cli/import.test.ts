import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { commandsFile, says, usersDatabase } from '../support/tasagentbot-folder.js';
import { TAS } from '../support/live-tas.js';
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
  assert.match(stdout, '0 imported, 0 kept, 5 skipped, 0 failed');
});

test.run();
