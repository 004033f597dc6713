import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { TwitchDesk } from '../../../../src/host/features/twitch/asking/twitch-desk.js';
import { action, actionBot, actionFiles } from '../../../support/action-bot.js';
import { cleanUpAfterEach, until } from '../../../support/live-tas.js';
import { runTas } from '../../../support/run-tas.js';
import { tempFolder } from '../../../support/temp-folder.js';
import { command, texts } from '../../../support/test-bot.js';
import { connect } from '../../../support/twitch-rig.js';

const defer = cleanUpAfterEach(test);
const ALLOWED = '[allow]\nhosts = ["api.twitch.tv", "id.twitch.tv", "other.example"]\ntwitch_token = ["actions/go"]';
const USERS = 'https://api.twitch.tv/helix/users?login=home';

const asking = (url, { method = 'GET', header = 'Authorization' } = {}) =>
  `extern IHttp http; ${action(`var headers = new Dictionary<string, string> { ["${header}"] = "Bearer " + CPH.TwitchOAuthToken };
    var answer = http.SendAsync("${method}", "${url}", null, headers).Result; Say(answer.Error ?? answer.Body);`)}`;

test('the placeholder is refused anywhere but in a listed script, for Helix, as its authorization', () => {
  const refusal = (actions, message = '!go') => actionBot(actions, ALLOWED).chat(message).join();
  const places = [
    'https://other.example/helix/users',
    'https://id.twitch.tv/oauth2/validate',
    'http://api.twitch.tv/helix/users',
    'https://api.twitch.tv/helix/../kraken',
  ];
  for (const url of places)
    assert.match(refusal({ go: asking(url) }), 'can go only to https://api.twitch.tv/helix/', url);
  assert.match(refusal({ go: asking(USERS, { header: 'X-Echo' }) }), 'can go only to');
  const advice =
    'add "actions/other" to Settings > Scripts that may use your Twitch login in the studio, or `twitch_token` under [allow]';
  assert.match(refusal({ go: action(''), other: asking(USERS) }, '!other'), advice);
  assert.match(refusal({ go: action('CPH.RunAction("other");'), other: asking(USERS) }), advice);
  assert.match(refusal({ go: asking(USERS), other: action('CPH.RunAction("go");') }, '!other'), advice);
});

async function liveBot(actions, options = {}) {
  const rig = await connect(defer, options);
  await rig.waitFor(() => rig.board.all.every(({ state }) => state !== 'starting'));
  const bot = actionBot(actions, ALLOWED, { reachesOutside: true });
  defer(() => bot.bot.close());
  bot.bot.surroundings.stateOf(TwitchDesk).line = rig.connection.line;
  const ask = async () => bot.chat('!go')[0] ?? (await until(() => texts(bot.take())[0]));
  return { rig, ask };
}

test('a listed script asks Twitch with the real token, and follows no redirect with it', async () => {
  const { rig, ask } = await liveBot({ go: asking(USERS) });
  assert.is(JSON.parse(await ask()).data[0].login, 'home');
  rig.twitch.spoil('/users', { status: 302, headers: { location: '/elsewhere' } });
  assert.is(await ask(), 'The server answered with status 302.');
  assert.is(rig.twitch.count('/elsewhere'), 0);
});

test('the script holds only the placeholder, and knows who the streamer is', async () => {
  const { ask } = await liveBot({ go: action('Say($"{CPH.TwitchOAuthToken} {args["broadcastUserName"]}");') });
  assert.is(await ask(), 'tascript-twitch-token-placeholder home');
});

test('HttpClient and WebClient get the token, and its refusal, in the same way', async () => {
  const bearer = `new System.Net.Http.Headers.AuthenticationHeaderValue("Bearer", CPH.TwitchOAuthToken)`;
  const bodies = [
    `var c = new HttpClient(); c.DefaultRequestHeaders.Authorization = ${bearer}; Say(c.GetStringAsync("${USERS}").Result);`,
    `var c = new WebClient(); c.Headers.Add("Authorization", "Bearer " + CPH.TwitchOAuthToken); Say(c.DownloadString("${USERS}"));`,
  ];
  for (const body of bodies) {
    assert.match(actionBot({ other: action(body) }, ALLOWED).chat('!other')[0], '`twitch_token` under [allow]');
    const { ask } = await liveBot({ go: action(body) });
    assert.is(JSON.parse(await ask()).data[0].login, 'home');
  }
});

test('a test event changes nothing with the token', async () => {
  const { ask } = await liveBot({ go: asking(USERS, { method: 'PUT' }) }, { isTest: () => true });
  assert.is(await ask(), 'A test event changes nothing on Twitch.');
});

test('Discord is reached only if its host is allowed', () => {
  const go = action('Say(CPH.DiscordPostTextToWebhook("https://discord.com/api/webhooks/1/x", "hi", "Bot"));');
  assert.match(actionBot({ go }).chat('!go')[0], 'may not reach discord.com');
  const bot = actionBot({ go }, '[allow]\nhosts = ["discord.com"]');
  bot.answer({ answer: 'http', url: 'https://discord.com/api/webhooks/1/x?wait=true', body: '{"id":"77"}' });
  const [request, said] = bot.effectsOf(':chat ann !go');
  assert.equal([request.body, said.text], ['{"content":"hi","username":"Bot","tts":false}', '77']);
});

test('`tas check` lists what each action would reach, and with --reach each script', async () => {
  const folder = tempFolder({
    'tas.toml': '[allow]\nhosts = ["api.twitch.tv"]',
    ...actionFiles({
      disk: action(String.raw`File.ReadAllText(@"C:\a.txt"); new StreamWriter("b.txt"); new WebClient();`),
      idle: 'class CPHInline { bool Execute() => true; }',
      mod: action(
        'CPH.TwitchTimeoutUser("a", 1); CPH.SetChannelTitle("t"); CPH.ObsSetScene("s"); CPH.DisableTimer("t"); CPH.GetGlobalVar<int>("n");',
      ),
      web: asking(USERS).replace('Say(answer', 'CPH.DiscordPostTextToWebhook("https://discord.com/x", ""); Say(answer'),
    }),
    'scripts/commands/own.tas': command(
      'files.Write("a.txt", ""); programs.Run("lights");',
      'extern IFiles files; extern IPrograms programs;',
    ),
  });
  const linesOf = async (...flags) =>
    (await runTas(folder, ['check', ...flags])).stdout.replaceAll('\\\\', '/').replaceAll('\\', '/').trim().split('\n');
  assert.equal(await linesOf(), [
    'Checked 5 scripts: no errors.',
    'scripts/actions/disk.cs reaches the web, files (C:/a.txt, b.txt), chat.',
    'scripts/actions/mod.cs reaches moderation, changes to the channel, chat, OBS, stored data, other scripts.',
    'scripts/actions/web.cs reaches the Twitch token (not allowed), the web (api.twitch.tv; not allowed: discord.com), chat.',
  ]);
  assert.is(
    (await linesOf('--reach')).at(-1),
    'scripts/commands/own.tas reaches programs (lights), files (a.txt), chat.',
  );
  assert.equal(await linesOf('--json'), ['']);
  assert.equal(JSON.parse((await linesOf('--json', '--reach'))[2]).reaches[0], {
    what: 'the Twitch token',
    allowed: false,
    names: [],
  });
});

test('`tas test` tests an action like any script', async () => {
  const folder = tempFolder({
    ...actionFiles({ go: action('Say($"Hi {args["user"]}");') }),
    'scripts/tests/go.tas':
      'extern ITest test; [Test] void Greets() { test.Chat("ann", "!go"); Assert.Said("Hi ann"); }',
  });
  const { status, stdout } = await runTas(folder, ['test']);
  assert.is(status, 0, stdout);
});

test.run();
