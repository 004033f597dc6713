// Twitch's servers on one loopback port. It depends on no test runner, so that a benchmark can use it too.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { WebSocketServer } from 'ws';
import { FakeAuth } from './fake-twitch/auth.js';
import { FakeChat } from './fake-twitch/chat.js';
import { FakeEventSub } from './fake-twitch/eventsub.js';
import { FakeHelix } from './fake-twitch/helix.js';

export class FakeTwitch {
  auth = new FakeAuth();
  moderators = new Set();
  chat = new FakeChat(this.auth, this.moderators);
  eventSub = new FakeEventSub();
  helix = new FakeHelix(this.auth, this.eventSub, this.moderators);
  /** What the picture host has, by path: the bytes, or a function that writes the response. */
  pictures = new Map();
  /** Every HTTP request as `METHOD /path`. A long run should empty this, `helix.done` and `chat.said` as it goes. */
  requests = [];
  /** While this holds, every request and every new socket gets a 503. */
  isDown = false;
  refusals = 0;
  handshakes = 0;
  /** A promise that holds back each new socket. */
  handshakesWaitFor;
  port;

  #faults = [];
  #server = createServer((request, response) => void this.#answer(request, response).catch(() => response.destroy()));
  #sockets = new WebSocketServer({ server: this.#server, verifyClient: (_info, tell) => void this.#admit(tell) });

  static async start() {
    const fake = new FakeTwitch();
    fake.#sockets.on('connection', (socket, { url }) => {
      socket.on('error', () => {});
      (url.startsWith('/irc') ? fake.chat : fake.eventSub).accept(socket, url);
    });
    await fake.listen();
    return fake;
  }

  get environment() {
    return { TWURPLE_MOCK_API_PORT: String(this.port) };
  }

  /** After `close`, it takes the same port again. */
  async listen() {
    await once(this.#server.listen(this.port ?? 0, '127.0.0.1'), 'listening');
    this.port = this.eventSub.port = this.#server.address().port;
  }

  /**
   * Spoils the next request whose path ends so. `status`, `body` and `headers` replace the answer, and `hangsUp` drops
   * it. With `acts`, the request takes effect all the same. `until` is a promise that holds the answer back.
   */
  spoil(path, fault) {
    this.#faults.push({ path, ...fault });
  }

  count(path) {
    return this.requests.filter((request) => request.endsWith(path)).length;
  }

  dropConnections() {
    for (const socket of this.#sockets.clients) socket.terminate();
  }

  close() {
    this.dropConnections();
    this.#server.close();
    this.#server.closeAllConnections();
  }

  #isUp() {
    if (this.isDown) this.refusals++;
    return !this.isDown;
  }

  async #admit(tell) {
    this.handshakes++;
    await this.handshakesWaitFor;
    tell(this.#isUp(), 503);
  }

  #sendPicture(path, response) {
    const picture = this.pictures.get(path);
    if (typeof picture === 'function') return picture(response);
    response.writeHead(picture ? 200 : 404, { 'content-type': 'image/png' }).end(picture);
  }

  async #answer(request, response) {
    if (!this.#isUp()) return response.writeHead(503).end();
    const { pathname: path, searchParams } = new URL(request.url, 'http://127.0.0.1');
    const { method, headers } = request;
    const asked = { method, path, headers, query: Object.fromEntries(searchParams), body: await text(request) };
    this.requests.push(`${method} ${path}`);
    if (path.startsWith('/pictures/')) return this.#sendPicture(path.slice('/pictures'.length), response);

    const position = this.#faults.findIndex((fault) => path.endsWith(fault.path));
    const [fault] = position < 0 ? [] : this.#faults.splice(position, 1);
    const service = path.startsWith('/auth/') ? this.auth : this.helix;
    const answer = { ...((!fault || fault.acts) && service.answer(asked)), ...fault };
    await fault?.until;
    if (fault?.hangsUp) return response.destroy();
    response.writeHead(answer.status, { 'content-type': 'application/json', ...answer.headers });
    response.end(JSON.stringify(answer.body));
  }
}
