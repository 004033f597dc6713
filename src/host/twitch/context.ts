import type { Clock } from '../clock.js';
import type { EventInput } from '../events/event.js';
import type { Log } from '../live/log.js';
import type { StatusBoard } from '../live/status-board.js';

/** What each part of the connection to Twitch is given. */
export interface TwitchContext {
  readonly clock: Clock;
  readonly log: Log;
  readonly board: StatusBoard;
  raise(event: EventInput): void;
}
