// Chat over a websocket.
import { chatLine } from '../fake-twitch-lines.js';

export class FakeChat {
  /** The texts that clients have said. */
  said = [];
  /** For each of those that is a reply: its text -> the id that it answers. */
  replies = new Map();
  /** The nick of each join so far. */
  joins = [];
  refusesLogins = false;
  /** Gives a NOTICE id to answer a nick's join with, if any. */
  joinRefusal = (_nick) => undefined;
  /** Gives a NOTICE id to refuse a message with, if any. It gets the id that the message answers. */
  messageRefusal = (_text, _parent) => undefined;
  clients = new Set();

  constructor(
    readonly auth,
    readonly moderators,
  ) {}

  accept(socket) {
    const client = { socket, nick: '', token: undefined, isJoined: false };
    this.clients.add(client);
    socket.on('close', () => this.clients.delete(client));
    socket.on('message', (data) => {
      const lines = String(data).split('\r\n');
      for (const answer of lines.flatMap((line) => this.#answer(line, client))) socket.send(`${answer}\r\n`);
    });
  }

  /** To everyone who has joined. */
  send(...lines) {
    this.#sendTo([...this.clients], lines);
  }

  askToMove() {
    this.send(':tmi.twitch.tv RECONNECT');
  }

  #sendTo(clients, lines) {
    for (const { socket, isJoined } of clients) if (isJoined) socket.send(lines.map((line) => `${line}\r\n`).join(''));
  }

  #userState({ nick }) {
    const badges = nick === 'home' ? 'broadcaster/1' : this.moderators.has(nick) ? 'moderator/1' : '';
    return nick.startsWith('justinfan') ? [] : [`@badges=${badges} :tmi.twitch.tv USERSTATE #home`];
  }

  #join(client, channel) {
    const { nick } = client;
    const refusal = this.joinRefusal(nick);
    if (refusal) return [`@msg-id=${refusal} :tmi.twitch.tv NOTICE ${channel} :No.`];
    this.joins.push(nick);
    client.isJoined = true;
    return [
      `:${nick}!${nick}@${nick}.tmi.twitch.tv JOIN ${channel}`,
      ...this.#userState(client),
      `@room-id=1;slow=0;subs-only=0 :tmi.twitch.tv ROOMSTATE ${channel}`,
    ];
  }

  #hear(client, text, tags = '') {
    const [, parent] = /reply-parent-msg-id=([^; ]+)/.exec(tags) ?? [];
    const refusal = this.messageRefusal(text, parent);
    if (refusal) return [`@msg-id=${refusal} :tmi.twitch.tv NOTICE #home :No.`];
    this.said.push(text);
    if (parent) this.replies.set(text, parent);
    const others = [...this.clients].filter((other) => other !== client);
    this.#sendTo(others, [chatLine(client.nick, text)]);
    return this.#userState(client);
  }

  #answer(taggedLine, client) {
    const [, tags, line] = /^(@\S+ )?(.*)$/s.exec(taggedLine);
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
        if (client.token && (this.refusesLogins || !this.auth.accessTokens.has(client.token))) {
          return [':tmi.twitch.tv NOTICE * :Login authentication failed'];
        }
        return [`:tmi.twitch.tv 001 ${client.nick} :Welcome`, `:tmi.twitch.tv 376 ${client.nick} :>`];
      case 'JOIN':
        return this.#join(client, target);
      case 'PRIVMSG':
        return this.#hear(client, text, tags);
      case 'PING':
        return [`:tmi.twitch.tv PONG tmi.twitch.tv :${text}`];
      default:
        return [];
    }
  }
}
