import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { snapshotUrl } from '../../src/host/features/canvas/icons/addresses.js';
import { chatLine, noticeLine } from '../support/fake-twitch-lines.js';
import { FakeTwitch } from '../support/fake-twitch.js';
import { SECRET_PREFIX } from '../support/fake-twitch/auth.js';
import { cleanUpAfterEach, starterProject, startTas, TAS, until } from '../support/live-tas.js';
import { runTas } from '../support/run-tas.js';
import { tempFolder, writeFiles } from '../support/temp-folder.js';
import { command } from '../support/test-bot.js';

const test = suite('tas start');
const defer = cleanUpAfterEach(test);

const startAndFail = (cwd, ...args) => spawnSync(process.execPath, [TAS, 'start', ...args], { cwd, encoding: 'utf8' });

test('with no channel it takes typed lines, reloads, outlives its input and stops at Ctrl+C', async () => {
  const folder = starterProject({ 'scripts/commands/broken.tas': 'void HandleMessage(' });
  const tas = await startTas(defer, folder);
  assert.match(tas.output, /broken\.tas:1:[\s\S]*and 1 with errors/);
  for (const line of ['!deaths set 4', ':folow ann', ':help', ':raid ann 20']) tas.type(line);
  await tas.prints('No overlay is open');
  for (const text of ['Deaths: 4  (not sent)', ':follow`?', ':cheer NAME', 'ann is raiding'])
    assert.match(tas.output, text);
  assert.ok(existsSync(join(folder, 'data', 'tas.sqlite')));

  tas.child.stdin.end();
  writeFiles(folder, { 'scripts/commands/broken.tas': command('') });
  await tas.prints('Loaded commands/broken.tas');

  const second = startAndFail(folder, '--data', 'other', '--port', new URL(tas.overlayUrl).port);
  assert.is(second.status, 2);
  assert.match(second.stderr, /^Port \d+ is taken/);
  // Windows cannot send another process a Ctrl+C, only end it.
  assert.is(await tas.stop(), process.platform === 'win32' ? null : 0);
});

test('a typed line that does nothing says why', async () => {
  const tas = await startTas(defer, starterProject());
  const answers = {
    '!dcie': 'No command is named !dcie. Did they mean !dice?',
    ':press Drw raffle': 'No button has this label.',
    '!disablescript dice\n!dice': 'commands/dice.tas did not run: the script is disabled',
    'tas login': 'Type this in a second terminal: tas login',
    help: ':cheer NAME',
  };
  for (const line of ['hello', '!deaths', ':press Draw raffle', ':follow ann', ...Object.keys(answers)]) tas.type(line);
  for (const answer of Object.values(answers)) await tas.prints(answer);
  assert.is(tas.output.match(/No command|No button|No script|did not run/g).length, 3);
});

test('an alert that waits through a restart keeps its drawn card', async () => {
  const folder = starterProject();
  const cardOf = async (tas, name) => {
    const answer = await fetch(new URL(snapshotUrl(name), tas.overlayUrl));
    assert.is(answer.status, 200);
    return Buffer.from(await answer.arrayBuffer());
  };
  const first = await startTas(defer, folder);
  first.type(':raid ann 20');
  await first.prints('alerts wait');
  const [name] = /icon:raid#\d+/.exec(first.output);
  const card = await cardOf(first, name);
  await first.stop();
  assert.ok(card.equals(await cardOf(await startTas(defer, folder), name)));
});

async function startLive(files, environment = {}) {
  const twitch = await FakeTwitch.start();
  defer(() => twitch.close());
  const folder = tempFolder(files);
  twitch.auth.logIn(join(folder, 'data'), 'broadcaster', 'home');
  const tas = await startTas(defer, folder, { twitch: { environment: { ...twitch.environment, ...environment } } });
  await tas.prints('Joined the chat of home as home');
  return { twitch, tas, folder };
}

test("a viewer's command is answered on Twitch, and a typed one is not", async () => {
  const { twitch, tas } = await startLive({ 'scripts/commands/echo.tas': command('Say(string.Join(" ", words));') });
  tas.type('!echo typed');
  await tas.prints('typed  (not sent)');
  twitch.chat.send(chatLine('Ann', '!echo /ban \x1B[2J'));
  await until(() => twitch.chat.said.length > 0);
  await tas.stop();
  assert.equal(twitch.chat.said, ['\u2215ban  [2J']);
  for (const text of [SECRET_PREFIX, '\x1B']) assert.not.match(tas.output, text);
});

const WELCOMES = `
[OnEvent("twitch.chat.message"), HasKey("is_first_of_stream")]
void Welcome(User user, ICommunication chat) => chat.SendPublicChatMessage($"welcome {user.Login}");
[OnEvent("twitch.follow")]
void Follow(ICommunication chat) => chat.SendPublicChatMessage("followed");
[OnEvent("twitch.channel_points")]
void Reward(Event e, ICommunication chat) => chat.SendPublicChatMessage($"paid for {e.Get<string>("input")}");`;

test('a typed first message uses up no real one, and Ctrl+C loses no reward that waits for its line', async () => {
  const { twitch, tas, folder } = await startLive({ 'scripts/events/welcome.tas': WELCOMES });
  await tas.prints('Listening for channel points');
  await tas.prints('Listening for follows');
  tas.type(':chat ann/new hi');
  await tas.prints('welcome ann  (not sent)');
  twitch.chat.send(chatLine('Ann', 'hi'));
  await until(() => twitch.chat.said.includes('welcome ann'));
  twitch.eventSub.redeem('Ann', 'Speak', { user_input: 'words' });
  twitch.eventSub.follow('Bo');
  await tas.prints('followed');
  // Windows cannot send a Ctrl+C, and `tas stop` ends the bot in the same way.
  if (process.platform === 'win32') await runTas(folder, ['stop']);
  await tas.stop();
  assert.match(tas.output, 'paid for words');
});

const LATER = `
  extern ICommunication communication; extern IEffects effects; extern ITimers timers;
  extern IEventBus events; extern ITwitch twitch;
  [Command("!go")]
  void Go(User user) {
    string name = user.Login;
    timers.Every(0.05, () => communication.SendPublicChatMessage("tick " + name));
    timers.After(0.02, () => events.Emit("relay"));
    effects.Delay(0.02);
    twitch.Timeout(user, 5);
    communication.SendChatWhisper(name, "psst " + name);
  }
  [OnEvent("relay")]
  void Relay() { twitch.Announce("relayed"); }`;

test("all that comes of a test stays here, while a viewer's run beside it goes out", async () => {
  const { twitch, tas } = await startLive({ 'scripts/events/later.tas': LATER });
  tas.type(':chat tester !go');
  for (const text of ['tick tester  (not sent)', 'psst tester  (not sent)', 'relayed  (not sent)'])
    await tas.prints(text);
  twitch.chat.send(chatLine('Ann', '!go'));
  await until(() => twitch.chat.said.length >= 3 && twitch.helix.done.length >= 3);
  await tas.stop();
  assert.equal([...new Set(twitch.chat.said)], ['tick ann']);
  const routes = twitch.helix.done.map(([route]) => route).sort();
  assert.equal(routes, ['POST chat/announcements', 'POST moderation/bans', 'POST whispers']);
  assert.not.match(JSON.stringify(twitch.helix.done), 'tester');
  assert.not.match(tas.output, 'ann  (not sent)');
});

test("neither twurple's own log nor a crash shows a token", async () => {
  const crash = `process.stdin.on('data', () => Promise.reject(new Error('token=${SECRET_PREFIX}2token')));`;
  const preload = join(tempFolder({ 'crash.cjs': crash }), 'crash.cjs');
  const { tas } = await startLive(
    { 'scripts/a.txt': '' },
    { LOGGING: 'trace', NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} -r ${JSON.stringify(preload)}` },
  );
  tas.type('');
  await tas.prints('a fault of its own: token=[hidden]');
  assert.not.match(tas.output, SECRET_PREFIX);
});

test('a missing scripts folder is named, and nothing is written', () => {
  const folder = tempFolder();
  const { status, stderr } = startAndFail(folder, '--port', '0');
  assert.is(status, 2);
  assert.match(stderr, 'tas init');
  assert.not(existsSync(join(folder, 'data')));
});

test('in a flood of follows, a sub is thanked for and a command is answered', async () => {
  const twitch = await FakeTwitch.start();
  defer(() => twitch.close());
  const folder = starterProject();
  twitch.auth.logIn(join(folder, 'data'), 'broadcaster', 'home');
  const tas = await startTas(defer, folder, { twitch });
  await tas.prints('Listening for follows');
  await tas.prints('Joined the chat');
  for (let index = 0; index < 240; index++) twitch.eventSub.follow(`fan${index}`);
  await tas.prints('fan239');
  twitch.chat.send(noticeLine('sub', 'Patron', { 'sub-plan': 1000 }), chatLine('Ann', '!dice'));
  await until(() => twitch.chat.said.some((text) => text.includes('rolled')));
  assert.match(twitch.chat.said.at(-2), 'Patron');
  tas.type(':alerts');
  await tas.prints('fan0, fan1, fan2 +237 just followed!');
});

test.run();
