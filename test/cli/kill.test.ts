// The built `tas` is killed under load, again and again on the same data.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { seededRandom } from '../../src/host/base/seeded-random.js';
import { chatLine } from '../support/fake-twitch-lines.js';
import { FakeTwitch } from '../support/fake-twitch.js';
import { cleanUpAfterEach, startTas, TAS } from '../support/live-tas.js';
import { chatEvent, runTas } from '../support/run-tas.js';
import { tempFolder } from '../support/temp-folder.js';
import { command } from '../support/test-bot.js';

const test = suite('a killed tas');
const defer = cleanUpAfterEach(test);

const KILLS = Number(process.env.TAS_KILLS ?? 4);
const BURST = 50;
/** Without a bound, a slow machine would spend all its time on reading. */
const MOST_AHEAD = 6 * BURST;

/**
 * Each run writes in three places. Some fail after writing, some commit by themselves, and some come after a wait. The
 * loop makes most kills land inside a run, and not in the wait for the disk.
 */
const FILES = {
  'scripts/commands/pay.tas': command(
    'Pay(user, words); if (words[0] == "wait") { Thread.Sleep(5); Pay(user, words); Task.Run(() => Pay(user, words)).Wait(); }',
    `extern ITimers timers;
    void Pay(User user, List<string> words) {
     int n = scriptHelper.GetGlobalDatum<int>("total") + 1;
     scriptHelper.SetGlobalDatum("total", n);
     user.SetDatum("paid", user.GetDatum<int>("paid") + 1);
     Say($"receipt {n}.");
     for (int i = 0; i < 50000; i++) { }
     if (words[0] == "fail") throw new Exception("declined");
     if (words[0] == "timer") timers.After(0, () => { });
     scriptHelper.SetGlobalDatum("last", $"{n} {new string('x', 5000)}"); }`,
  ),
};

function burst(random, lineOf) {
  const kind = () =>
    ['timer', 'fail', 'fail', 'fail', ...Array(20).fill('wait')][Math.floor(random() * 100)] ?? 'plain';
  return Array.from({ length: BURST }, () => lineOf(`!pay ${kind()}`, `viewer${Math.floor(random() * 50)}`));
}

/** Kills it at a random moment after a random number of effects, and gives the receipts that went out. */
async function killUnderLoad(child, random, feed) {
  const closed = once(child, 'close');
  const receipts = [];
  const enough = 1 + random() * 200;
  let output = '';
  const isBusy = new Promise((resolve) =>
    child.stdout.setEncoding('utf8').on('data', (text) => {
      const lines = (output + text).split('\n');
      output = lines.pop();
      for (const line of lines) receipts.push(...(/(?<=receipt )\d+(?=\.)/.exec(line) ?? []));
      if (receipts.length >= enough) resolve();
    }),
  );
  let fedCount = 0;
  const feeder = setInterval(() => {
    if (fedCount - receipts.length >= MOST_AHEAD) return;
    fedCount += BURST;
    feed();
  }, 10);
  await Promise.race([isBusy, closed]);
  await sleep(random() * 20);
  child.kill('SIGKILL');
  clearInterval(feeder);
  await closed;
  assert.ok(receipts.length >= enough, 'it ended by itself');
  return receipts.map(Number);
}

/** Gives the stored total. */
async function assertWhole(folder, receipts, totalBefore) {
  const { stdout, stderr } = await runTas(folder, ['data', 'export']);
  assert.is(stderr, '');
  const values = (wanted) => JSON.parse(stdout).data.flatMap(({ key, value }) => (key === wanted ? [value] : []));
  const [total] = values('total');
  assert.equal(
    receipts,
    receipts.map((_, index) => totalBefore + index + 1),
  );
  assert.ok(total >= receipts.at(-1), `receipt ${receipts.at(-1)} went out, but ${total} are stored`);
  assert.equal([values('paid').reduce((sum, n) => sum + n), parseInt(values('last')[0])], [total, total]);
  return total;
}

test('simulate has stored the data of every effect, and no half of a run', async () => {
  const [folder, moments, load] = [tempFolder(FILES), seededRandom(1), seededRandom(2)];
  for (let round = 0, total = 0; round < KILLS; round++) {
    const child = spawn(process.execPath, [TAS, 'simulate', '--data', 'data', '--json'], { cwd: folder });
    child.stdin.on('error', () => {});
    const receipts = await killUnderLoad(child, moments, () => child.stdin.write(burst(load, chatEvent).join('')));
    total = await assertWhole(folder, receipts, total);
  }
});

test('so has start, whose lock dies with it', async () => {
  const [folder, moments, load] = [tempFolder(FILES), seededRandom(3), seededRandom(4)];
  const twitch = await FakeTwitch.start();
  defer(() => twitch.close());
  twitch.auth.logIn(join(folder, 'data'), 'broadcaster', 'home');
  for (let round = 0, total = 0; round < KILLS; round++) {
    const tas = await startTas(defer, folder, { twitch });
    await tas.prints('Joined the chat');
    const feed = () => twitch.chat.send(...burst(load, (text, name) => chatLine(name, text)));
    total = await assertWhole(folder, await killUnderLoad(tas.child, moments, feed), total);
    for (const said of twitch.chat.said) assert.ok(Number(/\d+/.exec(said)) <= total, `Twitch got ${said}`);
  }
  assert.ok(twitch.chat.said.length > 0);
});

test.run();
