// What tas.toml says about one action. docs/streamerbot-actions.md describes each key.
import type { Regex } from '../../../../stdlib/regex/regex.js';
import { foldName } from '../../../base/files/file-system.js';

export const LOCATIONS = ['start', 'exact', 'anywhere'] as const;
export const TIER_NAMES = ['prime', 'tier 1', 'tier 2', 'tier 3'] as const;

/** The keys that each kind of trigger has, beyond those of all. */
export const TRIGGER_KEYS = {
  chat: [],
  first_words: [],
  follow: [],
  cheer: ['min', 'max'],
  sub: ['min', 'max', 'tiers'],
  resub: ['min', 'max', 'tiers'],
  gift: ['min', 'max', 'tiers'],
  gift_bomb: ['min', 'max', 'tiers'],
  raid: ['min', 'max'],
  reward: ['reward'],
  built_in_reward: ['reward'],
  stream_online: [],
  stream_offline: [],
  started: [],
  custom: ['name'],
  button: ['name'],
  event: ['name'],
} as const;

export type TriggerKind = keyof typeof TRIGGER_KEYS;

/** What a script can switch on and off. */
export interface Switchable {
  readonly name: string;
  readonly id?: string;
  /** As tas.toml has it: absent counts as true. */
  readonly enabled?: boolean;
}

export interface CommandBinding extends Switchable {
  readonly group?: string;
  readonly aliases: readonly string[];
  readonly regex?: Regex;
  readonly location: (typeof LOCATIONS)[number];
  readonly isCaseSensitive: boolean;
  readonly globalCooldown: number;
  readonly userCooldown: number;
  readonly groups: readonly string[];
  readonly users: readonly string[];
  /** Whether the groups and users are those who are kept out. */
  readonly isDenial: boolean;
}

export interface TriggerBinding {
  readonly on: TriggerKind;
  readonly isEnabled: boolean;
  /** It fires even where another trigger names the amount more exactly. */
  readonly isAlways: boolean;
  readonly min?: number;
  readonly max?: number;
  /** Empty for any. */
  readonly tiers: readonly string[];
  /** Of the reward, the button or the event. */
  readonly name?: string;
}

export interface TimerBinding extends Switchable {
  readonly seconds: number;
  readonly mostSeconds?: number;
  readonly lines: number;
  readonly repeats: boolean;
}

export interface ActionBinding extends Switchable {
  /** By which `ExecuteMethod` finds it too. */
  readonly codeName?: string;
  readonly group?: string;
  readonly queue?: string;
  readonly startsAtLoad: boolean;
  readonly keepsFields: boolean;
  readonly commands: readonly CommandBinding[];
  readonly triggers: readonly TriggerBinding[];
  readonly timers: readonly TimerBinding[];
}

export const isSameName = (a: string | undefined, b: string): boolean =>
  a !== undefined && foldName(a.trim()) === foldName(b.trim());

/** Commands and timers of several actions are one and the same if this is. */
export const identityOf = ({ id, name }: Switchable): string => foldName(id ?? name);
