import type { Feature } from '../../core/feature.js';
import { EventType, ScriptEvent, triggerOf, TriggerType } from './event-type.js';
import { Events, EventsType } from './events-service.js';
import { EventWaiters } from './next-event.js';
import { CHAIN_LIMITS, ScriptEvents } from './script-events.js';

export const EVENTS: Feature = {
  types: [EventType, TriggerType],
  services: { events: EventsType },
  parameterTypes: [
    { type: EventType, fillerFor: () => (event) => new ScriptEvent(event) },
    { type: TriggerType, fillerFor: () => triggerOf },
  ],
  settings: [CHAIN_LIMITS],
  state: [Events, EventWaiters],
  attach: (bot) => void (bot.surroundings.stateOf(Events).requests = new ScriptEvents(bot)),
};
