import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { UserError } from '../../../../src/host/base/user-error.js';
import { REQUESTS } from '../../../../src/host/tools/studio/requests.js';
import { request } from '../../../../src/host/tools/studio/state/request.js';
import { cleanUpAfterEach } from '../../../support/live-tas.js';
import { openPage, startStudioBot } from '../../../support/studio.js';

const test = suite('restarting the live bot');
const defer = cleanUpAfterEach(test);

const FILES = { 'scripts/shared/empty.txt': '' };

/** A bot whose studio has a request that restarts it. */
async function startWith(meanwhile) {
  REQUESTS.restartForTest = request({}, (_input, { control }) => control.restart(meanwhile).then(() => 'done'));
  defer(() => delete REQUESTS.restartForTest);
  const started = await startStudioBot(defer, FILES);
  return { started, ...(await openPage(started.studioUrl)) };
}

test('the page gets its answer, from a new bot on the same port with new settings', async () => {
  const { started, ask } = await startWith(() =>
    writeFileSync(join(started.folder, 'tas.toml'), '[limits]\nseconds = 7\n'),
  );
  const { bot, studioUrl } = started;
  assert.is(await ask('restartForTest', {}), 'done');
  assert.is.not(started.bot, bot);
  assert.is(started.studioUrl, studioUrl);
  assert.is(started.bot.bot.surroundings.settings.limits.seconds, 7);
});

test('a failure meanwhile reaches the page, and the bot starts all the same', async () => {
  const { ask } = await startWith(() => {
    throw new UserError('It did not work.');
  });
  for (let round = 0; round < 2; round++) assert.equal(await ask('restartForTest', {}), { error: 'It did not work.' });
});

test('two restarts at once take turns', async () => {
  const { control, studioUrl } = await startStudioBot(defer, FILES);
  const steps = [];
  const work = (name) => async () => {
    steps.push(`${name} starts`);
    await sleep(20);
    steps.push(`${name} ends`);
  };
  await Promise.all([control.restart(work('a')), control.restart(work('b'))]);
  assert.equal(steps, ['a starts', 'a ends', 'b starts', 'b ends']);
  assert.is((await fetch(studioUrl)).status, 200);
});

test.run();
