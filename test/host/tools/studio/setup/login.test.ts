import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { FakeTwitch } from '../../../../support/fake-twitch.js';
import { CLIENT_ID, SECRET_PREFIX } from '../../../../support/fake-twitch/auth.js';
import { cleanUpAfterEach, until } from '../../../../support/live-tas.js';
import { openPage, startStudioBot } from '../../../../support/studio.js';

const test = suite('logging in from the studio');
const defer = cleanUpAfterEach(test);

async function rig(settings = '') {
  const twitch = await FakeTwitch.start();
  Object.assign(process.env, twitch.environment);
  defer(() => {
    twitch.close();
    delete process.env.TWURPLE_MOCK_API_PORT;
  });
  const started = await startStudioBot(defer, { 'scripts/notes.txt': '' }, { settings });
  const { page, ask } = await openPage(started.studioUrl);
  const loginOf = (role) => page.overview.guide.logins[role];
  const reaches = (role, phase) => until(() => loginOf(role).attempt?.phase === phase && loginOf(role).attempt);
  return {
    ...{ twitch, started, page, ask, loginOf, reaches },
    isSaved: (role) => existsSync(join(started.folder, 'data', `twitch-${role}.json`)),
    async logIn(role, answer, clientId = undefined) {
      assert.is(await ask('startLogin', { role, clientId }), undefined);
      await reaches(role, 'waiting');
      Object.assign(twitch.auth.device, answer);
    },
  };
}
const WITH_ID = `[twitch]\nclient_id = "${CLIENT_ID}"`;

test('a Client ID that works is kept, both accounts log in and out, and the page sees no token', async () => {
  const { started, page, ask, loginOf, reaches, logIn, isSaved } = await rig();
  const settings = () => readFileSync(join(started.folder, 'tas.toml'), 'utf8');
  assert.is((await ask('setUpFacts', {})).hasClientId, false);
  for (const clientId of [undefined, 'what?']) {
    assert.match((await ask('startLogin', { role: 'broadcaster', clientId })).error, 'letters and digits');
  }
  await ask('startLogin', { role: 'broadcaster', clientId: 'wrong' });
  assert.is((await reaches('broadcaster', 'failed')).fault, 'client id');
  assert.not.match(settings(), 'client_id');

  await logIn('broadcaster', { login: 'home' }, ` "${CLIENT_ID}" `);
  await until(() => loginOf('broadcaster').name === 'home' && !loginOf('broadcaster').attempt);
  assert.match(settings(), `client_id = "${CLIENT_ID}"`);
  await logIn('bot', { login: 'home' });
  assert.is((await reaches('bot', 'failed')).fault, 'account');
  await logIn('bot', { login: 'helperbot' });
  await until(() => page.overview.connections.some(({ detail }) => detail.includes('chat of home as helperbot')));
  assert.not.match(JSON.stringify([page, await ask('setUpFacts', {})]), SECRET_PREFIX);

  await ask('logOut', { role: 'bot' });
  await until(() => page.overview.connections.some(({ detail }) => detail.includes('chat of home as home')));
  assert.equal([isSaved('broadcaster'), isSaved('bot'), loginOf('bot').name], [true, false, undefined]);
});

test('a second press asks for no second code, and a code that is confirmed after Cancel saves nothing', async () => {
  const { twitch, ask, loginOf, reaches, isSaved } = await rig(WITH_ID);
  await Promise.all([1, 2].map(() => ask('startLogin', { role: 'broadcaster' })));
  assert.is((await reaches('broadcaster', 'waiting')).code, 'ABCDEFGH');
  assert.is(twitch.count('/device'), 1);

  let answer;
  twitch.spoil('/validate', { acts: true, until: new Promise((resolve) => (answer = resolve)) });
  twitch.auth.device.login = 'home';
  await until(() => twitch.count('/validate') === 1);
  await ask('cancelLogin', { role: 'broadcaster' });
  await until(() => !loginOf('broadcaster').attempt);
  answer();
  await ask('startLogin', { role: 'broadcaster' });
  await reaches('broadcaster', 'waiting');
  assert.is(isSaved('broadcaster'), false);
});

test('an outage, a refusal, a code that runs out and an application that is not public each say so', async () => {
  const { twitch, ask, loginOf, reaches, logIn, isSaved } = await rig(WITH_ID);
  const fails = (words) => until(() => loginOf('broadcaster').attempt?.cause?.includes(words));
  twitch.isDown = true;
  await ask('startLogin', { role: 'broadcaster' });
  await fails('cannot be reached');
  twitch.isDown = false;

  await logIn('broadcaster', {});
  twitch.isDown = true;
  await until(() => loginOf('broadcaster').attempt.outage);
  twitch.isDown = false;
  await until(() => !loginOf('broadcaster').attempt.outage);
  twitch.auth.device.isDeclined = true;
  await fails('declined');

  const spent = { device_code: 'spent-code', user_code: 'X', verification_uri: 'x', expires_in: 0, interval: 1 };
  twitch.spoil('/device', { status: 200, body: spent });
  await ask('startLogin', { role: 'broadcaster' });
  await fails('ran out before');

  twitch.auth.isPublicClient = false;
  await logIn('broadcaster', { login: 'home' });
  assert.is((await reaches('broadcaster', 'failed')).fault, 'client id');
  assert.is(isSaved('broadcaster'), false);
});

test('the guide is due only when offered, and not once it is skipped or the bot has a login', async () => {
  const isDueAfter = async (prepare) => {
    const { started, ask, twitch, page } = await rig();
    assert.is(page.overview.guide.isDue, false);
    await prepare(ask, twitch, join(started.folder, 'data'));
    await started.control.restart();
    started.bot.offerGuide();
    return (await openPage(started.studioUrl)).page.overview.guide.isDue;
  };
  assert.is(await isDueAfter(() => {}), true);
  assert.is(await isDueAfter((ask) => ask('dismissGuide', {})), false);
  assert.is(await isDueAfter((_ask, { auth }, data) => auth.logIn(data, 'broadcaster', 'home')), false);
});

test.run();
