import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../base/user-error.js';
import { PortUnusable, type RunningServer, type ServerOptions, startServer } from '../core/server/server.js';

/** For the pages on the old port to hear of the new one. */
const FAREWELL_MS = 300;
/** Browsers open no page on these, nor on many below 1024. */
const BARRED_PORTS = [
  1719, 1720, 1723, 2049, 3659, 4045, 4190, 5060, 5061, 6000, 6566, 6665, 6666, 6667, 6668, 6669, 6679, 6697, 10_080,
];

/** A server that can change its port. */
export class MovingServer {
  #running: RunningServer | undefined;
  #options: ServerOptions | undefined;
  #leaving: Promise<unknown> | undefined;
  #isClosed = false;

  get port(): number | undefined {
    return this.#running?.port;
  }

  get origin(): string {
    return this.#running?.origin ?? '';
  }

  async start(options: ServerOptions): Promise<void> {
    this.#running = await startServer(options);
    this.#options = options;
  }

  /**
   * Takes the port, and then gives up the old one unless `confirm` throws. A `UserError` says why the port cannot be
   * had, and `confirm` is not called then.
   */
  async move(port: number, confirm: () => void = () => {}): Promise<void> {
    const next = await this.#take(port);
    const old = this.#running;
    try {
      if (this.#isClosed) throw new UserError('The bot is stopping.');
      confirm();
    } catch (thrown) {
      await next.close();
      throw thrown;
    }
    this.#running = next;
    old?.sendPagesTo(port);
    this.#leaving = sleep(FAREWELL_MS).then(() => old?.close());
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([this.#running?.close(), this.#leaving]);
  }

  async #take(port: number): Promise<RunningServer> {
    if (!this.#options) throw new UserError('The bot is starting.');
    if (port < 1024 || BARRED_PORTS.includes(port)) {
      throw new UserError(`Browsers and OBS may refuse port ${port}. Take one like 7475.`);
    }
    await this.#leaving;
    try {
      return await startServer({ ...this.#options, port });
    } catch (thrown) {
      if (!(thrown instanceof PortUnusable)) throw thrown;
      throw new UserError(
        thrown.isTaken ? `Another program is using port ${port}.` : `The system does not let the bot use port ${port}.`,
      );
    }
  }
}
