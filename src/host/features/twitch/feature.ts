import type { Feature } from '../../core/feature.js';
import { TWITCH_EFFECTS } from './effects.js';
import { CHEER_SETTINGS, DETAIL_PARAMETERS } from './events/detail-parameters.js';
import { CheerType, GiftSubType, SubType } from './events/event-details.js';
import { rememberUsers } from './events/remember-users.js';
import { SIZE_ATTRIBUTES } from './events/size-attributes.js';
import { TWITCH_EVENTS } from './events/twitch-events.js';
import { TWITCH_SETTINGS } from './settings.js';
import { Twitch, TwitchType } from './twitch-service.js';

export const TWITCH: Feature = {
  types: [CheerType, SubType, GiftSubType, ...SIZE_ATTRIBUTES],
  services: { twitch: TwitchType },
  parameterTypes: DETAIL_PARAMETERS,
  events: TWITCH_EVENTS,
  effects: TWITCH_EFFECTS,
  settings: [TWITCH_SETTINGS, CHEER_SETTINGS],
  state: [Twitch],
  attach: ({ surroundings, bus, onClose }) => onClose(bus.use(rememberUsers(surroundings.store.users))),
  async connect({ surroundings: { settings, store, clock, log }, board, dataFolder, raise, isTest }) {
    const { TwitchConnection } = await import('./twitch-connection.js');
    const { channel } = TWITCH_SETTINGS.of(settings);
    return new TwitchConnection({ channel, dataFolder, store, clock, board, log, raise, isTest });
  },
};
