import { DEFAULT_LIMITS, type Limits } from '../../../runtime/environment.js';
import type { IconSettings } from '../../features/canvas/icons/icon-settings.js';

export interface HostLimits extends Limits {
  readonly effects: number;
  readonly eventDepth: number;
  readonly eventChain: number;
  readonly httpSeconds: number;
  readonly programSeconds: number;
  readonly canvasSide: number;
}

/** What scripts may reach outside the bot. */
export interface Allowances {
  /** Each is a name or an address as a URL spells it, with `:port` if one was given. */
  readonly hosts: readonly string[];
  /** Shared by all scripts. Without it, each has one of its own. */
  readonly folder?: string;
  readonly programs: readonly string[];
  /** Beyond the harmless ones. */
  readonly obsRequests: readonly string[];
}

export interface SpeechSettings {
  readonly enabled: boolean;
  readonly voice?: string;
  /** For all the speech of one alert. */
  readonly maxSeconds: number;
  readonly blockedWords: readonly string[];
}

export interface Settings {
  /** The channel is a login, in lower case. */
  readonly twitch: { readonly channel?: string; readonly clientId?: string };
  /** With neither, the bot does not connect. The address is a WebSocket URL. */
  readonly obs: { readonly address?: string; readonly password?: string };
  readonly server: { readonly port: number };
  readonly limits: HostLimits;
  readonly allow: Allowances;
  readonly alerts: { readonly ttsBitThreshold: number };
  readonly speech: SpeechSettings;
  readonly icons: readonly IconSettings[];
}

export const DEFAULT_SETTINGS: Settings = {
  twitch: {},
  obs: {},
  server: { port: 7474 },
  limits: {
    ...DEFAULT_LIMITS,
    effects: 1_000,
    eventDepth: 16,
    eventChain: 1_000,
    httpSeconds: 10,
    programSeconds: 60,
    canvasSide: 8_192,
  },
  allow: { hosts: [], programs: [], obsRequests: [] },
  icons: [],
  alerts: { ttsBitThreshold: 0 },
  speech: { enabled: true, maxSeconds: 30, blockedWords: [] },
};
