import type { Clock } from '../../../base/clock.js';
import type { EventInput } from '../../../core/events/event.js';
import type { Log } from '../../../base/log.js';
import type { StatusBoard } from '../../../base/status-board.js';

/** What each part of the connection to Twitch is given. */
export interface TwitchContext {
  readonly clock: Clock;
  readonly log: Log;
  readonly board: StatusBoard;
  raise(event: EventInput): void;
}
