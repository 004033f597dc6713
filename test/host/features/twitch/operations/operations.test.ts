import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { tasCommand } from '../../../../../src/host/base/installation.js';
import { OPERATIONS } from '../../../../../src/host/features/twitch/operations/operations.js';
import { askingBot, askingRig, said } from '../../../../support/asking-rig.js';
import { FIRST_SCOPES } from '../../../../support/fake-twitch/auth.js';
import { cleanUpAfterEach } from '../../../../support/live-tas.js';
import { ofKind, texts } from '../../../../support/test-bot.js';

const test = suite('Twitch look-ups and actions');
const defer = cleanUpAfterEach(test);

const OWN = { broadcaster_id: '1' };
const REWARDS = 'channel_points/custom_rewards';
const of = (call, text) => `await twitch.${call} is { } x ? $"${text}" : "none"`;
const mode = (body) => ['PATCH chat/settings', { ...OWN, moderator_id: '1' }, body];
const reward = (body) => [`PATCH ${REWARDS}`, { ...OWN, id: 'r1' }, body];
const settled = (id, status) => [`PATCH ${REWARDS}/redemptions`, { ...OWN, reward_id: 'r1', id }, { status }];
const titled = (...titles) => titles.map((title) => ({ title }));

const STREAM = of('GetStreamAsync()', '{x.Title} {x.Game} {x.Viewers} {x.StartedAt:o}');
const CHANNEL = of('GetChannelAsync()', '{x.Login} {x.DisplayName} {x.Title} {x.Game}');
const CHATTERS = 'All(await twitch.GetChattersAsync())';
const VIPS = 'All(await twitch.GetVipsAsync())';
const ADS = of('GetAdScheduleAsync()', '{x.NextAt:u} {x.LastAt == null} {x.Seconds} {x.Snoozes}');
const REWARD_LIST =
  'All((await twitch.GetRewardsAsync()).ConvertAll(x => $"{x.Id} {x.Title} {x.Prompt} {x.Cost} {x.IsPaused} {x.IsEnabled}"))';
const POLL = of('GetPollAsync()', '{x.Title} {x.IsRunning} {All(x.Choices)} {x.Choices[0].Votes}');
const PREDICTION = of(
  'GetPredictionAsync()',
  '{x.Title} {x.IsRunning} {x.IsLocked} {x.Outcomes[0].Users} {x.Outcomes[0].Points} {x.Winner?.Title}',
);
const CLIP = of('CreateClipAsync("Wow", 20)', '{x.Id} {x.Url} {x.Title}');
const START_PREDICTION = 'await twitch.StartPredictionAsync("Win?", ["Yes", "No"], 30);';
const prediction = (id, status, more = {}) => ['PATCH predictions', {}, { ...OWN, id, status, ...more }];
const PREDICTED = [
  'POST predictions',
  {},
  { ...OWN, title: 'Win?', outcomes: titled('Yes', 'No'), prediction_window: 30 },
];

/** In order, on a live channel: the code, what it says, and the change that Twitch gets. */
const STORY = [
  [STREAM, 'Blitz Chess 12 2026-01-05T18:30:00.0000000Z'],
  [of('GetStreamAsync("Bo")', '{x.Game}'), 'Celeste'],
  [CHANNEL, 'home HOME Blitz Chess'],
  [of('GetChannelAsync(user)', '{x.Login} {x.Title} {x.Game}'), 'ann Any% Celeste'],
  [
    of(
      'GetUserAsync(" @Bo")',
      '{x.Id} {x.Login} {x} {x.Description} {x.AvatarUrl} {x.BroadcasterType} {x.CreatedAt:u}',
    ),
    'id-bo bo BO Hi https://static-cdn.jtvnw.net/bo.png affiliate 2016-12-14 20:32:28Z',
  ],
  [of('GetFollowedAtAsync(user)', '{x:u} {x.Kind}'), '2022-05-24 22:22:08Z Utc'],
  ['await twitch.GetFollowerCountAsync()', '1'],
  [CHATTERS, '2:ann,BO'],
  [VIPS, '1:VI'],
  [ADS, '2026-01-05 19:00:00Z True 90 1'],
  [REWARD_LIST, '2:r1 Hydrate Drink 50 False True,r2 By hand  9 True False'],

  ['await twitch.SetTitleAsync("Bullet & <b>");', 'done', ['PATCH channels', OWN, { title: 'Bullet & <b>' }]],
  [STREAM, 'Bullet & <b> Chess 12 2026-01-05T18:30:00.0000000Z'],
  ['await twitch.SetGameAsync("Celeste")', 'Celeste', ['PATCH channels', OWN, { game_id: '1' }]],
  ['await twitch.SetGameAsync("chatting")', 'Just Chatting', ['PATCH channels', OWN, { game_id: '2' }]],
  [CHANNEL, 'home HOME Bullet & <b> Just Chatting'],
  [
    CLIP,
    'Slug http://127.0.0.1/Slug Bullet & <b>',
    ['POST clips', { ...OWN, title: 'Wow', duration: '20' }, undefined],
  ],
  [
    'await twitch.CreateMarkerAsync("Boss");',
    'done',
    ['POST streams/markers', {}, { user_id: '1', description: 'Boss' }],
  ],
  [
    'await twitch.StartRaidAsync("bo");',
    'done',
    ['POST raids', { from_broadcaster_id: '1', to_broadcaster_id: 'id-bo' }, undefined],
  ],
  ['await twitch.CancelRaidAsync();', 'done', ['DELETE raids', OWN, undefined]],
  ['await twitch.AddVipAsync(user);', 'done', ['POST channels/vips', { ...OWN, user_id: 'id-ann' }, undefined]],
  ['await twitch.RemoveVipAsync("vi");', 'done', ['DELETE channels/vips', { ...OWN, user_id: 'id-vi' }, undefined]],
  [VIPS, '1:ann'],
  [
    'await twitch.CreateRewardAsync("Song", 300, "Which?", true);',
    'done',
    [`POST ${REWARDS}`, OWN, { title: 'Song', cost: 300, prompt: 'Which?', is_user_input_required: true }],
  ],
  ['await twitch.PauseRewardAsync("hydrate");', 'done', reward({ is_paused: true })],
  ['await twitch.ResumeRewardAsync("r1");', 'done', reward({ is_paused: false })],
  ['await twitch.SetRewardEnabledAsync("r1", true);', 'done', reward({ is_enabled: true })],
  ['await twitch.SetRewardCostAsync("Hydrate", 75);', 'done', reward({ cost: 75 })],
  [REWARD_LIST, '3:r1 Hydrate Drink 75 False True,r2 By hand  9 True False,r3 Song Which? 300 False True'],
  ['await twitch.FulfillRedemptionAsync("r1", "d1");', 'done', settled('d1', 'FULFILLED')],
  ['await twitch.RefundRedemptionAsync("r1", "d2");', 'done', settled('d2', 'CANCELED')],
  [
    'await twitch.StartPollAsync("Next?", new List<string> { "A", "B" });',
    'done',
    ['POST polls', {}, { ...OWN, title: 'Next?', choices: titled('A', 'B'), duration: 60 }],
  ],
  [POLL, 'Next? True 2:A,B 3'],
  ['await twitch.EndPollAsync();', 'done', ['PATCH polls', {}, { ...OWN, id: 'v0', status: 'TERMINATED' }]],
  [POLL, 'Next? False 2:A,B 3'],
  [START_PREDICTION, 'done', PREDICTED],
  ['await twitch.LockPredictionAsync();', 'done', prediction('v0', 'LOCKED')],
  [PREDICTION, 'Win? True True 2 700'],
  ['await twitch.ResolvePredictionAsync("no");', 'done', prediction('v0', 'RESOLVED', { winning_outcome_id: 'o1' })],
  [PREDICTION, 'Win? False False 2 700 No'],
  [START_PREDICTION, 'done', PREDICTED],
  ['await twitch.CancelPredictionAsync();', 'done', prediction('v1', 'CANCELED')],
  ['await twitch.StartAdAsync(90)', '00:08:00', ['POST channels/commercial', {}, { ...OWN, length: 90 }]],
  ['await twitch.SnoozeAdAsync();', 'done', ['POST channels/ads/schedule/snooze', OWN, undefined]],
  [ADS, '2026-01-05 19:05:00Z True 90 0'],
  ['await twitch.SetSlowModeAsync(true, 5);', 'done', mode({ slow_mode: true, slow_mode_wait_time: 5 })],
  ['await twitch.SetSlowModeAsync(false);', 'done', mode({ slow_mode: false })],
  ['await twitch.SetFollowerModeAsync(true, 10);', 'done', mode({ follower_mode: true, follower_mode_duration: 10 })],
  ['await twitch.SetSubscriberModeAsync(true);', 'done', mode({ subscriber_mode: true })],
  ['await twitch.SetEmoteModeAsync(false);', 'done', mode({ emote_mode: false })],
  ['await twitch.SetUniqueChatModeAsync(true);', 'done', mode({ unique_chat_mode: true })],
];
const CODES = [...new Set(STORY.map(([code]) => code))];
const ACTIONS = new Set(STORY.filter(([, , change]) => change).map(([code]) => code));

async function check(cases, prepare = (_rig) => {}, options = {}) {
  const rig = await askingRig(defer, Object.keys(cases), options);
  prepare(rig);
  for (const [code, expected] of Object.entries(cases)) assert.is(await rig.ask(code), expected, code);
  return rig;
}

test('each member makes its request, reads the answer, and outdates what it changes', async () => {
  const names = OPERATIONS.map(({ members }) => /(\w+)\(/.exec(members()[0].signature)[1]);
  assert.equal(
    names.filter((name) => !CODES.some((code) => code.includes(`twitch.${name}(`))),
    [],
  );

  const { ask, channel, twitch } = await askingRig(defer, CODES);
  channel.isLive = true;
  channel.redemptions.set('d2', 'UNFULFILLED');
  for (const [code, expected, change] of STORY) {
    assert.is(await ask(code), expected, code);
    assert.equal(twitch.helix.done.splice(0), change ? [change] : [], code);
  }
});

test('empty answers are null, empty or a failure that says so', async () => {
  const cases = {
    ...Object.fromEntries([STREAM, POLL, PREDICTION].map((code) => [code, 'none'])),
    ...Object.fromEntries([CHATTERS, VIPS, REWARD_LIST].map((code) => [code, '0:'])),
    [ADS]: ' True 0 0',
    'await twitch.GetFollowerCountAsync()': '0',
    [of('GetFollowedAtAsync(user)', '{x}')]: 'none',
    'await twitch.SetGameAsync("Zork")': 'Could not set the game to "Zork": Twitch knows no such game.',
    'await twitch.StartRaidAsync("nobody");': 'Could not raid nobody: Twitch has no user nobody.',
    'await twitch.AddVipAsync("nobody");': 'Could not make nobody a VIP: Twitch has no user nobody.',
    'await twitch.PauseRewardAsync("X");': 'Could not pause the reward "X": the channel has no such reward.',
    'await twitch.EndPollAsync();': 'Could not end the poll: none is running.',
    'await twitch.LockPredictionAsync();': 'Could not lock the prediction: none is running.',
  };
  for (const member of ['GetUserAsync', 'GetChannelAsync', 'GetStreamAsync', 'GetFollowedAtAsync']) {
    for (const name of ['nobody', '_odd', 'a&b=c', '']) cases[of(`${member}("${name}")`, '{x}')] = 'none';
  }
  const { twitch } = await check(cases, ({ channel }) => {
    Object.assign(channel, { followers: [], chatters: [], vips: [], rewards: [] });
    channel.ads = { next_ad_at: 0, last_ad_at: '', duration: 0, snooze_count: 0 };
  });
  assert.equal(twitch.helix.done, []);
});

test('lists are read to their last page', async () => {
  const many = (length) => Array.from({ length }, (_, index) => `v${index}`);
  const { twitch } = await check({ [CHATTERS]: '2500:V0,V1,V2', [VIPS]: '200:V0,V1,V2' }, ({ channel }) => {
    Object.assign(channel, { chatters: [...many(2_500), 'v7'], vips: many(200) });
  });
  assert.equal([twitch.count('/chatters'), twitch.count('/vips')], [3, 2]);
});

test("Twitch's refusals are told in a streamer's words", async () => {
  const notOurs = 'Twitch lets the bot manage only the rewards that it made itself, with `CreateRewardAsync`.';
  const cases = {
    [CLIP]: 'Could not make the clip "Wow": the stream is offline.',
    'await twitch.CreateMarkerAsync();':
      'Could not set a marker: the stream is offline, or the channel does not store past broadcasts.',
    'await twitch.StartAdAsync()':
      'Could not run 60 s of ads: Twitch says "To start a commercial, the broadcaster must be streaming live".',
    'await twitch.SnoozeAdAsync(); await twitch.SnoozeAdAsync();': 'Could not snooze the next ad: no snoozes are left.',
    'await twitch.CancelRaidAsync();': 'Could not cancel the raid: none is counting down.',
    'await twitch.StartRaidAsync("bo"); await twitch.StartRaidAsync("cy");':
      'Could not raid cy: another raid is counting down.',
    'await twitch.AddVipAsync("vi");': 'Could not make vi a VIP: they are a VIP already, or a moderator.',
    'await twitch.RemoveVipAsync("bo");': 'Could not take the VIP badge from bo: they are no VIP.',
    'await twitch.PauseRewardAsync("By hand");': `Could not pause the reward "By hand": ${notOurs}`,
    'await twitch.RefundRedemptionAsync("r2", "d1");': `Could not refund the redemption d1: ${notOurs}`,
    'await twitch.RefundRedemptionAsync("r1", "d9");':
      'Could not refund the redemption d9: it is fulfilled or refunded already, or its reward skips the request queue.',
    'await twitch.CreateRewardAsync("Hydrate", 1);':
      'Could not create the reward "Hydrate" for 1 points: the channel has one with that title already.',
    [`${START_PREDICTION} await twitch.ResolvePredictionAsync("Maybe");`]:
      'Could not resolve the prediction as "Maybe": its outcomes are Yes, No.',
  };
  await check(cases);
  const noAffiliate = (what) => `Could not look up the ${what}: only affiliates and partners have this.`;
  await check({ [REWARD_LIST]: noAffiliate('rewards'), [POLL]: noAffiliate('poll') }, ({ channel }) => {
    channel.isAffiliate = false;
  });
});

test('with the first scopes, what needs more names the permission and sends nothing', async () => {
  const prepare = ({ auth }, folder) => auth.logIn(folder, 'broadcaster', 'home', { only: FIRST_SCOPES });
  const { ask, twitch } = await askingRig(defer, CODES, { prepare });
  for (const code of CODES) {
    const needsMore = ACTIONS.has(code) || [CHATTERS, VIPS, ADS, POLL, PREDICTION].includes(code);
    const before = twitch.requests.length;
    const answer = await ask(code);
    if (!needsMore) assert.not.match(answer, 'Could not', code);
    else assert.match(answer, /^Could not .*: the login has no permission for [\w, ]+\. Log in under Set up/, code);
    if (needsMore) assert.is(twitch.requests.length, before, code);
  }
});

test('in an outage each fails, and a change that may have arrived is not sent twice', async () => {
  const { ask, twitch } = await askingRig(defer, CODES);
  twitch.isDown = true;
  for (const code of CODES) {
    assert.match(await ask(code, 4_000), /^Could not .*: Twitch has trouble of its own \(error 503\)\./, code);
  }
  twitch.isDown = false;
  twitch.spoil('/markers', { hangsUp: true, acts: true });
  const marker = CODES.find((code) => code.includes('Marker'));
  assert.match(await ask(marker, 500), /Twitch cannot be reached.* It may have worked all the same\.$/);
  assert.is(twitch.count('/markers'), 1);
});

test('a clip is waited for, but for 15 seconds only', async () => {
  const { ask, channel, twitch } = await askingRig(defer, [CLIP]);
  Object.assign(channel, { isLive: true, clipMisses: 2 });
  assert.is(await ask(CLIP, 500), 'Slug http://127.0.0.1/Slug Blitz');
  assert.is(twitch.requests.filter((request) => request === 'GET /mock/clips').length, 3);
  channel.clipMisses = Infinity;
  assert.is(await ask(CLIP, 500), 'Could not make the clip "Wow": Twitch has not finished it in 15 seconds.');
});

test("a bot's login alone looks things up, and says what takes a moderator or the streamer", async () => {
  const follow = of('GetFollowedAtAsync(user)', '{x.Year}');
  const noModerator = 'the login is not that of the streamer or a moderator.';
  const cases = {
    [CHANNEL]: 'home HOME Blitz Chess',
    [follow]: `Could not look up the follow: ${noModerator}`,
    [CHATTERS]: `Could not look up the chatters: ${noModerator}`,
    [VIPS]: `Could not look up the VIPs: it takes the login of home. Log in as that account under Set up in the studio, or run \`${tasCommand('login')}\` in another window.`,
  };
  const { ask, twitch, pass } = await check(cases, undefined, { logins: { bot: 'helperbot' } });
  twitch.moderators.add('helperbot');
  pass(60_000);
  assert.equal([await ask(follow), await ask(CHATTERS)], ['2022', '2:ann,BO']);
});

test('offline, each action is an effect and succeeds, and each look-up needs an answer', () => {
  const { start } = askingBot(CODES);
  for (const [code] of STORY) {
    const effects = start(code);
    assert.equal(effects.length, 2, code);
    if (ACTIONS.has(code)) assert.not.match(said(effects)[0], 'Could not', code);
    else assert.match(texts(effects).join(), /Give one first: {"answer":"twitch",.*Twitch cannot be reached\.$/, code);
  }
});

test('practice makes up a channel for each, and keeps what is changed', () => {
  const { start } = askingBot(CODES, { hasPreview: true });
  for (const [code] of STORY) {
    const effects = start(code);
    assert.equal([...ofKind(effects, 'log'), ...ofKind(effects, 'error')], [], code);
    assert.not.match(said(effects)[0], /Could not|^none$|^0\b/, code);
  }
  assert.equal(said(start(CHANNEL)), ['streamer streamer Bullet & <b> chatting']);
  assert.equal(said(start(POLL)), ['Next? False 2:A,B 12']);
});

test('what Twitch would refuse throws at once, and is no effect', () => {
  const cases = {
    'await twitch.SetTitleAsync(" ");': "It cannot be empty. (Parameter 'title')",
    "await twitch.SetTitleAsync(new string('a', 141));": 'at most 140 characters',
    'await twitch.StartPollAsync("?", ["A"]);': 'Twitch takes 2 to 5 choices.',
    'await twitch.StartPollAsync("?", Enumerable.Repeat("A", int.MaxValue));': 'Twitch takes 2 to 5 choices.',
    'await twitch.StartPredictionAsync("?", ["A", "B"], 29);': 'from 30 to 1800',
    'await twitch.SetRewardCostAsync("A", 0);': "(Parameter 'cost')",
    'await twitch.SetSlowModeAsync(true, 2);': 'from 3 to 120',
    'await twitch.StartRaidAsync("a b");': 'is no Twitch login',
    'await twitch.RefundRedemptionAsync();': 'No channel-point redemption started this run.',
  };
  const { start } = askingBot(Object.keys(cases));
  for (const [code, message] of Object.entries(cases)) {
    const effects = start(code);
    assert.equal(
      effects.map(({ effect }) => effect),
      ['error'],
      code,
    );
    assert.match(effects[0].message, message);
  }
});

test("a script's own names outrank the library's", () => {
  const own = `class TwitchStream { public int Viewers = 7; } record TwitchUser(string Name); enum TwitchReward { Hat }
    string TwitchChannel() => "mine"; string RefundOnFailure = "too"; class TwitchException { public int Code = 3; }
    [Command("!own")] void Own(ICommunication chat) => chat.SendPublicChatMessage(
      $"{new TwitchStream().Viewers} {new TwitchUser("a").Name} {TwitchReward.Hat} {TwitchChannel()} {RefundOnFailure} {new TwitchException().Code}");`;
  const { bot, take } = askingBot([], { files: { 'scripts/events/own.tas': own } });
  bot.emit({ type: 'twitch.chat.message', data: { user: { id: '1', username: 'ann' }, message: '!own' } });
  assert.equal(texts(take()), ['7 a Hat mine too 3']);
});

test.run();
