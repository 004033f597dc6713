import { defineSettings, optionalText, textList, wholeNumber, yesOrNo } from '../../base/settings/setting.js';

/** More stars would let one long word take seconds to match. */
const asPhrase = (text: string): string | undefined =>
  /[\p{L}\p{N}]/u.test(text) && text.split('*').length <= 3 ? text : undefined;

export const SPEECH_SETTINGS = defineSettings('speech', {
  enabled: yesOrNo(true),
  voice: optionalText("a voice's name, in quotes"),
  /** For all the speech of one alert. */
  maxSeconds: wholeNumber(30, 1, 60),
  readEmotes: yesOrNo(true),
  blockedWords: textList(
    'a list of words or phrases, each with two stars at most, like ["spoiler", "darn*"]',
    asPhrase,
  ),
});
