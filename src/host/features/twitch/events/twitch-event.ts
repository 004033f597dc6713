import type { EventInput } from '../../../core/events/event.js';
import type { TwitchEventData, TwitchEventType } from './twitch-events.js';

export function twitchEvent<Type extends TwitchEventType>(
  type: Type,
  data: TwitchEventData[Type],
  raw: unknown,
): EventInput {
  // What Twitch left out is absent, as it is in an event read from JSON.
  const given = Object.entries(data).filter(([, value]) => value !== undefined);
  return { type, data: Object.fromEntries(given), source: 'twitch', raw };
}
