import type { Middleware } from '../../core/events/bus.js';
import { FROM_SCRIPT } from '../../core/events/event.js';
import type { Feature } from '../../core/feature.js';
import { OBS_ANSWER } from './answers.js';
import { OBS_REQUEST } from './effects.js';
import { OBS_EVENTS } from './events.js';
import { ObsType } from './obs-service.js';
import { Obs } from './obs.js';
import { ObsResponseType } from './response.js';
import { ALLOWED_REQUESTS, OBS_SETTINGS } from './settings.js';

export const OBS: Feature = {
  types: [ObsResponseType],
  services: { obs: ObsType },
  events: Object.values(OBS_EVENTS),
  effects: [OBS_REQUEST],
  answers: [OBS_ANSWER],
  settings: [OBS_SETTINGS, ALLOWED_REQUESTS],
  state: [Obs],
  attach({ surroundings, bus, onClose }) {
    // As middleware, so that the handlers of an event read the state that it tells of.
    const mirrorEvent: Middleware = (event) => {
      if (event.source !== FROM_SCRIPT) surroundings.stateOf(Obs).mirror.hear(event);
      return event;
    };
    onClose(bus.use(mirrorEvent));
  },
  async connect({ surroundings: { settings, clock, log, stateOf }, board, raise }) {
    const { ObsConnection } = await import('./obs-connection.js');
    const { mirror } = stateOf(Obs);
    return new ObsConnection({ settings: OBS_SETTINGS.of(settings), mirror, clock, board, log, raise });
  },
};
