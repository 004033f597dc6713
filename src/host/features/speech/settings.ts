import { defineSettings, optionalText, textList, wholeNumber, yesOrNo } from '../../base/settings/setting.js';

/** More stars would let one long word take seconds to match. */
const asPhrase = (text: string): string | undefined =>
  /[\p{L}\p{N}]/u.test(text) && text.split('*').length <= 3 ? text : undefined;

export const SPEECH_SETTINGS = defineSettings('speech', 'Alerts and speech', {
  enabled: { label: 'Speech', doc: 'Whether anything is read aloud.', ...yesOrNo(true) },
  voice: {
    label: 'Voice',
    doc: "The voice for speech that names none, or an unknown one. Without one, it is the system's.",
    ...optionalText("a voice's name, in quotes"),
  },
  maxSeconds: {
    label: 'Seconds of speech',
    doc: 'For all the speech of one alert, up to 60.',
    ...wholeNumber(30, 1, 60),
  },
  readEmotes: { label: 'Read emotes', doc: "Whether Twitch's emotes are spoken.", ...yesOrNo(true) },
  blockedWords: {
    label: 'Blocked words',
    doc: 'Words and phrases that are not spoken. A star stands for any letters.',
    ...textList('a list of words or phrases, each with two stars at most, like ["spoiler", "darn*"]', asPhrase),
  },
});
