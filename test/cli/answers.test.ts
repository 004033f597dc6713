import { spawnSync } from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { TAS } from '../support/live-tas.js';
import { tempFolder } from '../support/temp-folder.js';

const URL = 'https://jokes.example/one';
const SCRIPT = `extern ICommunication communication; extern IHttp http;
  void Say(HttpResponse r) => communication.SendPublicChatMessage($"{r.Status} {r.Error ?? r.Body}{r.Header("ETag")}");
  [Command("!get")] async Task Get(string query = "") => Say(await http.GetAsync("${URL}" + query));
  [Command("!put")] async Task Put() => Say(await http.SendAsync("put", "${URL}", new { a = 1 }));
  [Command("!old")] void Old() => http.Get("${URL}", Say);
  [Command("!again")] void Again() => http.Get("${URL}", _ => Again());`;

const chat = (message, at?) => ({
  at,
  type: 'twitch.chat.message',
  data: { user: { id: '1', username: 'ann' }, message },
});
const answer = (fields) => ({ answer: 'http', url: URL, ...fields });

function simulate(...lines) {
  const cwd = tempFolder({ 'tas.toml': '[allow]\nhosts = ["jokes.example"]', 'scripts/events/ask.tas': SCRIPT });
  const input = lines.map((line) => JSON.stringify(line)).join('\n');
  const { status, stdout, stderr } = spawnSync(process.execPath, [TAS, 'simulate', '--json'], {
    cwd,
    input,
    encoding: 'utf8',
  });
  const effects = stdout.split('\n').flatMap((line) => (line ? JSON.parse(line) : []));
  const said = effects.filter(({ text }) => text).map(({ at, text }) => `${at}: ${text}`);
  return { status, stderr, effects, said };
}

test('an answer stands from its line until it is replaced, and takes its seconds', () => {
  const { said } = simulate(
    answer({ body: 'one' }),
    chat('!get'),
    chat('!old', 1),
    answer({ at: 2, body: { two: 2 }, headers: { ETag: '!' }, seconds: 3 }),
    chat('!get'),
    chat('!old', 3),
    answer({ at: 4, status: 404 }),
    chat('!get'),
  );
  assert.equal(said, [
    '0: 200 one',
    '1: 200 one',
    '4: 404 The server answered with status 404.',
    '5: 200 {"two":2}!',
    '6: 200 {"two":2}!',
  ]);
});

test('the answer that names the query or the method comes first', () => {
  const answers = [
    answer({ url: `${URL}?a=1`, body: 'query' }),
    answer({ method: 'put', body: 'put' }),
    answer({ body: 'any' }),
  ];
  const { said, effects } = simulate(...answers, chat('!put'), chat('!get ?a=1'), chat('!get ?a=2'));
  assert.equal(said, ['0: 200 put', '0: 200 query', '0: 200 any']);
  const headers = { 'content-type': 'application/json' };
  assert.equal(effects[0], { at: 0, effect: 'http', method: 'PUT', url: URL, headers, body: '{"a":1}' });
});

test('without an answer a request fails, and the line in the log answers it', () => {
  const { said, status } = simulate(chat('!get'), chat('!old'));
  assert.equal([status, said.slice(1)], [0, ['0: 0 The bot is offline, and no answer was given for this.']]);
  assert.equal(simulate(JSON.parse(said[0].slice(said[0].indexOf('{'))), chat('!get')).said, ['0: 200 Some text']);
});

test('a bad answer is reported with its line, and replaces nothing', () => {
  const bad = [
    { answer: 'htp' },
    { answer: 'http' },
    answer({ url: 'one' }),
    answer({ staus: 1 }),
    answer({ seconds: -1 }),
    answer({ headers: [] }),
  ];
  const { status, stderr, said } = simulate(answer({ body: 'good' }), ...bad, chat('!get'));
  assert.equal([status, said], [2, ['0: 200 good']]);
  assert.match(stderr, /line 2: `answer` must be one of .*"http".*, not "htp"/);
  assert.match(stderr, 'line 3: `url` is missing');
  assert.match(stderr, 'line 4: `url` must be a whole web address');
  assert.match(stderr, 'line 5: An answer for http has no `staus`. Did you mean `status`?');
  assert.match(stderr, 'line 6: `seconds` must be a number from 0 to 86400, not -1.');
  assert.match(stderr, 'line 7: `headers` must be an object');
});

test('a callback that asks again without end does not hang the simulation', () => {
  const { said } = simulate(answer({ body: 'ok' }), chat('!again'), chat('!old'));
  assert.equal(said.length, 2);
  assert.match(said[0], 'Callbacks keep asking again');
  assert.is(said[1], '0: 200 ok');
});

test.run();
