// Twitch's chat and its token check, on one loopback port.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { WebSocketServer } from 'ws';

export const BOT_TOKEN = 'secretbottoken';

export class FakeTwitch {
  /** Token -> account. */
  accounts = new Map([[BOT_TOKEN, { login: 'helperbot', scopes: ['chat:read', 'chat:edit'] }]]);
  /** The texts that clients have said. */
  said = [];
  /** The nick of each join so far. */
  joins = [];
  validations = 0;
  refusals = 0;
  isDown = false;
  refusesLogins = false;
  /** A NOTICE id to answer joins with. */
  joinRefusal;
  port;

  #server = createServer((request, response) => this.#validate(request, response));
  #sockets = new WebSocketServer({ server: this.#server, verifyClient: () => this.#isAnswering() });

  static async start() {
    const fake = new FakeTwitch();
    fake.#sockets.on('connection', (socket) => fake.#talkTo(socket));
    await once(fake.#server.listen(0, '127.0.0.1'), 'listening');
    fake.port = fake.#server.address().port;
    return fake;
  }

  get environment() {
    return { TWURPLE_MOCK_API_PORT: String(this.port) };
  }

  send(...lines) {
    for (const socket of this.#sockets.clients) socket.send(lines.map((line) => `${line}\r\n`).join(''));
  }

  dropConnections() {
    for (const socket of this.#sockets.clients) socket.terminate();
  }

  close() {
    this.dropConnections();
    this.#server.close();
    this.#server.closeAllConnections();
  }

  #isAnswering() {
    if (this.isDown) this.refusals++;
    return !this.isDown;
  }

  #validate(request, response) {
    if (!this.#isAnswering()) return response.writeHead(503).end();
    this.validations++;
    const account = this.accounts.get(request.headers.authorization?.replace('OAuth ', ''));
    const isValid = request.url === '/auth/validate' && account;
    const body = isValid ? { client_id: 'app', user_id: '9', expires_in: 14_400, ...account } : { status: 401 };
    response.writeHead(isValid ? 200 : 401, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  }

  #talkTo(socket) {
    const client = { nick: '', token: undefined };
    socket.on('message', (data) => {
      const answers = String(data)
        .split('\r\n')
        .flatMap((line) => this.#answer(line, client));
      for (const answer of answers) socket.send(`${answer}\r\n`);
    });
  }

  #answer(line, client) {
    const [command, target] = line.split(' ');
    const text = line.includes(' :') ? line.slice(line.indexOf(' :') + 2) : line.split(' ').at(-1);
    switch (command) {
      case 'CAP':
        if (target === 'LS') return [':tmi.twitch.tv CAP * LS :twitch.tv/tags twitch.tv/commands'];
        return target === 'REQ' ? [`:tmi.twitch.tv CAP * ACK :${text}`] : [];
      case 'PASS':
        client.token = text.replace('oauth:', '');
        return [];
      case 'NICK':
        client.nick = text;
        return [];
      case 'USER':
        if (client.token && (this.refusesLogins || !this.accounts.has(client.token))) {
          return [':tmi.twitch.tv NOTICE * :Login authentication failed'];
        }
        return [`:tmi.twitch.tv 001 ${client.nick} :Welcome`, `:tmi.twitch.tv 376 ${client.nick} :>`];
      case 'JOIN':
        if (this.joinRefusal) return [`@msg-id=${this.joinRefusal} :tmi.twitch.tv NOTICE ${target} :No.`];
        this.joins.push(client.nick);
        return [
          `:${client.nick}!${client.nick}@${client.nick}.tmi.twitch.tv JOIN ${target}`,
          `@room-id=1;slow=0;subs-only=0 :tmi.twitch.tv ROOMSTATE ${target}`,
        ];
      case 'PRIVMSG':
        this.said.push(text);
        return [];
      case 'PING':
        return [`:tmi.twitch.tv PONG tmi.twitch.tv :${text}`];
      default:
        return [];
    }
  }
}
