import { LARGEST_SIDE } from '../../features/canvas/drawing/picture.js';
import { ALLOW_RULES } from '../../features/http/settings.js';
import { channelName } from '../../features/twitch/settings.js';
import { OBS_RULES } from '../../features/obs/settings.js';
import type { Settings } from '../../core/runs/limits.js';
import { SPEECH_RULES } from '../../features/speech/settings.js';

export interface Rule {
  /** Ends the sentence "It must be…". */
  readonly wanted: string;
  /** A wrong value is not quoted. */
  readonly isSecret?: boolean;
  /** The value to use, or undefined if this one is wrong. */
  read(value: unknown): unknown;
}

function wholeNumber(least: number, most = 2 ** 31 - 1): Rule {
  return {
    wanted: `a whole number from ${least} to ${most}`,
    read: (value) => (Number.isInteger(value) && Number(value) >= least && Number(value) <= most ? value : undefined),
  };
}

const seconds: Rule = {
  wanted: 'a number of seconds above 0',
  read: (value) => (typeof value === 'number' && value > 0 ? value : undefined),
};

const channel: Rule = {
  wanted: "a Twitch channel's name or address, in quotes",
  read: (value) => (typeof value === 'string' ? channelName(value) : undefined),
};

const clientId: Rule = {
  wanted: "a Twitch application's Client ID, which is letters and digits, in quotes",
  read: (value) => (typeof value === 'string' && /^[a-z\d]+$/i.test(value.trim()) ? value.trim() : undefined),
};

/** The file spells these names in snake case. */
export const RULES: {
  readonly [Section in Exclude<keyof Settings, 'icons'>]: Readonly<Record<keyof Settings[Section], Rule>>;
} = {
  twitch: { channel, clientId },
  obs: OBS_RULES,
  server: { port: wholeNumber(0, 65_535) },
  limits: {
    seconds,
    callDepth: wholeNumber(1),
    megabytes: wholeNumber(1),
    stringLength: wholeNumber(1, 500_000_000),
    containerItems: wholeNumber(1, 100_000_000),
    effects: wholeNumber(1),
    eventDepth: wholeNumber(1),
    eventChain: wholeNumber(1),
    httpSeconds: wholeNumber(1, 3_600),
    programSeconds: wholeNumber(1, 86_400),
    canvasSide: wholeNumber(1, LARGEST_SIDE),
  },
  allow: ALLOW_RULES,
  alerts: { ttsBitThreshold: wholeNumber(0) },
  speech: { ...SPEECH_RULES, maxSeconds: wholeNumber(1, 60) },
};
