import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { refusalOfLookup } from '../../../../src/host/features/http/allowed-hosts.js';
import { until } from '../../../support/live-tas.js';
import { serviceBot } from '../../../support/service-bot.js';

const servers = [];
test.after.each(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

async function serve() {
  const asked = [];
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://server');
    const { method, headers } = request;
    asked.push({ method, headers, body: await text(request), response });
    const zipped = (body) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(body));
    if (pathname === '/json') zipped('{"items":[{"name":"é","level":7}]}');
    else if (pathname === '/bomb') zipped(Buffer.alloc(5 << 20));
    else if (pathname === '/large') response.end(Buffer.alloc(5 << 20));
    else if (pathname === '/cut')
      response.writeHead(200, { 'content-length': 9 }).write('x', () => request.socket.destroy());
    else if (pathname === '/to') response.writeHead(302, { location: searchParams.get('url') ?? '/to' }).end();
    else if (pathname === '/stall') response.write('a start');
    else response.writeHead(404, { 'x-why': 'gone' }).end('nothing');
  });
  servers.push(server.listen(0, '127.0.0.1'));
  await once(server, 'listening');
  const { port } = server.address();
  return { asked, port, host: `127.0.0.1:${port}`, url: `http://127.0.0.1:${port}` };
}

const allowing = (...allowed) => `[allow]\nhosts = ${JSON.stringify(allowed.map(({ host }) => host))}\n`;
const KEY = 'new Dictionary<string, string> { ["X-Key"] = "secret" }';
const FETCH = `http.Get(words[0], ${KEY}, r => Say($"{r.Status} {r.Error ?? r.Body}"));`;

async function answerTo(url, options, body = FETCH) {
  const { go, settled } = serviceBot(body, options);
  return [...go(url), ...(await settled())].join('|');
}

test('an answer is unpacked, and read as JSON by path or into a class', async () => {
  const server = await serve();
  const body = `http.Get(words[0], r => Say($"{r.IsSuccess} {r.Get<string>("items.0.name")} {r.Get<Item>("items[0]").Level} {r.Has("items.1")} {r.Get<int>("no")}"));`;
  const options = { toml: allowing(server), declarations: 'class Item { public int Level; }' };
  assert.is(await answerTo(`${server.url}/json`, options, body), 'True é 7 False 0');
});

test('text and JSON are posted, and a failure without a callback is logged without its path', async () => {
  const server = await serve();
  const options = { toml: allowing(server) };
  const post = `http.Post(words[0], "é", ${KEY}, r => Say($"{r.Status} {r.Body} {r.Header("X-Why")}"));`;
  assert.is(await answerTo(server.url, options, post), '404 nothing gone');
  const warning = await answerTo(`${server.url}/hook`, options, 'http.PostJson(words[0], new { n = 1 });');
  assert.is(warning, `commands/go.tas: The request to ${server.host} failed. The server answered with status 404.`);
  assert.equal(
    server.asked.map(({ method, headers, body }) => [method, headers['content-type'], headers['x-key'], body]),
    [
      ['POST', 'text/plain; charset=utf-8', 'secret', 'é'],
      ['POST', 'application/json', undefined, '{"n":1}'],
    ],
  );
});

test('a port that is not listed is refused, at once or after a redirect', async () => {
  const [open, closed] = [await serve(), await serve()];
  const advice = `add "${closed.host}" to \`hosts\` under [allow]`;
  for (const toml of ['', allowing(open), allowing({ host: '127.0.0.1' })]) {
    const said = await answerTo(`http://${open.host}@${closed.host}`, { toml });
    assert.ok(said.startsWith('UnauthorizedAccessException') && said.includes(advice), said);
  }
  assert.match(await answerTo(`${open.url}/to?url=${closed.url}`, { toml: allowing(open) }), advice);
  assert.equal(closed.asked, []);
});

test("the bot's own port is refused even if it is listed", async () => {
  const [other, own] = [await serve(), await serve()];
  const toml = allowing(other, own);
  for (const options of [{ toml, serverPort: () => own.port }, { toml: `${toml}[server]\nport = ${own.port}` }]) {
    for (const url of [own.url, `http://127.1:${own.port}`, `${other.url}/to?url=${own.url}`]) {
      assert.match(await answerTo(url, options), "the bot's own server");
    }
  }
  assert.equal(own.asked, []);
});

test('a name may not lead back to this computer', () => {
  for (const address of ['127.0.0.1', '::1', '::ffff:127.0.0.1'])
    assert.match(refusalOfLookup('a.test', address), 'local address');
  assert.is(refusalOfLookup('localhost', '127.0.0.1'), undefined);
  assert.is(refusalOfLookup('a.test', '192.0.2.1'), undefined);
});

test('headers follow a redirect only to the same server, and redirects end', async () => {
  const [first, second] = [await serve(), await serve()];
  const toml = allowing(first, second);
  assert.match(await answerTo(`${first.url}/to?url=/to?url=${second.url}/json`, { toml }), '200 {"items"');
  assert.equal(
    [...first.asked, ...second.asked].map(({ headers }) => headers['x-key']),
    ['secret', 'secret', undefined],
  );
  assert.is(await answerTo(`${first.url}/to`, { toml }), '0 The server redirected more than 5 times.');
});

test('an answer that is too large or cut short is an error', async () => {
  const server = await serve();
  const toml = allowing(server);
  for (const path of ['large', 'bomb'])
    assert.is(await answerTo(`${server.url}/${path}`, { toml }), '0 The answer is larger than 4 MB.');
  assert.match(await answerTo(`${server.url}/cut`, { toml }), '0 The server closed the connection');
});

test('eight requests go at a time, and each has its time limit', async () => {
  const server = await serve();
  const { go, clock, settled } = serviceBot(FETCH, { toml: allowing(server) });
  for (let count = 0; count < 9; count++) go(`${server.url}/stall`);
  await until(() => server.asked.length >= 8);
  clock.advanceTo(10_000);
  await until(() => server.asked.length === 9);
  server.asked[8].response.end();
  const late = '0 It took more than 10 s. `http_seconds` under [limits] in tas.toml allows more.';
  assert.equal(await settled(), [...Array(8).fill(late), '200 a start']);
});

test('a failed run, a bad header and a simulation send nothing', async () => {
  const server = await serve();
  const toml = allowing(server);
  assert.is(await answerTo(server.url, { toml }, `${FETCH} throw new Exception("no");`), 'Exception: no');
  assert.match(await answerTo(server.url, { toml }, FETCH.replace('secret', 'a\\r\\nb: c')), 'line break');
  assert.match(await answerTo(server.url, { toml }, FETCH.replace('X-Key', 'Host')), 'sets the Host header itself');
  const { send, settled } = serviceBot(FETCH, { toml, reachesOutside: false });
  assert.equal(send(server.url), [
    { effect: 'http', method: 'GET', url: `${server.url}/`, headers: { 'x-key': 'secret' }, body: null },
  ]);
  assert.equal([await settled(), server.asked], [[], []]);
});

test('each awaited form sends its method and body, to allowed hosts alone', async () => {
  const server = await serve();
  const json = `"${server.url}/json"`;
  const calls = [
    `GetAsync(${json})`,
    `PostAsync(${json}, "é")`,
    `PostJsonAsync(${json}, new { a = 1 })`,
    `SendAsync("delete", ${json}, "gone", new Dictionary<string, string> { ["X-Key"] = "k" })`,
    `SendAsync("HEAD", ${json})`,
  ];
  const body = calls.map((call) => `Say(http.${call}.Result.Get<int>("items.0.level").ToString());`).join(' ');
  const { go, settled } = serviceBot(body, { toml: allowing(server) });
  go();
  assert.equal(await settled(), ['7', '7', '7', '7', '0']);
  assert.equal(
    server.asked.map(({ method, body }) => `${method} ${body}`),
    ['GET ', 'POST é', 'POST {"a":1}', 'DELETE gone', 'HEAD '],
  );
  assert.is(server.asked[3].headers['x-key'], 'k');
  assert.match(serviceBot(`http.GetAsync(${json}).Wait();`).go()[0], 'Scripts may not reach');
  assert.match(
    serviceBot(`http.SendAsync("connect", ${json}).Wait();`, { toml: allowing(server) }).go()[0],
    'not "CONNECT"',
  );
});

test.run();
