import { Bus, type BusOptions } from '../core/events/bus.js';
import { KnownEvents } from '../core/events/known-events.js';
import { TWITCH_EVENTS } from '../features/twitch/events/twitch-events.js';

/** A bus that knows which events were paid for. It loads no feature but for these declarations. */
export class EventBus extends Bus {
  constructor(options?: BusOptions) {
    super(new KnownEvents(TWITCH_EVENTS).isPaid, options);
  }
}
