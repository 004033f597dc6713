import type { OBSEventTypes, OBSRequestTypes, OBSResponseTypes, OBSWebSocket } from 'obs-websocket-js/json';
import type { Clock } from '../../base/clock.js';
import type { RequestData } from './effects.js';

/** How long OBS gets to answer. Past it, OBS has frozen or the network is gone. */
export const ANSWER_MS = 10_000;
const MILLISECONDS_BETWEEN_PINGS = 15_000;

/** obs-websocket's number for what went wrong, if the failure came from there. */
export const codeOf = (thrown: unknown): unknown => (thrown as { code?: unknown } | undefined)?.code;

export type ObsAsker = Pick<ObsSession, 'ask'>;

/**
 * One socket to OBS, from its opening to its end. The library leaves a request unsettled when the socket closes or
 * OBS says nothing; here every one settles.
 */
export class ObsSession {
  /** Settles once the session is over, for whatever reason. */
  readonly ended: Promise<void>;
  readonly #rejecters = new Set<(reason: Error) => void>();
  #onEnd = (): void => {};
  #cancelPing = (): void => {};
  #isOver = false;
  #closeCode: unknown;

  constructor(
    private readonly client: OBSWebSocket,
    private readonly clock: Clock,
  ) {
    this.ended = new Promise((resolve) => (this.#onEnd = resolve));
  }

  get isOver(): boolean {
    return this.#isOver;
  }

  /** The number with which OBS closed the socket, if it did. */
  get closeCode(): unknown {
    return this.#closeCode;
  }

  async open(address: string, password: string | undefined): Promise<void> {
    await this.#inTime(() => this.client.connect(address, password));
    this.client.on('ConnectionClosed', (closing) => {
      this.#closeCode = codeOf(closing);
      this.end();
    });
    this.#pingLater();
  }

  on<Type extends keyof OBSEventTypes>(type: Type, listener: (data: OBSEventTypes[Type]) => void): void {
    this.client.on(type, listener as never);
  }

  ask<Type extends keyof OBSRequestTypes>(type: Type, data?: OBSRequestTypes[Type]): Promise<OBSResponseTypes[Type]> {
    return this.#inTime(() => this.client.call(type, data));
  }

  /** For a request that a script has named. */
  askRaw(type: string, data: RequestData): Promise<unknown> {
    return this.ask(type as keyof OBSRequestTypes, data as never);
  }

  end(reason = 'The connection to OBS was lost before it answered.'): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#cancelPing();
    this.client.removeAllListeners();
    this.client.disconnect().catch(() => {});
    for (const reject of this.#rejecters) reject(new Error(reason));
    this.#onEnd();
  }

  #inTime<T>(start: () => Promise<T>): Promise<T> {
    if (this.#isOver) return Promise.reject(new Error('OBS is not connected.'));
    return new Promise((resolve, reject) => {
      const cancel = this.clock.after(ANSWER_MS, () => this.end(`OBS did not answer within ${ANSWER_MS / 1000} s.`));
      const settleBy =
        <Outcome>(settle: (outcome: Outcome) => void) =>
        (outcome: Outcome): void => {
          cancel();
          this.#rejecters.delete(giveUp);
          settle(outcome);
        };
      const giveUp = settleBy(reject);
      this.#rejecters.add(giveUp);
      start().then(settleBy(resolve), giveUp);
    });
  }

  /** When OBS's computer sleeps or loses its network, nothing closes the socket. */
  #pingLater(): void {
    if (this.#isOver) return;
    this.#cancelPing = this.clock.after(MILLISECONDS_BETWEEN_PINGS, () => {
      this.ask('GetVersion').catch(() => {});
      this.#pingLater();
    });
  }
}
