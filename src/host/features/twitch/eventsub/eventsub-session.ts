import type { EventSubWsListener } from '@twurple/eventsub-ws';
import * as z from 'zod';
import type { Clock } from '../../../base/clock.js';
import { parseAs } from '../../../base/parse-as.js';
import { Alarm } from '../../../base/waiting.js';
import { onSocketError } from '../sending/failures.js';

export const WELCOME_MS = 15_000;

/** twurple opens one socket for each user that has a topic. Since it subscribes to nothing here, any name will do. */
const SOCKET_NAME = 'socket';
const KEEPALIVE = JSON.stringify({ metadata: { message_type: 'session_keepalive' }, payload: {} });

const FRAME = z.object({
  metadata: z.object({
    message_id: z.string(),
    message_type: z.string(),
    message_timestamp: z.string().optional(),
    subscription_type: z.string().optional(),
  }),
  payload: z.object({
    subscription: z.object({ type: z.string().optional(), status: z.string().optional() }).optional(),
    event: z.unknown().optional(),
  }),
});

export type Frame = z.infer<typeof FRAME>;

export interface SessionOwner {
  /** Once, with the id to subscribe under. */
  onWelcome(sessionId: string): void;
  onNotification(frame: Frame): void;
  onRevocation(frame: Frame): void;
  onUnreadable(): void;
  /** Its subscriptions are gone, and it has closed itself. `cause` is the socket's error, if it had one. */
  onEnded(cause: unknown): void;
}

/** The private parts of twurple 8.1.4 that are needed here. */
interface Connection {
  readonly onReceive: unknown;
  readonly onDisconnect: unknown;
  emit(event: unknown, ...args: unknown[]): void;
  acknowledgeSuccessfulReconnect(): void;
  disconnect(): void;
  _reconnect(): void;
}

function connectionOf(listener: EventSubWsListener): Connection {
  const { _sockets } = listener as unknown as { _sockets: Map<string, { _connection: Connection }> };
  const [{ _connection }] = _sockets.values();
  return _connection;
}

/**
 * One EventSub session, until its first drop. twurple keeps the socket alive and follows `session_reconnect`.
 * Frames are read before it sees them: it throws on one that is not JSON, and drops a notification that overtakes
 * the answer to its subscription, or that looks old by this computer's clock.
 */
export class EventSubSession {
  readonly #deadline: Alarm;
  #connection: Connection | undefined;
  #socketError: unknown;
  #state: 'opening' | 'open' | 'moving' | 'closed' = 'opening';

  constructor(
    clock: Clock,
    private readonly owner: SessionOwner,
  ) {
    this.#deadline = new Alarm(clock);
    this.#open().catch(() => this.#end());
  }

  /** twurple's `stop` leaves a socket that is between two attempts to reconnect, and Twitch allows only three. */
  close(): void {
    if (this.#state === 'closed') return;
    this.#state = 'closed';
    this.#deadline.cancel();
    if (!this.#connection) return;
    this.#connection._reconnect = () => {};
    this.#connection.acknowledgeSuccessfulReconnect();
    this.#connection.disconnect();
  }

  async #open(): Promise<void> {
    // It is slow to load, and a bot without a login never needs it.
    const twurple = await import('@twurple/eventsub-ws');
    if (this.#state === 'closed') return;
    const listener = new twurple.EventSubWsListener({ managed: false, logger: { custom: () => {} } });
    listener.onChannelRedemptionAdd(SOCKET_NAME, () => {});
    listener.onUserSocketReady((_user, sessionId) => this.#onWelcome(sessionId));
    listener.onUserSocketDisconnect(() => this.#end());
    listener.start();
    this.#deadline.set(WELCOME_MS, () => this.#end());

    const connection = (this.#connection = connectionOf(listener));
    onSocketError(connection, (thrown) => (this.#socketError = thrown));
    const emit = connection.emit.bind(connection);
    connection.emit = (event, ...args) => {
      // During a move, twurple would answer a drop with a third socket, and forget the second.
      const isDrop = event === connection.onDisconnect && args[0] === false;
      if (isDrop) this.#end();
      if (event !== connection.onReceive) emit(event, ...args);
      else if (this.#state !== 'closed') this.#receive(String(args[0]), (text) => emit(event, text));
    };
  }

  #receive(text: string, passOn: (text: string) => void): void {
    const frame = parseAs(FRAME, text);
    if (!frame) return this.owner.onUnreadable();
    const type = frame.metadata.message_type;
    if (type === 'notification' || type === 'revocation') {
      passOn(KEEPALIVE);
      return type === 'notification' ? this.owner.onNotification(frame) : this.owner.onRevocation(frame);
    }
    if (type === 'session_reconnect') {
      // Told twice, twurple would lose track of a socket.
      if (this.#state !== 'open') return;
      this.#state = 'moving';
      this.#deadline.set(WELCOME_MS, () => this.#end());
    }
    try {
      passOn(text);
    } catch {
      this.#end();
    }
  }

  #onWelcome(sessionId: string): void {
    // A welcome that nobody asked for is that of a new session, which has no subscriptions.
    if (this.#state === 'open') return this.#end();
    const isFirst = this.#state === 'opening';
    this.#state = 'open';
    this.#deadline.cancel();
    if (isFirst) this.owner.onWelcome(sessionId);
  }

  #end(): void {
    if (this.#state === 'closed') return;
    this.close();
    this.owner.onEnded(this.#socketError);
  }
}
