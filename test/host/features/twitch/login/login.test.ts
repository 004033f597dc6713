import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { withoutSecrets } from '../../../../../src/host/base/secrets.js';
import { loginPath } from '../../../../../src/host/features/twitch/login/login-file.js';
import { LOOK_AT_FILE_MS, VALIDATE_EVERY_MS } from '../../../../../src/host/features/twitch/login/login.js';
import { FIRST_SCOPES, SECRET_PREFIX } from '../../../../support/fake-twitch/auth.js';
import { cleanUpAfterEach } from '../../../../support/live-tas.js';
import { ALL_FEEDS, connect, connectFully } from '../../../../support/twitch-rig.js';

const test = suite('Twitch login');
const defer = cleanUpAfterEach(test);

const pathOf = ({ dataFolder }) => loginPath(dataFolder, 'broadcaster');
const savedBy = (rig) => JSON.parse(readFileSync(pathOf(rig), 'utf8'));
const isSavedTokenLive = (rig) => rig.twitch.auth.refreshTokens.has(savedBy(rig).refresh_token);

/** Starts a refresh, and holds back Twitch's answer to it. Gives a function that lets it go. */
async function startSlowRefresh({ twitch, pass, waitFor }) {
  let release;
  twitch.spoil('/token', { acts: true, until: new Promise((resolve) => (release = resolve)) });
  twitch.auth.expireTokens();
  pass(VALIDATE_EVERY_MS);
  await waitFor(() => twitch.count('/token') === 1);
  return release;
}

test('a stale token is refreshed once at the start, and saved for its owner alone', async () => {
  const rig = await connectFully(defer, { channel: undefined, prepare: ({ auth }) => auth.expireTokens() });
  assert.equal([rig.twitch.count('/token'), isSavedTokenLive(rig), rig.connection.channel], [1, true, 'home']);
  assert.equal(readdirSync(rig.dataFolder), ['twitch-broadcaster.json']);
  if (process.platform !== 'win32') assert.is(statSync(pathOf(rig)).mode & 0o777, 0o600);
});

test('it is validated each hour, and refreshed before it runs out', async () => {
  const rig = await connectFully(defer);
  const { twitch } = rig;
  const [before, { refresh_token }] = [twitch.count('/validate'), savedBy(rig)];
  twitch.spoil('/validate', { status: 200, body: { ...savedBy(rig), expires_in: 300 } });
  rig.pass(VALIDATE_EVERY_MS);
  await rig.waitFor(() => twitch.count('/validate') === before + 2);
  assert.is.not(savedBy(rig).refresh_token, refresh_token);
  assert.equal([isSavedTokenLive(rig), twitch.chat.joins.length, twitch.eventSub.socketsSoFar], [true, 1, 1]);
});

test('parallel 401s spend the refresh token once', async () => {
  const { twitch, connection, waitFor } = await connectFully(defer);
  twitch.auth.expireTokens();
  connection.send({ effect: 'clear' });
  connection.send({ effect: 'announcement', text: 'hi', color: 'blue' });
  connection.send({ effect: 'whisper', to: 'ann', text: 'hi' });
  await waitFor(() => twitch.helix.done.length === 3);
  assert.is(twitch.count('/token'), 1);
});

for (const fault of [{ status: 503 }, { status: 429 }, { status: 403, body: 'A proxy' }, { hangsUp: true }]) {
  test(`a refresh that meets ${JSON.stringify(fault)} is tried again`, async () => {
    const rig = await connectFully(defer);
    rig.twitch.auth.expireTokens();
    rig.twitch.spoil('/token', fault);
    rig.pass(VALIDATE_EVERY_MS);
    await rig.logs('cannot be checked');
    await rig.runUntil(() => rig.is('ok', 'Login'));
    assert.equal([rig.twitch.count('/token'), isSavedTokenLive(rig)], [2, true]);
  });
}

test('a dead login says what is lost, leaves chat readable, and is mended by a new one', async () => {
  const rig = await connect(defer, { channel: undefined, prepare: ({ auth }) => auth.revoke('home') });
  await rig.logs('Reading the chat of home');
  assert.match(rig.logged[0], /ended the login of home.*channel points do not arrive.*tas login`/);
  assert.ok(rig.is('down', 'Login', 'Follows', 'Channel points'));
  assert.is(rig.say('hello'), false);
  rig.twitch.auth.logIn(rig.dataFolder, 'broadcaster', 'home');
  rig.pass(LOOK_AT_FILE_MS);
  await rig.waitFor(() => rig.is('ok', 'Login', ...ALL_FEEDS));
  assert.not.match(rig.logged.join(), SECRET_PREFIX);
});

test('a first login brings its channel, and deleting its file leaves it', async () => {
  const rig = await connect(defer, { channel: undefined, logins: {} });
  assert.equal([rig.is('off', 'Login', ...ALL_FEEDS), rig.logged], [true, []]);
  rig.twitch.auth.logIn(rig.dataFolder, 'broadcaster', 'home');
  rig.pass(LOOK_AT_FILE_MS);
  await rig.waitFor(() => rig.is('ok', ...ALL_FEEDS));
  rmSync(pathOf(rig));
  rig.pass(LOOK_AT_FILE_MS);
  assert.ok(rig.is('off', 'Login', ...ALL_FEEDS));
  await rig.waitFor(() => rig.twitch.chat.clients.size + rig.twitch.eventSub.sockets.size === 0);
});

test('with a bot login that is dead from the start, the bot talks as the streamer', async () => {
  const logins = { broadcaster: 'home', bot: 'helperbot' };
  const rig = await connect(defer, { logins, prepare: ({ auth }) => auth.revoke('helperbot') });
  await rig.waitFor(() => rig.is('ok', 'Chat', 'Follows'));
  assert.match(rig.board.get('Bot login').remedy, 'tas login --bot');
  assert.equal([rig.say('hello'), rig.twitch.chat.joins], [true, ['home']]);
});

test('a missing scope costs only what needs it', async () => {
  const prepare = ({ auth }, folder) => auth.logIn(folder, 'broadcaster', 'home', { without: ['talking', 'follows'] });
  const rig = await connect(defer, { prepare });
  await rig.waitFor(() => rig.is('limited', 'Login', 'Chat') && rig.is('ok', 'Channel points'));
  assert.match(rig.board.get('Login').detail, 'no permission for talking, follows');
  assert.equal([rig.is('down', 'Follows'), rig.say('hello')], [true, false]);
});

test('a login of the first release is ok, and its status says what a new one would add', async () => {
  const prepare = ({ auth }, folder) => {
    auth.logIn(folder, 'broadcaster', 'home', { only: FIRST_SCOPES });
    auth.logIn(folder, 'bot', 'helperbot', { only: FIRST_SCOPES });
  };
  const rig = await connectFully(defer, { prepare });
  await rig.waitFor(() => rig.is('ok', 'Login', 'Bot login'));
  assert.match(
    rig.board.get('Login').detail,
    /^Logged in as home\. A new login would add: titles, .*; polls; .*VIPs\.$/,
  );
  assert.match(rig.board.get('Bot login').detail, 'would add: clips; listing chatters; chat modes.');
  assert.match(rig.board.get('Bot login').remedy, 'tas login --bot`');

  rig.twitch.auth.logIn(rig.dataFolder, 'broadcaster', 'home');
  await rig.runUntil(() => rig.board.get('Login').detail === 'Logged in as home.', LOOK_AT_FILE_MS);
});

test('a damaged file is named, never quoted, and left as it is', async () => {
  const text = `{"access_token": ${SECRET_PREFIX}`;
  const rig = await connect(defer, { prepare: (_twitch, dataFolder) => writeFileSync(pathOf({ dataFolder }), text) });
  await rig.logs('Reading the chat');
  assert.match(rig.logged[0], 'twitch-broadcaster.json is damaged');
  assert.not.match(rig.logged.join(), SECRET_PREFIX);
  assert.is(readFileSync(pathOf(rig), 'utf8'), text);
});

test('stopping waits for a refresh under way', async () => {
  const rig = await connectFully(defer);
  const release = await startSlowRefresh(rig);
  const closed = rig.connection.close();
  release();
  await closed;
  assert.ok(isSavedTokenLive(rig));
});

test('a refresh does not write over a login made meanwhile', async () => {
  const rig = await connectFully(defer);
  const release = await startSlowRefresh(rig);
  rig.twitch.auth.logIn(rig.dataFolder, 'broadcaster', 'other');
  release();
  await rig.logs('Logged in as other');
  assert.is(savedBy(rig).login, 'other');
});

test('tokens that cannot be saved are used, and saved when they can be', async () => {
  const rig = await connectFully(defer);
  const [path, aside] = [pathOf(rig), `${pathOf(rig)}.aside`];
  const release = await startSlowRefresh(rig);
  renameSync(path, aside);
  mkdirSync(path);
  release();
  await rig.logs('is not saved');
  rmSync(path, { recursive: true });
  renameSync(aside, path);
  rig.pass(LOOK_AT_FILE_MS);
  assert.equal([rig.is('ok', 'Login'), isSavedTokenLive(rig), readdirSync(rig.dataFolder).length], [true, true, 1]);
});

test('a token is hidden wherever it is quoted', async () => {
  const rig = await connectFully(defer);
  const { access_token, refresh_token } = savedBy(rig);
  assert.is(withoutSecrets(`URL: token?refresh_token=${refresh_token}`), 'URL: token?refresh_token=[hidden]');
  rig.twitch.spoil('/moderation/chat', { status: 400, body: { message: `bad ${access_token}` } });
  rig.connection.send({ effect: 'clear' });
  await rig.logs('bad [hidden]');
});

test.run();
