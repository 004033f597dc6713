// What .NET's clients do beyond .NET, with which the scripts in ./scripts are compared.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { chatEvent, runTas } from '../../../support/run-tas.js';
import { serviceBot } from '../../../support/service-bot.js';
import { tempFolder } from '../../../support/temp-folder.js';

const OFFLINE = { reachesOutside: false, toml: '[allow]\nhosts = ["api.example"]' };
const FETCHES = [
  'new HttpClient().GetStringAsync(words[0]).GetAwaiter().GetResult()',
  'new WebClient().DownloadString(words[0])',
  'new StreamReader(WebRequest.Create(words[0]).GetResponse().GetResponseStream()).ReadToEnd()',
];

test('each client keeps to the allowed hosts, and fails without an answer', async () => {
  for (const fetch of FETCHES) {
    const { go, settled } = serviceBot(`Say(${fetch});`, OFFLINE);
    assert.match(go('https://other.example/').join(), /^UnauthorizedAccessException.*add "other.example"/);
    assert.match(go('file:///secret').join(), /^(Argument|NotSupported)Exception/);
    const said = [...go('https://api.example/a?key=secret'), ...(await settled())];
    assert.match(said.at(-1), /^(HttpRequest|Web)Exception: The request to api.example failed. The bot is offline/);
  }
});

test('each client takes the answers that were given beforehand', async () => {
  const body = FETCHES.map((fetch) => `communication.SendPublicChatMessage(${fetch});`).join(' ');
  const folder = tempFolder({
    'tas.toml': OFFLINE.toml,
    'scripts/commands/go.tas': `extern ICommunication communication; void HandleMessage(User user, List<string> words) { ${body} }`,
  });
  const answer = JSON.stringify({ answer: 'http', url: 'https://api.example/', body: 'é', seconds: 2 });
  const input = `${answer}\n${chatEvent('!go https://api.example/')}`;
  const { stdout } = await runTas(folder, ['simulate', '--json'], { input });
  const effects = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const said = effects.filter(({ text }) => text).map(({ at, text }) => `${at} ${text}`);
  assert.equal(said, ['2 é', '4 é', '6 é']);
});

test('a request is an effect of its run, without the headers that the bot sets', () => {
  const { send } = serviceBot(
    `var client = new HttpClient(); client.DefaultRequestHeaders.Host = "other.example";
    client.PostAsync("https://api.example/a", new StringContent("é")); if (words.Count > 0) throw new Exception();`,
    OFFLINE,
  );
  const headers = { 'content-type': 'text/plain; charset=utf-8' };
  assert.equal(send()[0], { effect: 'http', method: 'POST', url: 'https://api.example/a', headers, body: 'é' });
  assert.not(send('fail').some(({ effect }) => effect === 'http'));
});

test('a header cannot add a line, and a body has a limit', () => {
  const said = (code) => serviceBot(`var client = new WebClient(); ${code}`, OFFLINE).go()[0];
  assert.match(said('client.Headers["A"] = "b\\nC: d"; client.DownloadString("https://api.example");'), 'line break');
  assert.match(said('client.UploadData("https://api.example", new byte[1000001]);'), 'bytes at most');
});

test.run();
