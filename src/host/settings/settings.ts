import { DEFAULT_LIMITS, type Limits } from '../../runtime/environment.js';

export interface HostLimits extends Limits {
  readonly effects: number;
}

export interface Settings {
  /** The channel is a login, in lower case. */
  readonly twitch: { readonly channel?: string };
  readonly server: { readonly port: number };
  readonly limits: HostLimits;
  readonly alerts: { readonly ttsBitThreshold: number };
}

export const DEFAULT_SETTINGS: Settings = {
  twitch: {},
  server: { port: 7474 },
  limits: { ...DEFAULT_LIMITS, effects: 1_000 },
  alerts: { ttsBitThreshold: 0 },
};
