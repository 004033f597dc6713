import { BUTTON_PRESS } from '../../core/events/event.js';
import type { Feature } from '../../core/feature.js';
import type { ParameterType } from '../../core/handlers/binder.js';
import { AuthorizationLevelType } from './levels.js';
import { findLostUpdates } from './lost-updates.js';
import { ROLE_ATTRIBUTES } from './role-attributes.js';
import { ScriptHelper, ScriptHelperType } from './script-helper.js';
import { PitchType, SpeedType } from './speech-enums.js';
import { UserType } from './user-type.js';
import { User } from './user.js';

const SENDER: ParameterType = {
  type: UserType,
  fillerFor(triggers, events) {
    const patterns = triggers.map(({ pattern }) => pattern);
    const hasSender = events.canHaveUser(patterns) || patterns.includes(BUTTON_PRESS);
    return hasSender
      ? (event, run) => User.causing(event, run.store)
      : ['no user sets this function off', 'Remove the parameter.'];
  },
  word: {
    wanted: 'someone seen here',
    prefix: '@',
    read(word, store) {
      const profile = store.users.byName(word);
      return profile && new User(store, profile);
    },
  },
};

export const USERS: Feature = {
  types: [UserType, AuthorizationLevelType, PitchType, SpeedType, ...ROLE_ATTRIBUTES],
  services: { scriptHelper: ScriptHelperType },
  parameterTypes: [SENDER],
  reviews: [findLostUpdates],
  state: [ScriptHelper],
};
