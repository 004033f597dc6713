import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { MOST_A_MINUTE } from '../../../../../src/host/features/twitch/asking/helix-line.js';
import {
  FAILURE_KEPT_MS,
  KeptAnswers,
  MOST_KEPT,
} from '../../../../../src/host/features/twitch/asking/kept-answers.js';
import { LOOK_AT_FILE_MS } from '../../../../../src/host/features/twitch/login/login.js';
import { askingRig } from '../../../../support/asking-rig.js';
import { cleanUpAfterEach } from '../../../../support/live-tas.js';

const test = suite('Asking Twitch live');
const defer = cleanUpAfterEach(test);

const TITLE = '(await twitch.GetChannelAsync()).Title';
const SET_TITLE = 'await twitch.SetTitleAsync("New");';
const FOLLOWS = 'await twitch.GetFollowedAtAsync("cy") != null';
const asked = ({ requests }) => requests.filter((request) => request === 'GET /mock/channels').length;

function holdNext(twitch, path) {
  let release;
  twitch.spoil(path, { acts: true, until: new Promise((resolve) => (release = resolve)) });
  return release;
}

test('a chat full of one look-up makes one request, until its answer is old', async () => {
  const { start, answers, ask, twitch, channel, pass } = await askingRig(defer, [TITLE]);
  for (let count = 0; count < 500; count++) start(TITLE);
  assert.equal(await answers(500), Array(500).fill('Blitz'));
  channel.title = 'Rapid';
  pass(14_000);
  assert.equal([await ask(TITLE), asked(twitch)], ['Blitz', 1]);
  pass(1_000);
  assert.equal([await ask(TITLE), asked(twitch)], ['Rapid', 2]);
});

test('an answer that was on its way during a change is not shared after it', async () => {
  const { start, answers, ask, twitch, waitFor } = await askingRig(defer, [TITLE, SET_TITLE]);
  const release = holdNext(twitch, '/channels');
  start(TITLE);
  await waitFor(() => asked(twitch) === 1);
  assert.equal([await ask(SET_TITLE), await ask(TITLE)], ['done', 'New']);
  release();
  assert.equal([await answers(1), await ask(TITLE)], [['Blitz'], 'New']);
});

test('an event outdates what it tells of', async () => {
  const { ask, twitch, channel, events, waitFor } = await askingRig(defer, [FOLLOWS]);
  assert.is(await ask(FOLLOWS), 'False');
  channel.followers.push('cy');
  twitch.eventSub.follow('cy');
  await waitFor(() => events.some(({ type }) => type === 'twitch.follow'));
  assert.is(await ask(FOLLOWS), 'True');
});

test('whoever hears that the stream has begun finds it live', async () => {
  const isLive = 'await twitch.GetStreamAsync() != null';
  const { ask, twitch, channel, events, waitFor } = await askingRig(defer, [isLive]);
  assert.is(await ask(isLive), 'False');
  channel.isLive = true;
  twitch.eventSub.notify('stream.online', { id: '9', type: 'live', started_at: new Date().toISOString() });
  await waitFor(() => events.some(({ type }) => type === 'twitch.stream.online'));
  assert.is(await ask(isLive), 'True');
});

test('a look-up is tried once more, and its failure is shared for a moment', async () => {
  const { ask, twitch, pass } = await askingRig(defer, [TITLE]);
  twitch.spoil('/channels', { status: 503 });
  assert.equal([await ask(TITLE, 100), asked(twitch)], ['Blitz', 2]);
  pass(15_000);
  for (const body of [{ oops: 1 }, 'a portal']) twitch.spoil('/channels', { status: 200, body });
  const failure = "Could not look up the channel: Twitch's answer cannot be read.";
  assert.equal([await ask(TITLE, 100), await ask(TITLE), asked(twitch)], [failure, failure, 4]);
  pass(FAILURE_KEPT_MS);
  assert.is(await ask(TITLE), 'Blitz');
});

test('a token that has run out is renewed on the way', async () => {
  const { ask, twitch } = await askingRig(defer, [SET_TITLE]);
  twitch.auth.expireTokens();
  assert.equal([await ask(SET_TITLE), twitch.helix.done.length], ['done', 1]);
});

test('without a login it says how to get one, and works once there is one', async () => {
  const { ask, twitch, dataFolder, pass } = await askingRig(defer, [TITLE], { logins: {} });
  assert.match(
    await ask(TITLE),
    'Could not look up the channel: the bot is not logged in to Twitch. Log in under Set up',
  );
  twitch.auth.logIn(dataFolder, 'broadcaster', 'home');
  pass(LOOK_AT_FILE_MS);
  assert.is(await ask(TITLE), 'Blitz');
});

test('look-ups leave room in the rate for changes', async () => {
  const most = MOST_A_MINUTE['look-ups'];
  const flood = `for (int n = 0; n <= ${most}; n++) await twitch.GetUserAsync($"v{n}");`;
  const { ask, twitch, pass } = await askingRig(defer, [flood, SET_TITLE, TITLE]);
  assert.match(await ask(flood), `scripts have made ${most} look-ups in a minute`);
  assert.equal([twitch.count('/users'), await ask(SET_TITLE)], [most, 'done']);
  pass(60_000);
  assert.is(await ask(TITLE), 'New');
});

test('only so many answers are kept', async () => {
  const kept = new KeptAnswers({ now: () => 0 });
  let requests = 0;
  const share = (question) => kept.share('users', String(question), 1_000, async () => ({ items: [requests++] }));
  for (let question = 0; question <= MOST_KEPT; question++) await share(question);
  await share(MOST_KEPT);
  assert.is(requests, MOST_KEPT + 1);
  await share(0);
  assert.is(requests, MOST_KEPT + 2);
});

test.run();
