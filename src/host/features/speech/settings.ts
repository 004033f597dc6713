import type { Rule } from '../../base/settings/setting.js';

const isText = (value: unknown): value is string => typeof value === 'string';
/** More stars would let one long word take seconds to match. */
const isPhrase = (value: unknown): boolean =>
  isText(value) && /[\p{L}\p{N}]/u.test(value) && value.split('*').length <= 3;

export const SPEECH_RULES = {
  enabled: { wanted: 'true or false', read: (value) => (typeof value === 'boolean' ? value : undefined) },
  voice: { wanted: "a voice's name, in quotes", read: (value) => (isText(value) ? value : undefined) },
  blockedWords: {
    wanted: 'a list of words or phrases, each with two stars at most, like ["spoiler", "darn*"]',
    read: (value) => (Array.isArray(value) && value.every(isPhrase) ? value : undefined),
  },
} satisfies Record<string, Rule>;
