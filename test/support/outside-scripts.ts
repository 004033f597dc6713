// Script tests that use files or the web. They are written as those under test/scripts, with `SERVER` for an address.
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { readScriptTest } from './script-tests.js';

const FEATURE_TESTS = join(import.meta.dirname, '..', 'host', 'features');
/** Not those that each client adds by itself. */
const ECHOED = ['content-type', 'authorization', 'accept', 'x-key'];

async function echo(request) {
  const { method, url, headers } = request;
  const own = headers['user-agent']?.startsWith('Own') ? ['user-agent'] : [];
  const shown = [...ECHOED, ...own].filter((name) => name in headers).map((name) => `[${name}: ${headers[name]}]`);
  const bytes = (await buffer(request)).toString('latin1');
  const body = bytes.replace(/[^ -~]/g, (byte) => `<${byte.charCodeAt(0).toString(16)}>`);
  return [method, url, ...shown, body].join(' ').trim();
}

async function answer(request, response) {
  const [path] = request.url.split('?');
  const send = (status, body, headers = {}) =>
    response.writeHead(status, { 'content-length': Buffer.byteLength(body), ...headers }).end(body);
  if (path === '/echo') send(200, await echo(request));
  else if (path === '/town') send(200, '{"name":"Élm","size":"3"}', { 'content-type': 'application/json' });
  else if (path === '/bytes') send(200, Buffer.from([0, 128, 255]));
  else if (path === '/moved') send(302, '', { location: '/town' });
  else if (path === '/cut') request.socket.destroy();
  else if (path !== '/stall') send(404, 'nothing', { 'x-why': 'gone' });
}

/** Calls the action with the tests of these features and the host of their server, which runs until it has ended. */
export async function withOutsideScripts(features, action) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  const tests = features
    .flatMap((feature) =>
      readdirSync(join(FEATURE_TESTS, feature, 'scripts')).map((name) => `${feature}/scripts/${name}`),
    )
    .map((name) => readScriptTest(name, FEATURE_TESTS))
    .map((test) => ({ ...test, text: test.text.replace('SERVER', `http://${host}`) }));
  try {
    return await action(tests, host);
  } finally {
    server.close().closeAllConnections();
  }
}
