import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { connect } from 'node:net';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { keepSecret } from '../../../../../src/host/base/secrets.js';
import { setupFor } from '../../../../../src/host/tools/studio/state/practice.js';
import { cleanUpAfterEach, startTas, until } from '../../../../support/live-tas.js';
import { openPage, startStudioBot } from '../../../../support/studio.js';
import { tempFolder } from '../../../../support/temp-folder.js';

const test = suite('the practice process');
const defer = cleanUpAfterEach(test);

const NO_TIME_LIMIT = '[limits]\nseconds = 3600\n';
const FILES = {
  'scripts/events/a.tas': `int runs = 0;
    [Command("!hang")] void Hang() { while (true) { } }
    [Command("!count")] void Count(ICommunication chat) => chat.SendPublicChatMessage($"run {++runs}");`,
};

/** Gives a function that lists the practice processes started from now on. */
function watchProcesses() {
  const children = [];
  const note = (message) => children.push(message.process);
  subscribe('child_process', note);
  defer(() => unsubscribe('child_process', note));
  return () => children.filter(({ spawnargs }) => spawnargs.at(-1).endsWith('practice.js'));
}

/** A test shows in the feed just before it runs. */
async function hang({ ask, page }) {
  const hanging = { outcome: undefined };
  ask('testTyped', { mode: 'practice', drafts: [], line: ':chat ann !hang' }).then(
    (answer) => (hanging.outcome = answer ?? 'ended'),
    () => (hanging.outcome = 'cut off'),
  );
  await until(() => page.practice.some(({ text }) => text === '!hang'));
  return hanging;
}

/** The system takes connections for a process that hangs, too. */
async function isListening(url) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  const isTaken = await once(socket, 'connect').then(Boolean, () => false);
  socket.destroy();
  return isTaken;
}

test('the live bot answers while a practice script hangs, and starting over or closing ends the hang', async () => {
  const processes = watchProcesses();
  const { bot, studioUrl } = await startStudioBot(defer, FILES, { settings: NO_TIME_LIMIT });
  const studio = await openPage(studioUrl);
  const hanging = await hang(studio);
  assert.is(await studio.say('live', ':chat bo !count'), 'run 1');
  assert.is(hanging.outcome, undefined);

  await studio.ask('restartPractice', {});
  assert.match((await until(() => hanging.outcome)).error, 'ended before it could answer');
  await until(() => studio.page.practice.length === 0);
  assert.is(await studio.say('practice', ':chat bo !count'), 'run 1');

  await hang(studio);
  await bot.close();
  assert.equal(
    processes().map(({ signalCode }) => signalCode),
    ['SIGKILL', 'SIGKILL'],
  );
});

test('none runs before a page is open; when it dies, the page is told and another starts', async () => {
  const processes = watchProcesses();
  process.execArgv.push('--stack-size=4000');
  defer(() => process.execArgv.pop());
  const { studioUrl } = await startStudioBot(defer, FILES, { settings: NO_TIME_LIMIT });
  assert.equal(processes(), []);
  const studio = await openPage(studioUrl);
  const { page, say } = studio;
  assert.is(await say('practice', ':chat bo !count'), 'run 1');

  const hanging = await hang(studio);
  processes()[0].kill('SIGKILL');
  assert.match((await until(() => hanging.outcome)).error, 'Practice has stopped. It was ended by SIGKILL.');
  await until(() => page.practice.some(({ kind, text }) => kind === 'error' && text.includes('starts over')));
  await until(() => processes().length === 2 && page.overview.practice);
  assert.ok(await isListening(page.overview.practice.overlayUrl));
  assert.equal([await say('practice', ':chat bo !count'), await say('live', ':chat bo !count')], ['run 1', 'run 1']);
  assert.ok(processes()[1].spawnargs.includes('--stack-size=4000'));
});

test('a start that fails names its cause, and is tried again', async () => {
  const { bot, studioUrl } = await startStudioBot(defer, FILES);
  const { connection } = bot.bot.surroundings.store.transactions;
  const { ask, page } = await openPage(studioUrl);
  connection.execute('ALTER TABLE users RENAME TO away');
  assert.match((await ask('restartPractice', {})).error, /^Practice has stopped\. .*users/);
  await until(() => !page.overview.practice);
  connection.execute('ALTER TABLE away RENAME TO users');
  await until(() => page.overview.practice);
});

test('it is given no password, and secrets are hidden in what it shows, even where that is cut short', async () => {
  const secret = 'practicesecret0123456789abcdef';
  keepSecret(secret);
  const settings = '[allow]\nfolder = "shared"\n';
  const { bot, studioUrl } = await startStudioBot(defer, { ...FILES, 'shared/a.txt': secret }, { settings });
  const { surroundings } = bot.bot;
  const withPassword = { ...surroundings.settings, obs: { password: 'open sesame' } };
  assert.equal(setupFor({ ...surroundings, settings: withPassword }).settings, { ...withPassword, obs: {} });

  const { ask, page } = await openPage(studioUrl);
  const entry = `var text = files.Read("a.txt");
    logger.Info(text); logger.Info(new string('.', 1980) + text);
    Console.Write(text + new string('.', 19950) + text);`;
  const answer = await ask('evaluate', { mode: 'practice', drafts: [], entry });
  assert.match(answer.printed, /^\[hidden\]\.+…$/);
  assert.match(answer.lines[0].text, '[hidden]');
  await until(() => page.practice.length === 2);
  assert.not.match(JSON.stringify([answer, page]), secret.slice(0, 12));
});

test('it ends in mid-hang when `tas start` is killed', async () => {
  const tas = await startTas(defer, tempFolder({ ...FILES, 'tas.toml': NO_TIME_LIMIT }));
  const studio = await openPage(/Studio +(\S+)/.exec(tas.output)[1]);
  const { overlayUrl } = studio.page.overview.practice;
  assert.is((await fetch(overlayUrl)).status, 200);
  await hang(studio);
  assert.ok(await isListening(overlayUrl));
  tas.child.kill('SIGKILL');
  await until(async () => !(await isListening(overlayUrl)));
});

test.run();
