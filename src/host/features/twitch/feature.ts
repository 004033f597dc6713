import type { Feature } from '../../core/feature.js';
import { TWITCH_ANSWER } from './asking/answers.js';
import { TwitchDesk } from './asking/twitch-desk.js';
import { TWITCH_EFFECTS } from './effects.js';
import { CHEER_SETTINGS, DETAIL_PARAMETERS } from './events/detail-parameters.js';
import { CheerType, GiftSubType, SubType } from './events/event-details.js';
import { rememberUsers } from './events/remember-users.js';
import { SIZE_ATTRIBUTES } from './events/size-attributes.js';
import { TWITCH_EVENTS } from './events/twitch-events.js';
import { OPERATION_EFFECTS, OPERATION_TYPES } from './operations/operations.js';
import { TWITCH_SETTINGS } from './settings.js';
import { Twitch, TwitchType } from './twitch-service.js';

export const TWITCH: Feature = {
  types: [CheerType, SubType, GiftSubType, ...SIZE_ATTRIBUTES, ...OPERATION_TYPES],
  services: { twitch: TwitchType },
  parameterTypes: DETAIL_PARAMETERS,
  events: TWITCH_EVENTS,
  effects: [...TWITCH_EFFECTS, ...OPERATION_EFFECTS],
  answers: [TWITCH_ANSWER],
  settings: [TWITCH_SETTINGS, CHEER_SETTINGS],
  state: [Twitch, TwitchDesk],
  attach: ({ surroundings, bus, onClose }) => onClose(bus.use(rememberUsers(surroundings.store.users))),
  async connect({ surroundings: { settings, store, clock, log, stateOf }, board, dataFolder, raise, isTest }) {
    const { TwitchConnection } = await import('./twitch-connection.js');
    const { channel } = TWITCH_SETTINGS.of(settings);
    const connection = new TwitchConnection({ channel, dataFolder, store, clock, board, log, raise, isTest });
    stateOf(TwitchDesk).line = connection.line;
    return connection;
  },
};
