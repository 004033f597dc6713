import { once } from 'node:events';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanUpAfterEach, startTas } from '../support/live-tas.js';
import { noisyProject } from '../support/noisy-project.js';

const defer = cleanUpAfterEach(test);

test('with a full pipe the bot answers and logs, holds a bounded amount, and says what it left out', async () => {
  const { folder, press, logs } = noisyProject();
  const tas = await startTas(defer, folder);
  tas.child.stdout.pause();
  await press(tas.overlayUrl, 'noise', 40);
  await press(tas.overlayUrl, 'count');
  await logs('さくら 1');
  tas.child.stdout.resume();
  await tas.prints('lines were left out');
  await press(tas.overlayUrl, 'count');
  await tas.prints('さくら 2');
  assert.ok(Buffer.byteLength(tas.output) < 2_000_000);
  assert.not.match(tas.output, /\uFFFD|さくら 1/);
});

test('the bot stops while its pipe is full, and its log has no token', async () => {
  const { folder, press, read, logs } = noisyProject();
  const tas = await startTas(defer, folder);
  tas.type(`:${read('api-token.txt')}`);
  await logs('[hidden]');
  tas.child.stdout.pause();
  await press(tas.overlayUrl, 'noise', 10);
  const exited = once(tas.child, 'exit');
  tas.child.kill('SIGINT');
  const [code] = await exited;
  tas.child.stdout.resume();
  // Windows has no signals, so there the process is killed.
  if (process.platform !== 'win32') assert.is(code, 0);
  assert.match(read('logs', 'tas.log'), '1 running');
  assert.not.match(read('logs', 'tas.log'), read('api-token.txt'));
});

test.run();
