// What the bot adds to the language: its types, and the services that scripts import with `extern`.
import { GlobalSpace } from '../../engine/global-space.js';
import { createStandardRegistry } from '../../stdlib/standard-library.js';
import type { Registry } from '../../types/registry.js';
import { AlertType, NoAlertType, StandardAlertType, TextType } from '../features/alerts/alert-types.js';
import { AudioType, PauseType, SoundEffectType, TtsType } from '../features/alerts/audio.js';
import { CheerType, GiftSubType, SubType } from '../features/twitch/events/event-details.js';
import { ICONS_SERVICE } from '../features/canvas/icons/icons-service.js';
import { CANVAS_TYPES } from '../features/canvas/feature.js';
import { Communication, CommunicationType } from '../features/chat/communication.js';
import { EVENTS_SERVICE } from '../features/events/events-service.js';
import { HANDLER_TYPES } from '../features/events/feature.js';
import { PARAMETER_ATTRIBUTES } from '../core/parameters/attributes.js';
import { EFFECT_SERVICES, SERVICE_RESULT_TYPES } from './features.js';
import { addTestSignposts } from './test-signposts.js';
import { ScriptHelper, ScriptHelperType } from '../features/users/script-helper.js';
import { PitchType, SpeedType } from '../features/users/speech-enums.js';
import { AuthorizationLevelType, UserType } from '../features/users/user-type.js';

const SERVICES = [
  { name: 'communication', type: CommunicationType, value: new Communication() },
  { name: 'scriptHelper', type: ScriptHelperType, value: new ScriptHelper() },
  EVENTS_SERVICE,
  ICONS_SERVICE,
  ...EFFECT_SERVICES,
];

/** A new registry that holds the standard library and the bot's types. */
export function createHostRegistry(): Registry {
  return addTestSignposts(createStandardRegistry())
    .add(UserType, AuthorizationLevelType, PitchType, SpeedType)
    .add(AlertType, StandardAlertType, NoAlertType, TextType, AudioType, SoundEffectType, PauseType, TtsType)
    .add(CheerType, SubType, GiftSubType, ...HANDLER_TYPES, ...PARAMETER_ATTRIBUTES)
    .add(...SERVICE_RESULT_TYPES)
    .add(...CANVAS_TYPES)
    .add(...SERVICES.map(({ type }) => type));
}

/** A new global space that holds the bot's services. */
export function createHostGlobals(): GlobalSpace {
  const globals = new GlobalSpace();
  for (const { name, type, value } of SERVICES) globals.provide(name, type, value);
  return globals;
}
