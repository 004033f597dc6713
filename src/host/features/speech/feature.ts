import type { Feature } from '../../core/feature.js';
import { SPEECH_SETTINGS } from './settings.js';
import { SpokenText } from './spoken-text.js';

/** The overlay makes the speaker, since speech is heard only there. */
export const SPEECH: Feature = {
  settings: [SPEECH_SETTINGS],
  state: [SpokenText],
  attach: (bot) => bot.surroundings.stateOf(SpokenText).attach(bot),
};
