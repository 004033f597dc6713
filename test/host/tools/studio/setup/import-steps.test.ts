import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { findTasagentbot } from '../../../../../src/host/tools/studio/setup/import-steps.js';
import { cleanUpAfterEach, until } from '../../../../support/live-tas.js';
import { goExport, packed, say } from '../../../../support/streamerbot-export.js';
import { openPage, startStudioBot } from '../../../../support/studio.js';
import { commandsFile, says, usersDatabase } from '../../../../support/tasagentbot-folder.js';
import { tempFolder } from '../../../../support/temp-folder.js';

const test = suite('importing from the studio');
const defer = cleanUpAfterEach(test);

async function rig() {
  const { bot, studioUrl } = await startStudioBot(defer, { 'scripts/commands/ping.tas': says('Say("pong");') });
  const studio = await openPage(studioUrl);
  const stateOf = (name) => bot.bot.statuses.find((status) => status.name === name)?.state;
  async function upload(name, body) {
    const headers = { ...studio.headers, 'content-type': 'application/octet-stream' };
    const url = `${studio.origin}/studio/api/importStreamerbot?input=${encodeURIComponent(JSON.stringify({ name }))}`;
    return (await fetch(url, { method: 'POST', headers, body })).json();
  }
  return { ...studio, bot, stateOf, upload };
}

test("TASagentBot's folder comes into the running bot, which works between the slices", async () => {
  const { bot, ask, say, stateOf } = await rig();
  const source = tempFolder({
    ...commandsFile(
      { ScriptName: 'lives', ScriptText: says('Say("Lives: " + scriptHelper.GetGlobalDatum<int>("lives"));') },
      { ScriptName: 'off', ScriptText: says('Say("on");'), Enabled: false },
      { ScriptName: 'broken', ScriptText: says('Say(nothing);') },
    ),
    'Data/PersistentData.json': '{ "GlobalData": { "lives": 9 } }',
  });
  const rows = Array.from({ length: 5_000 }, (_, id) => [`${id}`, `user${id}`, '', 1, 0, 0, 0, '']);
  const database = usersDatabase(source, []);
  database.execute('BEGIN');
  for (const row of rows) database.prepare('INSERT INTO Users VALUES (?, ?, ?, ?, ?, ?, ?, ?)').run(row);
  database.execute('COMMIT');

  const { users } = bot.bot.surroundings.store;
  const midway = [];
  const looking = setInterval(
    () => users.byId('0') && !users.byId('4999') && midway.push(stateOf('commands/lives.tas')),
  );
  const { items, problems } = await ask('importTasagentbot', { folder: ` "${join(source, 'Config')}" ` });
  clearInterval(looking);
  assert.equal([...new Set(midway)], [undefined], 'timers ran meanwhile, and no script had loaded');
  assert.ok(items.some(({ outcome, subject }) => outcome === 'imported' && subject === '5000 users'));
  assert.equal(
    problems.map(({ script, line, isError }) => [script, line, isError]),
    [['commands/broken.tas', 3, true]],
  );
  assert.is(stateOf('commands/off.tas'), 'disabled');
  assert.match(await say('live', ':chat ann !lives'), 'Lives: 9');
});

test('a path that is partial, absent or of another folder is refused, and the usual place is found', async () => {
  const { ask } = await rig();
  const refusalOf = async (folder) => (await ask('importTasagentbot', { folder })).error;
  assert.match(await refusalOf('TASagentBot'), 'whole path');
  assert.match(await refusalOf(join(tempFolder(), 'gone')), 'There is no folder');
  assert.match(await refusalOf(tempFolder()), "none of TASagentBot's files");
  const home = tempFolder({ 'OneDrive/Documents/TASagentBot/Config/a.json': '' });
  assert.is(findTasagentbot(home), join(home, 'OneDrive', 'Documents', 'TASagentBot'));
});

test("Streamer.bot's actions arrive switched off, and what is no export is refused under its own name", async () => {
  const { page, ask, say: chat, stateOf, upload } = await rig();
  assert.match((await upload('notes.txt', 'hello')).error, /^notes\.txt is no export.*Export the actions anew/);
  const { answer } = await upload('go.sb', packed(goExport([say('Going')])));
  const [{ outcome, subject }] = answer.items;
  assert.equal([outcome, stateOf(subject)], ['imported', 'disabled']);
  await until(() => page.overview.scripts.some(({ name }) => name === subject));
  await ask('setEnabled', { name: subject, isEnabled: true });
  assert.match(await chat('live', ':chat ann !go'), 'Going');
});

test.run();
