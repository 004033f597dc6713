// The bot under soak, and the overlay page that watches it.
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { WebSocket } from 'ws';
import { OVERLAY_SOCKET_PATH, type ServerMessage } from '../../src/host/features/alerts/overlay/overlay-messages.js';
import { until } from '../../test/support/live-tas.js';
import { TAS } from '../support.js';

const LINES_KEPT = 20;

export interface Memory {
  readonly heap: number;
  readonly whole: number;
  readonly handles: number;
}

/** It keeps only what it reads from the bot's terminal, since the whole would be too much. */
export class SoakedBot {
  overlayUrl = '';
  version = 0;
  mark = 0;
  shed = 0;
  replies = 0;
  storm = 0;
  pauses = 0;
  noiseBytes = 0;
  readonly errors: string[] = [];
  #lastLines: string[] = [];
  readonly #child: ChildProcess;
  readonly #closed: Promise<unknown[]>;

  constructor(folder: string, environment: Readonly<Record<string, string>>) {
    this.#child = fork(TAS, ['start', '--port', '0', '--channel', 'home'], {
      cwd: folder,
      env: { ...process.env, ...environment },
      execArgv: ['--expose-gc', '--require', join(import.meta.dirname, 'probe.cjs')],
      silent: true,
    });
    this.#closed = once(this.#child, 'close');
    createInterface(this.#child.stdout as Readable).on('line', (line) => this.#read(line));
    createInterface(this.#child.stderr as Readable).on('line', (line) => this.errors.push(line));
  }

  until<T>(what: string, ask: () => T, patienceMs?: number): Promise<T> {
    return until(ask, () => `${what}, after:\n${[...this.#lastLines, ...this.errors].join('\n')}`, patienceMs);
  }

  /** As when text is selected in a Windows console: nothing takes the bot's output until the action is over. */
  async whileTerminalIsPaused(action: () => Promise<void>): Promise<void> {
    this.#child.stdout?.pause();
    try {
      await action();
    } finally {
      this.#child.stdout?.resume();
    }
  }

  async memory(): Promise<Memory> {
    this.#child.send('memory');
    const [answer] = await once(this.#child, 'message', { signal: AbortSignal.timeout(30_000) });
    return answer;
  }

  async stop(): Promise<{ code: unknown; milliseconds: number }> {
    const start = performance.now();
    // Windows cannot send another process a Ctrl+C.
    if (process.platform === 'win32' && this.#child.connected) this.#child.send('stop');
    else this.#child.kill('SIGINT');
    const lastResort = setTimeout(() => this.#child.kill('SIGKILL'), 10_000);
    const [code] = await this.#closed;
    clearTimeout(lastResort);
    return { code, milliseconds: performance.now() - start };
  }

  #read(line: string): void {
    const numberIn = (pattern: RegExp, otherwise: number): number => Number(pattern.exec(line)?.[1] ?? otherwise);
    this.overlayUrl ||= /^Overlay (http\S+)/.exec(line)?.[1] ?? '';
    this.version = numberIn(/soak version (\d+)/, this.version);
    this.mark = numberIn(/soak mark (-?\d+)/, this.mark);
    this.storm = numberIn(/soak storm (\d+)/, this.storm);
    this.shed = numberIn(/(\d+) are skipped so far/, this.shed);
    if (/^chat .*soak points/.test(line)) this.replies++;
    else if (line.includes('soak noise')) this.noiseBytes += line.length;
    else this.#lastLines = [...this.#lastLines, line].slice(-LINES_KEPT);
    if (/hang\.tas: .* paused/.test(line)) this.pauses++;
    if (/^error|: error/.test(line) && !line.includes('hang.tas')) this.errors.push(line);
  }
}

/** Ends each alert at once, and counts those that it has ended. */
export class OverlayClient {
  alerts = 0;
  #socket: WebSocket;
  #reloadsNext = false;

  /** While it is busy, the id of the alert that it has not ended, if any. */
  #held: { id?: string } | undefined;

  /** `isCountedApart` gets each alert's text. */
  constructor(
    readonly overlayUrl: string,
    private readonly isCountedApart: (text: string) => boolean,
  ) {
    this.#socket = this.#connect();
  }

  /** That alert is cut off, and must come again. */
  reloadAtNextAlert(): void {
    this.#reloadsNext = true;
  }

  /** Ends no alert until the action is over, so that the queue fills. */
  async whileBusy(action: () => Promise<void>): Promise<void> {
    const held: { id?: string } = (this.#held = {});
    await action();
    this.#held = undefined;
    if (held.id) this.#end(held.id);
  }

  close(): void {
    this.#socket.terminate();
  }

  #connect(): WebSocket {
    const socket = new WebSocket(new URL(OVERLAY_SOCKET_PATH, this.overlayUrl));
    // A lost socket shows as missing alerts.
    socket.on('error', () => {});
    return socket.on('message', (data) => this.#answer(JSON.parse(String(data))));
  }

  #answer(message: ServerMessage): void {
    if (message.type !== 'play') return;
    if (this.#reloadsNext) {
      this.#reloadsNext = false;
      this.close();
      this.#socket = this.#connect();
      return;
    }
    if (!this.isCountedApart(message.alert.text.map(({ text }) => text).join(''))) this.alerts++;
    if (this.#held) this.#held.id = message.id;
    else this.#end(message.id);
  }

  #end(id: string): void {
    this.#socket.send(JSON.stringify({ type: 'done', id, broken: [] }));
  }
}
