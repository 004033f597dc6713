// What overlay pages know as Streamer.bot's WebSocket server. They get broadcasts from it, and can ask for nothing else.
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { type WebSocket, WebSocketServer } from 'ws';
import { isTable, type Table } from '../../../base/settings/read-settings.js';
import type { StatusBoard } from '../../../base/status-board.js';
import { messageOf } from '../../../base/user-error.js';
import { cutText } from '../../../base/whole-characters.js';
import type { LivePart } from '../../../core/feature.js';
import type { Settings } from '../../../core/runs/limits.js';
import type { Surroundings } from '../../../core/runs/surroundings.js';
import { LOOPBACK } from '../../../core/server/api/origins.js';
import { STREAMERBOT_SETTINGS } from '../bindings/settings.js';

const STATUS = 'Streamer.bot pages';
const LARGEST_REQUEST_BYTES = 64 * 1024;
/** A page that has stopped reading is dropped, and connects again. */
const MOST_UNSENT_BYTES = 16 * 2 ** 20;
const MOST_PAGES = 200;
const MOST_NOTED_ORIGINS = 20;
const RETRY_MS = 10_000;

/** OBS serves a Browser source's local file from `http://absolute`. No web site can have one of these origins. */
const OF_THIS_COMPUTER = /^(?:file:\/\/|http:\/\/absolute|https?:\/\/(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?)$/;

/** Pages compare the version to learn which protocol they are speaking. */
const INFO = { instanceId: 'tascript', name: 'TAScript', version: '1.0.0', source: 'websocketServer' };
const ONLY_BROADCASTS = 'This server only passes on broadcasts.';

/** One that has never subscribed gets broadcasts bare, as pages for early versions expect. */
type Subscription = 'never' | 'custom' | 'others';

function namesCustom(events: unknown): boolean {
  return Object.entries(isTable(events) ? events : {}).some(([source, types]) => {
    return /^general$/i.test(source) && Array.isArray(types) && types.some((type) => /^custom$/i.test(String(type)));
  });
}

function readRequest(text: string): Table {
  try {
    const request: unknown = JSON.parse(text);
    return isTable(request) ? request : {};
  } catch {
    return {};
  }
}

export class PageServer implements LivePart {
  readonly #sockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_REQUEST_BYTES });
  readonly #pages = new Map<WebSocket, Subscription>();
  readonly #refusedOrigins = new Set<string>();
  readonly #origins = new WeakMap<WebSocket, string | undefined>();
  #server: Server | undefined;
  #port: number | undefined;
  #cancelRetry: (() => void) | undefined;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly board: StatusBoard,
  ) {}

  /** Takes the port, and keeps trying while another program has it. Only the first call counts. */
  open(): void {
    if (this.#server) return;
    const { settings, clock } = this.surroundings;
    const { websocketPort: port } = STREAMERBOT_SETTINGS.of(settings);
    this.#port = port;
    const server = (this.#server = createServer((_request, response) => response.writeHead(426).end(ONLY_BROADCASTS)));
    server.on('upgrade', (request: IncomingMessage, connection, head) => {
      connection.on('error', () => connection.destroy());
      if (this.#admits(request))
        this.#sockets.handleUpgrade(request, connection, head, (page) => this.#greet(page, request));
      else connection.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => connection.destroy());
    });
    server.on('listening', () => this.board.set(STATUS, 'ok', `Pages can connect to ws://${LOOPBACK}:${port}/.`));
    server.on('error', (thrown) => {
      const remedy = 'Close Streamer.bot if it is running, or set `websocket_port` under [streamerbot] in tas.toml.';
      this.board.set(STATUS, 'down', `Port ${port} cannot be used (${messageOf(thrown)}).`, remedy);
      if (!server.listening) this.#cancelRetry = clock.after(RETRY_MS, () => server.listen(port, LOOPBACK), true);
    });
    server.listen(port, LOOPBACK);
  }

  settingsChanged(settings: Settings): void {
    for (const page of this.#pages.keys()) if (!this.#isWelcome(this.#origins.get(page))) page.terminate();
    if (!this.#server || STREAMERBOT_SETTINGS.of(settings).websocketPort === this.#port) return;
    void this.close();
    this.#server = undefined;
    this.open();
  }

  broadcast(data: string, isJson: boolean): void {
    const timeStamp = new Date(this.surroundings.clock.now()).toISOString();
    const head = JSON.stringify({ timeStamp, event: { source: 'General', type: 'Custom' } });
    // The JSON is passed on as it is, since parsing it would round long numbers.
    const wrapped = `${head.slice(0, -1)},"data":${isJson ? data : JSON.stringify({ data })}}`;
    for (const [page, subscription] of this.#pages) {
      if (subscription !== 'others') this.#send(page, subscription === 'custom' ? wrapped : data);
    }
  }

  async close(): Promise<void> {
    this.#cancelRetry?.();
    for (const page of this.#pages.keys()) page.terminate();
    const server = this.#server;
    if (!server) return;
    await new Promise((resolve) => {
      server.close(resolve);
      server.closeAllConnections();
    });
  }

  /** Any web page that the streamer has open could connect. A program sends no origin. */
  #isWelcome(origin: string | undefined): boolean {
    if (origin === undefined || OF_THIS_COMPUTER.test(origin)) return true;
    return STREAMERBOT_SETTINGS.of(this.surroundings.settings).websocketOrigins.includes(origin);
  }

  #admits({ headers: { origin } }: IncomingMessage): boolean {
    const { log } = this.surroundings;
    if (this.#pages.size >= MOST_PAGES) return false;
    if (origin === undefined || this.#isWelcome(origin)) return true;
    if (!this.#refusedOrigins.has(origin) && this.#refusedOrigins.size < MOST_NOTED_ORIGINS) {
      this.#refusedOrigins.add(origin);
      const first = origin === 'null' ? 'open it in OBS as a "Local file", or else ' : '';
      const remedy = `If it is your overlay, ${first}add that to \`websocket_origins\` under [streamerbot] in tas.toml.`;
      log('warning', `A page from "${cutText(origin, 100)}" may not hear what actions broadcast. ${remedy}`);
    }
    return false;
  }

  #greet(page: WebSocket, { headers }: IncomingMessage): void {
    this.#origins.set(page, headers.origin);
    this.#pages.set(page, 'never');
    page.on('error', () => page.terminate());
    page.on('close', () => this.#pages.delete(page));
    page.on('message', (message) => {
      const request = readRequest(String(message));
      const id = typeof request.id === 'string' || typeof request.id === 'number' ? request.id : undefined;
      this.#send(page, JSON.stringify({ id, status: 'ok', ...this.#answer(page, request) }));
    });
    this.#send(page, JSON.stringify({ request: 'Hello', info: INFO }));
  }

  #answer(page: WebSocket, { request, events }: Table): Table {
    const name = typeof request === 'string' ? request.toLowerCase() : '';
    if (name === 'getinfo') return { info: INFO };
    if (name === 'getevents') return { events: { General: ['Custom'] } };
    if (name !== 'subscribe' && name !== 'unsubscribe') return { status: 'error', error: ONLY_BROADCASTS };
    const hearsCustom = namesCustom(events) ? name === 'subscribe' : this.#pages.get(page) === 'custom';
    this.#pages.set(page, hearsCustom ? 'custom' : 'others');
    return { events: hearsCustom ? { General: ['Custom'] } : {} };
  }

  #send(page: WebSocket, text: string): void {
    if (page.bufferedAmount > MOST_UNSENT_BYTES) page.terminate();
    else page.send(text);
  }
}
