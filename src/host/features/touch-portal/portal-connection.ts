import { connect, type Socket } from 'node:net';
import { type Log, sparingly } from '../../base/log.js';
import { parseAs } from '../../base/parse-as.js';
import { Alarm, Backoff } from '../../base/waiting.js';
import type { Outside } from '../../core/feature.js';
import { PLUGIN_ID } from './ids.js';
import { LineSplitter } from './line-splitter.js';
import { INCOMING, type Outgoing } from './messages.js';
import { Pairing } from './pairing.js';
import { hostAndPortOf, TOUCH_PORTAL_STATUS } from './settings.js';

/** Someone who has just opened Touch Portal, or imported the plug-in, should not wait long for the bot. */
const RETRY_MS = 2_000;
const PAIRING_MS = 5_000;
/** Finds out that another computer has gone without a word. */
const KEEP_ALIVE_MS = 10_000;
/** Room for an icon's longest arguments, with every character escaped. */
const LONGEST_LINE_BYTES = 512 * 1024;

/** Stays paired with Touch Portal until it is closed, whichever of the two starts first. */
export class PortalConnection {
  /** Ends an attempt that takes too long, or starts the next. */
  readonly #alarm: Alarm;
  readonly #backoff: Backoff;
  readonly #log: Log;
  #socket: Socket | undefined;
  #pairing: Pairing | undefined;
  #hasPaired = false;
  #isClosed = false;

  constructor(
    private readonly address: string,
    private readonly outside: Outside,
  ) {
    const { clock, log } = outside.surroundings;
    this.#alarm = new Alarm(clock);
    this.#backoff = new Backoff(clock);
    this.#log = sparingly(log, clock);
    this.#dial();
  }

  close(): void {
    this.#isClosed = true;
    this.#alarm.cancel();
    this.#pairing?.end();
    this.#socket?.destroy();
  }

  #dial(): void {
    const { host, port } = hostAndPortOf(this.address);
    const socket = (this.#socket = connect({ host: host.replace(/^\[|\]$/g, ''), port, noDelay: true }));
    const lines = new LineSplitter(LONGEST_LINE_BYTES);
    let hasAnswered = false;
    this.#alarm.set(PAIRING_MS, () => socket.destroy());
    socket.on('connect', () => {
      hasAnswered = true;
      socket.setKeepAlive(true, KEEP_ALIVE_MS);
      void send(socket, { type: 'pair', id: PLUGIN_ID });
    });
    socket.on('data', (packet: Buffer) => {
      for (const line of lines.add(packet)) if (!socket.destroyed) this.#hear(socket, line);
    });
    // What waits to be written would otherwise keep the socket open.
    socket.on('end', () => socket.destroy());
    // `close` follows each error.
    socket.on('error', () => {});
    socket.on('close', () => this.#onDown(hasAnswered));
  }

  #hear(socket: Socket, line: string | undefined): void {
    if (line === undefined) return this.#log('warning', 'A message from Touch Portal was too long, and is left out.');
    const message = parseAs(INCOMING, line);
    if (message?.type === 'closePlugin') socket.destroy();
    else if (message?.type === 'info') this.#onPaired(socket);
    else if (message?.type === 'action') this.#pairing?.act(message);
    else if (message?.type === 'broadcast') this.#pairing?.showPicturesAgain();
  }

  #onPaired(socket: Socket): void {
    if (this.#pairing) return;
    this.#alarm.cancel();
    this.#backoff.succeeded();
    this.#hasPaired = true;
    this.#pairing = new Pairing(this.outside, (message) => send(socket, message), this.#log);
    this.outside.board.set(TOUCH_PORTAL_STATUS, 'ok', `Paired with Touch Portal at ${this.address}.`);
  }

  #onDown(hasAnswered: boolean): void {
    if (this.#isClosed) return;
    // A pairing that keeps being ended slows down, since each one sends every picture.
    const waitMs = this.#pairing ? this.#backoff.next() : RETRY_MS;
    this.#pairing?.end();
    this.#pairing = undefined;
    this.#alarm.set(waitMs, () => this.#dial());
    this.outside.board.set(TOUCH_PORTAL_STATUS, 'down', ...this.#explain(hasAnswered));
  }

  /** A Touch Portal that restarts passes through every kind of failure, which is told as one. */
  #explain(hasAnswered: boolean): [detail: string, remedy: string] {
    if (this.#hasPaired) {
      return ['The connection to Touch Portal is lost.', 'The bot pairs again once Touch Portal and its plug-in run.'];
    }
    if (hasAnswered) {
      const remedy = 'Import the file from Connections in the studio, and restart Touch Portal.';
      return ['Touch Portal does not accept the TAScript plug-in.', remedy];
    }
    const remedy = 'The bot pairs once Touch Portal is open and has the TAScript plug-in.';
    return [`Touch Portal does not answer at ${this.address}.`, remedy];
  }
}

function send(socket: Socket, message: Outgoing): Promise<void> {
  return new Promise((settle) => socket.write(`${JSON.stringify(message)}\n`, () => settle()));
}
