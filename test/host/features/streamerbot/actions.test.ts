import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { action, actionBot, actionFiles } from '../../../support/action-bot.js';

const LIFE = `int runs; public void Init() { Say("init"); } public void Dispose() { Say($"disposed after {runs}"); }`;

test('fields last from Init, at the first use, to Dispose, at the next save', () => {
  const bot = actionBot({ go: action('Say(++runs);', LIFE) });
  assert.equal(bot.atLoad, []);
  assert.equal([...bot.chat('!go'), ...bot.chat('!GO')], ['init', '1', '2']);
  assert.equal(bot.save(actionFiles({ go: action('Say(runs += 10);', LIFE) })), ['disposed after 2']);
  assert.equal(bot.chat('!go'), ['init', '10']);
});

test('precompile runs Init at the load, and without keep_alive each run has its own object', () => {
  const life = action('Say(++runs);', LIFE);
  const bot = actionBot({ a: life, b: life }, '[actions.a]\nprecompile = true\n[actions.b]\nkeep_alive = false');
  assert.equal(bot.atLoad, ['init']);
  assert.equal(bot.chat('!a'), ['1']);
  bot.chat('!b');
  assert.equal(bot.chat('!b'), ['init', '1', 'disposed after 1']);
});

test('Init runs again when the run that it was in is undone', () => {
  const init = 'public void Init() { CPH.SetGlobalVar("ready", true); }';
  const bot = actionBot({ go: action('var word = args["input0"]; Say(CPH.GetGlobalVar<bool>("ready"));', init) });
  assert.match(bot.chat('!go')[0], 'KeyNotFoundException');
  assert.equal(bot.chat('!go on'), ['True']);
});

test('what Dispose stores as the bot stops is kept, and temporary variables are not', async () => {
  const dispose = 'public void Dispose() { CPH.SetGlobalVar("bye", 1); }';
  const body = `Say($"{CPH.GetGlobalVar<int>("bye")} {CPH.GetGlobalVar<int>("t", false)}"); CPH.SetGlobalVar("t", 5, false);`;
  const first = actionBot({ go: action(body, dispose) }, '', { data: 'data' });
  assert.equal([...first.chat('!go'), ...first.chat('!go')], ['0 0', '0 5']);
  await first.bot.close();
  const second = actionBot({}, '', { folder: first.folder, data: 'data' });
  assert.equal(second.chat('!go'), ['1 0']);
  await second.bot.close();
});

test('runs that overlap each keep their own arguments', () => {
  const bot = actionBot({ go: action('CPH.Wait(1000); Say(args["user"]);') });
  bot.chat('!go', 'ann');
  bot.chat('!go', 'bo');
  assert.equal(bot.until(1), ['ann', 'bo']);
});

test('an inline action shares the arguments, and its exception ends only itself', () => {
  const bot = actionBot({
    outer: action(
      'Say(CPH.RunAction("INNER")); Say(args["x"]); Say(CPH.RunAction("bad")); Say(CPH.RunAction("none"));',
    ),
    inner: action('CPH.SetArgument("x", 7);'),
    bad: action('int.Parse("x");'),
  });
  const effects = bot.effectsOf(':chat ann !outer');
  const said = effects.filter(({ effect }) => effect === 'chat').map(({ text }) => text);
  assert.equal(said, ['True', '7', 'False', 'False']);
  const { script, line } = effects.find(({ effect }) => effect === 'error');
  assert.equal([script, line], ['actions/bad.cs', 2]);
  assert.match(effects.find(({ effect }) => effect === 'log').text, 'There is no action "none"');
});

test('actions that run themselves without end are stopped', () => {
  const bot = actionBot({ a: action('CPH.RunAction("a");'), b: action('CPH.RunAction("b", false);') });
  assert.match(bot.chat('!a').join(), 'Limit reached');
  assert.match(bot.chat('!b').join(), 'The chain of events was cut');
});

test('a chain of files runs by id, and stops where one gives false', () => {
  const step = (
    name,
  ) => `public class CPHInline { public bool Execute() { CPH.SendMessage("${name}"); return ${name === 'one'}; }
    public bool Other() => true; }`;
  const chain = ['id-1', 'Second', 'id-1'].map((id) => `if (!CPH.ExecuteMethod("${id}", "Execute")) return false;`);
  const toml = '[actions.one]\nid = "ID-1"\ncommands = []\n[actions.two]\ncode_name = "Second"\ncommands = []';
  const actions = {
    go: action(`Say(CPH.ExecuteMethod("two", "Other")); ${chain.join(' ')}`),
    one: step('one'),
    two: step('two'),
  };
  const bot = actionBot(actions, toml);
  assert.equal(bot.chat('!go'), ['True', 'one', 'two']);
  assert.equal(bot.chat('!one'), []);
});

test('a queue lines up its actions with the handlers of that line', () => {
  const slow = action('Say(args["actionName"]); CPH.Wait(1000);');
  const handler = '[Command("c"), OneAtATime("show")] void C(ICommunication chat) => chat.SendPublicChatMessage("c");';
  const toml = '[actions.a]\nqueue = "Show"\n[actions.b]\nqueue = "show"\nname = "Bee"';
  const bot = actionBot({ a: slow, b: slow }, toml, { files: { 'scripts/events/c.tas': handler } });
  assert.equal([...bot.chat('!a'), ...bot.type(':action bee'), ...bot.chat('!c')], ['a']);
  assert.equal(bot.until(1), ['Bee']);
  assert.equal(bot.until(2), ['c']);
});

test('a switch outlasts a restart, gives way to tas.toml, and starts no disabled script', async () => {
  const actions = {
    go: action('Say("go");'),
    off: action('CPH.DisableAction("go");'),
    on: action('CPH.EnableAction("go");'),
  };
  const first = actionBot(actions, '', { data: 'data' });
  first.chat('!off');
  await first.bot.close();
  const bot = actionBot({}, '', { folder: first.folder, data: 'data' });
  assert.equal(bot.chat('!go'), []);
  bot.save({ 'tas.toml': '[actions.go]\nenabled = true' });
  assert.equal(bot.chat('!go'), ['go']);
  assert.equal(bot.chat('!disablescript !go', 'mo/mod'), ['Disabled actions/go.cs.']);
  assert.match(bot.chat('!on')[0], /There is no action "go".* switched off, use the studio or !enablescript/);
  assert.equal(bot.chat('!go'), []);
  await bot.bot.close();
});

test('the base class may be written or not, with `override` or without, and may be a further one up', () => {
  const members = (word) => `{ public ${word} void Init() { base.Init(); CPH.SendMessage("init"); }
    public ${word} bool Execute() { CPH.Wait(0); CPH.SendMessage($"{args["user"]} {this is CPHInlineBase}"); return true; } }`;
  const forms = ['', 'override', 'new'].flatMap((word) => [
    `public class CPHInline ${members(word)}`,
    `namespace My.Bot; public class CPHInline : CPHInlineBase ${members(word)}`,
    `public class Mine : CPHInlineBase ${members(word)} public class CPHInline : Mine { }`,
  ]);
  for (const go of forms) {
    const bot = actionBot({ go });
    assert.equal([...bot.warnings, ...bot.atLoad, ...bot.chat('!go'), ...bot.until(1)], ['init', 'ann True'], go);
  }
});

test('a file without the class, or with another Execute, says what it needs', () => {
  const bot = actionBot({ a: 'class Other {}', b: 'class CPHInline { public void Execute() {} }' });
  assert.equal(bot.atLoad, [
    'An action needs a class `CPHInline`.',
    '`void Execute()` is not the shape that an action needs.',
  ]);
});

test('asking for an action that is not there gets a warning', () => {
  const bot = actionBot({ go: action('Say("go");') });
  assert.equal(bot.type(':action GO'), ['go']);
  assert.match(bot.type(':action goo').join(), 'There is no action "goo"');
});

test('a misnamed file in the actions folder is pointed out', () => {
  const files = { 'scripts/actions/a.cs.txt': '', 'scripts/actions/b.tas': '', 'scripts/actions/go (1).cs': '' };
  const { atLoad } = actionBot({ go: action('') }, '', { files });
  assert.is(atLoad.length, 3);
  assert.match(atLoad[0], 'Rename it to a.cs.');
  assert.match(atLoad[1], 'Rename it to b.cs.');
  assert.match(atLoad[2], 'a copy of go.cs');
});

test('only a script with the class has CPH and args, and its own names come first', () => {
  const files = { 'scripts/events/x.tas': 'void F() => CPH.Wait(1);' };
  const bot = actionBot({ go: action('Say(args);', 'string args = "mine";') }, '', { files });
  assert.equal(bot.atLoad, ['`CPH` is only for Streamer.bot actions.']);
  assert.equal(bot.chat('!go'), ['mine']);
});

test.run();
