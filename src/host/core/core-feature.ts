import { Answers } from './answers/answers.js';
import { CORE_EFFECTS } from './effects/core-effects.js';
import { defineEvent } from './events/define-event.js';
import { BUTTON_PRESS } from './events/event.js';
import { NAME } from './events/fields.js';
import type { Feature } from './feature.js';
import { eventScripts, testScripts } from './folder/script-kind.js';
import { RULE_ATTRIBUTES } from './handlers/rule-attributes.js';
import { TRIGGER_ATTRIBUTES } from './handlers/trigger-attributes.js';
import { PARAMETER_ATTRIBUTES } from './parameters/attributes.js';
import { RUN_LIMITS } from './runs/limits.js';
import { SERVER_SETTINGS } from './server/settings.js';

const PRESS = defineEvent(BUTTON_PRESS, {
  title: 'Button',
  doc: 'A button is pressed, in the studio or through the API.',
  fields: { label: NAME },
  sample: { label: 'Air horn' },
  isUnchecked: true,
  typed: { command: ':press', doc: "a press of a script's button", words: { label: 'LABEL' } },
});

/** What the core itself gives scripts, declared as a feature's is. */
export const CORE: Feature = {
  types: [...TRIGGER_ATTRIBUTES, ...RULE_ATTRIBUTES, ...PARAMETER_ATTRIBUTES],
  kinds: [eventScripts, testScripts],
  events: [PRESS],
  effects: CORE_EFFECTS,
  settings: [RUN_LIMITS, SERVER_SETTINGS],
  state: [Answers],
};
