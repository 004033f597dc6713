import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { whileHeld } from '../../../../support/held-files.js';
import { cleanUpAfterEach } from '../../../../support/live-tas.js';
import { openPage, startStudioBot } from '../../../../support/studio.js';
import { writeFiles } from '../../../../support/temp-folder.js';

const test = suite('renaming and deleting scripts');
const defer = cleanUpAfterEach(test);

const HUG = `extern ICommunication communication;
  [Parameter("Verb")] string Verb = "hugs";
  void HandleMessage(User user, List<string> words) { communication.SendPublicChatMessage(Verb); }`;
const HUG_SETTINGS = `
[scripts."Commands/Hug.tas"] # mine
Verb = "squeezes"

[[bindings]]
script = 'commands/hug'
command = "!pat"
[bindings.values]
Verb = "pats"
`;
const LOUD = `extern ICommunication communication;
  bool Announce() { communication.SendPublicChatMessage("started"); return true; }
  bool isStarted = Announce();`;
const ACTION = 'public class CPHInline { public bool Execute() { CPH.SendMessage("acted"); return true; } }';

async function openStudio(files, settings = '') {
  const inScripts = Object.entries(files).map(([name, text]) => [`scripts/${name}`, text]);
  const started = await startStudioBot(defer, Object.fromEntries(inScripts), { settings });
  const page = await openPage(started.studioUrl);
  const { shown, folder, bot } = started;
  return {
    ...started,
    ...page,
    icons: bot.bot.icons,
    rename: (name, newName) => page.ask('renameScript', { name, newName }),
    toml: () => readFileSync(join(folder, 'tas.toml'), 'utf8'),
    states: () => Object.fromEntries(bot.bot.statuses.map(({ name, state }) => [name, state])),
    errors: () => shown.filter(({ effect }) => effect === 'error').map(({ message }) => message),
  };
}

test('a rename carries parameters, bindings, their switches and the files folder, and can be taken back', async () => {
  const { ask, rename, say, toml, states, errors, folder } = await openStudio(
    { 'commands/hug.tas': HUG },
    HUG_SETTINGS,
  );
  writeFiles(folder, { 'files/commands/hug/a.txt': 'mine' });
  await ask('setEnabled', { name: 'commands/hug.tas (!pat)', isEnabled: false });
  const before = toml();
  const plan = await ask('planRename', { name: 'commands/hug.tas', typed: ' !cuddle ' });
  assert.is(plan.newName, 'commands/cuddle.tas');
  assert.match(plan.notes[0], 'viewers will type `!cuddle`, and `!hug` stops working');

  assert.is(await rename('commands/hug.tas', plan.newName), undefined);
  assert.is(toml(), before.replace(/["']commands\/hug(?:\.tas)?["']/gi, '"commands/cuddle"'));
  assert.is(await say('live', ':chat ann !cuddle'), 'squeezes');
  assert.is(await say('practice', ':chat ann !pat'), 'pats');
  assert.equal(states(), { 'commands/cuddle.tas': 'running', 'commands/cuddle.tas (!pat)': 'disabled' });
  assert.is(readFileSync(join(folder, 'files/commands/cuddle/a.txt'), 'utf8'), 'mine');

  await rename('commands/cuddle.tas', 'commands/hug.tas');
  await rename('commands/hug.tas', 'commands/HUG.tas');
  assert.equal(states(), { 'commands/HUG.tas': 'running', 'commands/HUG.tas (!pat)': 'disabled' });
  assert.equal(
    ['scripts', 'files'].flatMap((top) => readdirSync(join(folder, top, 'commands'))),
    ['HUG.tas', 'HUG'],
  );
  assert.equal(errors(), []);
});

test('a script that is off never starts: not under a new name, after an undo, or as a copy left behind', async () => {
  const files = {
    'events/a.tas': '',
    'events/a copy.tas': LOUD,
    'events/b.tas.txt': '',
    'commands/two words.tas': LOUD + HUG.slice(HUG.indexOf('\n')),
  };
  const { ask, rename, shown, states, folder } = await openStudio(files);
  await ask('setEnabled', { name: 'events/a.tas', isEnabled: false });
  writeFileSync(join(folder, 'scripts/events/a.tas'), LOUD);
  await rename('events/a.tas', 'events/c.tas');
  await rename('events/c.tas', 'events/C.tas');
  await rename('commands/two words.tas', 'commands/one.tas');
  const id = await ask('deleteScript', { name: 'events/C.tas', unsavedText: 'mine' });
  assert.is((await ask('restoreDeleted', { id, isSwap: false })).unsavedText, 'mine');
  assert.equal(states(), {
    'commands/one.tas': 'disabled',
    'events/C.tas': 'disabled',
    'events/a copy.tas': 'disabled',
  });
  assert.equal(
    shown.filter(({ effect }) => effect === 'chat'),
    [],
  );
  await ask('setEnabled', { name: 'events/C.tas', isEnabled: true });
  assert.is(shown.filter(({ effect }) => effect === 'chat').length, 1);
});

test('cooldowns and globals go on under the new name; deleting warns of who imports', async () => {
  const { ask, rename, say } = await openStudio({
    'events/a.tas': `extern ICommunication communication; global int score = 0; global int other = 0;
      [Command("!up"), Cooldown(600, Message = "wait")] void Up() => communication.SendPublicChatMessage($"{++score}");`,
    'events/b.tas': `extern ICommunication communication; extern int score;
      // extern int other;
      [Command("!score")] void Show() => communication.SendPublicChatMessage($"score {score}");`,
  });
  assert.is(await say('live', ':chat ann !up'), '1');
  await rename('events/a.tas', 'events/é.tas');
  assert.match(await say('live', ':chat ann !up'), /^wait\n/);
  assert.is(await say('live', ':chat bo !up'), '2');
  assert.is(await say('live', ':chat bo !score'), 'score 2');
  assert.equal(await ask('deletionWarnings', { name: 'events/é.tas' }), [
    'It declares the global `score`. Without it, events/b.tas will not load once the bot restarts.',
  ]);
  assert.equal(await ask('deletionWarnings', { name: 'events/b.tas' }), []);
});

test('an icon goes on with its last arguments, also under a name that it had before', async () => {
  const { icons, rename, shown } = await openStudio({
    'canvas/goal.tas': 'void Draw(CanvasContext ctx, Rectangle rect, string args) => Console.WriteLine(args);',
  });
  const drawnWith = async (name) => {
    shown.length = 0;
    icons.update(name, null);
    await icons.find(name).latest();
    return shown.findLast(({ effect }) => effect === 'log').text;
  };
  icons.update('goal', '41');
  await rename('canvas/goal.tas', 'canvas/aim.tas');
  assert.is(await drawnWith('aim'), '41');
  icons.update('aim', '42');
  await rename('canvas/aim.tas', 'canvas/goal.tas');
  assert.is(await drawnWith('goal'), '42');
});

test("an action's section follows it, and so does its being switched off by another", async () => {
  const settings = '[actions.fall]\nqueue = "a"\n[[actions.fall.commands]]\naliases = ["!oops"]\n';
  const off = ACTION.replace('CPH.Send', 'CPH.DisableAction("fall"); CPH.Send');
  const { ask, rename, say, toml, errors } = await openStudio(
    { 'actions/fall.cs': ACTION, 'actions/off.cs': off },
    settings,
  );
  const { newName, notes } = await ask('planRename', { name: 'actions/fall.cs', typed: 'big fall' });
  assert.is(notes[0], 'The old name stays as it is in the code of actions/off.cs.');
  assert.is(await say('live', ':chat ann !off'), 'acted');
  await rename('actions/fall.cs', newName);
  assert.match(toml(), '[actions."big fall"]\nqueue = "a"\n[[actions."big fall".commands]]');
  assert.not.match(await say('live', ':chat ann !oops'), 'acted');
  assert.is(await say('practice', ':chat ann !oops'), 'acted');

  const id = await ask('deleteScript', { name: newName });
  assert.not.match(toml(), 'actions');
  await ask('restoreDeleted', { id, isSwap: false });
  assert.match(toml(), 'aliases = ["!oops"]');
  assert.equal(errors(), []);
});

test('a deleted script takes its settings along, and comes back only in a swap if its name is taken', async () => {
  const { ask, say, toml, errors, folder } = await openStudio({ 'commands/hug.tas': HUG }, HUG_SETTINGS);
  const before = toml();
  const id = await ask('deleteScript', { name: 'commands/hug.tas' });
  assert.is(toml().trim(), before.replace(HUG_SETTINGS, '').trim());
  await ask('create', { template: 'Chat command', name: 'Hug', isEnabled: false });
  assert.equal((await ask('restoreDeleted', { id, isSwap: false })).takenBy, ['commands/Hug.tas']);
  await ask('restoreDeleted', { id, isSwap: true });
  assert.is(toml(), before);
  assert.is(await say('live', ':chat ann !pat'), 'pats');
  assert.equal(readdirSync(join(folder, 'scripts/commands')), ['hug.tas']);
  const deleted = await ask('listDeleted', { turn: 0 });
  assert.equal(
    deleted.map(({ name, wasOnStream }) => [name, wasOnStream]),
    [['commands/Hug.tas', false]],
  );
  assert.equal(errors(), []);
});

test('settings without a header are renamed too, but stay when the script is deleted', async () => {
  const settings = '[scripts]\n"commands/hug" = { Verb = "a" }\n"commands/other".Verb = "b"\n';
  const { ask, rename, toml } = await openStudio({ 'commands/hug.tas': HUG, 'commands/other.tas': HUG }, settings);
  await rename('commands/hug.tas', 'commands/a.tas');
  await rename('commands/other.tas', 'commands/b.tas');
  assert.match(toml(), '[scripts]\n"commands/a" = { Verb = "a" }\n"commands/b".Verb = "b"\n');
  assert.match((await ask('deletionWarnings', { name: 'commands/a.tas' }))[0], 'so they stay');
});

test('a rename that cannot be made says why, and changes nothing', async () => {
  const files = { 'commands/hug.tas': HUG, 'commands/dice.tas': HUG, 'alerts/rayd.tas': '' };
  const { ask, rename, toml, folder } = await openStudio(files, HUG_SETTINGS);
  writeFiles(folder, { 'files/commands/hug/a.txt': '', 'files/commands/used/a.txt': '' });
  const before = toml();
  const reasons = {
    DICE: 'already',
    'two words': 'in one word',
    '../x': 'short name',
    con: 'cannot be the name',
    used: 'folder files/commands/used',
  };
  for (const [typed, reason] of Object.entries(reasons)) {
    assert.match((await ask('planRename', { name: 'commands/hug.tas', typed })).error, reason);
  }
  assert.match((await ask('planRename', { name: 'alerts/rayd.tas', typed: 'x' })).error, 'An alert script is one of');
  assert.match((await rename('commands/hug.tas', 'events/hug.tas')).error, 'stays in its folder');
  assert.match((await ask('deleteScript', { name: '../tas.toml' })).error, 'cannot be the name');
  await whileHeld(['new.tas'], async () =>
    assert.match((await rename('commands/hug.tas', 'commands/new.tas')).error, 'Cannot rename'),
  );
  assert.is(toml(), before);
  writeFileSync(join(folder, 'tas.toml'), '[oops');
  assert.match((await rename('commands/hug.tas', 'commands/new.tas')).error, 'Mend that first');
  for (const name of ['scripts/commands/hug.tas', 'files/commands/hug/a.txt'])
    assert.ok(existsSync(join(folder, name)));
});

test.run();
