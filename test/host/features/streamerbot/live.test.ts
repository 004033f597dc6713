// The built bot, with a fake Twitch and real sockets.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { WebSocket } from 'ws';
import { action, actionFiles, freePort } from '../../../support/action-bot.js';
import { cleanUpAfterEach, startTas, until } from '../../../support/live-tas.js';
import { tempFolder } from '../../../support/temp-folder.js';

const defer = cleanUpAfterEach(test);
const BROADCASTER = actionFiles({
  go: action(String.raw`CPH.WebsocketBroadcastJson("{\"n\": 12345678901234567890}");`),
});

async function openPage(port, origin) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}/`, { origin });
  const heard = [];
  socket.on('message', (message) => heard.push(String(message)));
  await once(socket, 'open');
  defer(() => socket.terminate());
  const next = () => until(() => heard.shift());
  const ask = async (request) => {
    socket.send(typeof request === 'string' ? request : JSON.stringify(request));
    return JSON.parse(await next());
  };
  return { hello: JSON.parse(await next()), heard, next, ask };
}

async function start(more = '') {
  const port = await freePort();
  const folder = tempFolder({ ...BROADCASTER, 'tas.toml': `[streamerbot]\nwebsocket_port = ${port}\n${more}` });
  const tas = await startTas(defer, folder);
  await tas.prints(`ws://127.0.0.1:${port}/`);
  return { port, tas };
}

test('pages get broadcasts in the form that they have asked for, and nothing else', async () => {
  const { port, tas } = await start();
  const [custom, bare, other] = await Promise.all([1, 2, 3].map(() => openPage(port)));
  assert.is(custom.hello.request, 'Hello');
  assert.equal(
    await custom.ask({ request: 'Subscribe', id: 'a', events: { general: ['Custom'], Twitch: ['ChatMessage'] } }),
    {
      id: 'a',
      status: 'ok',
      events: { General: ['Custom'] },
    },
  );
  await other.ask({ request: 'Subscribe', events: { Twitch: ['ChatMessage'] } });
  for (const request of [
    { request: 'DoAction', action: { name: 'go' } },
    { request: 'GetGlobals' },
    'not JSON',
    'null',
  ]) {
    assert.is((await custom.ask(request)).status, 'error');
  }
  tas.type(':chat ann !go');
  assert.match(await custom.next(), '"event":{"source":"General","type":"Custom"},"data":{"n": 12345678901234567890}}');
  assert.is(await bare.next(), '{"n": 12345678901234567890}');
  assert.is((await other.ask({ request: 'GetInfo' })).info.name, 'TAScript');
  assert.equal([custom.heard, bare.heard, other.heard], [[], [], []]);
});

test('only pages of this computer, and the sites in tas.toml, may connect', async () => {
  const { port, tas } = await start('websocket_origins = ["https://overlay.example/page"]');
  const mayConnect = (origin) =>
    openPage(port, origin).then(
      () => true,
      () => false,
    );
  for (const origin of ['http://absolute', 'file://', 'http://localhost:5173', 'https://overlay.example']) {
    assert.ok(await mayConnect(origin), origin);
  }
  for (const origin of ['null', 'https://evil.example', 'http://localhost.evil.example', 'http://overlay.example']) {
    assert.not.ok(await mayConnect(origin), origin);
  }
  await tas.prints('A page from "https://evil.example" may not hear');
});

test('a port that is taken is told of, and stops nothing', async () => {
  const taker = createServer().listen(0, '127.0.0.1');
  await once(taker, 'listening');
  defer(() => taker.close());
  const tas = await startTas(
    defer,
    tempFolder({ ...BROADCASTER, 'tas.toml': `[streamerbot]\nwebsocket_port = ${taker.address().port}` }),
  );
  await tas.prints('Close Streamer.bot if it is running');
  assert.is(await tas.stop(), 0);
});

test.run();
