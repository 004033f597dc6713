import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createHostRegistry } from '../../../../src/host/bot/host-library.js';
import { CphType } from '../../../../src/host/features/streamerbot/members/cph-type.js';
import { action, actionBot } from '../../../support/action-bot.js';
import { command } from '../../../support/test-bot.js';

const said = (body, toml = '', more = {}) => actionBot({ go: action(body) }, toml, more).chat('!go 12 x');
const effectsOf = (body, toml = '', more = {}) =>
  actionBot({ go: action(body) }, toml, more).effectsOf(':chat ann !go');

test('TryGetArg converts, and gives the default where it cannot', () => {
  const tries = [
    ['input0', 'long'],
    ['input0', 'int?'],
    ['input1', 'int'],
    ['none', 'string'],
    ['counter', 'string'],
    ['counter', 'double'],
    ['userType', 'Platform'],
    ['user', 'var'],
  ];
  const body = tries.map(([name, type]) => `{ Say($"{CPH.TryGetArg("${name}", out ${type} v)} [{v}]"); }`).join(' ');
  assert.equal(said(body), [
    'True [12]',
    'True [12]',
    'False [0]',
    'False []',
    'True [1]',
    'True [1]',
    'True [Twitch]',
    'True [ann]',
  ]);
});

test('a variable is read as any type that fits', () => {
  const cases = [
    ['5', 'string', 'v', '5'],
    ['"5"', 'int', 'v', '5'],
    ['2.0', 'long', 'v', '2'],
    ['"true"', 'bool', 'v', 'True'],
    ['null', 'int', 'v', '0'],
    ['new[] { 1, 2 }', 'List<string>', 'v[1]', '2'],
    ['JObject.Parse("{a: [4]}")', 'JObject', 'v["a"][0]', '4'],
    ['new { Size = 5 }', 'Dictionary<string, int>', 'v["Size"]', '5'],
    ['"2020-01-02T03:04:05Z"', 'string', 'v', '2020-01-02T03:04:05Z'],
    ['new[] { 1, 2 }', 'string', 'v', '[1,2]'],
    ['"[3]"', 'int[]', 'v[0]', '3'],
    ['new DateTime(2020, 1, 2)', 'DateTime?', 'v.Value.Day', '2'],
  ];
  for (const [value, type, shown, wanted] of cases) {
    assert.equal(
      said(`CPH.SetGlobalVar("v", ${value}); var v = CPH.GetGlobalVar<${type}>("v"); Say(${shown});`),
      [wanted],
      `${value} as ${type}`,
    );
  }
  assert.match(
    said('CPH.SetGlobalVar("v", "x"); CPH.GetGlobalVar<int>("v");')[0],
    'What is stored under "v" is no `int`.',
  );
});

test('persisted variables are the stored data of .tas scripts', () => {
  const body = 'Say($"{scriptHelper.GetGlobalDatum<int>("g")} {user.GetDatum<int>("u")}"); user.SetDatum("u", 9);';
  const go = action(`foreach (var one in CPH.GetTwitchUsersVar<long>("u")) Say($"{one.UserName} {one.Value}");
    CPH.SetGlobalVar("g", 3); CPH.SetTwitchUserVar("@Ann", "u", 4); CPH.SetTwitchUserVar("ann", "u", 0, false);`);
  const bot = actionBot({ go }, '', { files: { 'scripts/commands/read.tas': command(body) } });
  assert.equal([...bot.chat('!go'), ...bot.chat('!read'), ...bot.chat('!go')], ['3 4', 'ann 9']);
});

test('a variable for a stranger is not stored, with a warning', () => {
  const [warning, value] = said('CPH.SetTwitchUserVar("who", "u", 1); Say(CPH.GetTwitchUserVar<int>("who", "u"));');
  assert.match(warning, 'has not seen a user "who"');
  assert.is(value, '0');
});

test('a group has the users of scripts and of tas.toml', () => {
  const list = 'Say(string.Join(",", CPH.UsersInGroup("g").Select(one => one.Login)));';
  const body = `CPH.AddUserIdToGroup((string)args["userId"], "g"); ${list} Say(CPH.UserInGroup("Zed", "g")); CPH.ClearUsersFromGroup("g"); ${list}`;
  assert.equal(said(body, '[streamerbot]\ngroups = { G = ["zed"] }'), ['zed,ann', 'True', 'zed']);
});

test('moderation becomes the effects of twitch, and a wrong name gives false', () => {
  const body = `CPH.TwitchTimeoutUser("Bo", 30, "spam"); CPH.TwitchDeleteChatMessage("m1"); CPH.TwitchReplyToMessage("hi", "m2");
    CPH.TwitchAnnounce("hear", color: "Blue"); Say(CPH.TwitchBanUser("no such name"));`;
  const [timeout, deletion, reply, announcement, warning, result] = effectsOf(body);
  assert.equal(timeout, { effect: 'timeout', user: 'bo', seconds: 30, reason: 'spam' });
  assert.equal([deletion.message_id, reply.message_id, announcement.color], ['m1', 'm2', 'blue']);
  assert.equal([warning.level, result.text], ['warning', 'False']);
});

test("a look-up gives Twitch's answer, and null with a warning when it fails", () => {
  const body =
    'var u = CPH.TwitchGetExtendedUserInfoByLogin("@Bo"); Say(u == null ? "nobody" : $"{u.UserName} {u.Game} {u.IsPartner} {u.IsFollowing} {u.Tags[0]}");';
  const bot = actionBot({ go: action(body) });
  bot.answer({ answer: 'twitch', path: 'users', status: 0 });
  assert.equal(bot.chat('!go'), ['actions/go.cs: Could not look up the user: Twitch cannot be reached.', 'nobody']);
  bot.answer({
    answer: 'twitch',
    path: 'users',
    data: [{ id: '2', login: 'bo', display_name: 'Bo', broadcaster_type: 'partner' }],
  });
  bot.answer({ answer: 'twitch', path: 'channels', data: [{ game_name: 'Chess', tags: ['Cosy'] }] });
  bot.answer({ answer: 'twitch', path: 'channels/followers', data: [] });
  assert.equal(bot.chat('!go'), ['Bo Chess True False Cosy']);
});

test('changes to the channel give what Twitch made', () => {
  const body = `Say(CPH.SetChannelGame("chess").Id); Say(CPH.CreateStreamMarker("x").Position);
    Say(CPH.TwitchPredictionCreate("Win?", new List<string> { "Yes", "No" }, 60)); Say(CPH.GetClipsForUser("bo", 1)[0].Duration);`;
  const bot = actionBot({ go: action(body) });
  const data = {
    games: { id: '743', name: 'Chess' },
    'streams/markers': { position_seconds: 90 },
    predictions: { id: 'p7' },
    clips: { duration: 12.5 },
  };
  for (const [path, item] of Object.entries(data)) bot.answer({ answer: 'twitch', path, data: [item] });
  assert.equal(bot.chat('!go').filter(Boolean), ['743', '90', 'p7', '12.5']);
});

test("a reward's price can be added to", () => {
  const bot = actionBot({ go: action('CPH.UpdateRewardCost("r1", 5, true);') });
  bot.answer({ answer: 'twitch', path: 'channel_points/custom_rewards', data: [{ id: 'r1', title: 'A', cost: 50 }] });
  assert.equal(bot.effectsOf(':chat ann !go'), [{ effect: 'set_reward_cost', reward: 'r1', cost: 55 }]);
});

test('a Browser or a Media source can be emptied without any permission', () => {
  const effects = effectsOf(
    'CPH.ObsSetBrowserSource("s", "b", "about:blank"); CPH.ObsSetMediaSourceFile("s", "m", "");',
  );
  assert.equal(
    effects.map(({ data }) => data.inputSettings.url ?? data.inputSettings.local_file),
    ['about:blank', ''],
  );
});

test('a group of rewards is switched one by one', () => {
  const effects = effectsOf(
    'CPH.TwitchRewardGroupDisable("loud");',
    '[streamerbot]\nreward_groups = { Loud = ["A", "B"] }',
  );
  assert.equal(
    effects,
    ['A', 'B'].map((reward) => ({ effect: 'set_reward_enabled', reward, is_enabled: false })),
  );
});

test("OBS keeps its rules on requests and addresses, and a filter's toggle asks first", () => {
  assert.match(said('CPH.ObsSendRaw("GetStreamServiceSettings", "{}");')[0], 'no setting allows it');
  assert.match(said('CPH.ObsSetBrowserSource("s", "b", "https://evil.example/");')[0], 'may not reach evil.example');
  assert.match(said('CPH.ObsSetScene("s", 1);')[0], 'one connection to OBS');
  const bot = actionBot({
    go: action('CPH.ObsToggleFilter("Main", "Cam", "Blur"); Say(CPH.ObsSendRaw("GetStats", ""));'),
  });
  bot.answer({ answer: 'obs', request: 'GetSourceFilter', data: { filterEnabled: true } });
  bot.answer({ answer: 'obs', request: 'GetStats', data: { activeFps: 60 } });
  const [, set, , stats] = bot.effectsOf(':chat ann !go');
  assert.equal(set.data, { sourceName: 'Cam', filterName: 'Blur', filterEnabled: false });
  assert.is(stats.text, '{"activeFps":60}');
});

function wav(seconds) {
  const bytes = Buffer.alloc(44 + 8000 * seconds);
  bytes.write('RIFF....WAVEfmt \x10\0\0\0', 'latin1');
  bytes.writeUInt32LE(8000, 28);
  bytes.write('data', 36);
  bytes.writeUInt32LE(8000 * seconds, 40);
  return bytes;
}

/** Frames of 128 kbit/s at 48 kHz, which last 24 ms each. */
const mp3 = (frames) =>
  Buffer.concat(Array(frames).fill(Buffer.concat([Buffer.from([0xff, 0xfb, 0x94]), Buffer.alloc(381)])));

/** A first page with the rate, and a last with the number of samples. */
function ogg(seconds) {
  const bytes = Buffer.alloc(120);
  for (const page of [0, 80]) bytes.write('OggS', page);
  bytes.write('\x01vorbis', 28);
  bytes.writeUInt32LE(44_100, 40);
  bytes.writeBigInt64LE(BigInt(44_100 * seconds), 86);
  return bytes;
}

test('an Ogg file has a length, and a damaged file none', () => {
  const files = {
    'scripts/sounds/a.ogg': ogg(1.5),
    'scripts/sounds/b.ogg': 'OggS',
    'scripts/sounds/c.wav': wav(1).subarray(0, 26),
  };
  const body = 'Say($"{CPH.PlaySound("a.ogg")} {CPH.PlaySound("b.ogg")} {CPH.PlaySound("c.wav")}");';
  assert.is(said(body, '', { files }).at(-1), '1.5 0 0');
});

test('a sound is found by the end of its path, and can be waited for', () => {
  const files = { 'scripts/sounds/horn.wav': wav(2), 'scripts/sounds/sfx/pop.mp3': mp3(125) };
  const body = String.raw`Say(CPH.PlaySound(@"C:\Me\horn.wav", 0.3f, true)); Say(Math.Round(CPH.PlaySound("D:/sfx/pop.mp3"), 3));`;
  const bot = actionBot({ go: action(body) }, '', { files });
  assert.equal(bot.effectsOf(':chat ann !go'), [{ effect: 'sound', name: 'horn.wav', volume: 0.3 }]);
  assert.equal(bot.until(1.9), []);
  assert.equal(bot.until(2).filter(Boolean), ['2', '3']);
});

test('a member without a counterpart is a warning, and throws only when it is reached', () => {
  const bot = actionBot({
    go: action('if (args.ContainsKey("input0")) CPH.SendYouTubeMessage("x"); Say(CPH.TwitchGetBot().UserLogin);'),
  });
  const message = '`CPH.SendYouTubeMessage` has no counterpart here: the bot is only on Twitch.';
  assert.equal(
    bot.warnings.map((one) => [one.code, one.message]),
    [['no-counterpart', message]],
  );
  assert.equal(bot.chat('!go'), ['streamer']);
  assert.equal(bot.chat('!go x'), [`NotSupportedException: ${message}`]);
});

const SAMPLES = {
  string: '"a"',
  int: '0',
  'List<string>': 'new List<string> { "a", "b" }',
  'Dictionary<string, object>': 'args',
};

test('no member fails inside the bot, with plain arguments or with nulls', () => {
  const table = createHostRegistry().membersOf(CphType.definition);
  const methods = table
    .names()
    .flatMap((name) => table.named(name))
    .filter(({ kind }) => kind === 'method');
  const callOf = ({ name, typeParameters, parameters }, samples) => {
    const values = parameters.map(({ type, modifier }) =>
      modifier === 'out' ? 'out var _' : (samples[type] ?? `default(${type})`),
    );
    return `try { CPH.${name}${typeParameters.length > 0 ? '<int>' : ''}(${values.join(', ')}); } catch (Exception) { }`;
  };
  for (const samples of [SAMPLES, { ...SAMPLES, int: '60' }, {}]) {
    const calls = methods.filter(({ name }) => name !== 'Wait').map((method) => callOf(method, samples));
    const bot = actionBot({ go: action(`${calls.join('\n')} Say("end");`) }, '', { hasPreview: true });
    assert.equal(bot.atLoad, []);
    const effects = bot.effectsOf(':chat ann !go');
    assert.equal(
      effects.filter(({ effect }) => effect === 'error').map(({ message, line }) => `${calls[line - 2]} ${message}`),
      [],
    );
    assert.is(effects.at(-1).text, 'end');
  }
});

test.run();
